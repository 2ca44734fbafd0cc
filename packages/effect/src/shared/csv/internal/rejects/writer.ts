/** Writes the header and the rows of one file of rejects. */

import type { Mutable } from "effect/Types"
import type { Rejected } from "../../../decode/table/model.js"
import type { Header, Row } from "../../model.js"
import type { Choices } from "../cells/cellReader.js"
import { readDate } from "../cells/dates.js"
import { isBlank, prepared, textOf } from "../cells/format.js"
import { markOf, readNumber, writeNumber } from "../cells/numbers.js"
import { type Field, fieldsOf } from "../top/header.js"
import { delimiters } from "../top/readings.js"
import { addedHeadings, lineCell } from "./format.js"
import { guard, guardValue } from "./guards.js"
import { reasonsOf } from "./reasons.js"

/** A cell with any of the usual delimiters is quoted, so that the file's own is the only one that splits its header. */
const needsQuotes = /[",;\t|\r\n\ufeff]|^ | $/

const writeRecord = (cells: ReadonlyArray<string>, delimiter: string): string => {
  const write = (cell: string): string =>
    needsQuotes.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell
  return `${cells.map(write).join(delimiter)}\r\n`
}

/** The notation that a cell was read in, if the other would not give the same. */
const choiceFor = (text: string, value: unknown, { format }: Field): Choices => {
  if (format.type === "number" && readNumber(text, ".", format) !== readNumber(text, ",", format)) {
    return { decimal: markOf(text, value as number, format) }
  }
  if (format.type === "date" && readDate(text, "dmy", format) !== readDate(text, "mdy", format)) {
    return { dates: readDate(text, "dmy", format) === value ? "dmy" : "mdy" }
  }
  return {}
}

/**
 * A number or date is written so that it has one reading, since the rows that showed the file's notation may not be among
 * the rejects.
 */
const writeValue = (text: string, value: unknown, { format }: Field): string => {
  if (format.type === "number") return guardValue(writeNumber(text, value as number, format))
  return format.type === "date" ? guardValue(value as string) : text
}

/** A spreadsheet drops blank cells at the end of a row, and the row would then pass though nobody had corrected it. */
const blankSurplus = "(empty)"

export class RejectsWriter {
  private readonly delimiter: string
  private fields: ReadonlyArray<Field>

  constructor(private header: Header) {
    this.delimiter = header.delimiter
    this.fields = fieldsOf(header)
  }

  /** Takes the header of the next row, which may be from another file that has the same headings. */
  use(header: Header): void {
    if (header === this.header) return
    if (JSON.stringify(header.headings) !== JSON.stringify(this.header.headings)) {
      throw new TypeError("Csv.rejects: the rows are from files with different headers")
    }
    this.header = header
    this.fields = fieldsOf(header)
  }

  /** Without the byte-order mark, a spreadsheet would not take the file for UTF-8. */
  writeHeader(): string {
    const { delimiter } = this
    const { headings } = this.header
    const names = Array.from(headings)
    if (headings.every(isBlank)) {
      for (const { key, position } of this.fields) names[position] ||= key
    }
    const hint = delimiters.includes(delimiter) ? "" : `sep=${delimiter}\r\n`
    return `\ufeff${hint}${writeRecord([...names.map(guard), ...addedHeadings], delimiter)}`
  }

  /** Cells past the header come last, so that a row which had too many still has, until someone corrects it. */
  writeRow(row: Rejected<Row<unknown>>): string {
    const { delimiter } = this
    const { headings } = this.header
    const { issues, line, raw } = row.input
    const own = headings.map((_, position) => (position < raw.length ? guard(raw[position]!) : ""))
    const surplus = raw.slice(headings.length).map(guard)
    const isMisshapen = issues.some(({ path }) => path.length === 0)
    if (isMisshapen && surplus.every(isBlank)) surplus.fill(blankSurplus)
    const choices = isMisshapen ? {} : this.rewriteValues(row.input, own)
    const reasons = guard(reasonsOf(row, "").join("; "))
    return writeRecord([...own, lineCell(line, choices), reasons, ...surplus], delimiter)
  }

  /** Rewrites in `own` the cells that were read as their types. Gives the notation of those that have to stay. */
  private rewriteValues({ cells, issues, raw }: Row<unknown>, own: Array<string>): Choices {
    const values = cells as Record<string, unknown>
    const blamed = new Set(issues.map(({ path }) => path[0]))
    const choices: Mutable<Choices> = {}
    for (const field of this.fields) {
      const { format, key, position } = field
      const value = Object.hasOwn(values, key) ? values[key] : null
      if (value === null || blamed.has(key) || format.type === "text") continue
      const text = prepared(textOf(raw[position]!), format).trim()
      if (field.staysAsWritten) Object.assign(choices, choiceFor(text, value, field))
      else own[position] = writeValue(text, value, field)
    }
    return choices
  }
}
