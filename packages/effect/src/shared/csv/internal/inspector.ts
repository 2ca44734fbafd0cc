/** Describes the start of a file, from the same records that would become its rows. */

import { constVoid } from "effect/Function"
import { CsvError, type Inspection, type Notice } from "../model.js"
import { noticeOf } from "./errors.js"
import type { Settings } from "./options/settings.js"
import { Reader } from "./reader.js"
import type { Entry } from "./rows/body.js"
import type { Consumer, Steps } from "./rows/consumer.js"
import { Rows } from "./rows/rows.js"
import { doubtsAbout } from "./top/doubts.js"
import { blankHeadings, type Match, matchColumns } from "./top/header.js"
import { sampleSize } from "./top/readings.js"
import type { Top } from "./top/top.js"

/** Types the cells of the entries, and then does `finish`. An error in them is for the import to report. */
function* tryRows<A>(
  top: Top,
  entries: ReadonlyArray<Entry>,
  settings: Settings,
  finish: (rows: Rows) => Generator<void, A>
): Generator<void, A | undefined> {
  try {
    const rows = new Rows(top, settings, constVoid, false)
    for (const entry of entries) yield* rows.write(entry) ?? []
    return yield* finish(rows)
  } catch (error) {
    if (error instanceof CsvError) return undefined
    throw error
  }
}

/** The first place of each column that the headings have. */
const firstMatches = (settings: Settings, headings: ReadonlyArray<string>): Array<Match> =>
  matchColumns(settings.columns ?? [], headings).filter(({ column }, i, all) => column !== all[i - 1]?.column)

/** The notations that the entries leave open. Only the columns that were found count, so the header need not be complete. */
function* questionsAbout(
  top: Top,
  entries: ReadonlyArray<Entry>,
  matches: ReadonlyArray<Match>,
  settings: Settings
): Generator<void, Array<Notice>> {
  const typed = matches.filter(({ column: { format } }) => format.type === "number" || format.type === "date")
  if (typed.length === 0) return []
  const columns = typed.map(({ column, position }) => ({ ...column, position }))
  return (yield* tryRows(top, entries, { ...settings, columns, tell: constVoid }, (rows) => rows.questions())) ?? []
}

/** A reader that gives one inspection, and wants no more then. */
export const makeInspector = (given: Settings, emit: (inspection: Inspection) => void): Reader => {
  const notices: Array<Notice> = []
  const tell = (notice: Notice): void => {
    notices.push(notice)
    given.tell(notice)
  }
  const settings = { ...given, tell }
  const entries: Array<Entry> = []

  function* finish(top: Top): Steps {
    const rows = entries.map(({ raw }) => raw)
    const headings = top.headings ?? blankHeadings(rows, settings)
    const matches = firstMatches(settings, headings)
    for (const { advice, line, option, reason } of doubtsAbout(top, entries, settings)) {
      tell(noticeOf(option, line, reason, advice))
    }
    // The import guesses at a notation only when it has seen all the rows.
    if (entries.length < sampleSize) yield* tryRows(top, entries, settings, (all) => all.end())
    const questions = yield* questionsAbout(top, entries, matches, settings)
    const isNew = (question: Notice): boolean => notices.every(({ option }) => option !== question.option)
    const found = new Set(matches.map(({ column }) => column))
    emit({
      encoding: reader.encoding,
      delimiter: top.dialect.delimiter,
      line: settings.header === false ? undefined : top.line,
      headings,
      rows,
      matched: Object.fromEntries(matches.map(({ column, position }) => [column.key, position])),
      unmatched: (settings.columns ?? []).filter((column) => !found.has(column)).map(({ key }) => key),
      notices: [...notices, ...questions.filter(isNew)]
    })
  }
  const makeConsumer = (top: Top): Consumer => ({
    get isDone() {
      return entries.length === sampleSize
    },
    write(entry) {
      entries.push(entry)
      return this.isDone ? finish(top) : undefined
    },
    end() {
      return this.isDone ? [] : finish(top)
    },
    abandon: () => []
  })
  const reader = new Reader(settings, makeConsumer)
  return reader
}
