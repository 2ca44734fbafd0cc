/** The splitter's short cut for a line that has no quote and no escape character. */

import type { Piece } from "../text/text.js"
import { detach } from "./cells.js"
import type { Dialect } from "./dialect.js"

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

/** A longer line is left to the splitter, which knows the limits of a row. */
const maxLength = 100_000

export class PlainLines {
  private piece: Piece | undefined = undefined
  private text = ""
  /** As wide as the last line. The next is mostly as wide, and a copy of this then never has to grow. */
  private blankRecord: ReadonlyArray<string> = []
  private readonly delimiters: Finder
  private readonly quotes: Finder
  private readonly escapes: Finder
  private readonly lineFeeds = new Finder("\n")
  private readonly returns = new Finder("\r")

  constructor(delimiter: string, { escape, quote }: Dialect) {
    this.delimiters = new Finder(delimiter)
    this.quotes = new Finder(quote)
    this.escapes = new Finder(escape)
  }

  /** Where the line ends that starts there, if it is plain and ends in this piece. */
  endOf(piece: Piece, start: number): number | undefined {
    if (piece !== this.piece) this.enter(piece)
    const { text } = this
    const end = Math.min(this.lineFeeds.next(text, start), this.returns.next(text, start))
    const isPlain = this.quotes.next(text, start) > end && this.escapes.next(text, start) > end
    return isPlain && end - start < maxLength ? end : undefined
  }

  /** The cells of the line that `endOf` has just found. */
  cut(start: number, end: number): Array<string> {
    const { delimiters, text } = this
    const cells = this.blankRecord.slice()
    let count = 0
    let from = start
    for (let at = delimiters.next(text, from); at < end; at = delimiters.next(text, from)) {
      cells[count++] = detach(text.slice(from, at))
      from = at + 1
    }
    cells[count++] = detach(text.slice(from, end))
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
