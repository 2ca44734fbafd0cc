/** What the shape of the first rows says about a file, where there are no headings to look for. */

import { preview } from "../../../internal/text.js"
import { isBlank } from "../cells/format.js"
import type { Doubt } from "../errors.js"
import type { Text } from "../text/text.js"
import { highestFirst, lookAhead, type Reading, sampleSize, usualWidth, type Waiting } from "./readings.js"

/** A title may take this many lines that are not blank. */
export const maxTitleLines = 100

export interface Choice {
  readonly reading: Reading
  /** Is there if another delimiter might be meant. */
  readonly doubt?: Doubt | undefined
}

export const filledCount = (cells: ReadonlyArray<string>): number => cells.filter((cell) => !isBlank(cell)).length

/** A reading, with the number of cells that it gives the rows, and how many of the first rows have that number. */
interface Measured {
  readonly reading: Reading
  readonly width: number
  readonly evenRows: number
}

function* widthsFrom(text: Text, { dialect, start }: Reading): Waiting<Array<number>> {
  const widths: Array<number> = []
  yield* lookAhead(text, dialect, start, sampleSize, (cells) => {
    if (!cells.every(isBlank)) widths.push(cells.length)
    return true
  })
  return widths
}

const measure = (reading: Reading, widths: ReadonlyArray<number>, width: number): Measured => ({
  reading,
  width,
  evenRows: widths.filter((other) => other === width).length
})

const toChoice = (reading: Reading, rivals: ReadonlyArray<Measured>, subject: string): Choice => {
  if (rivals.length <= 1) return { reading }
  const all = rivals.map(({ reading }) => preview(reading.dialect.delimiter)).join(" and ")
  const { line } = reading.start
  const reason = `${subject} ${all} on line ${line}, and either may be the delimiter`
  const advice = `set the option delimiter, most likely to ${preview(reading.dialect.delimiter)}`
  return { reading, doubt: { kind: "Header", option: "delimiter", line, reason, advice } }
}

/** If several delimiters split the header, the next rows say which is the likeliest. */
export function* chooseForHeader(text: Text, readings: ReadonlyArray<Reading>): Waiting<Choice> {
  const rejects = readings.find((reading) => reading.rejects !== undefined)
  if (rejects !== undefined) return { reading: rejects }
  const splitting = readings.filter(({ headings }) => headings.length > 1)
  if (splitting.length <= 1) return { reading: splitting[0] ?? readings[0]! }
  const rivals: Array<Measured> = []
  for (const reading of splitting)
    rivals.push(measure(reading, yield* widthsFrom(text, reading), reading.headings.length))
  const [best] = highestFirst(
    rivals,
    ({ evenRows }) => evenRows,
    ({ width }) => width
  )
  return toChoice(best!.reading, rivals, "the header has")
}

/** With no header, the delimiter is the one that splits most rows alike, into as many cells as the columns need. */
export function* chooseForRows(text: Text, readings: ReadonlyArray<Reading>, minWidth: number): Waiting<Choice> {
  const all: Array<Measured> = []
  for (const reading of readings) {
    const widths = yield* widthsFrom(text, reading)
    const split = widths.filter((width) => width > 1)
    if (split.length > 0) all.push(measure(reading, widths, usualWidth(split)))
  }
  const fit = ({ width }: Measured): number => Number(width >= minWidth)
  // Cells have commas far more often than they have the other delimiters.
  const rarity = ({ reading }: Measured): number => Number(reading.dialect.delimiter !== ",")
  const [best] = highestFirst(all, fit, ({ evenRows }) => evenRows, rarity)
  if (best === undefined) return { reading: readings[0]! }
  const rivals = all.filter((other) => fit(other) === fit(best) && other.evenRows === best.evenRows)
  return toChoice(best.reading, rivals, "the rows have")
}

/** A spreadsheet pads a title as wide as its table. In `,qty` the first column merely has no name. */
export const isPaddedTitle = (cells: ReadonlyArray<string>): boolean =>
  filledCount(cells) === 1 && cells.length > (isBlank(cells[0]!) ? 2 : 1)

/** The line of the header, if this reading is of a title: rows of one cell each, which stand over a row that is full. */
export function* lineBelowTitle(text: Text, { dialect, headings, rest }: Reading): Waiting<number | undefined> {
  if (!isPaddedTitle(headings)) return undefined
  let found: number | undefined
  yield* lookAhead(text, dialect, rest, maxTitleLines, (cells, line) => {
    const filled = filledCount(cells)
    if (filled > 1 && filled === cells.length) found = line
    return filled <= 1
  })
  return found
}
