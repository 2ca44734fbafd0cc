/** The ways to read the lines at the top of a file, one for each delimiter that it may have. */

import { CsvError } from "../../model.js"
import { type RejectsForm, originalHeadings, rejectsFormOf } from "../rejects/format.js"
import { delimiters, type Dialect } from "../splitting/dialect.js"
import { BrokenRecord, type Place, type Split, Splitter } from "../splitting/splitter.js"
import type { Text } from "../text/text.js"

/** How many of the first rows are looked at where the header alone does not tell. */
export const sampleSize = 20

/** Work that yields `undefined` whenever it needs more text, and after each record the number of cells that it has read. */
export type Waiting<A> = Generator<number | undefined, A>

export interface TableDialect extends Dialect {
  readonly delimiter: string
}

/** One way to read the record that starts on a line. */
export interface Reading {
  readonly dialect: TableDialect
  readonly start: Place
  /** Where the next record starts. */
  readonly rest: Place
  readonly headings: ReadonlyArray<string>
  readonly rejects: RejectsForm | undefined
  readonly broken: BrokenRecord | undefined
}

/** Gives `undefined` only at the end of the text. */
export function* nextRecord(text: Text, splitter: Splitter): Waiting<Split | undefined> {
  for (;;) {
    const split = splitter.next()
    if (split === undefined && text.state === "open") {
      yield undefined
      continue
    }
    yield Array.isArray(split) ? split.length : 1
    return split
  }
}

/** Whether a quote seems broken only because the delimiter is the wrong one, as in `"a";"b"` when split at commas. */
const suitsAnotherDelimiter = (record: BrokenRecord, dialect: Dialect): boolean =>
  delimiters.some((delimiter) => {
    if (record.fault.follower === delimiter) return true
    const split = record.splitAs({ ...dialect, delimiter })
    const hasQuotedCell = Array.isArray(split) && split.join(delimiter) !== record.text
    return hasQuotedCell
  })

/** A broken quote must not count against a delimiter, so its line is judged as if it had no quotes. */
const cellsToJudge = (split: Split, dialect: TableDialect): ReadonlyArray<string> => {
  if (!(split instanceof BrokenRecord)) return split
  if (suitsAnotherDelimiter(split, dialect)) return []
  return split.cells(dialect.delimiter).map((cell) => cell.replaceAll(dialect.quote ?? "", ""))
}

/** Reads the record at a place, with a splitter whose dialect has a delimiter. */
export function* readAt(text: Text, splitter: Splitter, start: Place): Waiting<Reading> {
  const dialect = splitter.dialect as TableDialect
  splitter.moveTo(start)
  const split = (yield* nextRecord(text, splitter)) ?? []
  const cells = cellsToJudge(split, dialect)
  const rejects = rejectsFormOf(cells)
  const broken = split instanceof BrokenRecord ? split : undefined
  return { dialect, start, rest: splitter.place, headings: originalHeadings(cells, rejects), rejects, broken }
}

/** Gives the records from a place on to `visit`, until that returns `false` or has had `count` of them. */
export function* lookAhead(
  text: Text,
  dialect: TableDialect,
  start: Place,
  count: number,
  visit: (cells: ReadonlyArray<string>, line: number) => boolean
): Waiting<void> {
  const splitter = new Splitter(text, dialect, start)
  try {
    for (let seen = 0; seen < count; seen++) {
      const split = yield* nextRecord(text, splitter)
      if (split === undefined || !visit(cellsToJudge(split, dialect), splitter.line)) return
    }
  } catch (error) {
    // A row that is over a limit is reported when the rows before it have been given.
    if (!(error instanceof CsvError)) throw error
  }
}

/** The width that most rows have. Of two that are as common it is the narrower, so that a shifted row is noticed. */
export const usualWidth = (widths: ReadonlyArray<number>): number => {
  const countOf = (width: number): number => widths.filter((other) => other === width).length
  return highestFirst(widths, countOf, (width) => -width)[0] ?? 0
}

/** Sorts by the first score in which two items differ. */
export const highestFirst = <A>(items: ReadonlyArray<A>, ...scores: Array<(item: A) => number>): Array<A> =>
  [...items].sort((a, b) => scores.map((score) => score(b) - score(a)).find((difference) => difference !== 0) ?? 0)
