/** The words with which spreadsheets and reports label a row of totals. */

const words = /* @__PURE__ */ [
  "(?:sub|grand)?tota(?:ls?|al|le|lt|les|is)",
  "(?:zwischen|gesamt|end)?summe|(?:ins)?gesamt|(?:gesamt|teil)?ergebnis|gesamtbetrag",
  "sum|summa|suma|soma|somme|somma|i alt|yhteensä|kokku|razem|celkem|součet|spolu|összesen|ukupno|skupaj|toplam",
  "итого?|всего|разом|всього|общо|σύνολο|jumlah|tổng|المجموع|الإجمالي"
].join("|")

/** These scripts set no spaces between words. */
const signs = /^計$|[合小総總总][計计]|[합총소]\s?계|รวม/

const label = /* @__PURE__ */ new RegExp(String.raw`(?:^|\P{L})(?:${words})(?:\P{L}|$)`, "u")

/** A longer cell is a sentence, and no label. */
const maxLength = 60

/** The word may stand among others, as in `Total for March` and `East Total`. */
export const isTotalLabel = (cell: string): boolean => {
  const text = cell.trim()
  return text.length <= maxLength && (label.test(text.normalize("NFKC").toLowerCase()) || signs.test(text))
}
