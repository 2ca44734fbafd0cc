/** What a file of rejects adds to its original, and how a reader takes that away again. */

/** The headings of the two columns that are added. A reader knows a file of rejects by them. */
export const addedHeadings = ["Rejected at line", "Reasons for rejection"] as const

/** The position of the first of the added columns, or -1 in any other file. */
export const addedAt = (headings: ReadonlyArray<string>): number =>
  headings.findIndex(
    (heading, i) => heading.trim() === addedHeadings[0] && headings[i + 1]?.trim() === addedHeadings[1]
  )

/** It also matches after apostrophes, so that text which looks as if it had been guarded is guarded again. */
const formula = /^[\s']*[=+\-@＝＋－＠]/

const negativeNumber = /^-\d+([.,]\d+)?$/

/** Puts an apostrophe in front of text that a spreadsheet would take for a formula. */
export const guard = (text: string): string => (formula.test(text) && !negativeNumber.test(text) ? `'${text}` : text)

const unguard = (text: string): string => (text.startsWith("'") && formula.test(text) ? text.slice(1) : text)

/** A record of a file of rejects as it was in the original. */
export const restore = (cells: ReadonlyArray<string>, added: number): Array<string> =>
  [...cells.slice(0, added), ...cells.slice(added + addedHeadings.length)].map(unguard)

/** The headings of any file, without what a file of rejects adds. */
export const originalHeadings = (cells: ReadonlyArray<string>): Array<string> => {
  const added = addedAt(cells)
  const headings = (added < 0 ? cells : restore(cells, added)).map((heading) => heading.trim())
  // A spreadsheet pads the header as far as the longest row, which in a file of rejects may be one with too many cells.
  while (added >= 0 && headings.length > added && headings.at(-1) === "") headings.pop()
  return headings
}
