/** A file of rejects on its way through a spreadsheet and back. */

import * as Csv from "@traversa/effect/Csv"
import { Stream } from "effect"
import fc from "fast-check"
import Papa from "papaparse"
import { describe, expect, it } from "vitest"
import { S } from "#version"
import version1 from "../fixtures/rejects-v1.json" with { type: "json" }
import version2 from "../fixtures/rejects-v2.json" with { type: "json" }
import { check } from "../support.js"
import { cellsOf, collect, guessesAbout, outline, rejectsOf } from "./support.js"

const Refused = S.check(S.Unknown, () => false, "no")
const allRejected = (source, options) => rejectsOf(Csv.table(Refused, options)(source))
const quoted = (text) => `"${text.replaceAll('"', '""')}"`
const recordsIn = (text) => Papa.parse(text, { delimiter: ";", newline: "\r\n", skipEmptyLines: true }).data

/** How a cell is written. It must read back to the same value. */
const written = async (text, a = "text") => {
  const source = `a;b\n${quoted(text)};x`
  const rejects = await allRejected(source, { columns: { a } })
  expect(await cellsOf(rejects, { columns: { a } })).toEqual(await cellsOf(source, { columns: { a } }))
  return recordsIn(rejects)[1][0]
}

it("reads a file of version 1 as it did", async () => {
  expect(await outline(version1, { columns: { sku: "text", price: "number", due: "date", note: "text" } })).toEqual([
    { sku: "'0042", price: 1250.5, due: "2026-03-31", note: "=1+1" },
    { sku: "007", price: 1.25, due: "2026-04-01", note: "a,'=b" },
    { sku: "'=x", price: -3, note: "é" },
    "rejected 5"
  ])
  expect(await cellsOf("a,Rejected at line,Reasons for rejection\n=x,2,no")).toEqual([{ a: "=x" }])
})

it("takes an apostrophe off in version 1 only before a formula", async () =>
  expect(await cellsOf("a,b,Rejected at line,Reasons for rejection\n'a-b,' =1,2,no")).toEqual([{ a: "'a-b", b: "=1" }]))

it("lists all the reasons of a row, and leaves a heading blank that was", async () => {
  const rejects = await rejectsOf(Csv.table(S.Unknown, { columns: { a: "number", b: "number" } })("a;b;\nx;y;p q"))
  expect(rejects.split("\r\n")[1]).toBe('x;y;p q;2;"a: ""x"" is not a number; b: ""y"" is not a number"')
  expect(recordsIn(await allRejected("a;\n1;2", { header: 1 }))[0].slice(0, 2)).toEqual(["a", ""])
})

it("fills up a short row, and rewrites the good cells of a row that has a bad one", async () => {
  const columns = { a: "number", b: "number", c: "text" }
  const rejects = await allRejected("a;b;c\n1.234;x", { columns, decimal: "." })
  expect(recordsIn(rejects)[1].slice(0, 4)).toEqual(["1.2340", "x", "", "2"])
})

it("keeps the heading that was added for a surplus cell, but not the padding after it", async () =>
  expect(await cellsOf(" a ,Rejected at line,Reasons for rejection (v2),b, \n1,2,no,3,")).toEqual([{ a: "1", b: "3" }]))

it("tells nothing of its own apostrophes", async () =>
  expect(await guessesAbout(await allRejected("a,b\n'x',1"))).toEqual([]))

describe("guards", () => {
  it.each([
    ...[
      "007",
      "'0042",
      " 007 ",
      "123456789012",
      "1.50",
      "-1.50",
      "1e5",
      "1/2",
      "3-4",
      "12:30",
      "9 PM",
      "9am",
      "5%",
      "$5",
      "(5)"
    ],
    ...[
      "MARCH1",
      "Sept 2",
      "1. Mai",
      "17. Mai 2026",
      "1 Okt.",
      "17. Okt. - 26",
      "''true",
      "2026-03-01",
      "2026-03-01T10:00Z",
      "true",
      "FALSE ",
      '"=1',
      "＝1",
      "'-5"
    ]
  ])("%j, which a spreadsheet would change", async (text) => expect(await written(text)).toBe(`'${text}`))

  it.each([
    "tea",
    "0",
    "-5",
    "12345678901",
    "'5",
    "'s",
    "A1",
    "S-12",
    "12 Main St",
    "123 Main",
    "1 kg",
    "E",
    "?",
    "untrue",
    "trues",
    "te 1",
    "a-b"
  ])("not %j", async (text) => expect(await written(text)).toBe(text))

  it.each([
    ["y,=1+1,", "y,'=1+1,"],
    ['y| "@a;+b\n-c\t=d', `y|' "@a;'+b\n'-c\t'=d`],
    ["y,'=1", "y,''=1"],
    ["y,'z", "y,'z"]
  ])("a formula inside %j", async (text, guarded) => expect(await written(text)).toBe(guarded))

  it.each([
    ["number", "-12345678.25", "-12345678.25"],
    ["number", "1,234,567,890,123", "'1234567890123"],
    ["number", "1.2345e5", "'1.2345e5"],
    ["number", "1 234,567", "1234,5670"],
    ["number", "$5", "'$5"],
    [{ type: "number", units: ["$"], accounting: true }, "($1,204.50)", "-1204.50"],
    ["date", "7 Mar 2025", "2025-03-07"],
    [{ type: "date", time: true }, "7 Mar 2025 9:00", "'2025-03-07T09:00:00"],
    ["boolean", "true", "true"],
    [{ type: "number", nullable: true }, "", ""]
  ])("of the type %j: %j", async (column, text, cell) => expect(await written(text, column)).toBe(cell))

  it("give back any text, and leave no formula at any separator", async () => {
    const pieces = ["'", '"', "=", "-", "@", ",", ";", "\t", "|", "\n", "\r", " ", "0", "7", "a", ".", "\ufeff"]
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((chosen) => chosen.join(""))
    const property = fc.asyncProperty(fc.array(text, { minLength: 10, maxLength: 10 }), async (cells) => {
      const rejects = await allRejected(`a;b\n${cells.map((cell) => `x;${quoted(cell)}`).join("\n")}`, {
        header: 1,
        quote: '"'
      })
      expect(rejects).not.toMatch(/[,;|\t\r\n][ "]*(?:[=@]|-(?!\d+;))/)
      expect((await collect(Csv.read()(rejects))).rows.map(({ raw }) => raw[1])).toEqual(cells)
    })
    await check(property, 40)
  })

  it("a heading, and the reasons", async () => {
    const rejects = await allRejected("=a;b\nx;y", { columns: { "=a": "number" } })
    expect(recordsIn(rejects).map((record) => record[0] + record[3].slice(0, 3))).toEqual(["'=aRea", "x'=a"])
    expect(await cellsOf(rejects)).toEqual([{ "=a": "x", b: "y" }])
  })
})

describe("a cell that must stay as it was written", () => {
  const asText = { type: "text", from: 0 }

  it.each([
    ["1,234", { a: "number", text: asText }, { decimal: "," }, "2 (decimal comma)"],
    ["1,234", { a: "number", text: asText }, { decimal: "." }, "2 (decimal point)"],
    ["1/2/2026", { a: "date", text: asText }, { dates: "mdy" }, "2 (month first)"],
    ["1/2/2026", { a: "date", text: asText }, { dates: "dmy" }, "2 (day first)"],
    ["20260201", { a: "date", n: { type: "number", from: 0 } }, {}, "2"],
    ["1", { a: "boolean", text: asText }, {}, "2"],
    ["x1.250", { a: { type: "number", prepare: (text) => text.slice(1) } }, { decimal: "," }, "2 (decimal comma)"]
  ])("%j has its notation beside its line: %#", async (text, columns, notation, line) => {
    const source = `a;b\n${text};x`
    const rejects = await allRejected(source, { columns, ...notation })
    expect(recordsIn(rejects)[1][2]).toBe(line)
    expect(await cellsOf(rejects, { columns })).toEqual(await cellsOf(source, { columns, ...notation }))
  })

  it("leaves the other cells to a spreadsheet's own notation", async () => {
    const columns = { a: "date", text: asText, b: "date" }
    const rejects = await allRejected("a;b\n1/2/2026;13/2/2026", { columns })
    expect(await cellsOf(rejects.replace("2026-02-13", "2/13/2026"), { columns })).toEqual([
      { a: "2026-02-01", text: "1/2/2026", b: "2026-02-13" }
    ])
  })
})

it("keeps a row rejected whose surplus cell is blank, until that is corrected", async () => {
  const rejects = await rejectsOf(Csv.table(S.Unknown)("a,b\n1,250,\nx,y"))
  expect(await outline(rejects)).toEqual(["rejected 2"])
  expect(await outline(`${rejects.replace("(empty)", "")}x,y\r\nx,y`)).toEqual([
    { a: "1", b: "250" },
    { a: "x", b: "y" },
    { a: "x", b: "y" }
  ])
  expect(await outline(await allRejected("a,b\n1,2,"))).toEqual([{ a: "1", b: "2" }])
  expect(await allRejected("a,b\n1,2,,x")).toMatch(/,,x\r\n$/)
})

it("sets aside the options that were for the original alone", async () => {
  const columns = { id: "text", due: { type: "date", from: 2 } }
  const options = { columns, header: false, quote: "'", escape: "\\", skip: (raw) => !raw[2].includes("/") }
  const rejects = await allRejected(`'a;\\\\"';x;13/1/2026`, options)
  expect(recordsIn(rejects)[0]).toEqual(["id", "", "due", "Rejected at line", "Reasons for rejection (v2)"])
  expect(await cellsOf(rejects, options)).toEqual([{ id: 'a;\\"', due: "2026-01-13" }])
  expect(await allRejected(rejects, options)).toBe(rejects.replace(";1;", ";2;"))
})

it.each([{ header: 3 }, { quote: false }, { escape: "\\" }])("is known with the option %j", async (options) => {
  const rejects = await allRejected('a,b\n"x,\\",1')
  expect(await cellsOf(rejects, options)).toEqual([{ a: "x,\\", b: "1" }])
})

it("is known among other delimiters, spaces and padding, and tells no guess", async () => {
  const text = "a,b,c,d;; Rejected at line ; Reasons for rejection (v2) ;;\n'007';'x';2;no;;"
  expect(await cellsOf(text)).toEqual([{ "a,b,c,d": "007'", "column 2": "'x'" }])
  expect(await guessesAbout(text)).toEqual([])
  expect(await cellsOf("Rejected at line,x,Reasons for rejection\n1,2,3")).toEqual([
    { "Rejected at line": "1", x: "2", "Reasons for rejection": "3" }
  ])
})

it("writes the rows of several files with the same headings, also as plain data", async () => {
  const tables = await Promise.all([
    collect(Csv.table(Refused, { columns: { a: "date" } })("a;b\n13.1.2026;x:y")),
    collect(Csv.table(Refused, { columns: { b: "number" }, delimiter: ":" })("a:b\n x:1 000"))
  ])
  const rejects = await rejectsOf(structuredClone(tables.flatMap(({ rows }) => rows)))
  expect(rejects.split("\r\n").slice(1)).toEqual(["2026-01-13;x:y;2;no", '" x";1000;2;no', ""])
})

it("quotes a cell that has the file's own delimiter", async () =>
  expect(await allRejected('a:b\n"x:y":z ', { delimiter: ":" })).toMatch(/\r\n"x:y":"z ":2:no\r\n$/))

it("hands on a long file in parts", async () => {
  const table = await collect(Csv.table(Refused)(`${"a".repeat(9)}${",".repeat(999)}b\n${"x\n".repeat(200)}`))
  // A part also ends with a chunk of rows, so these come as one.
  const { rows } = await collect(Csv.rejects(Stream.fromIterable(table.rows)))
  expect(rows).toHaveLength(4)
  expect(await cellsOf(rows)).toHaveLength(200)
})

it("reads a file of version 2 as it did", async () => {
  const columns = {
    sku: "text",
    price: "number",
    due: "date",
    kg: { type: "number", prepare: (text) => text },
    note: "text"
  }
  expect(await outline(version2, { columns })).toEqual([
    { sku: "007", price: 1250.5, due: "2026-03-31", kg: 1.25, note: "=1+1" },
    { sku: "'0042", price: 0.125, due: "2026-04-01", kg: 1250, note: "a,=b" },
    "rejected 4"
  ])
})

it.each([
  ["0.125", ".", "0.1250"],
  ["-1234.567", ".", "-1234.5670"],
  ["0,125", ",", "0,1250"],
  ["1.234e3", ".", "1.2340e3"],
  ["0.12", ".", "0.12"],
  ["0.1234", ".", "0.1234"]
])("gives %s a fourth decimal only if it has three", async (text, decimal, cell) => {
  const rejects = await allRejected(`a;b\n${text};x`, { columns: { a: "number" }, decimal })
  expect(recordsIn(rejects)[1][0].replace("'", "")).toBe(cell)
})

describe.each([
  ["as they are", (rows) => rows],
  ["after structuredClone", structuredClone],
  ["after JSON", (rows) => JSON.parse(JSON.stringify(rows))]
])("the rejects of rows %s read back the same", (_, copy) => {
  it.each([
    [{ type: "number", units: ["$", "m2"] }, "$3.50 m2", { decimal: "." }, 3.5],
    [{ type: "number", accounting: true }, "(3,50)", {}, -3.5],
    [{ type: "number", prepare: (text) => `-${text}` }, "1.250", { decimal: "." }, -1.25],
    [{ type: "date", prepare: (text) => text.slice(4) }, "Mon 02/03/2026", { dates: "dmy" }, "2026-03-02"],
    [{ type: "date", time: true, firstYear: 1970 }, "13.3.26 9:00", {}, "2026-03-13T09:00:00"],
    [{ type: "number", units: ["$"] }, "$0", { empty: ["0", "00"] }, 0],
    [{ type: "number", units: ["$"] }, "$-9,5", { empty: ["-9,5"] }, -9.5],
    ["date", "1.1.1900", { empty: ["1900-01-01"] }, "1900-01-01"],
    ["date", "1 Jan 1900", { empty: ["1900-01-01", "1900/01/01", "1900.01.01"] }, "1900-01-01"]
  ])("for the column %j and the cell %j", async (a, cell, options, value) => {
    const { rows } = await collect(Csv.table(Refused, { columns: { a }, ...options })(`a;b\n${cell};x`))
    const rejects = await rejectsOf(copy(rows))
    expect(rejects).toBe(await rejectsOf(rows))
    expect(await cellsOf(rejects, { columns: { a }, empty: options.empty })).toEqual([{ a: value }])
  })
})

it("guards a number that a spreadsheet would save as one that counts as empty", async () => {
  const rejects = await allRejected("a;b\n0.0;x\n1.0;x", { columns: { a: "number" }, empty: ["", "0"] })
  expect(recordsIn(rejects).map(([a]) => a)).toEqual(["a", "'00.0", "1.0"])
})

it("does not take a zero for the empty text", async () => {
  const rejects = await allRejected("a;b\n0;x", { columns: { a: "number" }, empty: [""] })
  expect(recordsIn(rejects)[1][0]).toBe("0")
})

it.each([
  [["1900-01-01"], "'1900/01/01"],
  [["1900-01-01", "1900/01/01"], "'1900.01.01"]
])("spells a date in another way if %j count as empty", async (empty, written) => {
  const rejects = await allRejected("a;b\n1.1.1900;x", { columns: { a: "date" }, empty })
  expect(recordsIn(rejects)[1][0]).toBe(written)
})

it("leaves a number as it was, if its header does not tell its units", async () => {
  const { rows } = await collect(Csv.table(Refused, { columns: { a: { type: "number", units: ["$"] } } })("a;b\n$3;x"))
  const [row] = structuredClone(rows)
  delete row.input.header.columns[0].units
  expect(recordsIn(await rejectsOf([row]))[1][0]).toBe("'$3")
})

it.each(["#1 plate", "#1 untrue"])(
  "does not guard %j, whose last word only ends as that of a value does",
  async (text) => {
    const { rows } = await collect(Csv.table(Refused, { columns: { a: "text" } })(`a,b\n${text},x`))
    expect(await rejectsOf(rows)).toContain(`\r\n${text},x,`)
  }
)

it("guards just the text that the reader takes an apostrophe off, also where a short cut decides", async () => {
  const word = fc.constantFrom(
    "e",
    "T",
    "z",
    "am",
    "PM",
    "Jan",
    "sept",
    "March",
    "May",
    "dec",
    "true",
    "False",
    "S",
    "tea",
    "é"
  )
  const text = fc.tuple(word, fc.constantFrom("", "1", " 1", "-26", "é1", "s 1")).map((parts) => parts.join(""))
  const property = fc.asyncProperty(text, async (text) => {
    const { rows } = await collect(Csv.table(Refused, { columns: { a: "text" } })(`a,b\n${text},x`))
    const file = (await collect(Csv.rejects(rows))).rows.join("")
    const [header, line] = file.split("\r\n")
    const [again] = (await collect(Csv.read()(`${header}\r\n'${text},x,2,`))).rows
    expect(line.startsWith("'")).toBe(again.raw[0] === text)
  })
  await check(property, 200)
})
