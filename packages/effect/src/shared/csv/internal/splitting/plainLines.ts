/** The splitter's short cut for a record that lies in one piece, has no escape character, and has quotes only around cells. */

import { copyOf } from "../../../internal/copies.js"
import type { Piece } from "../text/text.js"
import { type Dialect, undouble } from "./dialect.js"

/** Finds a character again and again in one text, and searches no stretch of that twice. */
class Finder {
  private searchedFrom = 0
  private found = -1

  constructor(private readonly character: string | undefined) {}

  forget(): void {
    this.found = -1
  }

  /** Gives the length of the text if there is none. */
  next(text: string, from: number): number {
    if (this.found >= from && from >= this.searchedFrom) return this.found
    const at = this.character === undefined ? -1 : text.indexOf(this.character, from)
    this.searchedFrom = from
    this.found = at < 0 ? text.length : at
    return this.found
  }
}

/** A longer record is left to the splitter, which knows the limits of a row. */
const maxLength = 100_000

export class PlainLines {
  /** After `cut`: where the line end of the record is. */
  end = 0
  /** After `cut`: how many line ends its cells have. */
  innerLineEnds = 0
  private piece: Piece | undefined = undefined
  private text = ""
  /** As wide as the last record. The next is mostly as wide, and a copy of this then never has to grow. */
  private blankRecord: ReadonlyArray<string> = []
  private readonly delimiters: Finder
  private readonly quotes: Finder
  private readonly escapes: Finder
  private readonly lineFeeds = new Finder("\n")
  private readonly returns = new Finder("\r")
  private readonly quote: string | undefined
  private readonly quoteCode: number
  private readonly delimiterCode: number

  constructor(delimiter: string, { escape, quote }: Dialect) {
    this.delimiters = new Finder(delimiter)
    this.quotes = new Finder(quote)
    this.escapes = new Finder(escape)
    this.quote = quote
    this.quoteCode = quote?.charCodeAt(0) ?? -1
    this.delimiterCode = delimiter.charCodeAt(0)
  }

  /** The cells of the record that starts there, if it is such a one. */
  cut(piece: Piece, start: number): Array<string> | undefined {
    if (piece !== this.piece) this.enter(piece)
    const { text } = this
    this.end = this.lineEndFrom(start)
    this.innerLineEnds = 0
    if (this.end === text.length || this.end - start >= maxLength) return undefined
    const cells = this.quotes.next(text, start) > this.end ? this.cutUnquoted(start) : this.cutQuoted(start)
    return this.escapes.next(text, start) > this.end ? cells : undefined
  }

  private lineEndFrom(start: number): number {
    return Math.min(this.lineFeeds.next(this.text, start), this.returns.next(this.text, start))
  }

  private cutUnquoted(start: number): Array<string> {
    const { delimiters, end, text } = this
    const cells = this.blankRecord.slice()
    let count = 0
    let from = start
    for (let at = delimiters.next(text, from); at < end; at = delimiters.next(text, from)) {
      cells[count++] = copyOf(text, from, at)
      from = at + 1
    }
    cells[count++] = copyOf(text, from, end)
    return this.trimmed(cells, count)
  }

  private cutQuoted(start: number): Array<string> | undefined {
    const { delimiters, quoteCode, quotes, text } = this
    const cells = this.blankRecord.slice()
    let count = 0
    for (let from = start; from <= this.end;) {
      if (text.charCodeAt(from) !== quoteCode) {
        const after = Math.min(delimiters.next(text, from), this.end)
        // Spaces may stand before an opening quote, and a later one is text.
        if (quotes.next(text, from) < after) return undefined
        cells[count++] = copyOf(text, from, after)
        from = after + 1
        continue
      }
      const firstQuote = text.indexOf(this.quote!, from + 1)
      let close = firstQuote
      while (close >= 0 && text.charCodeAt(close + 1) === quoteCode) close = text.indexOf(this.quote!, close + 2)
      if (close < 0 || close + 1 === text.length || close - start >= maxLength) return undefined
      if (close > this.end && !this.passLineEnds(close)) return undefined
      if (close + 1 < this.end && text.charCodeAt(close + 1) !== this.delimiterCode) return undefined
      const raw = copyOf(text, from + 1, close)
      cells[count++] = close === firstQuote ? raw : undouble(raw, this.quote!)
      from = close + 2
    }
    return this.end - start < maxLength ? this.trimmed(cells, count) : undefined
  }

  /** Counts the line ends before a closing quote, and gives whether one follows it in this piece. */
  private passLineEnds(close: number): boolean {
    const { text } = this
    for (; this.end < close; this.end = this.lineEndFrom(this.end + 1)) {
      if (text[this.end] !== "\n" || text[this.end - 1] !== "\r") this.innerLineEnds++
    }
    return this.end < text.length
  }

  private trimmed(cells: Array<string>, count: number): Array<string> {
    if (count === this.blankRecord.length) return cells
    cells.length = count
    this.blankRecord = cells.map(() => "")
    return cells
  }

  private enter(piece: Piece): void {
    this.piece = piece
    this.text = piece.text
    for (const finder of [this.delimiters, this.quotes, this.escapes, this.lineFeeds, this.returns]) finder.forget()
  }
}
