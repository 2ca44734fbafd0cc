import * as Csv from "@traversa/effect/Csv"
import { parse } from "csv-parse/sync"
import fc from "fast-check"
import Papa from "papaparse"
import { describe, expect, it } from "vitest"
import { check } from "../support.js"
import { collect, inChunks, outlineInAnyChunks } from "./support.js"

const recordsOf = async (source, options) => {
  const { error, rows } = await collect(Csv.read({ header: false, delimiter: ",", ...options })(source))
  const all = rows.map(({ line, raw }) => [line, ...raw])
  return error === undefined ? all : [...all, error.message]
}

const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((chosen) => chosen.join(""))

const isFilled = (record) => record.some((cell) => cell.trim() !== "")

describe("beside other parsers", () => {
  it("splits what Papa Parse has written as it and csv-parse do, in any chunks", async () => {
    const table = fc.array(
      fc.array(textOf("a", "é", " ", ",", ";", '"', "'", "\n", "\r\n"), { minLength: 1, maxLength: 4 }),
      { maxLength: 5 }
    )
    const dialect = fc.record({
      delimiter: fc.constantFrom(",", ";", "\t"),
      newline: fc.constantFrom("\n", "\r\n", "\r"),
      quoteChar: fc.constantFrom('"', "'"),
      quotes: fc.boolean()
    })
    const property = fc.asyncProperty(table, dialect, fc.integer({ min: 1, max: 40 }), async (rows, given, size) => {
      const { delimiter, newline, quoteChar: quote } = given
      const dialect = { ...given, escapeChar: quote }
      const text = Papa.unparse([["h"], ...rows], dialect)
      const ours = (await recordsOf(inChunks(text, size), { delimiter, quote })).map((record) => record.slice(1))
      expect(ours).toEqual(Papa.parse(text, dialect).data.filter(isFilled))
      const options = { delimiter, quote, escape: quote, record_delimiter: newline, relax_column_count: true }
      expect(ours).toEqual(parse(text, options).filter(isFilled))
    })
    await check(property, 150)
  })

  it("finds a broken quote in any text just where Papa Parse does", async () => {
    const property = fc.asyncProperty(
      textOf("a", ",", '"', '"', "\n"),
      fc.integer({ min: 1, max: 9 }),
      async (body, size) => {
        const text = `h\n${body}\n`
        const { data, errors } = Papa.parse(text, { delimiter: ",", newline: "\n" })
        const { error, rows } = await collect(Csv.read({ header: 1, delimiter: "," })(inChunks(text, size)))
        expect(rows.map(({ raw }) => raw)).toEqual(data.slice(1, errors[0]?.row).filter(isFilled))
        expect(error?.kind).toBe(errors.length > 0 ? "Quote" : undefined)
      }
    )
    await check(property, 300)
  })
})

it.each([
  [
    "mixed line ends",
    "a\rb\r\nc\n\rd",
    {},
    [
      [1, "a"],
      [2, "b"],
      [3, "c"],
      [5, "d"]
    ]
  ],
  [
    "line ends in a cell",
    '"a\r\nb\rc\n",x\r\nd',
    {},
    [
      [1, "a\r\nb\rc\n", "x"],
      [5, "d"]
    ]
  ],
  [
    "a cell that starts with a line feed after a return",
    'a\r"\nb"\nc',
    {},
    [
      [1, "a"],
      [2, "\nb"],
      [4, "c"]
    ]
  ],
  ["spaces of any kind around quotes", 'a,\t\u00a0 "b,c"\u2003 ,d', {}, [[1, "a", "b,c", "d"]]],
  ["a tab that is the delimiter", 'a\t\t"b"\t', { delimiter: "\t" }, [[1, "a", "", "b", ""]]],
  ["a long cell", `x,"${"long ".repeat(5)}",${"y".repeat(13)}`, {}, [[1, "x", "long ".repeat(5), "y".repeat(13)]]],
  ["a last cell with a space after its quote", 'a,"b" ', {}, [[1, "a", "b"]]],
  ["another quote", `'a,''b',"c"`, { quote: "'" }, [[1, "a,'b", '"c"']]],
  ["a quote that is special in a replacement", "$a$$b$,c", { quote: "$" }, [[1, "a$b", "c"]]],
  [
    "no quote",
    '"a,b" c\n"d',
    { quote: false },
    [
      [1, '"a', 'b" c'],
      [2, '"d']
    ]
  ],
  ["escapes in quotes", '"a\\"b\\\\","c""d"', { escape: "\\" }, [[1, 'a"b\\', 'c"d']]],
  ["escapes outside quotes", 'a\\,b,\\"c"",d\\', { escape: "\\" }, [[1, "a,b", '"c""', "d\\"]]],
  [
    "an escaped line end",
    'a\\\r\nb,"c\\\nd"\ne',
    { escape: "\\" },
    [
      [1, "a\r\nb", "c\nd"],
      [4, "e"]
    ]
  ],
  ["a quote as the escape", '"a""b",c', { escape: '"' }, [[1, 'a"b', "c"]]],
  ["a backslash with no option", '"a\\",b\\', {}, [[1, "a\\", "b\\"]]]
])("splits %s", async (_, text, options, records) => {
  expect(await recordsOf(text, options)).toEqual(records)
  expect(await recordsOf(inChunks(text, 1), options)).toEqual(records)
})

it("cuts a cell of any length whole, with quotes or without", async () => {
  const alphabet = "abcdefghijklmnopqrstuvwxyz0123456789"
  const cells = Array.from(alphabet, (_, length) => alphabet.slice(0, length + 1))
  const text = cells.map((cell) => `${cell},${cell}\n"${cell}",${cell}\n"${cell}""",${cell}\n`).join("")
  const records = (await recordsOf(text)).map((record) => record.slice(1))
  expect(records).toEqual(cells.flatMap((cell) => [cell, cell, `${cell}"`].map((first) => [first, cell])))
})

it("waits for a closing quote in the next chunk, also if its own chunk starts with a delimiter", async () =>
  expect(await recordsOf(["h\n", ',x\n"a\nb', '"\n "c,d"\n'])).toEqual([
    [1, "h"],
    [2, "", "x"],
    [3, "a\nb"],
    [5, "c,d"]
  ]))

it("takes out the doubled quotes of a very long cell", async () =>
  expect(await recordsOf(`"${'a""'.repeat(5000)}"`)).toEqual([[1, 'a"'.repeat(5000)]]))

it("counts two returns in a cell as two lines, and an escaped letter as none", async () => {
  expect(await recordsOf('"a\r\rb"\nc')).toEqual([
    [1, "a\r\rb"],
    [4, "c"]
  ])
  expect(await recordsOf("a\\b\\\r\rc", { escape: "\\" })).toEqual([
    [1, "ab\r"],
    [3, "c"]
  ])
})

it("takes a return and a line feed for one line end, with a chunk between them that gives no text", async () =>
  expect(await recordsOf(["a\nb\r", "", "\né\r", "", "\nc"].map((text) => Buffer.from(text)))).toEqual([
    [1, "a"],
    [2, "b"],
    [3, "é"],
    [4, "c"]
  ]))

it("keeps a byte-order mark that starts a chunk but not the file", async () =>
  expect(await recordsOf(["", "\ufeffa\n", "\ufeffx"])).toEqual([
    [1, "a"],
    [2, "\ufeffx"]
  ]))

describe("a broken quote", () => {
  const reject = { brokenQuotes: "reject" }

  it("is an error at the line where its record starts, and gives no row of the rest", async () =>
    expect(await outlineInAnyChunks('a,b\r"x\ry"z,1\r', { brokenQuotes: "fail" })).toEqual(["Quote 2"]))

  it.each([
    ['a,b\n"x,1\ny,2\n', ["rejected 2", { a: "y", b: "2" }]],
    ['a,b\n"x" y,1\r\nz,2', ["rejected 2", { a: "z", b: "2" }]],
    ['a,b\n"x,1\ny,2\n"p\nq",3\nr,"', ["rejected 2", { a: "y", b: "2" }, { a: "p\nq", b: "3" }, "rejected 6"]],
    ['a,"b\n1,2', ["Quote 1"]]
  ])("rejects only its first line in %j", async (text, rows) =>
    expect(await outlineInAnyChunks(text, reject)).toEqual(rows)
  )

  it("gives the cells of that line as text, and the cause", async () => {
    const { rows } = await collect(Csv.read({ ...reject, columns: { b: "number" } })('a,b\n"x" y,1\n"z,2'))
    expect(rows[0]).toMatchObject({ raw: ['"x" y', "1"], cells: { b: "1" } })
    expect(rows[0].issues).toEqual([
      { kind: "Invalid", path: [], message: expect.stringMatching(/^text follows.*doubled/) }
    ])
    expect(rows[1].issues[0].message).toBe("a quote is never closed")
  })

  it.each([
    [{}, ["a", ",", '"', '"', "\n", "\n", 'x",y,"z\n']],
    [{ escape: "\\" }, ["a", ",", '"', "\n", "\\\n", "\\\n", '"\\\n', ',"x"y']]
  ])("rejects the lines that reading anew after each fault would, with %j", async (options, pieces) => {
    const property = fc.asyncProperty(textOf(...pieces), async (body) => {
      const lines = `h\n${body}`.split("\n")
      const expected = []
      for (let from = 0; from < lines.length;) {
        const text = `${"\n".repeat(from)}${lines.slice(from).join("\n")}`.replace(/^\n/, "h\n")
        const { error, rows } = await collect(Csv.read({ ...options, header: 1, delimiter: "," })(text))
        expected.push(...rows.map(({ line, raw }) => [line, ...raw]))
        if (error !== undefined) expected.push([error.line, ...lines[error.line - 1].split(",")])
        from = error?.line ?? Infinity
      }
      expect(await recordsOf(lines.join("\n"), { ...reject, ...options, header: 1 })).toEqual(expected)
    })
    await check(property, 200)
  })

  it("does not split a later row at an escaped line end", async () =>
    expect(await outlineInAnyChunks('a,b\n"open,1\nx\\\ny,2\n', { ...reject, escape: "\\" })).toEqual([
      "rejected 2",
      { a: "x\ny", b: "2" }
    ]))

  it("takes only its first line, also if that is empty and the file ends in an escape", async () =>
    expect(await recordsOf('h\n"\nx\\', { ...reject, escape: "\\", header: 1 })).toEqual([
      [2, '"'],
      [3, "x\\"]
    ]))
})

// A line that comes a character at a time is never whole in one piece, so it is read by the states alone.
it("cuts a plain or quoted line just as it does any other", async () => {
  const quotedCell = textOf("a", ",", '""', "\n", "\r", "\r\n", "\\", "a long run of text").map((text) => `"${text}"`)
  const line = fc.tuple(
    fc.oneof(
      { weight: 4, arbitrary: textOf("a", " ", ",", ",", "é", "a long run of text") },
      { weight: 4, arbitrary: fc.array(fc.oneof(quotedCell, fc.constantFrom("", "a"))).map((cells) => cells.join()) },
      textOf("a", ",", '"', "\\", " ")
    ),
    fc.constantFrom("\n", "\r\n", "\r", "\n\r", "\r\r\n")
  )
  const options = fc.constantFrom(
    {},
    { escape: "\\" },
    { quote: false },
    { brokenQuotes: "reject" },
    { delimiter: " " }
  )
  const property = fc.asyncProperty(
    fc.array(line),
    options,
    fc.integer({ min: 2, max: 200 }),
    async (lines, options, size) => {
      const text = `h\n${lines.flat().join("")}`
      expect(await recordsOf(inChunks(text, size), options)).toEqual(await recordsOf(inChunks(text, 1), options))
    }
  )
  await check(property, 200)
})
