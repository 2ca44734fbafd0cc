/** Splits whole lines into records of cells, and joins them again, with Papa Parse. */

import Papa from "papaparse"

/** The delimiters that are looked for, the likeliest first. */
export const delimiters: ReadonlyArray<string> = [",", ";", "\t", "|"]

/** The most characters in a row. Without a limit, a quote that is never closed would put the whole file into memory. */
export const maxRowLength = 10_000_000

/** The lines of a text that ends in a line end, each with its own. */
export const splitLines = (text: string): Array<string> => text.match(/[^\r\n]*(?:\r\n?|\n)/g) ?? []

const countLineFeeds = (text: string): number => {
  let count = 0
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++
  return count
}

export interface Records {
  /** The records before the first that has a fault. */
  readonly records: Array<Array<string>>
  /** How many lines each takes. It is left out if each takes one. */
  readonly heights: Array<number> | undefined
  /** What is wrong with the next record, if there is one. A later line may still close an open quote. */
  readonly fault: "open quote" | "text after quote" | undefined
}

/** Gives a function that splits text which ends in a line end. */
export const makeSplitter = (delimiter: string): ((text: string) => Records) => {
  const boundary = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`
  const space = `[^\\S\\n${boundary}]`
  const hasPaddedQuote = new RegExp(`(?:^|[\\n${boundary}])${space}+"`)
  const quotedCell = new RegExp(`(^|[\\n${boundary}])${space}*("[^"]*(?:""[^"]*)*(?:"|$))`, "g")

  return (original) => {
    // Papa Parse trusts one kind of line end, and takes a quote after a space for text. So both are evened out first.
    const hasReturns = original.includes("\r")
    const even = hasReturns ? original.replace(/\r\n?/g, "\n") : original
    const text = hasPaddedQuote.test(even) ? even.replace(quotedCell, "$1$2") : even
    const { data: records, errors } = Papa.parse(text, { delimiter, newline: "\n" })
    const [error] = errors
    // Without a fault, the last record is the nothing that follows the last line end.
    records.length = error === undefined ? records.length - 1 : error.row
    if (error === undefined && records.length === countLineFeeds(text)) {
      return { records, heights: undefined, fault: undefined }
    }

    // A cell that spans lines gets back the line ends that it had in the file.
    const lineEnds = original.match(/\r\n?|\n/g)!
    let line = 0
    const heights = records.map((record) => {
      const first = line
      record.forEach((cell, i) => {
        if (cell.includes("\n")) record[i] = cell.replace(/\n/g, () => lineEnds[line++]!)
      })
      line++
      return line - first
    })
    if (error === undefined) return { records, heights, fault: undefined }
    return { records, heights, fault: error.code === "MissingQuotes" ? "open quote" : "text after quote" }
  }
}

/** A cell with any of the usual delimiters is quoted, so that the file's own is the only one that splits its header. */
export const writeRecords = (records: ReadonlyArray<ReadonlyArray<string>>, delimiter: string): string => {
  const quotes = (cell: string): boolean => delimiters.some((other) => cell.includes(other))
  return `${Papa.unparse(records, { delimiter, quotes })}\r\n`
}
