/** The columns of a header, as reading and writing their cells needs them. */

import type { Header, Row } from "../../model.js"
import { type CellFormat, plainFormat } from "./format.js"

type Column = Header["columns"][number]

export interface Field {
  readonly key: string
  readonly position: number
  readonly format: CellFormat
  /** Whether a file of rejects must hold the cell as it was, since `prepare` or another column reads it too. */
  readonly staysAsWritten: boolean
}

/** A column as plain data, with as much of its format as writing needs. */
export const toColumn = (
  key: string,
  position: number,
  { isAccounting, prepare, type, units }: CellFormat
): Column => ({
  key,
  type,
  position,
  ...(units.length > 0 && { units: [...units] }),
  ...(isAccounting && { accounting: true }),
  ...(prepare !== undefined && { isPrepared: true })
})

/** Without the `formats` that the options gave, the fields serve only for writing. */
export const fieldsOf = ({ columns, headings }: Header, formats: ReadonlyArray<CellFormat> = []): Array<Field> => {
  const text = plainFormat("text")
  const formatOf = ({ accounting, type, units = [] }: Column): CellFormat =>
    type === "text" ? text : { ...plainFormat(type), units, isAccounting: accounting === true }
  const readers = new Uint32Array(headings.length)
  for (const { position } of columns) readers[position]!++
  return columns.map((column, i) => ({
    key: column.key,
    position: column.position,
    format: formats[i] ?? formatOf(column),
    staysAsWritten: readers[column.position]! > 1 || column.isPrepared === true
  }))
}

/** This only spares a search, which under a wide header would take long. */
const columnsByHeader = /* @__PURE__ */ new WeakMap<Header, ReadonlyMap<PropertyKey, Column>>()

/** The column from which a row has a key of its cells. */
export const columnOf = ({ header }: Row<unknown>, key: PropertyKey): Column | undefined => {
  if (!columnsByHeader.has(header)) {
    columnsByHeader.set(header, new Map(header.columns.map((column) => [column.key, column])))
  }
  return columnsByHeader.get(header)!.get(key)
}

/** The heading of that column, or its key if it has none. */
export const headingOf = (row: Row<unknown>, key: PropertyKey): string | undefined => {
  const column = columnOf(row, key)
  return column && (row.header.headings[column.position] || column.key)
}
