import { errorAt, rowTooLong } from "./errors.js"
import { makeSplitter, maxRowLength, type Records, splitLines } from "./syntax.js"

/** Only an odd number of quotes in a row can close a quoted cell, since a pair stands for one quote inside it. */
const mayCloseQuote = (lines: string): boolean => lines.replaceAll('""', "").includes('"')

/** Takes whole lines, and gives each record with the line on which it starts. */
export class RecordReader {
  /** The lines so far of a record whose quote is still open. */
  open = ""
  private readonly split: (text: string) => Records

  constructor(
    delimiter: string,
    /** The line on which the next record starts. */
    public line: number,
    private readonly onRecord: (cells: Array<string>, line: number) => void
  ) {
    this.split = makeSplitter(delimiter)
  }

  write(lines: string): void {
    // Splitting a long open record again for every chunk would take quadratic time.
    if (this.open !== "" && !mayCloseQuote(lines)) return this.hold(this.open + lines)
    const text = this.open + lines
    this.open = ""
    const { fault, heights, records } = this.split(text)
    if (text.length > maxRowLength && records.length > 0) {
      const first = splitLines(text).slice(0, heights?.[0] ?? 1)
      if (first.join("").length > maxRowLength) throw rowTooLong(this.line)
    }
    const firstLine = this.line
    for (let i = 0; i < records.length; i++) {
      this.onRecord(records[i]!, this.line)
      this.line += heights === undefined ? 1 : heights[i]!
    }
    if (fault === "text after quote") {
      const advice = "a quote inside a quoted cell must be doubled, and each quoted cell must be closed"
      throw errorAt("Quote", this.line, `text follows a closing quote; ${advice}`)
    }
    if (fault === "open quote")
      this.hold(
        splitLines(text)
          .slice(this.line - firstLine)
          .join("")
      )
  }

  end(): void {
    if (this.open !== "") throw errorAt("Quote", this.line, "a quote is never closed")
  }

  private hold(open: string): void {
    if (open.length > maxRowLength) throw rowTooLong(this.line)
    this.open = open
  }
}
