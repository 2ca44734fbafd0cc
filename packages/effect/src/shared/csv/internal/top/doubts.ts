/** Signs in the first rows that a file is not read as it was meant. None is certain, so the user is only told. */

import { preview } from "../../../internal/text.js"
import { readDate } from "../cells/dates.js"
import { isBlank, plainFormat } from "../cells/format.js"
import { readNumber } from "../cells/numbers.js"
import { readTime } from "../cells/times.js"
import type { Settings } from "../settings.js"
import type { Top } from "./headerSearch.js"
import { delimiters, usualWidth } from "./readings.js"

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

/** One row proves nothing. Half are enough, because the rest of a title may be among the rows. */
const areMany = (count: number, rows: ReadonlyArray<Cells>): boolean => count > 1 && 2 * count >= rows.length

const haveMoreCells = (rows: ReadonlyArray<Cells>, width: number): boolean => {
  const overflowing = rows.filter((row) => !row.slice(width).every(isBlank))
  return areMany(overflowing.length, rows)
}

/** Whether many rows have one cell, which another delimiter would split alike. */
const splitAtAnother = (rows: ReadonlyArray<Cells>, own: string): boolean => {
  const unsplit = rows.filter((row) => row.length === 1).flat()
  const splitsEvenly = (other: string): boolean => {
    const widths = unsplit.map((cell) => cell.split(other).length).filter((width) => width > 1)
    const usual = usualWidth(widths)
    return areMany(widths.filter((width) => width === usual).length, rows)
  }
  return delimiters.filter((other) => other !== own).some(splitsEvenly)
}

/** Whether the rows look like a table of their own, to which the header is only a title. */
const mayBeTitle = ({ dialect, headings = [] }: Top, rows: ReadonlyArray<Cells>, { delimiter }: Settings): boolean =>
  haveMoreCells(rows, headings.length) || (delimiter === undefined && splitAtAnother(rows, dialect.delimiter))

const doubtAboutHeader = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): string | undefined => {
  const { headings = [], line } = top
  const advice = "set the option header"
  if (mayBeTitle(top, rows, settings)) {
    const text = preview(headings.join(top.dialect.delimiter))
    const guess = `${text} on line ${line} is taken for the header, though the rows split otherwise`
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
