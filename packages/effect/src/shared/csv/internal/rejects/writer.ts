/** Writes the header and the rows of one file of rejects. */

import type { Rejected } from "../../../decode/table/model.js"
import type { Header, Row } from "../../model.js"
import { type Field, fieldsOf } from "../cells/fields.js"
import { isBlank, textOf } from "../cells/format.js"
import { delimiters } from "../splitting/dialect.js"
import { addedHeadings, lineCell } from "./format.js"
import { guard } from "./guards.js"
import { reasonsOf } from "./reasons.js"
import { writeValue } from "./values.js"

/** A cell with any of the usual delimiters is quoted, so that the file's own is the only one that splits its header. */
const needsQuotes = /[",;\t|\r\n\ufeff]|^ | $/

const writeRecord = (cells: ReadonlyArray<string>, delimiter: string): string => {
  const write = (cell: string): string =>
    needsQuotes.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell
  return `${cells.map(write).join(delimiter)}\r\n`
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
    const { issues, line, notation = {}, raw } = row.input
    const own = headings.map((_, position) => (position < raw.length ? guard(raw[position]!) : ""))
    const surplus = raw.slice(headings.length).map(guard)
    const isMisshapen = issues.some(({ path }) => path.length === 0)
    if (isMisshapen && surplus.every(isBlank)) surplus.fill(blankSurplus)
    if (!isMisshapen) this.rewriteValues(row.input, own)
    const reasons = guard(reasonsOf(row, "").join("; "))
    own.push(lineCell(line, notation), reasons)
    return writeRecord(surplus.length === 0 ? own : own.concat(surplus), delimiter)
  }

  /** Rewrites in `own` the cells that were read as their types. */
  private rewriteValues({ cells, header, issues, raw }: Row<unknown>, own: Array<string>): void {
    const values = cells as Record<string, unknown>
    const blamed = issues.length === 0 ? undefined : new Set(issues.map(({ path }) => path[0]))
    for (const { format, key, position, staysAsWritten } of this.fields) {
      const value = Object.hasOwn(values, key) ? values[key] : null
      if (value === null || blamed?.has(key) || format.type === "text" || staysAsWritten) continue
      own[position] = writeValue(textOf(raw[position]!).trim(), value, format, header.empty ?? []) ?? own[position]!
    }
  }
}
