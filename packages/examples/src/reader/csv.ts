/** What `Csv` needs to read a file for these programs, and what they need of its rows and errors. */

import type * as Csv from "@traversa/effect4/Csv"
import { type Layout, type Row, underHeadings, Unreadable } from "./columns.js"
import { type Input, InputError } from "./input.js"

/** `Csv` names its options, and the user of a program has its flags. */
const adviceByOption: Partial<Record<keyof Csv.Options, string>> = {
  encoding: "save it as UTF-8, or use --encoding",
  decimal: "write every number with the same decimal mark, and with no thousands separator, or with a fourth decimal"
}

/** A missing column is named by the heading that the user gave, and not by the program's key. */
export const explain = ({ columns }: Layout, error: Csv.CsvError): InputError => {
  const { kind, line, missing, option, reason } = error
  if (missing !== undefined) {
    const headings = new Set(missing.map((key) => columns[key]?.[0] ?? key))
    return new InputError({
      message: `line ${line}: the header has no ${Array.from(headings).join(", ")}`,
      lacksColumn: true
    })
  }
  if (option === undefined) return new InputError({ message: error.message })
  // These reasons cite their lines themselves.
  const place = line === undefined || kind === "Notation" || kind === "Header" ? "" : `line ${line}: `
  return new InputError({ message: `${place}${reason}; ${adviceByOption[option] ?? "correct the file"}` })
}

/** Text has one spelling of each accent, and one kind of line end. */
const evenOut = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize()

export const csvOptions = ({ encoding }: Input, { columns, numeric, required }: Layout): Csv.Options => {
  const entries = Object.entries(columns).map(([key, [heading, ...headings]]): [string, Csv.Column] => {
    const place = heading === key ? { headings } : { from: heading }
    const cell = key === numeric ? ({ type: "number" } as const) : ({ type: "text", prepare: evenOut } as const)
    return [key, { ...place, ...cell, optional: !required.includes(key) }]
  })
  return { columns: Object.fromEntries(entries), encoding }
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
