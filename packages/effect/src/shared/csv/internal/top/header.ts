/** Matches the headings of a file with the columns that are wanted. */

import { escape, preview } from "../../../internal/text.js"
import type { CsvError, Header } from "../../model.js"
import { type Field, fieldsOf, toColumn } from "../cells/fields.js"
import { isBlank } from "../cells/format.js"
import { errorAt } from "../errors.js"
import type { Settings, WantedColumn } from "../options/settings.js"
import { usualWidth } from "./readings.js"
import type { Top } from "./top.js"

const plain = (heading: string): string =>
  heading
    .normalize()
    .toLowerCase()
    .replace(/[\s_\-\p{Default_Ignorable_Code_Point}]/gu, "")

/** This also evens out the width of letters, and the cases that do not come in pairs, as with `ß` and Turkish `İ` and `ı`. */
const loose = (heading: string): string => plain(heading.normalize("NFKC").toUpperCase()).replaceAll("i\u0307", "i")

export interface Match {
  readonly column: WantedColumn
  readonly position: number
}

const positionsByName = (headings: ReadonlyArray<string>): Map<string, Array<number>> => {
  const positions = new Map<string, Array<number>>()
  headings.forEach((heading, position) => {
    if (isBlank(heading)) return
    const name = loose(heading)
    if (!positions.has(name)) positions.set(name, [])
    positions.get(name)!.push(position)
  })
  return positions
}

/** The columns that a header has, in the order of `wanted`. One heading may serve several columns. */
export const matchColumns = (wanted: ReadonlyArray<WantedColumn>, headings: ReadonlyArray<string>): Array<Match> => {
  const byName = positionsByName(headings)
  // A file may have both `m²` and `m2`. Then a name takes the one that is spelt as it is.
  const positionsNamed = (name: string): Array<number> => {
    const all = byName.get(loose(name)) ?? []
    const closest = all.length > 1 ? all.filter((position) => plain(headings[position]!) === plain(name)) : []
    return closest.length > 0 ? closest : all
  }
  const positionsOf = ({ names, position }: WantedColumn): Array<number> => {
    if (position !== undefined) return position < headings.length ? [position] : []
    return Array.from(new Set(names.flatMap(positionsNamed))).sort((a, b) => a - b)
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

const whereToFind = ({ key, names, position }: WantedColumn): Array<string> => {
  if (position !== undefined) return [`${escape(key)} is taken from column ${position + 1}`]
  if (names[0] !== key) return [`${escape(key)} is taken from ${preview(names[0])}`]
  return names.length === 1 ? [] : [`${escape(key)} may also be headed ${names.slice(1).map(preview).join(" or ")}`]
}

const incompleteHeader = (
  columns: ReadonlyArray<WantedColumn>,
  headings: ReadonlyArray<string>,
  line: number
): CsvError => {
  const missing = columns.map(({ key }) => key)
  const shown = headings.slice(0, maxHeadingsShown).map(preview)
  if (headings.length > shown.length) shown.push(`and ${headings.length - shown.length} more`)
  const mayBeUnsplit = headings.length === 1
  const advice = columns.flatMap(whereToFind)
  if (mayBeUnsplit) advice.unshift("if that is several headings, set the option delimiter")
  return errorAt(line, {
    kind: "Header",
    reason: `the header is incomplete (no ${missing.map(escape).join(", ")}); it has ${shown.join(", ")}`,
    ...(mayBeUnsplit && { option: "delimiter" }),
    missing,
    advice: advice.length === 0 ? undefined : advice.join("; ")
  })
}

const refuseRepeats = (columns: Header["columns"], headings: ReadonlyArray<string>, line: number): void => {
  const positions = new Map<string, number>()
  for (const { key, position } of columns) {
    const first = positions.get(key)
    if (first !== undefined) {
      const places = `columns ${first + 1} and ${position + 1}, ${preview(headings[first])} and ${preview(headings[position])}`
      const reason = `more than one column is named ${preview(key)}: ${places}`
      throw errorAt(line, { kind: "Header", reason })
    }
    positions.set(key, position)
  }
}

/** The headings of a file that has none: as many as most of its first rows have cells, and enough for every column. */
export const blankHeadings = (records: ReadonlyArray<ReadonlyArray<string>>, { minWidth }: Settings): Array<string> =>
  Array.from({ length: Math.max(usualWidth(records.map(({ length }) => length)), minWidth) }, () => "")

/** A header as the user sees it, and its columns as the reader needs them. */
export interface Layout {
  readonly header: Header
  readonly fields: ReadonlyArray<Field>
}

/** Without `columns`, every column is text under its heading. One that has none is under its number, so it is not lost. */
export const toLayout = (top: Top, headings: ReadonlyArray<string>, { columns: wanted, empty }: Settings): Layout => {
  const { dialect, line } = top
  const matches = wanted && matchColumns(wanted, headings)
  const missing = matches === undefined ? [] : missingColumns(wanted!, matches)
  if (missing.length > 0) throw incompleteHeader(missing, headings, line)
  const columns: Header["columns"] =
    matches?.map(({ column, position }) => toColumn(column.key, position, column.format)) ??
    headings.map((heading, position) => ({ key: heading || `column ${position + 1}`, type: "text", position }))
  refuseRepeats(columns, headings, line)
  const header = { headings, delimiter: dialect.delimiter, columns, ...(empty && { empty: Array.from(empty) }) }
  const formats = matches?.map(({ column }) => column.format)
  return { header, fields: fieldsOf(header, formats) }
}
