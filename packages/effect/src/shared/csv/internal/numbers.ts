/** Numbers as people write them. */

export type DecimalMark = "." | ","

/** Thousands may be set apart by the other mark, an apostrophe or a space, but by the same one throughout. */
const patterns: Record<DecimalMark, RegExp> = {
  ".": /^([+\-−]?)(\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\3\d{3})*)(?:\.(\d+))?(e[+-]?\d+)?$/i,
  ",": /^([+\-−]?)(\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\3\d{3})*)(?:,(\d+))?(e[+-]?\d+)?$/i
}

const plainPatterns: Record<DecimalMark, RegExp> = { ".": /^-?\d+(?:\.\d+)?$/, ",": /^-?\d+$/ }

/** The text in JavaScript's notation, if it is a number with this decimal mark. */
export const readNumber = (text: string, mark: DecimalMark): string | undefined => {
  if (plainPatterns[mark].test(text)) return text
  const match = patterns[mark].exec(text)
  if (match === null) return undefined
  const [, sign = "", whole = "", separator, fraction, exponent = ""] = match
  if (whole === "" && fraction === undefined) return undefined
  const minus = sign === "" || sign === "+" ? "" : "-"
  const digits = separator === undefined ? whole : whole.replaceAll(separator, "")
  return `${minus}${digits || "0"}${fraction === undefined ? "" : `.${fraction}`}${exponent}`
}

/** Whether a double has the whole part of a number in JavaScript's notation, to the last digit. */
export const isHeldExactly = (text: string, value: number): boolean => {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return true
  if (!Number.isFinite(value)) return false
  // An exponent says that the number is rounded already.
  return /e/i.test(text) || BigInt(text.split(".")[0]!) === BigInt(value)
}

/** A number that was read from this text, with the same decimal mark, but so that it cannot be read with the other. */
export const writeNumber = (text: string, value: number): string => {
  const mark = Number(readNumber(text, ".")) === value ? "." : ","
  const written = readNumber(text, mark)!.replace(".", mark)
  const isAmbiguous = written.includes(mark) && readNumber(written, mark === "." ? "," : ".") !== undefined
  // A fourth decimal cannot be a group of thousands.
  return isAmbiguous ? written.replace(/[.,]\d{3}/, "$&0") : written
}
