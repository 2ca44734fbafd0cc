/** Looks past a title of any shape, in a file whose header has no names to be known by. */

import { CsvError } from "../../model.js"
import { isBlank } from "../cells/format.js"
import type { Place } from "../splitting/splitter.js"
import type { Text } from "../text/text.js"
import { hasValue, kindsOf, namesColumn } from "./kinds.js"
import { lookAhead, type Reading, sampleSize, type Waiting } from "./readings.js"
import { type Choice, chooseForHeader, filledCount, isPaddedTitle, maxTitleLines } from "./shape.js"
import { findTableStart, type Line, toLine } from "./tableStart.js"
import type { TopLines } from "./topLines.js"

export interface BelowTitle {
  readonly choice: Choice
  /** Whether the lines above it cannot well be a table themselves. */
  readonly isClear: boolean
}

/** A title mostly starts with a line of one cell, or has one as its second. */
export function* mayStartTitle(text: Text, { dialect, headings, rest }: Reading): Waiting<boolean> {
  if (filledCount(headings) === 1) return headings.length === 1 || isPaddedTitle(headings)
  let filled = 0
  yield* lookAhead(text, dialect, rest, maxTitleLines, (cells) => {
    filled = filledCount(cells)
    return filled === 0
  })
  return filled === 1
}

/** The shapes of as many lines as a title and its header may have, and where each starts. */
function* readShapes(lines: TopLines): Waiting<{ shapes: Array<Line>; starts: Map<number, Place> }> {
  const shapes: Array<Line> = []
  const starts = new Map<number, Place>()
  const { maxOffset } = lines
  try {
    while (shapes.length <= maxTitleLines) {
      const readings = yield* lines.next(1, maxOffset)
      if (readings === undefined) break
      const { start } = readings[0]!
      starts.set(start.line, start)
      shapes.push(toLine(readings.map((reading) => ({ reading, matches: 0 }))))
    }
  } catch (error) {
    // A row that is over a limit is reported when the rows before it have been given.
    if (!(error instanceof CsvError)) throw error
  }
  return { shapes, starts }
}

function* rowsBelow(text: Text, { dialect, rest }: Reading): Waiting<Array<ReadonlyArray<string>>> {
  const rows: Array<ReadonlyArray<string>> = []
  yield* lookAhead(text, dialect, rest, sampleSize, (cells) => {
    if (!cells.every(isBlank)) rows.push(cells)
    return true
  })
  return rows
}

/** The header of a table that starts below the next line of `lines`. Most of its first rows have to be as wide as it is. */
export function* findBelowTitle(text: Text, lines: TopLines): Waiting<BelowTitle | undefined> {
  const firstLine = lines.place.line
  const { shapes, starts } = yield* readShapes(lines)
  const { doubtfulTitle, followsBlankLine, line } = findTableStart(shapes)
  if (line === firstLine) return undefined

  const choice = yield* chooseForHeader(text, yield* lines.readAgain(starts.get(line)!))
  const { headings } = choice.reading
  const rows = yield* rowsBelow(text, choice.reading)
  const evenRows = rows.filter(({ length }) => length === headings.length)
  if (2 * evenRows.length <= rows.length) return undefined

  const kinds = kindsOf(headings)
  const isHeader = !hasValue(kinds) && (followsBlankLine || namesColumn(kinds, evenRows.map(kindsOf)))
  return { choice, isClear: isHeader && evenRows.length >= 2 && doubtfulTitle === undefined }
}
