/** Signs in the first rows that a file is not read as it was meant. None is certain, so the user is only told. */

import { preview } from "../../../internal/text.js"
import type { Notice } from "../../model.js"
import { isBlank } from "../cells/format.js"
import { noticeOf } from "../errors.js"
import type { Settings } from "../options/settings.js"
import { delimiters } from "../splitting/dialect.js"
import { type Kind, kindOf, kindsOf, maxColumns, namesColumn } from "./kinds.js"
import { usualWidth } from "./readings.js"
import type { Top } from "./top.js"

type Cells = ReadonlyArray<string>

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

/** Whether the first row has words wherever the next ones have numbers or dates, as a header or a row of units has. */
const hasSecondHeader = ([first, ...rows]: ReadonlyArray<Cells>): boolean => {
  if (first === undefined || rows.length < 2) return false
  const hasOnlyWords = kindsOf(first).every((kind) => kind === "text" || kind === "blank")
  return hasOnlyWords && namesColumnOf(first, rows)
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

const setHeader = "set the option header"

/** For a header that was taken for its place alone. */
const doubtAboutPlace = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): Notice | undefined => {
  const { headings = [], line } = top
  if (mayBeTitle(top, rows, settings)) {
    const text = preview(headings.join(top.dialect.delimiter))
    const guess = `${text} on line ${line} is taken for the header, though the rows split otherwise`
    return noticeOf("header", line, `${guess}, which is a guess`, `if it is a title, ${setHeader}`)
  }
  if (looksLikeData(headings, rows)) {
    const reason = `line ${line} looks like data, so that it is the header is a guess`
    return noticeOf("header", line, reason, `if there is none, ${setHeader} to false`)
  }
  if (hasSecondHeader(rows)) {
    const reason = `the row below line ${line} looks like a header too, so that it is data is a guess`
    return noticeOf("header", line, reason, `if it is not, ${setHeader} or skip`)
  }
  return undefined
}

/** For a header that was taken for its names, which the cells of a row may have by chance. */
const doubtAboutNames = ({ above, headings = [], line }: Top, rows: ReadonlyArray<Cells>): Notice | undefined => {
  if (above === undefined) return undefined
  const isAmongRows = [headings, ...rows].some(({ length }) => above.widths.includes(length))
  const startsOwnTable = above.endsInBlankLine && namesColumnOf(headings, rows)
  if (!above.isInsideRecord && (!isAmongRows || startsOwnTable)) return undefined
  const reason = `line ${line} is taken for the header, though lines above it look like rows of its table, which is a guess`
  return noticeOf("header", line, reason, `if they are, ${setHeader}`)
}

const hasSingleQuotes = (records: ReadonlyArray<Cells>): boolean => {
  const cells = records.flatMap((record) => record.slice(0, maxColumns).map((cell) => cell.trim()))
  const opened = cells.filter((cell) => cell.startsWith("'")).length
  const closed = cells.filter((cell) => cell.endsWith("'")).length
  return opened > 0 && opened === closed
}

export const tellDoubts = (top: Top, rows: ReadonlyArray<Cells>, settings: Settings): void => {
  if (top.rejects !== undefined || !settings.wantsGuesses) return
  const doubt = top.isAssumed ? doubtAboutPlace(top, rows, settings) : doubtAboutNames(top, rows)
  if (doubt !== undefined) settings.tell(doubt)
  if (!settings.isQuoteGiven && hasSingleQuotes([top.headings ?? [], ...rows])) {
    const reason = "cells stand in single quotes, so that those are text is a guess"
    settings.tell(noticeOf("quote", undefined, reason, "if they are not, set the option quote"))
  }
}
