import { trimHeading } from "../cells/format.js"

/** Makes the test for a record that is the header again, as in files that were joined or printed in pages. */
export const repeatsHeader = (headings: ReadonlyArray<string> = []): ((cells: ReadonlyArray<string>) => boolean) => {
  const last = headings.map((heading) => heading !== "").lastIndexOf(true)
  if (last < 0) return () => false
  const lastHeading = headings[last]!
  return (cells) => {
    // This settles it for nearly every row, and makes no string.
    if (last >= cells.length || !cells[last]!.includes(lastHeading)) return false
    return cells.every((cell, position) => trimHeading(cell) === (headings[position] ?? ""))
  }
}
