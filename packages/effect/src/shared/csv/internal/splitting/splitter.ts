/** Splits text into records of cells. Nothing else knows of quotes, line ends, line numbers or the limits of a row. */

import { detach } from "../../../internal/copies.js"
import type { CsvError } from "../../model.js"
import { errorAt, type Fault } from "../errors.js"
import { type Piece, Text } from "../text/text.js"
import { newCells } from "./cells.js"
import { DeadEnds } from "./deadEnds.js"
import { type Dialect, unescape } from "./dialect.js"
import { PlainLines } from "./plainLines.js"

/** Without a limit, a quote that is never closed would put the whole file into memory. */
const maxRowLength = 10_000_000

/** A column costs far more memory than the one character that it takes in a file. A spreadsheet has 16,384. */
export const maxCells = 250_000

/** Where a record starts. */
export interface Place {
  readonly piece: Piece
  readonly at: number
  readonly line: number
}

export const offsetOf = ({ at, piece }: Place): number => piece.offset + at

interface SplitFault extends Pick<Fault, "advice" | "kind" | "reason"> {
  /** The character that stands after a closing quote, if that is the fault. */
  readonly follower?: string
}

const neverClosed: SplitFault = { kind: "Quote", reason: "a quote is never closed" }

const textAfterQuote = (follower: string): SplitFault => ({
  kind: "Quote",
  reason: "text follows a closing quote",
  advice: "a quote inside a quoted cell must be doubled, and each quoted cell must be closed",
  follower
})

const tooLong = (): SplitFault => ({
  kind: "RowTooLong",
  reason: `a row is longer than ${maxRowLength} characters`,
  advice: "a quote may never be closed"
})

const tooWide = (): SplitFault => ({ kind: "RowTooLong", reason: `a row has more than ${maxCells} cells` })

/** In the place of a record that has a broken quote. It has taken only its first line from the text. */
export class BrokenRecord {
  constructor(
    readonly fault: SplitFault,
    readonly line: number,
    readonly text: string
  ) {}

  toError(): CsvError {
    const { advice, kind, reason } = this.fault
    return errorAt(this.line, { kind, reason, advice })
  }

  /** The cells of the line if its quotes are taken for text. */
  cells(delimiter: string): Array<string> {
    return this.splitAs({ delimiter }) as Array<string>
  }

  /** Splits the line by itself, in another dialect. */
  splitAs(dialect: Dialect): Split {
    const text = new Text()
    const splitter = new Splitter(text, dialect, { piece: text.last, at: 0, line: this.line })
    text.append(this.text)
    text.state = "complete"
    return splitter.next()!
  }
}

export type Split = Array<string> | BrokenRecord

const lineFeed = 10
const carriageReturn = 13

const isLineEnd = (code: number): boolean => code === lineFeed || code === carriageReturn

const isSpace = (code: number): boolean => (code <= 32 || code >= 0xa0) && /\s/.test(String.fromCharCode(code))

/** The codes of a dialect's characters, and -1 for one that it lacks. */
interface Codes {
  readonly delimiter: number
  readonly quote: number
  readonly escape: number
}

const toCodes = ({ delimiter, escape, quote }: Dialect): Codes => ({
  delimiter: delimiter?.charCodeAt(0) ?? -1,
  quote: quote?.charCodeAt(0) ?? -1,
  escape: escape?.charCodeAt(0) ?? -1
})

/**
 * - `start`: the cell has had only spaces so far, so a quote would open it.
 * - `plain` and `quoted`: inside a cell.
 * - `quote`: just after a quote in a quoted cell, which closes it unless a second follows.
 * - `closed`: after a quoted cell, where only spaces may come before its end.
 */
type State = "start" | "plain" | "quoted" | "quote" | "closed"

/** It stops wherever the text does, and goes on from there when more has come. */
export class Splitter {
  /** The line on which the record starts that was given last. */
  line = 0
  /** The line of the next character. */
  currentLine: number
  /** The `place`, once it has been asked for. Until then the splitter stands there, and a plain line needs no such object. */
  private start: Place | undefined
  private codes: Codes
  private piece: Piece
  private at: number
  private state: State = "start"
  private isEscaped = false
  private cells = newCells()
  /** The cell so far is `carried`, which came in earlier pieces, and then this piece from `from` on. */
  private carried = ""
  private from: number
  private hasEscapes = false
  /** The lines whose ends this record has passed outside a quote, after an escape character. */
  private escapedLines: Array<number> | undefined = undefined
  private readonly deadEnds = new DeadEnds()
  private readonly plainLines: PlainLines | undefined
  /** While this is set, the first line of a broken record is being read again, as one cell. */
  private fault: SplitFault | undefined = undefined
  private result: Split | undefined = undefined

  constructor(
    private readonly text: Text,
    readonly dialect: Dialect,
    place: Place = { piece: text.last, at: 0, line: 1 }
  ) {
    this.codes = toCodes(dialect)
    this.plainLines = dialect.delimiter === undefined ? undefined : new PlainLines(dialect.delimiter, dialect)
    this.start = place
    this.piece = place.piece
    this.at = place.at
    this.from = place.at
    this.currentLine = place.line
  }

  /** Where the record starts that is read next. */
  get place(): Place {
    this.start ??= { piece: this.piece, at: this.at, line: this.currentLine }
    return this.start
  }

  /** The next record, or `undefined` if the text has no whole one. It throws at a line that is over a limit. */
  next(): Split | undefined {
    const plain = this.nextPlainLine()
    if (plain !== undefined) return plain
    while (this.result === undefined) {
      const { offset, text } = this.piece
      const limit = offsetOf(this.place) + maxRowLength + 1 - offset
      if (this.at >= limit) this.exceed(tooLong())
      else if (this.at < text.length) this.scan(text, Math.min(text.length, limit))
      else if (!this.enterNextPiece() && !this.endText()) return undefined
    }
    const { result } = this
    this.result = undefined
    return result
  }

  /** Forgets the record that it is in, and goes on at the start of another. */
  moveTo(place: Place): void {
    this.start = place
    this.piece = place.piece
    this.at = place.at
    this.currentLine = place.line
    this.cells = newCells()
    this.isEscaped = false
    this.escapedLines = undefined
    this.startCell("start")
  }

  /**
   * Most records are cut much sooner by the engine's own search than by the states below. This gives nothing for the others.
   */
  private nextPlainLine(): Array<string> | undefined {
    const { piece, plainLines, start: place } = this
    const isAtStart = place === undefined || (this.at === place.at && piece === place.piece && this.fault === undefined)
    if (plainLines === undefined || !isAtStart || this.at === piece.text.length) return undefined
    const isLineEndOpen = piece.text.charCodeAt(this.at) === lineFeed && this.isAfterReturn(this.at)
    const start = isLineEndOpen ? this.at + 1 : this.at
    const cells = plainLines.cut(piece, start)
    if (cells === undefined) return undefined
    this.line = this.currentLine
    this.currentLine += 1 + plainLines.innerLineEnds
    this.at = plainLines.end + 1
    this.from = this.at
    this.start = undefined
    return cells
  }

  /** Takes at least one step, in the piece up to `end`. */
  private scan(text: string, end: number): void {
    if (this.isEscaped) return this.readEscaped(text)
    switch (this.state) {
      case "start":
        return this.readStart(text, end)
      case "plain":
        return this.readPlain(text, end)
      case "quoted":
        return this.readQuoted(text, end)
      case "quote":
        return this.readAfterQuote(text)
      case "closed":
        return this.readClosed(text)
    }
  }

  private readStart(text: string, end: number): void {
    const code = text.charCodeAt(this.at)
    if (code === this.codes.quote) {
      this.at++
      this.startCell("quoted")
    } else if (code === lineFeed && this.isAfterReturn(this.at)) {
      this.moveTo({ piece: this.piece, at: this.at + 1, line: this.currentLine })
    } else if (isSpace(code) && code !== this.codes.delimiter && !isLineEnd(code)) {
      this.at++
    } else {
      this.state = "plain"
      this.readPlain(text, end)
    }
  }

  private readPlain(text: string, end: number): void {
    const { delimiter, escape } = this.codes
    for (let at = this.at; at < end; at++) {
      const code = text.charCodeAt(at)
      if (code === escape) return this.startEscape(at)
      if (code !== delimiter && !isLineEnd(code)) continue
      // This is the second half of a line end that was escaped.
      if (code === lineFeed && this.isAfterReturn(at)) continue
      this.at = at
      this.takeCell(false)
      return this.passSeparator(code)
    }
    this.at = end
  }

  private readQuoted(text: string, end: number): void {
    const { escape, quote } = this.codes
    for (let at = this.at; at < end; at++) {
      const code = text.charCodeAt(at)
      if (code === escape) return this.startEscape(at)
      if (isLineEnd(code)) return this.passInnerLineEnd(code, at)
      if (code !== quote) continue
      this.at = at + 1
      this.state = "quote"
      return
    }
    this.at = end
  }

  private readAfterQuote(text: string): void {
    if (text.charCodeAt(this.at) === this.codes.quote) {
      this.at++
      this.hasEscapes = true
      this.state = "quoted"
    } else {
      this.takeCell(true)
      this.state = "closed"
      this.readClosed(text)
    }
  }

  private readClosed(text: string): void {
    const code = text.charCodeAt(this.at)
    if (code === this.codes.delimiter || isLineEnd(code)) this.passSeparator(code)
    else if (isSpace(code)) this.at++
    else this.breakOff(textAfterQuote(text[this.at]!))
  }

  private startEscape(at: number): void {
    this.at = at + 1
    this.isEscaped = true
    this.hasEscapes = true
  }

  private readEscaped(text: string): void {
    const code = text.charCodeAt(this.at)
    this.isEscaped = false
    if (isLineEnd(code)) this.passInnerLineEnd(code, this.at)
    else this.at++
  }

  private isAfterReturn(at: number): boolean {
    return (at === 0 ? this.piece.codeBefore : this.piece.text.charCodeAt(at - 1)) === carriageReturn
  }

  private passInnerLineEnd(code: number, at: number): void {
    this.at = at + 1
    if (code === lineFeed && this.isAfterReturn(at)) return
    const isQuoted = this.state === "quoted"
    if (this.deadEnds.has(this.currentLine, isQuoted)) return this.breakOff(neverClosed)
    if (!isQuoted) {
      this.escapedLines ??= []
      this.escapedLines.push(this.currentLine)
    }
    this.currentLine++
  }

  private startCell(state: State): void {
    this.state = state
    this.carried = ""
    this.from = this.at
    this.hasEscapes = false
  }

  /** Adds the cell that ends here. In a quoted one, the last character is the closing quote. */
  private takeCell(isQuoted: boolean): void {
    const { at, carried, from, piece } = this
    const raw =
      carried === ""
        ? piece.text.slice(from, isQuoted ? at - 1 : at)
        : (carried + piece.text.slice(from, at)).slice(0, isQuoted ? -1 : undefined)
    this.cells.push(detach(this.hasEscapes ? unescape(raw, this.dialect, isQuoted) : raw))
  }

  private passSeparator(code: number): void {
    this.at++
    if (code !== this.codes.delimiter) this.endRecord()
    else if (this.cells.length === maxCells) this.exceed(tooWide())
    else this.startCell("start")
  }

  private endRecord(): void {
    const { cells, fault } = this
    this.line = this.place.line
    this.result = fault === undefined ? cells : new BrokenRecord(fault, this.line, cells[0]!)
    if (fault !== undefined) {
      this.fault = undefined
      this.codes = toCodes(this.dialect)
    }
    this.moveTo({ piece: this.piece, at: this.at, line: this.currentLine + 1 })
  }

  private enterNextPiece(): boolean {
    const { next, text } = this.piece
    if (next === undefined) return false
    this.carried += text.slice(this.from)
    this.piece = next
    this.at = 0
    this.from = 0
    return true
  }

  /** Ends the record that the end of the file has cut short, if there is one. */
  private endText(): boolean {
    const hasRecord = this.piece.offset + this.at > offsetOf(this.place)
    if (this.text.state !== "complete" || !hasRecord) return false
    if (this.state === "quoted") {
      this.breakOff(neverClosed)
    } else {
      if (this.state !== "closed") this.takeCell(this.state === "quote")
      this.endRecord()
    }
    return true
  }

  /** A record of several lines that is over a limit most likely has a quote that was not meant to open a cell. */
  private exceed(fault: SplitFault): void {
    if (this.currentLine === this.place.line) throw errorAt(this.place.line, fault)
    this.breakOff(fault)
  }

  private breakOff(fault: SplitFault): void {
    this.deadEnds.add(this.place.line, this.currentLine, this.escapedLines ?? [])
    this.fault = fault
    this.codes = toCodes({})
    this.moveTo(this.place)
  }
}

/** The line on which the text ends, counted from a place in it. */
export const lastLine = (text: Text, place: Place): number => {
  const lines = new Splitter(text, {}, place)
  while (lines.next() !== undefined) continue
  return lines.currentLine
}
