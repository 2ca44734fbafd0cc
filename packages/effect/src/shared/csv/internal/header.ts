/** Matches the headings of a file with the columns that are wanted. */

import { escape, preview } from "../../internal/text.js"
import type { CsvError, Header, Row } from "../model.js"
import { errorAt } from "./errors.js"
import type { WantedColumn } from "./settings.js"

const plain = (heading: string): string =>
  heading
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "")

/** The columns that some headings name, in the order of `wanted`. One heading may serve several columns. */
export const matchColumns = (
  wanted: ReadonlyArray<WantedColumn>,
  headings: ReadonlyArray<string>
): Header["columns"] => {
  const names = headings.map(plain)
  return wanted.flatMap(({ headings: others, key, type }) => {
    const accepted = [key, ...others].map(plain)
    const isAccepted = (name: string, position: number): boolean =>
      headings[position]!.trim() !== "" && accepted.includes(name)
    return names.flatMap((name, position) => (isAccepted(name, position) ? [{ key, type, position }] : []))
  })
}

export const missingColumns = (wanted: ReadonlyArray<WantedColumn>, found: Header["columns"]): Array<WantedColumn> =>
  wanted.filter(({ isOptional, key }) => !isOptional && !found.some((column) => column.key === key))

const maxHeadingsShown = 50

export const incompleteHeader = (
  missing: ReadonlyArray<WantedColumn>,
  headings: ReadonlyArray<string>,
  line: number
): CsvError => {
  const names = missing.map(({ key }) => escape(key)).join(", ")
  const shown = headings.slice(0, maxHeadingsShown).map(preview)
  if (headings.length > shown.length) shown.push(`and ${headings.length - shown.length} more`)
  const others = missing
    .filter((column) => column.headings.length > 0)
    .map((column) => `; ${escape(column.key)} may also be headed ${column.headings.map(preview).join(" or ")}`)
  const advice = headings.length === 1 ? "; if that is several headings, set the option delimiter" : ""
  return errorAt(
    "Header",
    line,
    `the header is incomplete (no ${names}); it has ${shown.join(", ")}${advice}${others.join("")}`
  )
}

/** Without `wanted`, every column is text under its heading. One that has none is under its number, so it is not lost. */
export const toHeader = (
  wanted: ReadonlyArray<WantedColumn> | undefined,
  headings: ReadonlyArray<string>,
  delimiter: string,
  line: number
): Header => {
  const columns =
    wanted === undefined
      ? headings.map((heading, position) => ({
          key: heading || `column ${position + 1}`,
          type: "text" as const,
          position
        }))
      : matchColumns(wanted, headings)
  const positions = new Map<string, number>()
  for (const { key, position } of columns) {
    const first = positions.get(key)
    if (first !== undefined) {
      const places = `columns ${first + 1} and ${position + 1}, ${preview(headings[first])} and ${preview(headings[position])}`
      throw errorAt("Header", line, `more than one column is named ${preview(key)}: ${places}`)
    }
    positions.set(key, position)
  }
  return { headings, delimiter, columns }
}

/** The heading under which a row has a key of its cells. */
export const headingOf = ({ header }: Row<unknown>, key: PropertyKey): string | undefined => {
  const column = header.columns.find((column) => column.key === key)
  return column && (header.headings[column.position] || column.key)
}
