/** A doubt that can lose a row or change a value is an error, which an inspection gives as a notice. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { describe, expect, it, vi } from "vitest"
import { upTo } from "../support.js"
import { cellsOf, collect, inChunks, inspect, noticesAbout, outline } from "./support.js"

const columns = { item: "text", qty: "number" }
const byPlace = { item: { type: "text", from: 0 }, qty: { type: "number", from: 1 } }

describe.each([
  ["no header", "a,1\nb,2\nc,3\n", { columns: byPlace }, "Header", 1, { header: false }, 3],
  ["a header that looks like data", "2025,2026\n2019,2020\n", {}, "Header", 1, { header: 1 }, 1],
  ["rows above the header", "a,1\nb,2\nitem,qty\nc,3\n", { columns }, "Header", 3, { header: 3 }, 1],
  ["a title of two cells", "Report,March\nitem,qty\na,1\nb,2\n", {}, "Header", 1, { header: 2 }, 2],
  ["a header of two rows", "item,mass\n,kg\na,1\nb,2\n", {}, "Header", 1, { header: 1 }, 3],
  ["only a first heading", "Report,,\n,qty,\na,1,,\n", {}, "Header", 1, { header: 1 }, 2],
  ["a title over words", "Stock\nitem;shop\na;x\nb;y\n", {}, "Header", 2, { header: 2 }, 2],
  ["a title over one row", "Stock\nitem;qty\na;1\n", {}, "Header", 2, { header: 2 }, 1],
  ["a long title of pairs", `Stock\n${"a;b\n".repeat(30)}x;y;z\n1;2;3\n4;5;6`, {}, "Header", 32, { header: 32 }, 2],
  ["two delimiters", "\nName;Price, net\ntea;3,50\n", {}, "Header", 2, { delimiter: ";" }, 1],
  ["two delimiters in rows", "1,5;2,5\n", { header: false }, "Header", 1, { delimiter: ";" }, 1],
  ["single quotes", "item,qty\n'tea',1\n", { columns }, "Quote", 2, { quote: "'" }, 1],
  ["single quotes that are text", "item,qty\n 'tea' ,1\n", { columns }, "Quote", 2, { quote: '"' }, 1],
  ["a late point", "item;qty\na;1.250\nb;2.400\nc;9.5\n", { columns }, "Notation", 2, { decimal: "," }, 3]
])("a file with %s", (_, text, options, kind, line, remedy, count) => {
  const [option] = Object.keys(remedy)

  it("fails before any row, with the line and the option, whoever listens", async () => {
    for (const size of [1, 1000]) {
      const { error, rows } = await collect(Csv.read({ ...options, onNotice: vi.fn() })(inChunks(text, size)))
      expect(rows).toEqual([])
      expect(error).toMatchObject({ kind, line, option })
      expect(error.message).toContain(`; set the option ${option}`)
    }
  })

  it("is inspected, with the same doubt as a notice", async () => {
    const { message, reason } = (await collect(Csv.read(options)(text))).error
    expect((await inspect(text, options)).notices[0]).toStrictEqual({ option, line, reason, message })
  })

  it("is read once that option is set", async () =>
    expect(await cellsOf(text, { ...options, ...remedy })).toHaveLength(count))
})

describe("one point among semicolons", () => {
  const quantities = (text) => outline(text, { columns: { qty: "number" } })

  it("decides for no later number either", async () => {
    const { error, rows } = await collect(Csv.read({ columns })("item;qty\na;9.5\nb;1.250"))
    expect(rows).toHaveLength(1)
    expect(error.reason).toBe(
      'the number "1.250" on line 3 is ambiguous, and "9.5" on line 2 alone is too little to go by'
    )
  })

  it("is enough with a second", async () =>
    expect(await quantities("x;qty\na;1.250\nb;9.5\nc;0.5")).toEqual([{ qty: 1.25 }, { qty: 9.5 }, { qty: 0.5 }]))

  it("is enough where it decides for no other number", async () =>
    expect(await quantities("x;qty\na;12\nb;9.5")).toEqual([{ qty: 12 }, { qty: 9.5 }]))

  it("is only a notice among tabs", async () => {
    const text = "item\tqty\na\t1.250\nb\t9.5"
    expect(await quantities(text)).toEqual([{ qty: 1.25 }, { qty: 9.5 }])
    expect(await noticesAbout(text, { columns })).toMatchObject([{ option: "decimal", line: 2 }])
  })
})

describe("a clear title, without columns,", () => {
  const table = "Day;Shop;Sum\n2026-03-01;Ash;4\n2026-03-02;Elm;5\n"
  const remarks = (count) =>
    upTo(count)
      .map((i) => `Remark ${i}\n`)
      .join("")

  it.each([
    ["of one line", "Export\n"],
    ["of sixteen lines", `Export\n${remarks(15)}\n`],
    ["of a hundred lines", remarks(100)],
    ["that starts with a comma", `Export, March\n\n${remarks(30)}`],
    ["that has a date", `Export\n2026-03-31\n${remarks(30)}`]
  ])("%s is passed over with a notice", async (_, title) => {
    expect((await cellsOf(inChunks(title + table, 7))).map(({ Shop }) => Shop)).toEqual(["Ash", "Elm"])
    expect(await noticesAbout(title + table)).toMatchObject([{ option: "header", line: title.split("\n").length }])
  })

  it("may stand over words alone, if a blank line follows it", async () =>
    expect(await cellsOf("Staff\n\nname,city\nAnn,Rome\nBob,Oslo")).toHaveLength(2))

  it("is not found in one column whose cells have a delimiter here and there", async () => {
    expect(await cellsOf(`tags\n${"a\n".repeat(98)}b;c\nd;1\n${"e\n".repeat(30)}`)).toHaveLength(130)
    expect(await cellsOf("tags\na;b\nc;1\nd;2\ne\nf\ng\nh")).toHaveLength(7)
  })

  it("is looked for with the delimiter that the file names", async () =>
    expect(await cellsOf("sep=:\nExport\nitem:qty\na:1\nb:2")).toHaveLength(2))
})

it("takes a line of words over a header with two of the names for a title", async () =>
  expect(await cellsOf("Stock, March\nitem,qty\ntea,3", { columns })).toEqual([{ item: "tea", qty: 3 }]))

it("gives the rows before the first that stands in single quotes", async () =>
  expect(await outline("item,qty\ntea,1\n'rye',2\noat,3", { columns })).toEqual([{ item: "tea", qty: 1 }, "Quote 3"]))

it("does not hold back a row of words below a header that has the columns", async () => {
  const rows = Csv.read({ columns: { a: "text" } })(Stream.concat(Stream.make("a\nx\n"), Stream.never))
  expect(await Effect.runPromise(Stream.runCount(Stream.take(rows, 1)))).toBe(1)
})
