/** What `Csv` needs to read a file for these programs, and what they need of its rows and errors. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Option } from "effect"
import { InputError, note } from "../shared/cli.js"
import { type Layout, type Row, underHeadings, Unreadable } from "./columns.js"

/** `Csv` names its options, and the user of a program has its flags. An option that has no flag gets no advice. */
const adviceByOption: Partial<Record<keyof Csv.Options, string>> = {
  encoding: "save it as UTF-8, or use --encoding",
  decimal: "write every number with the same decimal mark, and with no thousands separator, or with a fourth decimal"
}

const maxHeadingsShown = 50

/** It names a column by the heading that the user gave, and not by the program's key. */
const incompleteHeader = ({ columns }: Layout, missing: ReadonlyArray<string>, found: Csv.Inspection): string => {
  const wanted = new Set(missing.map((key) => columns[key]?.[0] ?? key))
  const shown = found.headings.slice(0, maxHeadingsShown).map((heading) => JSON.stringify(heading))
  if (found.headings.length > shown.length) shown.push(`and ${found.headings.length - shown.length} more`)
  return `line ${found.line}: the header is incomplete (no ${Array.from(wanted).join(", ")}); it has ${shown.join(", ")}`
}

const inOwnWords = ({ kind, line, message, option, reason }: Csv.CsvError): string => {
  if (option === undefined) return message
  // A reason about the notation cites its cells with their lines.
  const place = line === undefined || kind === "Notation" ? "" : `line ${line}: `
  const advice = adviceByOption[option]
  return `${place}${reason}${advice === undefined ? "" : `; ${advice}`}`
}

/** `inspect` tells what the start of the file has. It is run only if the header lacks a column. */
export const failWith = (
  layout: Layout,
  error: Csv.CsvError,
  inspect: Effect.Effect<Csv.Inspection, Csv.CsvError>
): Effect.Effect<never, InputError> => {
  const { missing } = error
  const message =
    missing === undefined
      ? Effect.succeed(inOwnWords(error))
      : Effect.match(inspect, {
          onSuccess: (found) => incompleteHeader(layout, missing, found),
          onFailure: () => inOwnWords(error)
        })
  return Effect.flatMap(message, (message) => new InputError({ message }))
}

/** Text has one spelling of each accent, and one kind of line end. */
const evenOut = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize()

const columnsOf = ({ columns, numeric }: Layout, required: ReadonlyArray<string>): Csv.Columns => {
  const entries = Object.entries(columns).map(([key, [heading, ...headings]]): [string, Csv.Column] => {
    const place = heading === key ? { headings } : { from: heading }
    const cell = key === numeric ? ({ type: "number" } as const) : ({ type: "text", prepare: evenOut } as const)
    return [key, { ...place, ...cell, optional: !required.includes(key) }]
  })
  return Object.fromEntries(entries)
}

const onNotice = ({ option, reason }: Csv.Notice): void => {
  if (option === "encoding") note(`${reason}; if names look wrong, use --encoding`)
}

/** `head` is the start of the file, which shows which of the layout's sets of columns it has. */
export const csvOptions = (head: string, layout: Layout, encoding: string | undefined): Effect.Effect<Csv.Options> => {
  const isInHeader = (required: ReadonlyArray<string>): Effect.Effect<boolean> =>
    Csv.inspect({ columns: columnsOf(layout, required), brokenQuotes: "reject" })(head).pipe(
      Effect.map(({ unmatched }) => !unmatched.some((key) => required.includes(key))),
      Effect.orElseSucceed(() => true)
    )
  return Effect.map(Effect.findFirst(layout.required, isInHeader), (found) => {
    const required = Option.getOrElse(found, () => layout.required[0]!)
    return { columns: columnsOf(layout, required), encoding, onNotice }
  })
}

/** A number is written as JSON has it, since the file of rejects does not show which decimal mark the original used. */
const originalOf = ({ cells, header, raw }: Csv.Row): unknown => {
  const values = raw.map((cell) => cell.trim())
  for (const { key, position } of header.columns) {
    if (typeof cells[key] === "number") values[position] = String(cells[key])
  }
  return underHeadings(header.headings, values)
}

/** A row of `Csv` in the form that the JSON readers give. */
export const fromCsv = (csv: Csv.Row): Row => {
  const misshapen = csv.issues.find(({ path }) => path.length === 0)
  return {
    place: `line ${csv.line}`,
    cells: misshapen === undefined ? csv.cells : new Unreadable(misshapen.message),
    columns: csv.header.columns.map(({ key }) => key),
    original: () => originalOf(csv),
    csv
  }
}
