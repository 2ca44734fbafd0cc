/** Signs in the first rows that a file is not read as it was meant. None is certain, so the user is only told. */

import { preview } from "../../../internal/text.js"
import { readDate } from "../cells/dates.js"
import { plainFormat } from "../cells/format.js"
import { readNumber } from "../cells/numbers.js"
import { readTime } from "../cells/times.js"
import type { Settings } from "../settings.js"
import type { Top } from "./headerSearch.js"
import { delimiters } from "./readings.js"

type Cells = ReadonlyArray<string>

/** A year is apart from other numbers, since years often head columns. */
type Kind = "blank" | "text" | "year" | "number" | "date" | "address"

/** The first columns show as much as all of them would. */
const maxColumns = 100

const kindOf = (cell: string | undefined): Kind => {
  const text = cell?.trim() ?? ""
  if (text === "") return "blank"
  if (/^(?:19|20)\d\d$/.test(text)) return "year"
  const format = { ...plainFormat("text"), units: ["$", "€", "£", "%"], hasTime: true, firstYear: 2000 }
  if (readNumber(text, ".", format) ?? readNumber(text, ",", format)) return "number"
  if (readDate(text, "dmy", format) ?? readDate(text, "mdy", format) ?? readTime(text)) return "date"
  return /^(?:https?:\/\/|[\w.+-]+@[\w-]+\.)/.test(text) ? "address" : "text"
}

/** A cell, and the filled ones below it. */
interface Column {
  readonly top: Kind
  readonly below: ReadonlyArray<Kind>
  /** Whether the cell stands again below. */
  readonly isRepeated: boolean
}

const columnsOf = (first: Cells, rows: ReadonlyArray<Cells>): Array<Column> =>
  first.slice(0, maxColumns).map((cell, position) => ({
    top: kindOf(cell),
    below: rows.map((row) => kindOf(row[position])).filter((kind) => kind !== "blank"),
    isRepeated: rows.some((row) => row[position]?.trim() === cell)
  }))

const hasOnlyValues = ({ below }: Column): boolean => below.length > 0 && !below.includes("text")

const isNamed = (column: Column): boolean => column.top === "text" && hasOnlyValues(column)

const isLikeItsRows = ({ below, isRepeated, top }: Column): boolean => {
  if (top === "blank") return false
  if (top === "text") return isRepeated
  if (top === "year") return below.length > 0 && below.every((kind) => kind === "year")
  return below.length === 0 || below.includes(top)
}

const looksLikeData = (headings: Cells, rows: ReadonlyArray<Cells>): boolean => {
  const columns = columnsOf(headings, rows)
  return columns.some(isLikeItsRows) && !columns.some(isNamed)
}

/** Whether the first row has words wherever the next ones have numbers or dates, as a header or a row of units has. */
const hasSecondHeader = ([first, ...rows]: ReadonlyArray<Cells>): boolean => {
  if (first === undefined || rows.length < 2) return false
  const columns = columnsOf(first, rows)
  const hasValue = columns.some(({ top }) => top !== "text" && top !== "blank")
  return !hasValue && columns.some(isNamed)
}

const isEven = (widths: ReadonlyArray<number>): boolean =>
  widths.length > 1 && widths.every((width) => width > 1 && width === widths[0])

/** Whether the rows under one heading all split alike, at the file's delimiter or at another that it may have. */
const splitsEvenly = (rows: ReadonlyArray<Cells>, own: string, { delimiter }: Settings): boolean => {
  const others = delimiter === undefined ? delimiters.filter((other) => other !== own) : []
  const widthsAt = (other: string): Array<number> => rows.map((row) => row.join("").split(other).length)
  return isEven(rows.map(({ length }) => length)) || others.some((other) => isEven(widthsAt(other)))
}

const doubtAboutHeader = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): string | undefined => {
  const { dialect, headings = [], line } = top
  const advice = "set the option header"
  if (headings.length === 1 && splitsEvenly(rows, dialect.delimiter, settings)) {
    const guess = `${preview(headings[0])} on line ${line} is taken for the header, though the rows have several cells`
    return `${guess}, which is a guess; if it is a title, ${advice}`
  }
  if (looksLikeData(headings, rows)) {
    return `line ${line} looks like data, so that it is the header is a guess; if there is none, ${advice} to false`
  }
  if (hasSecondHeader(rows)) {
    return `the row below line ${line} looks like a header too, so that it is data is a guess; if it is not, ${advice} or skip`
  }
  return undefined
}

const hasSingleQuotes = (records: ReadonlyArray<Cells>): boolean => {
  const cells = records.flatMap((record) => record.slice(0, maxColumns).map((cell) => cell.trim()))
  const opened = cells.filter((cell) => cell.startsWith("'")).length
  const closed = cells.filter((cell) => cell.endsWith("'")).length
  return opened > 0 && opened === closed
}

export const tellDoubts = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): void => {
  if (top.rejects !== undefined || !settings.wantsGuesses) return
  const doubt = top.isAssumed ? doubtAboutHeader(top, rows, settings) : undefined
  if (doubt !== undefined) settings.onGuess(doubt)
  if (!settings.isQuoteGiven && hasSingleQuotes([top.headings ?? [], ...rows])) {
    settings.onGuess(
      `cells stand in single quotes, so that those are text is a guess; if they are not, set the option quote`
    )
  }
}
