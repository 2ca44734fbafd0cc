import { Seq } from "@traversa/core"
import { note } from "./cli.js"

const essence = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{P}\s]/gu, "")

/** Points out names that were counted apart, but may be two spellings of one. */
export const noteLookAlikes = (names: Iterable<string>): void => {
  const spellings = Seq.groups(Seq.distinct(names), essence)
  for (const [, alike] of spellings.filter(([, alike]) => alike.length > 1).slice(0, 10)) {
    note(`${alike.map((name) => `"${name}"`).join(" and ")} look alike, but are counted apart`)
  }
}
