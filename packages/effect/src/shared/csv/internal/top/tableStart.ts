/**
 * Finds where a table starts among the first lines of a file, by their shapes. A cell may equal the name of a column by
 * chance, so names count only for a line that has another sign of being a header.
 */

import { hasValue, type Kind, kindsOf, maxColumns, namesColumn } from "./kinds.js"
import { highestFirst, type Reading, sampleSize } from "./readings.js"
import { filledCount } from "./shape.js"
import type { Above } from "./top.js"

/** What is kept of one reading of a line. Its cells are not, since a hundred wide lines would take much memory. */
export interface Shape {
  readonly line: number
  /** The line on which the next record starts. */
  readonly nextLine: number
  readonly width: number
  readonly filled: number
  /** Is worked out on demand, since most files have a line with all the columns. */
  readonly kinds: () => ReadonlyArray<Kind>
  readonly isBroken: boolean
  /** How many columns it has that are known by a name. */
  readonly matches: number
}

/** The shapes of one line, by delimiter. */
export type Line = ReadonlyMap<string, Shape>

export const toShape = ({ broken, headings, rest, start }: Reading, matches: number): Shape => {
  const firstCells = headings.slice(0, maxColumns)
  let kinds: ReadonlyArray<Kind> | undefined
  return {
    line: start.line,
    nextLine: rest.line,
    width: headings.length,
    filled: filledCount(headings),
    kinds: () => {
      kinds ??= kindsOf(firstCells)
      return kinds
    },
    isBroken: broken !== undefined,
    matches
  }
}

/** The records that one delimiter makes of these lines. A line inside a quoted cell starts none. */
const recordsOf = (lines: ReadonlyArray<Line>, delimiter: string): Array<Shape> => {
  const records: Array<Shape> = []
  for (const line of lines) {
    const shape = line.get(delimiter)
    if (shape !== undefined && shape.line >= (records.at(-1)?.nextLine ?? 0)) records.push(shape)
  }
  return records
}

const isHeaderOf = (top: Shape, rows: ReadonlyArray<Shape>): boolean => {
  const kindsOfRows = rows.map(({ kinds }) => kinds())
  return !hasValue(top.kinds()) && namesColumn(top.kinds(), kindsOfRows)
}

/** A record that may start the table, in the place of an earlier one. */
interface Rivalry {
  /** The earlier one, and then the records between the two. */
  readonly passed: ReadonlyArray<Shape>
  readonly rival: Shape
  readonly below: ReadonlyArray<Shape>
}

const followsBlankLine = ({ passed, rival }: Rivalry): boolean => rival.line > passed.at(-1)!.nextLine

/** Whether the rival is fuller than all the records above it, and the next ones are too. A single shifted row is not. */
const startsWiderTable = (rivalry: Rivalry): boolean => {
  const { below, passed, rival } = rivalry
  const fullest = Math.max(...passed.map(({ filled }) => filled))
  if (rival.filled <= fullest) return false
  const [top, ...rowsOfTop] = passed
  const wider = below.filter(({ filled }) => filled > fullest)
  const isTopProven = isHeaderOf(top!, rowsOfTop)
  // Lines of one cell are a title, unless they are a table of one column.
  if (fullest <= 1 && !isTopProven && (rowsOfTop.length === 0 || !hasValue(rival.kinds()))) {
    if (below.length === 0 || below.some(({ width }) => width > 1)) return true
  }
  if (wider.length === 0 || hasValue(rival.kinds())) return false
  if (isTopProven && rowsOfTop.length > wider.length) return false
  if (isHeaderOf(rival, wider)) return true
  // A header may have blank headings, so a record that has as many cells may be one of its rows.
  const isOfTopsWidth = rival.width === top!.width
  return !isTopProven && (followsBlankLine(rivalry) || (!isOfTopsWidth && 2 * wider.length >= below.length))
}

/** Whether the rival is a header below a title that is just as full. That takes two signs, of which its names are one. */
const startsTableBelowTitle = (rivalry: Rivalry): boolean => {
  const { below, passed, rival } = rivalry
  const [top, ...rowsOfTop] = passed
  const signs = [followsBlankLine(rivalry), hasValue(top!.kinds()), rival.matches > top!.matches]
  return signs.filter(Boolean).length >= 2 && isHeaderOf(rival, below) && !isHeaderOf(top!, rowsOfTop)
}

/** Gives the records above the table, and the table. */
const splitAtTop = (records: ReadonlyArray<Shape>): readonly [title: Array<Shape>, table: Array<Shape>] => {
  let top = 0
  for (let next = 1; next < records.length; next++) {
    const rival = records[next]!
    const rivalry = { passed: records.slice(top, next), rival, below: records.slice(next + 1, next + 1 + sampleSize) }
    // A broken line that has none of the columns is a title. With one of them it is the header, and fails as that.
    const isTopBrokenTitle = records[top]!.isBroken && records[top]!.matches === 0
    if (rival.filled <= 1 || rival.isBroken) continue
    if (isTopBrokenTitle || startsWiderTable(rivalry) || startsTableBelowTitle(rivalry)) top = next
  }
  return [records.slice(0, top), records.slice(top)]
}

export interface TableStart {
  readonly line: number
  /** The first line that was passed over though it has several cells, and so could be a header or a row. */
  readonly doubtfulTitle: number | undefined
}

/** The delimiter that counts is the one whose table has the most records of its header's width. */
export const findTableStart = (lines: ReadonlyArray<Line>): TableStart => {
  const splits = Array.from(lines.at(-1)!.keys(), (delimiter) => splitAtTop(recordsOf(lines, delimiter)))
  const evenRecords = ([, table]: (typeof splits)[number]): number =>
    table.filter(({ width }) => width > 1 && width === table[0]!.width).length
  const [title, table] = highestFirst(splits, evenRecords, ([, [top]]) => top!.matches)[0]!
  return { line: table[0]!.line, doubtfulTitle: title.find(({ filled, isBroken }) => filled > 1 && !isBroken)?.line }
}

/** What the lines above a header say about whether it is one of their rows. */
export const describeAbove = (lines: ReadonlyArray<Line>, { dialect, headings, start }: Reading): Above | undefined => {
  const records = recordsOf(lines, dialect.delimiter)
  const last = records.at(-1)
  if (last === undefined) return undefined
  const headingCount = filledCount(headings)
  const asFull = records.filter(({ filled }) => filled >= headingCount)
  return {
    widths: asFull.map(({ width }) => width),
    endsInBlankLine: start.line > last.nextLine,
    isInsideRecord: start.line < last.nextLine && last.filled > 1
  }
}
