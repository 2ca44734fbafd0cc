import { trimHeading } from "../cells/format.js"

/** Makes the test for a record that is the header again, as in files that were joined or printed in pages. */
export const repeatsHeader = (headings: ReadonlyArray<string> = []): ((cells: ReadonlyArray<string>) => boolean) => {
  const last = headings.map((heading) => heading !== "").lastIndexOf(true)
  if (last < 0) return () => false
  const firstCode = headings[0]!.charCodeAt(0)
  return (cells) => {
    if (last >= cells.length) return false
    // This settles it for nearly every row, and makes no string. Trimming never takes off a visible character of ASCII.
    const code = cells[0]!.charCodeAt(0)
    if (code > 0x20 && code < 0x7f && code !== firstCode) return false
    return cells.every((cell, position) => trimHeading(cell) === (headings[position] ?? ""))
  }
}
