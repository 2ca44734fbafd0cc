import { Seq } from "@traversa/core"
import { note } from "./cli.js"

const essence = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{P}\s]/gu, "")

/** Points out what was read as it stands, but may have been meant otherwise: two spellings of a name, or a total row. */
export const noteDoubts = (totals: ReadonlyArray<readonly [name: string, amount: number]>): void => {
  const spellings = Seq.groups(Seq.distinct(totals.map(([name]) => name)), essence)
  for (const [, names] of spellings.filter(([, names]) => names.length > 1).slice(0, 10)) {
    note(`${names.map((name) => `"${name}"`).join(" and ")} look alike, but are counted apart`)
  }
  const all = Seq.sum(totals.map(([, amount]) => amount))
  for (const [name, amount] of totals) {
    const isTotal = /^(grand|sub)?(total|sum)/.test(essence(name)) && Math.abs(2 * amount - all) <= Math.abs(all) * 1e-9
    if (isTotal && all !== 0 && totals.length > 1)
      note(`"${name}" is the sum of the others; if it is a row of totals, remove it`)
  }
}
