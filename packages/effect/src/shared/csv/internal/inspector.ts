/** Describes the start of a file, from the same records that would become its rows. */

import { constVoid } from "effect/Function"
import { CsvError, type Inspection } from "../model.js"
import type { Entry } from "./body.js"
import { type Consumer, Reader } from "./reader.js"
import { Rows } from "./rows.js"
import type { Settings } from "./settings.js"
import { tellDoubts } from "./top/doubts.js"
import { blankHeadings, matchColumns } from "./top/header.js"
import type { Top } from "./top/headerSearch.js"
import { sampleSize } from "./top/readings.js"

/** Tells the guesses about the notation of a file whose rows are all here. An error in them is for the import to report. */
const tellNotation = (top: Top, entries: ReadonlyArray<Entry>, settings: Settings): void => {
  try {
    const rows = new Rows(top, { ...settings, wantsGuesses: false }, constVoid)
    for (const entry of entries) rows.write(entry)
    rows.end()
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
  }
}

const describe = (top: Top, rows: Inspection["rows"], settings: Settings): Omit<Inspection, "encoding" | "guesses"> => {
  const { columns = [], header } = settings
  const headings = top.headings ?? blankHeadings(rows, settings)
  const positions = new Map<string, number>()
  for (const { column, position } of matchColumns(columns, headings)) {
    if (!positions.has(column.key)) positions.set(column.key, position)
  }
  return {
    delimiter: top.dialect.delimiter,
    line: header === false ? undefined : top.line,
    headings,
    rows,
    matched: Object.fromEntries(positions),
    unmatched: columns.map(({ key }) => key).filter((key) => !positions.has(key))
  }
}

/** A reader that gives one inspection, and wants no more then. */
export const makeInspector = (given: Settings, emit: (inspection: Inspection) => void): Reader => {
  const guesses: Array<string> = []
  const onGuess = (message: string): void => {
    guesses.push(message)
    given.onGuess(message)
  }
  const settings = { ...given, onGuess, wantsGuesses: true }
  const entries: Array<Entry> = []

  const finish = (top: Top): void => {
    const rows = entries.map(({ raw }) => raw)
    tellDoubts(top, rows, settings)
    if (entries.length < sampleSize) tellNotation(top, entries, settings)
    emit({ encoding: reader.encoding, ...describe(top, rows, settings), guesses })
  }
  const makeConsumer = (top: Top): Consumer => ({
    get isDone() {
      return entries.length === sampleSize
    },
    write(entry) {
      entries.push(entry)
      if (this.isDone) finish(top)
    },
    end() {
      if (!this.isDone) finish(top)
    },
    abandon: constVoid
  })
  const reader = new Reader(settings, makeConsumer)
  return reader
}
