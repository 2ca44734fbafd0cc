/**
 * Finds where a table starts among the first lines of a file, by their shapes. A cell may equal the name of a column by
 * chance, so names count only among the lines that can be the top.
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

/** A reading of a line, and how many columns it has that are known by a name. */
export interface Matched {
  readonly reading: Reading
  readonly matches: number
}

const toShape = ({ matches, reading: { broken, headings, rest, start } }: Matched): Shape => {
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

export const toLine = (readings: ReadonlyArray<Matched>): Line =>
  new Map(readings.map((matched) => [matched.reading.dialect.delimiter, toShape(matched)]))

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

/** Whether the rows below have the shape of the rival, and none of the records above it has. */
const standsOut = ({ below, passed, rival }: Rivalry): boolean => {
  const evenRows = below.filter(({ width }) => width === rival.width)
  if (evenRows.length === 0 || 2 * evenRows.length < below.length) return false
  return passed.every(({ filled, width }) => width !== rival.width || filled < rival.filled)
}

/** Whether the records above are a title such as `Stock, March`. Several of those need a further sign, or they are a table. */
const isBelowShortTitle = (rivalry: Rivalry): boolean => {
  const { below, passed, rival } = rivalry
  if (passed.some(({ filled, matches }) => filled > 2 || matches > 0)) return false
  const pairs = passed.filter(({ filled }) => filled === 2)
  return pairs.length <= 1 || followsBlankLine(rivalry) || isHeaderOf(rival, below)
}

/** Whether the rival can be the top, and has more names of columns than any record above it. */
const startsTableByNames = (rivalry: Rivalry): boolean => {
  const { passed, rival } = rivalry
  if (passed.some(({ matches }) => matches >= rival.matches)) return false
  const [top, ...rowsOfTop] = passed
  if (hasValue(rival.kinds()) || isHeaderOf(top!, rowsOfTop)) return false
  return standsOut(rivalry) || isBelowShortTitle(rivalry)
}

const startsTable = (rivalry: Rivalry): boolean =>
  startsWiderTable(rivalry) || startsTableBelowTitle(rivalry) || startsTableByNames(rivalry)

/** Gives the records above the table, and the table. */
const splitAtTop = (records: ReadonlyArray<Shape>): readonly [title: Array<Shape>, table: Array<Shape>] => {
  let top = 0
  for (let next = 1; next < records.length; next++) {
    const rival = records[next]!
    const rivalry = { passed: records.slice(top, next), rival, below: records.slice(next + 1, next + 1 + sampleSize) }
    // A broken line that has none of the columns is a title. With one of them it is the header, and fails as that.
    const isTopBrokenTitle = records[top]!.isBroken && records[top]!.matches === 0
    if (rival.filled <= 1 || rival.isBroken) continue
    if (isTopBrokenTitle || startsTable(rivalry)) top = next
  }
  return [records.slice(0, top), records.slice(top)]
}

export interface TableStart {
  readonly line: number
  /** The first line that was passed over though it has several cells, and so could be a header or a row. */
  readonly doubtfulTitle: number | undefined
  /** Whether a blank line parts it from a title. */
  readonly followsBlankLine: boolean
}

/** The delimiter that counts is the one whose table has the most records of its header's width. */
export const findTableStart = (lines: ReadonlyArray<Line>): TableStart => {
  const splits = Array.from(lines.at(-1)!.keys(), (delimiter) => splitAtTop(recordsOf(lines, delimiter)))
  const evenRecords = ([, table]: (typeof splits)[number]): number =>
    table.filter(({ width }) => width > 1 && width === table[0]!.width).length
  const [title, table] = highestFirst(splits, evenRecords, ([, [top]]) => top!.matches)[0]!
  const { line } = table[0]!
  return {
    line,
    doubtfulTitle: title.find(({ filled, isBroken }) => filled > 1 && !isBroken)?.line,
    followsBlankLine: line > (title.at(-1)?.nextLine ?? line)
  }
}

/** What the lines above a header say about whether it is one of their rows. */
export const describeAbove = (lines: ReadonlyArray<Line>, { matches, reading }: Matched): Above | undefined => {
  const { dialect, headings, start } = reading
  const records = recordsOf(lines, dialect.delimiter)
  const last = records.at(-1)
  if (last === undefined) return undefined
  const headingCount = filledCount(headings)
  return {
    lines: records.filter(({ filled }) => filled >= headingCount),
    matches,
    endsInBlankLine: start.line > last.nextLine,
    isInsideRecord: start.line < last.nextLine && last.filled > 1
  }
}
