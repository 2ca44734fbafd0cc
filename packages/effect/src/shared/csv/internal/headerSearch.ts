/** Finds the line that is the header of a file, and the delimiter that splits it. */

import { preview } from "../../internal/text.js"
import { CsvError } from "../model.js"
import { rowTooLong } from "./errors.js"
import { incompleteHeader, matchColumns, missingColumns } from "./header.js"
import { originalHeadings } from "./rejectsFormat.js"
import type { Settings } from "./settings.js"
import { delimiters, makeSplitter, maxRowLength, type Records, splitLines } from "./syntax.js"

/** A title may stand above the header, which is looked for in this many lines that are not blank. */
const maxLinesSearched = 100

/** How many lines a header may take, and how many are looked at to choose between two delimiters. */
const lookahead = 20

/** One way to read the record that starts on a line. */
interface Reading extends Records {
  readonly delimiter: string
  readonly headings: ReadonlyArray<string>
}

export interface Found {
  readonly delimiter: string
  readonly line: number
  /** The lines that have been read, from the header on. */
  readonly text: string
  /** Whether the header follows the start of a Markdown block, whose end is then no row. */
  readonly isFenced: boolean
}

const highestFirst = <A>(items: ReadonlyArray<A>, ...scores: Array<(item: A) => number>): Array<A> =>
  [...items].sort((a, b) => scores.map((score) => score(b) - score(a)).find((difference) => difference !== 0) ?? 0)

const width = ({ records }: Reading): number => records[0]?.length ?? 0

/** It takes lines as they come, and decides as soon as later ones can make no difference. */
export class HeaderSearch {
  /** The number of the first of `lines`. Those before it have been ruled out. */
  private line = 1
  private lines: Array<string> = []
  private searched = 0
  private isFenced = false
  private delimiter: string | undefined
  /** The line that has come closest to being the header, for the error if none is. */
  private closest: { readonly reading: Reading; readonly matches: number; readonly line: number } | undefined =
    undefined

  constructor(private readonly settings: Settings) {
    this.delimiter = settings.delimiter
  }

  /** The number of the line that comes next. */
  get nextLine(): number {
    return this.line + this.lines.length
  }

  /** Gives nothing if it needs more lines. With `isLast` there are none, so it finds the header or throws. */
  write(text: string, isLast: boolean): Found | undefined {
    const lines = this.lines.concat(splitLines(text))
    let at = 0
    for (; at < lines.length && this.searched < maxLinesSearched; at++) {
      const ahead = lines.slice(at, at + lookahead)
      if (ahead[0]!.length > maxRowLength) throw rowTooLong(this.line + at)
      if (this.takePreamble(ahead[0]!)) continue
      const verdict = this.tryHeader(ahead.join(""), isLast || ahead.length === lookahead, this.line + at)
      if (verdict === "wait") break
      if (verdict !== "no") {
        return {
          delimiter: verdict.delimiter,
          line: this.line + at,
          text: lines.slice(at).join(""),
          isFenced: this.isFenced
        }
      }
      this.searched++
    }
    this.line += at
    this.lines = lines.slice(at)
    if (isLast || this.searched === maxLinesSearched) throw this.notFound()
    return undefined
  }

  /** Whether a line can be no header: it is blank, starts a Markdown block, or is Excel's hint at the delimiter. */
  private takePreamble(line: string): boolean {
    const hinted = /^"?sep=([^"\r\n])"?[,;\s]*$/i.exec(line)?.[1]
    if (hinted !== undefined) this.delimiter ??= hinted
    const isFence = /^```\w*\s*$/.test(line)
    if (isFence) this.isFenced = true
    const isBlank = !/[^\s",;|]/.test(this.delimiter === undefined ? line : line.replaceAll(this.delimiter, ""))
    return hinted !== undefined || isFence || isBlank
  }

  private tryHeader(text: string, isAllThere: boolean, line: number): { readonly delimiter: string } | "no" | "wait" {
    const { columns } = this.settings
    const readings = (this.delimiter === undefined ? delimiters : [this.delimiter]).map((delimiter): Reading => {
      const split = makeSplitter(delimiter)(text)
      return { ...split, delimiter, headings: originalHeadings(split.records[0] ?? []) }
    })
    if (!isAllThere && readings.some(({ fault, records }) => records.length === 0 && fault === "open quote"))
      return "wait"
    if (columns === undefined) return this.chooseByShape(readings, isAllThere)

    const matchesOf = ({ headings }: Reading): number => matchColumns(columns, headings).length
    const best = highestFirst(readings, matchesOf, width)[0]!
    const found = matchColumns(columns, best.headings)
    if (found.length > 0 && missingColumns(columns, found).length === 0) return best
    const { closest } = this
    const isCloser =
      closest === undefined ||
      found.length > closest.matches ||
      (found.length === closest.matches && width(closest.reading) <= 1 && width(best) > 1)
    if (isCloser) this.closest = { reading: best, matches: found.length, line }
    return "no"
  }

  /** With no columns to go by, the first row is the header. If several delimiters split it, the next rows decide. */
  private chooseByShape(readings: ReadonlyArray<Reading>, isAllThere: boolean): Reading | "wait" {
    const splitting = readings.filter((reading) => width(reading) > 1)
    if (splitting.length <= 1) return splitting[0] ?? readings[0]!
    if (!isAllThere) return "wait"
    const rowsAsWide = (reading: Reading): number =>
      reading.records.filter(({ length }) => length === width(reading)).length
    const best = highestFirst(splitting, rowsAsWide, width)[0]!
    const all = splitting.map(({ delimiter }) => preview(delimiter)).join(" and ")
    this.settings.onGuess?.(
      `the header has ${all}, so the delimiter ${preview(best.delimiter)} is a guess; if cells look wrong, set the option delimiter`
    )
    return best
  }

  private notFound(): CsvError {
    const { columns } = this.settings
    if (columns === undefined || this.closest === undefined)
      return new CsvError({ kind: "Empty", message: "the file is empty" })
    const { line, reading } = this.closest
    const missing = missingColumns(columns, matchColumns(columns, reading.headings))
    return incompleteHeader(missing.length > 0 ? missing : columns, reading.headings, line)
  }
}
