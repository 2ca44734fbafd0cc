/** What `Csv` needs to read a file for these programs, and what they need of its rows and messages. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Option } from "effect"
import { InputError, note } from "../shared/cli.js"
import { type Layout, type Row, underHeadings, Unreadable } from "./columns.js"

/** `Csv` names its options, and the user of a program has its flags. */
export const forUser = (message: string): string =>
  message
    .replace("set the option encoding", "use --encoding")
    .replace(/; if that is several headings, set the option delimiter|, or set the option delimiter/, "")
    .replace(
      /(ambiguous); set the option decimal.*/,
      "$1; write it with no thousands separator, or with a fourth decimal"
    )
    .replace(/; set the option decimal.*/, "")
    .replace(/ is not a plain number$/, " is not a number")

/** An error names a column by the heading that the user gave, and not by the program's key. */
export const toInputError = ({ columns }: Layout, { message }: { readonly message: string }): InputError => {
  const asHeading = (key: string): string => columns[key]?.[0] ?? key
  const named = message
    .replace(/(?<=incomplete \(no |is named ")[\w, ]+/, (keys) =>
      Array.from(new Set(keys.split(", ").map(asHeading))).join(", ")
    )
    .replace(/; \w+ is taken from "(?:[^"\\]|\\.)*"/g, "")
  return new InputError({ message: forUser(named) })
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

const onGuess = (message: string): void => {
  if (message.includes("Windows-1252")) note(forUser(message))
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
    return { columns: columnsOf(layout, required), encoding, onGuess }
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
  const overflow = csv.issues.find(({ path }) => path.length === 0)
  return {
    place: `line ${csv.line}`,
    cells: overflow === undefined ? csv.cells : new Unreadable(forUser(overflow.message)),
    columns: csv.header.columns.map(({ key }) => key),
    original: () => originalOf(csv),
    csv
  }
}
