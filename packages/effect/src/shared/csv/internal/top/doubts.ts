/** Signs in the first rows that a file is not read as it was meant. Each could lose a row or change a value. */

import { preview } from "../../../internal/text.js"
import { isBlank } from "../cells/format.js"
import type { Doubt } from "../errors.js"
import type { Settings } from "../options/settings.js"
import { delimiters } from "../splitting/dialect.js"
import { type Kind, kindOf, kindsOf, maxColumns, namesColumn } from "./kinds.js"
import { usualWidth } from "./readings.js"
import { repeatsHeader } from "./repeats.js"
import { filledCount } from "./shape.js"
import type { Above, Top } from "./top.js"

type Cells = ReadonlyArray<string>

/** One of the first records. */
interface Sampled {
  readonly raw: Cells
  readonly line: number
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

const namesColumnOf = (line: Cells, rows: ReadonlyArray<Cells>): boolean =>
  namesColumn(kindsOf(line), rows.map(kindsOf))

const isLikeItsRows = ({ below, isRepeated, top }: Column): boolean => {
  if (top === "blank") return false
  if (top === "text") return isRepeated
  if (top === "year") return below.length > 0 && below.every((kind) => kind === "year")
  return below.length === 0 || below.includes(top)
}

const looksLikeData = (headings: Cells, rows: ReadonlyArray<Cells>): boolean =>
  columnsOf(headings, rows).some(isLikeItsRows) && !namesColumnOf(headings, rows)

const hasOnlyWords = (cells: Cells): boolean => kindsOf(cells).every((kind) => kind === "text" || kind === "blank")

/** Whether the first row has words wherever the next ones have numbers or dates, as a header or a row of units has. */
const hasSecondHeader = ([first, ...rows]: ReadonlyArray<Cells>): boolean =>
  first !== undefined && rows.length >= 2 && hasOnlyWords(first) && namesColumnOf(first, rows)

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

/** Why the header may be only a title to the rows, if it may. */
const signOfTitle = (
  { dialect, headings = [] }: Top,
  rows: ReadonlyArray<Cells>,
  { delimiter }: Settings
): string | undefined => {
  if (headings.length >= 3 && filledCount(headings) === 1 && headings[0] !== "") return "only its first cell is filled"
  const splitOtherwise =
    haveMoreCells(rows, headings.length) || (delimiter === undefined && splitAtAnother(rows, dialect.delimiter))
  return splitOtherwise ? "the rows split otherwise" : undefined
}

export const aboutHeader = (line: number, reason: string, advice: string): Doubt => ({
  kind: "Header",
  option: "header",
  line,
  reason,
  advice: `set the option header to ${advice}`
})

/** For a header that was taken for its place alone. */
const doubtAboutPlace = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): Doubt | undefined => {
  const { dialect, headings = [], line } = top
  const sign = signOfTitle(top, rows, settings)
  if (sign !== undefined) {
    const text = preview(headings.join(dialect.delimiter))
    return aboutHeader(line, `${text} on line ${line} may be a title, since ${sign}`, "the line of the header")
  }
  if (looksLikeData(headings, rows)) {
    return aboutHeader(line, `line ${line} looks like data`, `false if the file has none, or else to ${line}`)
  }
  if (hasSecondHeader(rows)) {
    const advice = "the line of the headings, and leave out a row of units with skip"
    return aboutHeader(line, `the row below line ${line} looks like a header too`, advice)
  }
  return undefined
}

/** Whether the lines above are a title, although they have the shape of the rows. */
const isTitle = (above: Above, headings: Cells, rows: ReadonlyArray<Cells>): boolean => {
  const kindsOfRows = rows.map(kindsOf)
  if (above.endsInBlankLine && namesColumn(kindsOf(headings), kindsOfRows)) return true
  // A row may have one name of a column by chance, but hardly two. A word where the rows have numbers is then no data.
  return above.matches >= 2 && above.lines.every(({ kinds }) => namesColumn(kinds(), kindsOfRows))
}

/** For a header that was taken for its names, which the cells of a row may have by chance. */
const doubtAboutNames = ({ above, headings = [], line }: Top, rows: ReadonlyArray<Cells>): Doubt | undefined => {
  if (above === undefined) return undefined
  const isAmongRows = [headings, ...rows].some(({ length }) => above.lines.some(({ width }) => width === length))
  if (!above.isInsideRecord && (!isAmongRows || isTitle(above, headings, rows))) return undefined
  const reason = `line ${line} has the columns, but lines above it look like rows of its table`
  return aboutHeader(line, reason, `${line} to pass over them`)
}

const opensQuote = (cell: string): boolean => cell.trimStart().startsWith("'")

const closesQuote = (cell: string): boolean => cell.trimEnd().endsWith("'")

/** A quoted cell that holds a delimiter or a line end has been split, so its two quotes need not be in one cell. */
const doubtAboutQuotes = (records: ReadonlyArray<Sampled>): Doubt | undefined => {
  const cellsOf = ({ raw }: Sampled): Cells => raw.slice(0, maxColumns)
  const first = records.find((record) => cellsOf(record).some(opensQuote))
  if (first === undefined) return undefined
  const cells = records.flatMap(cellsOf)
  if (cells.filter(opensQuote).length !== cells.filter(closesQuote).length) return undefined
  return {
    kind: "Quote",
    option: "quote",
    line: first.line,
    reason: `cells stand in single quotes, from line ${first.line} on`,
    advice: `set the option quote to "'", or to '"' if they are part of the text`
  }
}

export const doubtsAbout = (top: Top, sample: ReadonlyArray<Sampled>, settings: Settings): Array<Doubt> => {
  if (top.rejects !== undefined) return []
  const isRepeat = repeatsHeader(top.headings)
  const rows = sample.map(({ raw }) => raw).filter((raw) => !isRepeat(raw))
  const header = { raw: top.headings ?? [], line: top.line }
  const doubts = [
    ...top.doubts,
    top.isAssumed ? doubtAboutPlace(top, rows, settings) : doubtAboutNames(top, rows),
    settings.isQuoteGiven ? undefined : doubtAboutQuotes([header, ...sample])
  ]
  return doubts.filter((doubt) => doubt !== undefined)
}

/**
 * Whether one of the first records shows the start of a doubt. It then waits until there are enough to judge by, so that
 * it is not handed on misread before the error.
 */
export const mayRaiseDoubt = (top: Top, record: Sampled, isFirst: boolean, settings: Settings): boolean => {
  const { raw } = record
  if (!settings.isQuoteGiven && raw.some(opensQuote)) return true
  if (!isFirst) return false
  if (top.isAssumed && (raw.length !== top.headings!.length || hasOnlyWords(raw))) return true
  return doubtsAbout(top, [record], settings).length > 0
}
