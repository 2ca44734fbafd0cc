/** From records to rows with typed cells. */

import type { Mutable } from "effect/Types"
import type { Issue } from "../../decode/model.js"
import { setField } from "../../engine/record.js"
import { preview } from "../../internal/text.js"
import type { CellType, Header, Row } from "../model.js"
import type { DateOrder } from "./dates.js"
import { dates, type Example, inDoubt, Notation, numbers } from "./notation.js"
import { type DecimalMark, isHeldExactly } from "./numbers.js"
import type { Settings } from "./settings.js"

/** How many rows may wait for a later one to show the notation. */
const maxRowsInDoubt = 10_000

const noIssues: ReadonlyArray<Issue> = /* @__PURE__ */ Object.freeze([])

const booleans: Readonly<Record<string, boolean>> = {
  true: true,
  false: false,
  yes: true,
  no: false,
  1: true,
  0: false
}

export const isBlank = (cell: string): boolean => cell.trim() === ""

/** Takes the spaces off both ends of a cell that is not blank, and leaves its line ends. */
const trimSpaces = (cell: string): string => {
  const isSpace = (at: number): boolean => /[^\S\r\n]/.test(cell[at]!)
  let start = 0
  let end = cell.length
  while (isSpace(start)) start++
  while (isSpace(end - 1)) end--
  return cell.slice(start, end)
}

/** Why a cell is not of its type. */
class Mismatch {
  constructor(readonly reason: string) {}
}

/** A record that cannot be read yet, or that comes after one. */
interface Held {
  readonly raw: ReadonlyArray<string>
  readonly line: number
}

/** The first cell of a record that has two readings. */
interface Doubt extends Example {
  readonly type: CellType
}

/** Makes rows in order. `1,234` and `03/04/2026` have two readings, so such a row waits until another shows the notation. */
export class RowMaker {
  private readonly numbers: Notation<DecimalMark>
  private readonly dates: Notation<DateOrder>
  private held: Array<Held> = []
  /** What the first of the held rows waits for. */
  private doubt: Doubt | undefined = undefined
  private firstDoubtfulComma: Example | undefined = undefined

  constructor(
    private readonly header: Header,
    private readonly settings: Settings,
    private readonly onRow: (row: Row) => void
  ) {
    this.numbers = new Notation(numbers, settings.decimal)
    this.dates = new Notation(dates, settings.dates)
  }

  write(raw: ReadonlyArray<string>, line: number): void {
    // Even a row that has to wait behind another is read now, since it may be the one that shows the notation.
    const made = this.make(raw, line)
    if (this.doubt === undefined && "cells" in made) return this.onRow(made)
    this.held.push({ raw, line })
    this.doubt ??= made as Doubt
    const notation = this.doubt.type === "number" ? this.numbers : this.dates
    if (notation.choice !== undefined) this.release()
    while (this.held.length >= maxRowsInDoubt) this.stopWaiting()
  }

  end(): void {
    while (this.held.length > 0) this.stopWaiting()
  }

  /** Gives the held rows up to the first that is still in doubt. */
  private release(): void {
    this.doubt = undefined
    let count = 0
    for (const { line, raw } of this.held) {
      const made = this.make(raw, line)
      if (!("cells" in made)) {
        this.doubt = made
        break
      }
      this.onRow(made)
      count++
    }
    this.held = this.held.slice(count)
  }

  /** Only a point in a comma-separated file needs no proof, since programs that write a decimal comma use semicolons. */
  private stopWaiting(): void {
    const doubt = this.doubt!
    if (doubt.type === "date") throw this.dates.doubtAbout(doubt)
    if (this.numbers.choice === undefined) {
      if (this.header.delimiter !== ",") throw this.numbers.doubtAbout(doubt)
      if (this.firstDoubtfulComma !== undefined) throw this.numbers.doubtAbout(this.firstDoubtfulComma)
      this.numbers.choose(".", doubt)
      const example = `${preview(doubt.text)} on line ${doubt.line}`
      this.settings.onGuess?.(
        `the point in ${example} is taken as decimal, which is a guess; if it is not, set the option decimal`
      )
    }
    this.release()
  }

  private make(raw: ReadonlyArray<string>, line: number): Row | Doubt {
    const { header } = this
    const width = header.headings.length
    // An unquoted delimiter in a cell, as in 1,5, has pushed the later cells along, so their types say nothing.
    const isShifted = raw.length > width && !raw.slice(width).every(isBlank)
    const cells: Record<string, unknown> = {}
    let issues = isShifted ? [this.tooManyCells()] : noIssues
    let doubt: Doubt | undefined
    for (const { key, position, type } of header.columns) {
      const cell = raw[position] ?? ""
      const text = cell.trim()
      if (text === "") continue
      let value = type === "text" || isShifted ? undefined : this.readCell(type, text, line)
      if (value === inDoubt) {
        doubt ??= { type, text, line }
      } else if (value instanceof Mismatch) {
        issues = [...issues, { kind: "Invalid", path: [key], message: `${preview(text)} ${value.reason}` }]
        value = undefined
      }
      setField(cells, key, value ?? (text.length === cell.length ? text : trimSpaces(cell)))
    }
    if (doubt !== undefined) return doubt
    // With an object literal here, V8 would soon put every row straight into the old generation, which is slow to clear.
    const row = {} as Mutable<Row>
    row.line = line
    row.cells = cells as Row["cells"]
    row.issues = issues
    row.raw = raw
    row.header = header
    return row
  }

  private readCell(
    type: Exclude<CellType, "text">,
    text: string,
    line: number
  ): string | number | boolean | Mismatch | typeof inDoubt {
    if (type === "number") return this.readNumber(text, line)
    if (type === "date") return this.dates.read(text, line) ?? this.notADate()
    const word = text.toLowerCase()
    return Object.hasOwn(booleans, word) ? booleans[word]! : new Mismatch("is not true, false, yes, no, 1 or 0")
  }

  private readNumber(text: string, line: number): number | Mismatch | typeof inDoubt {
    const { decimal } = this.settings
    const written = this.numbers.read(text, line)
    if (written === undefined) {
      const hasOtherMark = decimal !== undefined && /\d[.,]\d/.test(text)
      return new Mismatch(hasOtherMark ? `is not a number with the decimal mark "${decimal}"` : "is not a number")
    }
    if (written === inDoubt) {
      if (text.includes(",")) this.firstDoubtfulComma ??= { text, line }
      return inDoubt
    }
    const value = Number(written)
    return isHeldExactly(written, value) ? value : new Mismatch("is too large for a number to hold exactly")
  }

  private notADate(): Mismatch {
    const { dates: order } = this.settings
    if (order === undefined) return new Mismatch("is not a date")
    return new Mismatch(`is not a date with the ${order === "dmy" ? "day" : "month"} first`)
  }

  private tooManyCells(): Issue {
    const width = this.header.headings.length
    const advice = width === 1 ? ", or set the option delimiter" : ""
    return {
      kind: "Invalid",
      path: [],
      message: `has more cells than the header's ${width}; quote a cell that holds a delimiter${advice}`
    }
  }
}
