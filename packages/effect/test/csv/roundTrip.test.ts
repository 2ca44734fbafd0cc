/** Writes random tables in random dialects and chunks, reads them back, and sends the rejects round once more. */

import * as Csv from "@traversa/effect/Csv"
import fc from "fast-check"
import { expect, it } from "vitest"
import { S } from "#version"
import { check, isScale } from "../support.js"
import { collect, encoders, inChunks } from "./support.js"

const columns = { name: { type: "text", headings: ["@Item No"] }, price: "number", due: "date", isOn: "boolean" }
const headings = { name: "@ITEM_NO", price: "Price", due: " due", isOn: "is on", note: "Note, or; so" }

const piece = fc.constantFrom(
  "a",
  "007",
  "é",
  "€",
  "x y",
  ",",
  ";",
  "\t",
  "|",
  '"',
  "'",
  "=",
  "-",
  "+1",
  "@",
  "\n",
  "\r\n",
  "\r"
)
const text = fc
  .array(piece, { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join(""))
  .filter((cell) => cell.trim() !== "" && !/^\t|\t$/.test(cell))
const date = fc.record({
  year: fc.integer({ min: 1990, max: 2030 }),
  month: fc.integer({ min: 1, max: 12 }),
  day: fc.integer({ min: 1, max: 28 })
})
const number = fc.oneof(
  fc.integer({ min: -9999, max: 9999 }),
  fc.integer({ min: -2e7, max: 2e7 }).map((n) => n / 1000),
  fc.constantFrom(1000, 1.234)
)
const row = fc.record({
  cells: fc.record(
    { name: text, price: number, due: date, isOn: fc.boolean(), note: text },
    { requiredKeys: ["name"] }
  ),
  blankBefore: fc.constantFrom(undefined, undefined, "empty", "delimiters"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  isRejected: fc.boolean()
})
const dialect = fc.record({
  encoding: fc.constantFrom(...Object.keys(encoders)),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  decimal: fc.constantFrom(".", ","),
  thousands: fc.constantFrom("none", "mark", " ", "'"),
  dates: fc.constantFrom("iso", "dmy", "mdy"),
  dateSeparator: fc.constantFrom("/", ".", "-"),
  isNotationGiven: fc.boolean(),
  top: fc.constantFrom("", "title", "sep"),
  order: fc.shuffledSubarray(Object.keys(headings), { minLength: 5 }),
  quotesAll: fc.boolean(),
  pads: fc.boolean(),
  cutsShort: fc.boolean(),
  chunkSize: fc.constantFrom(1, 2, 3, 7, 50, 100_000)
})

const two = (n) => String(n).padStart(2, "0")
const isoOf = ({ day, month, year }) => `${year}-${two(month)}-${two(day)}`

const writeCell = (key, value, { dateSeparator, dates, decimal, thousands }) => {
  if (value === undefined) return ""
  if (key === "isOn") return value ? "Yes" : "0"
  if (key === "due" && dates === "iso") return isoOf(value)
  if (key === "due")
    return [...(dates === "dmy" ? [value.day, value.month] : [value.month, value.day]), value.year].join(dateSeparator)
  // A name that looks like protected text has to be protected itself.
  if (key === "name" && /^=".*"$/s.test(value)) return `="${value.replaceAll('"', '""')}"`
  if (key !== "price") return value
  const [whole, fraction] = String(value).split(".")
  const separator = { none: "", mark: decimal === "." ? "," : "." }[thousands] ?? thousands
  return whole.replace(/\B(?=(\d{3})+$)/g, separator) + (fraction === undefined ? "" : decimal + fraction)
}

/** Gives the text of the file, and the line of each row. */
const writeFile = (rows, dialect) => {
  const { cutsShort, delimiter, order, pads, quotesAll, top } = dialect
  const quote = (cell) =>
    quotesAll || cell.includes(delimiter) || /^"|[\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell
  const join = (cells) => {
    while (cutsShort && cells.at(-1) === "") cells.pop()
    return cells.map((cell) => (pads ? ` ${quote(cell)} ` : quote(cell))).join(delimiter)
  }
  let file =
    { "": "", title: "Stock, 2026\r\n\r\n", sep: `sep=${delimiter}\n` }[top] + join(order.map((key) => headings[key]))
  const lines = rows.map(({ blankBefore, cells, lineEnd }) => {
    file += lineEnd
    if (blankBefore !== undefined) file += (blankBefore === "empty" ? "" : delimiter.repeat(4)) + lineEnd
    const line = file.split(/\r\n?|\n/).length
    file += join(order.map((key) => writeCell(key, cells[key], dialect)))
    return line
  })
  return { file, lines }
}

const expectedCells = ({ cells: { due, isOn, name, price } }) => ({ name, price, isOn, due: due && isoOf(due) })

/** Every table ends in two of these. They show the notation, so all the rows before them may have to wait. */
const proof = {
  cells: { name: "proof", price: 0.5, due: { year: 2026, month: 1, day: 28 } },
  lineEnd: "\n",
  isRejected: false
}

it("reads back what was written, and reads its rejects back to the same values", async () => {
  const property = fc.asyncProperty(fc.array(row, { maxLength: 6 }), dialect, async (drawn, dialect) => {
    const rows = [...drawn, proof, proof]
    const { file, lines } = writeFile(rows, dialect)
    const { chunkSize, dates, decimal, encoding, isNotationGiven } = dialect
    // Single quotes are text here, which a file cannot say by itself.
    const options = {
      columns,
      quote: '"',
      ...(isNotationGiven && { decimal, dates: dates === "iso" ? undefined : dates })
    }
    const rejecting = (verdicts) => S.check(S.Unknown, () => !verdicts.shift(), "=no")

    const source = inChunks(encoders[encoding](file), chunkSize)
    const first = await collect(Csv.table(rejecting(rows.map(({ isRejected }) => isRejected)), options)(source))
    expect(first.error).toBeUndefined()
    expect(first.rows.map(({ input }) => input.cells)).toEqual(rows.map(expectedCells))
    expect(first.rows.map(({ input }) => input.line)).toEqual(lines)

    const rejected = rows.filter(({ isRejected }) => isRejected)
    const rejects = (await collect(Csv.rejects(first.rows))).rows.join("")
    const second = await collect(
      Csv.table(rejecting(rejected.map(() => true)), options)(inChunks(Buffer.from(rejects), chunkSize))
    )
    expect(second.error).toBeUndefined()
    expect(second.rows.map(({ input }) => input.cells)).toEqual(rejected.map(expectedCells))
    const notes = second.rows.map(({ input }) => input.raw[dialect.order.indexOf("note")].replace(/^ +| +$/g, ""))
    expect(notes).toEqual(rejected.map(({ cells }) => cells.note ?? ""))

    const again = (await collect(Csv.rejects(second.rows))).rows.join("")
    if (rejected.length > 0) expect(again.split("\r\n")[0]).toBe(rejects.split("\r\n")[0])
  })
  await check(property, isScale ? 2000 : 200)
})
