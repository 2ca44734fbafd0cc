import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { expect, it, vi } from "vitest"
import { S } from "#version"
import { check } from "../support.js"
import { collect, encoders, inChunks, inspect } from "./support.js"

const columns = { name: "text", price: "number", note: { type: "text", optional: true } }

it("tells what a screen for mapping columns needs", async () => {
  const file = Buffer.from("Stock;;\n\nFirma;Price;price\nCafé;1,250; x\n", "latin1")
  expect(await inspect(file, { columns, encoding: "latin1" })).toEqual({
    encoding: "windows-1252",
    delimiter: ";",
    line: 3,
    headings: ["Firma", "Price", "price"],
    rows: [["Café", "1,250", " x"]],
    matched: { price: 1 },
    unmatched: ["name", "note"],
    notices: [expect.objectContaining({ option: "decimal", line: 4 })]
  })
})

it.each([
  ["Stock,,\nx,y,z\n1,2,3", { columns }, { line: 2, headings: ["x", "y", "z"], matched: {}, encoding: undefined }],
  ["x;y,z,w\n1;2", { columns }, { delimiter: ";", rows: [["1", "2"]] }],
  [
    "tea,3\n",
    { columns, header: false },
    { line: undefined, headings: ["", "", ""], matched: { name: 0, price: 1, note: 2 } }
  ],
  [Buffer.from("a,b"), undefined, { encoding: "utf-8", rows: [], matched: {}, unmatched: [], notices: [] }],
  [encoders["UTF-16 with a mark"]("a\n1"), undefined, { encoding: "utf-16le" }],
  ["name,price\ntea,1.250", { columns }, { notices: [{ reason: expect.stringContaining("taken as decimal") }] }],
  [`name,price\n${"tea,1.250\n".repeat(20)}`, { columns }, { notices: [{ option: "decimal" }] }],
  ["1,2\n3,4", undefined, { notices: [{ reason: expect.stringContaining("looks like data") }] }]
])("inspects %j", async (source, options, part) => expect(await inspect(source, options)).toMatchObject(part))

it("reads only the start of an endless source, and closes it", async () => {
  const log = { pulled: 0, isClosed: false }
  function* endless() {
    try {
      for (; ; log.pulled++) yield "name,price\n"
    } finally {
      log.isClosed = true
    }
  }
  expect((await inspect(endless(), { columns })).rows).toHaveLength(20)
  expect(log).toEqual({ pulled: 20, isClosed: true })
})

it("does not look past the twentieth row, even in the same chunk", async () => {
  const skip = vi.fn(() => false)
  const source = Stream.concat(Stream.make(Buffer.from(`a\n${"1\n".repeat(20)}é\n"x"y\n\0`, "latin1")), Stream.never)
  expect(await inspect(source, { skip })).toMatchObject({ encoding: "utf-8", notices: [] })
  expect(skip).toHaveBeenCalledTimes(20)
})

it("fails as a table would where the start cannot be read", async () => {
  const errorOf = (source) => Effect.runPromise(Effect.flip(Csv.inspect()(source)))
  expect(await errorOf("")).toMatchObject({ kind: "Empty" })
  expect(await errorOf('a\n1\n"')).toMatchObject({ kind: "Quote", line: 3 })
  expect(await errorOf(Stream.concat(Stream.make("a\n1\n"), Stream.fail("down")))).toBe("down")
  expect(() => Csv.inspect({ header: 0 })).toThrow("Csv.inspect: header must be")
  await expect(inspect("a\n1", { columns: { a: { type: "text", prepare: () => 1 } } })).rejects.toThrow(
    "prepare must give"
  )
})

it("agrees with a table", async () => {
  const cell = fc.constantFrom("name", "Price", "x", "", "1", "1.250", "0.5", "'a'", '"a;b"', "é")
  const line = fc
    .tuple(fc.array(cell, { maxLength: 3 }), fc.constantFrom(",", ",", ";"))
    .map(([cells, mark]) => cells.join(mark))
  const options = fc.record(
    {
      columns: fc.constantFrom(columns, { price: "number" }, { b: { type: "text", from: 1 } }),
      header: fc.constantFrom(false, 2),
      skip: fc.constant(([first]) => first === "x"),
      brokenQuotes: fc.constant("reject")
    },
    { requiredKeys: [] }
  )
  const property = fc.asyncProperty(
    fc.array(line, { maxLength: 8 }),
    options,
    fc.integer({ min: 1, max: 30 }),
    async (lines, options, size) => {
      const bytes = Buffer.from(lines.join("\n"))
      const guesses = []
      const table = await collect(Csv.table(S.Unknown, { ...options, onNotice: (guess) => guesses.push(guess) })(bytes))
      const { error, rows } = await collect(Stream.fromEffect(Csv.inspect(options)(inChunks(bytes, size))))
      if (error !== undefined) {
        expect(table.error).toBeInstanceOf(Csv.CsvError)
        return
      }
      const [inspection] = rows
      const isIncomplete = inspection.unmatched.some((key) => key !== "note")
      const isDoubt = inspection.notices.some(({ message }) => message === table.error?.message)
      if (isDoubt && !isIncomplete) return
      expect(table.error?.message.includes("incomplete") ?? false).toBe(isIncomplete)
      if (table.error !== undefined) {
        expect(table.error).toMatchObject(
          table.error.kind === "Header" ? { line: inspection.line } : { kind: "Notation" }
        )
        return
      }
      expect(inspection.rows).toEqual(table.rows.map(({ input }) => input.raw))
      expect(inspection.notices.slice(0, guesses.length)).toEqual(guesses)
      for (const { columns, delimiter, headings } of table.rows.map(({ input }) => input.header)) {
        const found = options.columns === undefined ? [] : columns.map(({ key, position }) => [key, position])
        expect([inspection.delimiter, inspection.headings, inspection.matched]).toEqual([
          delimiter,
          headings,
          Object.fromEntries(found)
        ])
      }
    }
  )
  await check(property, 200)
})
