/** Finds the line that is the header of a file, and the delimiter that splits it. */

import { preview } from "../../../internal/text.js"
import type { CsvError, Notice } from "../../model.js"
import { isBlank } from "../cells/format.js"
import { type Doubt, errorAt, errorOf, noticeOf } from "../errors.js"
import type { Settings, WantedColumn } from "../options/settings.js"
import type { Place } from "../splitting/splitter.js"
import { zeroFault } from "../text/signatures.js"
import type { Text } from "../text/text.js"
import { aboutHeader } from "./doubts.js"
import { matchColumns, missingColumns } from "./header.js"
import { highestFirst, type Reading, type Waiting } from "./readings.js"
import { type Choice, chooseForHeader, chooseForRows, filledCount, lineBelowTitle, maxTitleLines } from "./shape.js"
import { describeAbove, findTableStart, type Line, type Matched, toLine } from "./tableStart.js"
import { findBelowTitle, mayStartTitle } from "./titles.js"
import type { Found } from "./top.js"
import { TopLines } from "./topLines.js"

/** One reading of a line, and how well it suits the columns. */
interface Suited extends Matched {
  readonly isComplete: boolean
}

const suit = (reading: Reading, columns: ReadonlyArray<WantedColumn>): Suited => {
  const found = matchColumns(columns, reading.headings)
  const matches = found.filter(({ column }) => column.position === undefined).length
  return { reading, matches, isComplete: missingColumns(columns, found).length === 0 }
}

const bestOf = (all: ReadonlyArray<Suited>): Suited =>
  highestFirst(
    all,
    ({ matches }) => matches,
    ({ reading }) => reading.headings.length
  )[0]!

const isEmpty = (reason: string): CsvError => errorOf({ kind: "Empty", reason })

const titleNotice = (title: string, header: number): Notice => {
  const reason = `${title} is taken for a title, and line ${header} for the header, which is a guess`
  return noticeOf("header", header, reason, "if it is wrong, set the option header")
}

const titleDoubt = (title: string, line: number): Doubt =>
  aboutHeader(line, `${title} may be the header, or a title over the header on line ${line}`, "the line of the header")

const citeTitle = ({ headings, start }: Reading): string =>
  `${preview(headings.find((cell) => !isBlank(cell)))} on line ${start.line}`

/** It decides as soon as later lines can make no difference. */
export class HeaderSearch {
  private readonly lines: TopLines

  constructor(
    private readonly text: Text,
    private readonly settings: Settings
  ) {
    this.lines = new TopLines(text, settings)
  }

  /** Where the next line starts. */
  get place(): Place {
    return this.lines.place
  }

  /** If no line has all the columns, it gives the top of the table. */
  *find(): Waiting<Found> {
    const { columns, header, minWidth } = this.settings
    const readings = yield* this.lines.next(typeof header === "number" ? header : 1)
    if (readings === undefined) {
      throw isEmpty(typeof header === "number" ? `the file has no header on line ${header}` : "the file is empty")
    }
    const first = readings[0]!
    if (header !== undefined && first.rejects !== undefined) return this.found({ reading: first }, false)
    if (header === false) return this.withoutHeader(yield* chooseForRows(this.text, readings, minWidth))
    if (header !== undefined && first.start.line !== header) {
      throw errorAt(header, { kind: "Header", reason: "the header is blank", option: "header" })
    }
    if (header !== undefined) return this.found(yield* this.choose(readings), false)
    if (columns !== undefined && this.settings.isHeaderNamed) return yield* this.findByNames(readings, columns)
    return yield* this.findByShape(readings)
  }

  private *findByNames(first: ReadonlyArray<Reading>, columns: ReadonlyArray<WantedColumn>): Waiting<Found> {
    const { maxOffset } = this.lines
    const passed: Array<Line> = []
    const starts = new Map<number, Place>()
    let readings: ReadonlyArray<Reading> | undefined = first
    while (readings !== undefined) {
      const suited = readings.map((reading) => suit(reading, columns))
      const { isComplete, matches } = bestOf(suited)
      if (isComplete) {
        const choice = yield* this.choose(readings)
        return { ...this.found(choice, false), above: describeAbove(passed, { reading: choice.reading, matches }) }
      }
      const { start } = readings[0]!
      starts.set(start.line, start)
      passed.push(toLine(suited))
      readings = passed.length > maxTitleLines ? undefined : yield* this.lines.next(1, maxOffset)
    }
    const { doubtfulTitle, line } = findTableStart(passed)
    if (doubtfulTitle !== undefined) this.settings.tell(titleNotice(`line ${doubtfulTitle}`, line))
    return this.found(yield* this.choose(yield* this.lines.readAgain(starts.get(line)!)), false)
  }

  /** With no names to go by, the header is the first row that is no title. */
  private *findByShape(first: ReadonlyArray<Reading>): Waiting<Found> {
    const choice = yield* chooseForHeader(this.text, first)
    const { reading } = choice
    const line = yield* this.lineBelow(reading)
    const readings = line === undefined ? undefined : yield* this.lines.next(line)
    if (readings === undefined) return yield* this.findPastAnyTitle(choice)
    this.settings.tell(titleNotice(citeTitle(reading), line!))
    return this.found(yield* chooseForHeader(this.text, readings), true)
  }

  /** For a first line that is not a title by its own shape. The lines below may yet show that it is. */
  private *findPastAnyTitle(first: Choice): Waiting<Found> {
    const { reading } = first
    const isSure = reading.broken !== undefined || reading.rejects !== undefined
    if (isSure || !(yield* mayStartTitle(this.text, reading))) return this.found(first, true)
    const below = yield* findBelowTitle(this.text, this.lines.from(reading.start))
    if (below === undefined) return this.found(first, true)
    const found = this.found(below.choice, true)
    if (!below.isClear) return { ...found, doubts: [titleDoubt(citeTitle(reading), found.line), ...found.doubts] }
    this.settings.tell(titleNotice(citeTitle(reading), found.line))
    return found
  }

  /** The line of the header, if this one is a title. A line of one cell is that if the columns need several. */
  private *lineBelow(reading: Reading): Waiting<number | undefined> {
    if (reading.broken !== undefined || reading.rejects !== undefined) return undefined
    if (reading.headings.length > 1 || this.settings.minWidth <= 1) return yield* lineBelowTitle(this.text, reading)
    const { maxOffset } = this.lines
    for (let passed = 1; passed <= maxTitleLines; passed++) {
      const readings = yield* this.lines.next(1, maxOffset)
      if (readings === undefined) break
      if (readings.every(({ headings }) => filledCount(headings) < this.settings.minWidth)) continue
      this.lines.moveTo(readings[0]!.start)
      return this.place.line
    }
    return undefined
  }

  /** Chooses the delimiter of a line: by the columns if it has any of them, and otherwise by the rows below. */
  private *choose(readings: ReadonlyArray<Reading>): Waiting<Choice> {
    const { matches, reading } = bestOf(readings.map((reading) => suit(reading, this.settings.columns ?? [])))
    return matches > 0 ? { reading } : yield* chooseForHeader(this.text, readings)
  }

  private found({ doubt, reading }: Choice, isAssumed: boolean): Found {
    const { broken, dialect, rejects, rest, start } = reading
    if (reading.headings.some((heading) => heading.includes("\0"))) throw errorAt(start.line, zeroFault())
    if (broken !== undefined) throw broken.toError()
    // The file of rejects has headings that its original had not.
    const headings = this.settings.header === false ? reading.headings.map(() => "") : reading.headings
    const doubts = doubt === undefined ? [] : [doubt]
    return { dialect, line: start.line, headings, rejects, isAssumed, doubts, isFenced: this.lines.isFenced, rest }
  }

  private withoutHeader({ doubt, reading: { dialect, start } }: Choice): Found {
    const { isFenced } = this.lines
    return {
      dialect,
      line: start.line,
      headings: undefined,
      rejects: undefined,
      isAssumed: false,
      doubts: doubt === undefined ? [] : [doubt],
      isFenced,
      rest: start
    }
  }
}
