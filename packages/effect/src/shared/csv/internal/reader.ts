/** Chunks go in and rows come out: bytes become text, text becomes lines, and lines become the header and then rows. */

import { preview } from "../../internal/text.js"
import type { Row } from "../model.js"
import { type ByteSink, decodeBytes } from "./encoding.js"
import { errorAt, rowTooLong } from "./errors.js"
import { toHeader } from "./header.js"
import { type Found, HeaderSearch } from "./headerSearch.js"
import { RecordReader } from "./records.js"
import { addedAt, originalHeadings, restore } from "./rejectsFormat.js"
import { isBlank, RowMaker } from "./rowMaker.js"
import type { Settings } from "./settings.js"
import { maxRowLength, splitLines } from "./syntax.js"

/** One reading of a file. Its methods throw a `CsvError`, and the rows before that are then still there to take. */
export class Reader {
  private rows: Array<Row> = []
  private bytes: ByteSink | undefined = undefined
  private isAtStart = true
  /** The text since the last line end. */
  private partialLine = ""
  /** Whether that line has ended in a carriage return, which a line feed may still follow. */
  private endsInReturn = false
  private readonly search: HeaderSearch
  private records: RecordReader | undefined = undefined
  private rowMaker: RowMaker | undefined = undefined
  /** In a file of rejects, the position of the columns that were added. */
  private added = -1

  constructor(private readonly settings: Settings) {
    this.search = new HeaderSearch(settings)
  }

  takeRows(): Array<Row> {
    const { rows } = this
    this.rows = []
    return rows
  }

  write(chunk: string | Uint8Array): void {
    const { caller, encoding, onGuess } = this.settings
    const isMixed = typeof chunk === "string" ? this.bytes !== undefined : this.bytes === undefined && !this.isAtStart
    if (isMixed && chunk.length > 0) throw new TypeError(`${caller}: the source mixes strings with bytes`)
    if (typeof chunk === "string") return this.writeText(chunk)
    if (chunk.length === 0) return
    this.bytes ??= decodeBytes(encoding, {
      write: (text) => this.writeText(text),
      line: () => this.currentLine(),
      onGuess: (message) => onGuess?.(message)
    })
    this.bytes.write(chunk)
  }

  end(): void {
    this.bytes?.end()
    if (this.partialLine !== "") this.writeLines(this.partialLine + (this.endsInReturn ? "" : "\n"))
    this.endsInReturn = false
    if (this.records === undefined) this.startRecords(this.search.write("", true)!)
    this.records!.end()
    this.rowMaker?.end()
  }

  /** After a failure, makes what rows it can of the whole lines before it. A further fault among those is not reported. */
  abandon(): void {
    const steps = [
      () => this.endsInReturn && this.writeLines(this.partialLine),
      () => this.records === undefined && this.startRecords(this.search.write("", true)!),
      () => this.rowMaker?.end()
    ]
    for (const step of steps) {
      try {
        step()
      } catch {
        // The first failure is the one that the stream ends with.
      }
    }
  }

  /** The line that the next character would be on. */
  private currentLine(): number {
    const { records, search } = this
    const line = records === undefined ? search.nextLine : records.line + splitLines(records.open).length
    return this.endsInReturn ? line + 1 : line
  }

  private writeText(piece: string): void {
    if (piece === "") return
    const text = this.isAtStart && piece.startsWith("\ufeff") ? piece.slice(1) : piece
    this.isAtStart = false
    const zero = text.indexOf("\0")
    if (zero >= 0) {
      this.writeText(text.slice(0, zero))
      const reason = `this is not a text file, since it has ${preview("\0")}; save it as CSV, or set the option encoding`
      throw errorAt("NotText", this.currentLine(), reason)
    }

    const endsInReturn = text.endsWith("\r")
    const settled = endsInReturn ? text.slice(0, -1) : text
    const end = Math.max(settled.lastIndexOf("\n"), settled.lastIndexOf("\r")) + 1
    const lines = end > 0 || this.endsInReturn ? this.partialLine + text.slice(0, end) : ""
    const rest = lines === "" ? this.partialLine + text : text.slice(end)
    // If these lines have a fault, nothing after them may be read.
    this.partialLine = ""
    this.endsInReturn = false
    if (lines !== "") this.writeLines(lines)
    if (rest.length + (this.records?.open.length ?? 0) > maxRowLength)
      throw rowTooLong(this.records?.line ?? this.currentLine())
    this.partialLine = rest
    this.endsInReturn = endsInReturn
  }

  private writeLines(lines: string): void {
    if (this.records !== undefined) return this.records.write(lines)
    const found = this.search.write(lines, false)
    if (found !== undefined) this.startRecords(found)
  }

  private startRecords({ delimiter, isFenced, line: headerLine, text }: Found): void {
    this.records = new RecordReader(delimiter, headerLine, (cells, line) => {
      if (this.rowMaker === undefined) return this.startRows(cells, delimiter, line)
      const raw = this.added < 0 ? cells : restore(cells, this.added)
      const isFence = isFenced && raw.length === 1 && raw[0]!.trim() === "```"
      if (!raw.every(isBlank) && !isFence) this.rowMaker.write(raw, line)
    })
    this.records.write(text)
  }

  private startRows(cells: ReadonlyArray<string>, delimiter: string, line: number): void {
    this.added = addedAt(cells)
    const header = toHeader(this.settings.columns, originalHeadings(cells), delimiter, line)
    this.rowMaker = new RowMaker(header, this.settings, (row) => this.rows.push(row))
  }
}
