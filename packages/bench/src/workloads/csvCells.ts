/** Cells that have to be read as their types, and rows that are written back. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import Papa from "papaparse"
import { z } from "zod"
import { contender, upTo, type Workload } from "../workload.js"

/** A kind of cell: how a file has it, and how a program without Traversa would read it. */
export interface Cell {
  readonly column: Csv.CellType | Csv.Column
  readonly write: (i: number) => string
  readonly read: (text: string) => unknown
}

const pad = (n: number): string => String(n).padStart(2, "0")
const isoDay = (i: number): string => `2024-${pad(1 + (i % 12))}-${pad(1 + (i % 28))}`
const ifDate = (text: string): string | undefined => (Number.isNaN(Date.parse(text)) ? undefined : text)
const amount = (i: number): string => (1000.5 + i * 37).toLocaleString("en", { minimumFractionDigits: 2 })

export const cells = {
  text: { column: "text", write: (i) => `Item ${i}`, read: (text) => text.trim() },
  "text with accents": { column: "text", write: (i) => `École ${i} à`, read: (text) => text.trim() },
  "whole numbers": { column: "number", write: String, read: Number },
  "numbers as 1,234.50": {
    column: "number",
    write: (i) => `"${amount(i)}"`,
    read: (text) => Number(text.replaceAll(",", ""))
  },
  "numbers with a unit": {
    column: { type: "number", units: ["$"] },
    write: (i) => `$${i}.25`,
    read: (text) => Number(text.replace(/^\$/, ""))
  },
  booleans: {
    column: "boolean",
    write: (i) => (i % 3 === 0 ? "TRUE" : "FALSE"),
    read: (text) => /^(true|yes|1)$/i.test(text)
  },
  "ISO dates": { column: "date", write: isoDay, read: ifDate },
  "dates as 28/12/2024": {
    column: "date",
    write: (i) =>
      isoDay(i + 14)
        .split("-")
        .reverse()
        .join("/"),
    read: (text) => {
      const [, day, month, year] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text)!
      return ifDate(`${year}-${month}-${day}`)
    }
  },
  "dates as 7 Mar 2024": {
    column: "date",
    write: (i) => `${1 + (i % 28)} Mar 2024`,
    read: (text) => new Date(`${text} UTC`).toISOString().slice(0, 10)
  },
  timestamps: {
    column: { type: "date", time: true },
    write: (i) => `${isoDay(i)}T${pad(i % 24)}:${pad(i % 60)}:${pad(i % 59)}Z`,
    read: ifDate
  }
} satisfies Record<string, Cell>

/** Two ways to check a file that has an id and two such cells in each row. Each gives the last row. */
export const readersOf = (
  { column, read, write }: Cell,
  size: number
): readonly [() => Promise<unknown>, () => Promise<unknown>] => {
  const text = `id,a,b\n${upTo(size)
    .map((i) => `S${i},${write(i)},${write(i + 7)}\n`)
    .join("")}`
  const type = typeof column === "string" ? column : column.type
  const value = type === "number" ? z.number() : type === "boolean" ? z.boolean() : z.string()
  const Row = z.object({ id: z.string(), a: value, b: value })
  const check = Csv.table(Row, { columns: { id: "text", a: column, b: column } })
  const ours = Stream.runLast(check(text)).pipe(
    Effect.map((last) => last._tag === "Some" && last.value._tag === "Accepted" && last.value.value)
  )
  const withPapa = (): Promise<unknown> =>
    new Promise((resolve) => {
      let last: unknown
      const chunk = ({ data }: Papa.ParseResult<Record<"id" | "a" | "b", string>>): void => {
        for (const { a, b, id } of data) last = Row.safeParse({ id, a: read(a), b: read(b) }).data
      }
      Papa.parse(text, { header: true, skipEmptyLines: true, chunkSize: 65_536, chunk, complete: () => resolve(last) })
    })
  return [() => Effect.runPromise(ours), withPapa]
}

export const typed = (name: keyof typeof cells): Workload => ({
  title: `\`Csv.table\` with Zod, 30,000 rows of ${name}`,
  prepare: (size) => {
    const [ours, withPapa] = readersOf(cells[name], 0.3 * size)
    return { traversa: contender(ours), inEffect: { "Papa Parse, and reading the cells by hand": contender(withPapa) } }
  }
})

/** Two ways to write rows that were all rejected. Each gives the number of lines. */
export const writersOf = (size: number): readonly [() => number, () => number] => {
  const text = `sku,name,qty,price\n${upTo(size)
    .map((i) => `S${i},Item ${i},${i % 50},free\n`)
    .join("")}`
  const columns = { sku: "text", name: "text", qty: "number", price: "number" } as const
  const rows = Array.from(Effect.runSync(Stream.runCollect(Csv.table(z.unknown(), { columns })(text))))
  const linesIn = (file: string): number => file.trimEnd().split("\n").length
  const withPapa = (): string => {
    const reasonsOf = (row: (typeof rows)[number]): string =>
      row._tag === "Rejected" ? row.issues.map(({ message, path }) => `${String(path[1])}: ${message}`).join("; ") : ""
    const data = rows.map((row) => [...row.input.raw, row.input.line, reasonsOf(row)])
    return Papa.unparse({ fields: [...Object.keys(columns), "line", "reasons"], data }, { escapeFormulae: true })
  }
  return [
    () => linesIn(Array.from(Effect.runSync(Stream.runCollect(Csv.rejects(rows)))).join("")),
    () => linesIn(withPapa())
  ]
}

export const rejects: Workload = {
  title: "`Csv.rejects` of 20,000 rows",
  prepare: (size) => {
    const [ours, withPapa] = writersOf(size / 5)
    return { traversa: contender(ours), inEffect: { "`Papa.unparse`": contender(withPapa) } }
  }
}
