/** Finds the line that is the header of a file, and the delimiter that splits it. */

import { preview } from "../../../internal/text.js"
import { CsvError } from "../../model.js"
import { isBlank } from "../cells/format.js"
import { errorAt } from "../errors.js"
import type { RejectsForm } from "../rejects/format.js"
import type { Settings, WantedColumn } from "../settings.js"
import { offsetOf, type Place, Splitter } from "../splitter.js"
import type { Text } from "../text/text.js"
import { matchColumns, missingColumns } from "./header.js"
import { delimiters, highestFirst, nextRecord, readAt, type Reading } from "./readings.js"
import type { TableDialect, Waiting } from "./readings.js"
import { type Choice, chooseForHeader, chooseForRows, filledCount, lineBelowTitle, maxTitleLines } from "./shape.js"

/** How many characters below the closest line the search goes on. It keeps them all, and blank lines have no other limit. */
const maxSearchLength = 10_000_000

/** What the top of a file says about the rest. */
export interface Top {
  readonly dialect: TableDialect
  /** The line of the header, or of the first row if there is none. */
  readonly line: number
  /** They may lack a wanted column. If there is no header, the rows have to show how many columns there are. */
  readonly headings: ReadonlyArray<string> | undefined
  readonly rejects: RejectsForm | undefined
  /** Whether the header was taken for its place alone, and may be a title or a row. */
  readonly isAssumed: boolean
  /** Whether the table follows the start of a Markdown block, whose end is then no row. */
  readonly isFenced: boolean
}

export interface Found extends Top {
  /** Where the rows start. */
  readonly rest: Place
}

/** A line that may be the header, and how well its best reading suits the columns. */
interface Candidate {
  readonly readings: ReadonlyArray<Reading>
  readonly best: Reading
  /** How many columns it has that are known by a name. */
  readonly matches: number
  readonly isComplete: boolean
}

const toCandidate = (readings: ReadonlyArray<Reading>, columns: ReadonlyArray<WantedColumn>): Candidate => {
  const candidates = readings.map((best): Candidate => {
    const found = matchColumns(columns, best.headings)
    const matches = found.filter(({ column }) => column.position === undefined).length
    return { readings, best, matches, isComplete: missingColumns(columns, found).length === 0 }
  })
  return highestFirst(
    candidates,
    ({ matches }) => matches,
    ({ best }) => best.headings.length
  )[0]!
}

/** Of lines that match as much, the first that looks like a row is closer than a title. */
const isCloser = (candidate: Candidate, closest: Candidate): boolean => {
  const isLikeRow = ({ best }: Candidate): boolean => best.broken === undefined && filledCount(best.headings) > 1
  if (candidate.matches !== closest.matches) return candidate.matches > closest.matches
  return isLikeRow(candidate) && !isLikeRow(closest) && (closest.matches === 0 || closest.best.broken === undefined)
}

const isEmpty = (message: string): CsvError => new CsvError({ kind: "Empty", message })

/** It decides as soon as later lines can make no difference. */
export class HeaderSearch {
  private readonly lines: Splitter
  /** One for each dialect that has been tried. A splitter knows which lines it need not read twice. */
  private readonly splitters = new Map<string, Splitter>()
  private delimiter: string | undefined
  private isFenced = false
  private mayBeRejects: boolean

  constructor(
    private readonly text: Text,
    private readonly settings: Settings
  ) {
    this.lines = new Splitter(text, {})
    this.delimiter = settings.delimiter
    this.mayBeRejects = settings.header !== undefined || settings.quote !== '"' || settings.escape !== undefined
  }

  /** Where the next line starts. */
  get place(): Place {
    return this.lines.place
  }

  /** If no line has all the columns, it gives the closest. */
  *find(): Waiting<Found> {
    const { columns, header, minWidth } = this.settings
    const readings = yield* this.nextLine(typeof header === "number" ? header : 1)
    if (readings === undefined) {
      throw isEmpty(typeof header === "number" ? `the file has no header on line ${header}` : "the file is empty")
    }
    const first = readings[0]!
    if (header !== undefined && first.rejects !== undefined) return this.found({ reading: first }, false)
    if (header === false) return this.withoutHeader(yield* chooseForRows(this.text, readings, minWidth))
    if (header !== undefined && first.start.line !== header) throw errorAt("Header", header, "the header is blank")
    if (header !== undefined) return this.found(yield* this.choose(toCandidate(readings, columns ?? [])), false)
    if (columns !== undefined && this.settings.isHeaderNamed) return yield* this.findByNames(readings, columns)
    return yield* this.findByShape(readings)
  }

  private *findByNames(first: ReadonlyArray<Reading>, columns: ReadonlyArray<WantedColumn>): Waiting<Found> {
    let closest = toCandidate(first, columns)
    for (let passed = 1; !closest.isComplete && passed <= maxTitleLines; passed++) {
      const readings = yield* this.nextLine(1, offsetOf(closest.best.start) + maxSearchLength)
      if (readings === undefined) break
      const candidate = toCandidate(readings, columns)
      if (candidate.isComplete || isCloser(candidate, closest)) closest = candidate
    }
    return this.found(yield* this.choose(closest), false)
  }

  /** With no names to go by, the header is the first row that is no title. */
  private *findByShape(first: ReadonlyArray<Reading>): Waiting<Found> {
    const choice = yield* chooseForHeader(this.text, first)
    const { reading } = choice
    const line = yield* this.lineBelow(reading)
    const readings = line === undefined ? undefined : yield* this.nextLine(line)
    if (readings === undefined) return this.found(choice, true)
    const title = `${preview(reading.headings.find((cell) => !isBlank(cell)))} on line ${reading.start.line}`
    const guess = `${title} is taken for a title, and line ${line} for the header, which is a guess`
    this.settings.onGuess(`${guess}; if it is wrong, set the option header`)
    return this.found(yield* chooseForHeader(this.text, readings), true)
  }

  /** The line of the header, if this one is a title. A line of one cell is that if the columns need several. */
  private *lineBelow(reading: Reading): Waiting<number | undefined> {
    if (reading.broken !== undefined || reading.rejects !== undefined) return undefined
    if (reading.headings.length > 1 || this.settings.minWidth <= 1) return yield* lineBelowTitle(this.text, reading)
    const { place } = this
    for (let passed = 1; passed <= maxTitleLines; passed++) {
      const readings = yield* this.nextLine(1, offsetOf(place) + maxSearchLength)
      if (readings === undefined) break
      if (readings.every(({ headings }) => filledCount(headings) < this.settings.minWidth)) continue
      this.lines.moveTo(readings[0]!.start)
      return this.place.line
    }
    return undefined
  }

  private *choose({ best, matches, readings }: Candidate): Waiting<Choice> {
    return matches > 0 ? { reading: best } : yield* chooseForHeader(this.text, readings)
  }

  private found({ guess, reading }: Choice, isAssumed: boolean): Found {
    const { broken, dialect, rejects, rest, start } = reading
    if (broken !== undefined) throw broken.toError()
    if (guess !== undefined) this.settings.onGuess(guess)
    // The file of rejects has headings that its original had not.
    const headings = this.settings.header === false ? reading.headings.map(() => "") : reading.headings
    return { dialect, line: start.line, headings, rejects, isAssumed, isFenced: this.isFenced, rest }
  }

  private withoutHeader({ guess, reading: { dialect, start } }: Choice): Found {
    if (guess !== undefined) this.settings.onGuess(guess)
    const { isFenced } = this
    return {
      dialect,
      line: start.line,
      headings: undefined,
      rejects: undefined,
      isAssumed: false,
      isFenced,
      rest: start
    }
  }

  /** The readings of the next line that is not blank, from `firstLine` on. For a file of rejects there is just one. */
  private *nextLine(firstLine: number, maxOffset = Infinity): Waiting<ReadonlyArray<Reading> | undefined> {
    while (offsetOf(this.place) <= maxOffset) {
      const start = this.place
      const split = (yield* nextRecord(this.text, this.lines)) as [string] | undefined
      if (split === undefined) break
      const [line] = split
      if (this.takePreamble(line) || isBlank(line)) continue
      const rejects = this.mayBeRejects ? yield* this.readAsRejects(start) : undefined
      if (rejects !== undefined) return [rejects]
      if (start.line < firstLine) continue
      const readings = yield* this.readAll(start, this.settings.quote, this.settings.escape)
      const spansLines = readings.some(({ rest }) => rest.line > start.line + 1)
      if (spansLines || this.hasText(line)) return readings
    }
    return undefined
  }

  /** A file of rejects starts with its header and has the usual quotes, whatever the options say of its original. */
  private *readAsRejects(start: Place): Waiting<Reading | undefined> {
    this.mayBeRejects = false
    const readings = yield* this.readAll(start, '"', undefined)
    return readings.find(({ rejects }) => rejects !== undefined)
  }

  private *readAll(start: Place, quote: string | undefined, escape: string | undefined): Waiting<Array<Reading>> {
    const possible = delimiters.filter((delimiter) => delimiter !== quote && delimiter !== escape)
    const readings: Array<Reading> = []
    for (const delimiter of this.delimiter === undefined ? possible : [this.delimiter]) {
      const name = JSON.stringify([delimiter, quote, escape])
      if (!this.splitters.has(name)) this.splitters.set(name, new Splitter(this.text, { delimiter, quote, escape }))
      readings.push(yield* readAt(this.text, this.splitters.get(name)!, start))
    }
    return readings
  }

  /** Whether a line starts a Markdown block, or is Excel's hint at the delimiter. */
  private takePreamble(line: string): boolean {
    const hinted = /^"?sep=([^"])"?[,;\s]*$/i.exec(line)?.[1]
    if (hinted !== undefined) this.delimiter ??= hinted
    const isFence = /^```\w*\s*$/.test(line)
    if (isFence) this.isFenced = true
    return hinted !== undefined || isFence
  }

  /** Whether a line has more than delimiters, quotes and spaces. */
  private hasText(line: string): boolean {
    const { delimiter = ",", settings } = this
    return /[^\s",;|]/.test(line.replaceAll(delimiter, "").replaceAll(settings.quote ?? "", ""))
  }
}
