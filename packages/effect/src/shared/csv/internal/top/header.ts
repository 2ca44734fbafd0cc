/** Matches the headings of a file with the columns that are wanted. */

import { escape, preview } from "../../../internal/text.js"
import type { CsvError, Header, Row } from "../../model.js"
import { type CellFormat, isBlank, plainFormat } from "../cells/format.js"
import { errorAt } from "../errors.js"
import type { Settings, WantedColumn } from "../settings.js"
import type { Top } from "./headerSearch.js"
import { usualWidth } from "./readings.js"

const plain = (heading: string): string =>
  heading
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "")

export interface Match {
  readonly column: WantedColumn
  readonly position: number
}

const positionsByName = (headings: ReadonlyArray<string>): Map<string, Array<number>> => {
  const positions = new Map<string, Array<number>>()
  headings.forEach((heading, position) => {
    if (isBlank(heading)) return
    const name = plain(heading)
    if (!positions.has(name)) positions.set(name, [])
    positions.get(name)!.push(position)
  })
  return positions
}

/** The columns that a header has, in the order of `wanted`. One heading may serve several columns. */
export const matchColumns = (wanted: ReadonlyArray<WantedColumn>, headings: ReadonlyArray<string>): Array<Match> => {
  const byName = positionsByName(headings)
  const positionsOf = ({ names, position }: WantedColumn): Array<number> => {
    if (position !== undefined) return position < headings.length ? [position] : []
    const distinct = Array.from(new Set(names.map(plain)))
    return distinct.flatMap((name) => byName.get(name) ?? []).sort((a, b) => a - b)
  }
  return wanted.flatMap((column) => positionsOf(column).map((position) => ({ column, position })))
}

/** What keeps a line from being the header. If every column is optional, it has to have one of them. */
export const missingColumns = (
  wanted: ReadonlyArray<WantedColumn>,
  matches: ReadonlyArray<Match>
): ReadonlyArray<WantedColumn> => {
  const found = new Set(matches.map(({ column }) => column))
  const required = wanted.filter((column) => !column.isOptional && !found.has(column))
  return required.length === 0 && found.size === 0 ? wanted : required
}

const maxHeadingsShown = 50

const whereToFind = ({ key, names, position }: WantedColumn): string => {
  if (position !== undefined) return `; ${escape(key)} is taken from column ${position + 1}`
  if (names[0] !== key) return `; ${escape(key)} is taken from ${preview(names[0])}`
  return names.length === 1 ? "" : `; ${escape(key)} may also be headed ${names.slice(1).map(preview).join(" or ")}`
}

const incompleteHeader = (
  missing: ReadonlyArray<WantedColumn>,
  headings: ReadonlyArray<string>,
  line: number
): CsvError => {
  const keys = missing.map(({ key }) => escape(key)).join(", ")
  const shown = headings.slice(0, maxHeadingsShown).map(preview)
  if (headings.length > shown.length) shown.push(`and ${headings.length - shown.length} more`)
  const advice = headings.length === 1 ? "; if that is several headings, set the option delimiter" : ""
  const places = missing.map(whereToFind).join("")
  return errorAt("Header", line, `the header is incomplete (no ${keys}); it has ${shown.join(", ")}${advice}${places}`)
}

const refuseRepeats = (columns: Header["columns"], headings: ReadonlyArray<string>, line: number): void => {
  const positions = new Map<string, number>()
  for (const { key, position } of columns) {
    const first = positions.get(key)
    if (first !== undefined) {
      const places = `columns ${first + 1} and ${position + 1}, ${preview(headings[first])} and ${preview(headings[position])}`
      throw errorAt("Header", line, `more than one column is named ${preview(key)}: ${places}`)
    }
    positions.set(key, position)
  }
}

/** The headings of a file that has none: as many as most of its first rows have cells, and enough for every column. */
export const blankHeadings = (records: ReadonlyArray<ReadonlyArray<string>>, { minWidth }: Settings): Array<string> =>
  Array.from({ length: Math.max(usualWidth(records.map(({ length }) => length)), minWidth) }, () => "")

/** The formats of a header's columns. They are kept beside it, because a header is public, and is plain data. */
const formatsByHeader = /* @__PURE__ */ new WeakMap<Header, ReadonlyArray<CellFormat>>()

/** Without `columns`, every column is text under its heading. One that has none is under its number, so it is not lost. */
export const toHeader = (top: Top, headings: ReadonlyArray<string>, { columns: wanted }: Settings): Header => {
  const { dialect, line } = top
  const matches = wanted && matchColumns(wanted, headings)
  const missing = matches === undefined ? [] : missingColumns(wanted!, matches)
  if (missing.length > 0) throw incompleteHeader(missing, headings, line)
  const columns: Header["columns"] =
    matches?.map(({ column, position }) => ({ key: column.key, type: column.format.type, position })) ??
    headings.map((heading, position) => ({ key: heading || `column ${position + 1}`, type: "text", position }))
  refuseRepeats(columns, headings, line)
  const header = { headings, delimiter: dialect.delimiter, columns }
  formatsByHeader.set(header, matches?.map(({ column }) => column.format) ?? [])
  return header
}

/** A column of a header, with all that it takes to read and write its cells. */
export interface Field {
  readonly key: string
  readonly position: number
  readonly format: CellFormat
  /** Whether a file of rejects must hold the cell as it was, since `prepare` or another column reads it too. */
  readonly staysAsWritten: boolean
}

export const fieldsOf = (header: Header): Array<Field> => {
  const formats = formatsByHeader.get(header)
  const text = plainFormat("text")
  const readers = new Uint32Array(header.headings.length)
  for (const { position } of header.columns) readers[position]!++
  return header.columns.map(({ key, position, type }, i) => {
    const format = formats?.[i] ?? (type === "text" ? text : plainFormat(type))
    return { key, position, format, staysAsWritten: readers[position]! > 1 || format.prepare !== undefined }
  })
}

const headingsByHeader = /* @__PURE__ */ new WeakMap<Header, ReadonlyMap<PropertyKey, string>>()

/** The heading under which a row has a key of its cells. */
export const headingOf = ({ header }: Row<unknown>, key: PropertyKey): string | undefined => {
  if (!headingsByHeader.has(header)) {
    const { columns, headings } = header
    headingsByHeader.set(header, new Map(columns.map(({ key, position }) => [key, headings[position] || key])))
  }
  return headingsByHeader.get(header)!.get(key)
}
