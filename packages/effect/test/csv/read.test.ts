import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { Readable } from "node:stream"
import { describe, expect, it, vi } from "vitest"
import { isScale, runInSmallHeap } from "../support.js"
import { S } from "#version"
import { cellsOf, collect, encoders, inChunks, outline, outlineInAnyChunks } from "./support.js"

const file = "name,price\ncafé €,3\n"
const expected = [{ name: "café €", price: "3" }]
const bytes = Buffer.from(file)

describe("sources", () => {
  it.each([
    ["a string", () => file],
    ["bytes", () => bytes],
    ["an ArrayBuffer", () => new Uint8Array(bytes).buffer],
    ["a Blob", () => new Blob([bytes])],
    ["a Stream", () => Stream.fromIterable(inChunks(bytes, 5))],
    ["a generator", () => inChunks(file, 5).values()],
    ["a Node Readable", () => Readable.from(inChunks(bytes, 5))],
    ["a ReadableStream", () => new Blob([bytes]).stream()]
  ])("reads %s", async (_, make) => expect(await cellsOf(make())).toEqual(expected))

  it("reads a Blob of several parts, and reads it again", async () => {
    const rows = Stream.runCount(Csv.read()(new Blob([`a\n${`${"é".repeat(1000)}\n`.repeat(1100)}`])))
    expect(await Effect.runPromise(Effect.all([rows, rows]))).toEqual([1100, 1100])
  })

  it("copes with a source that fills one buffer again and again", async () => {
    function* reusing() {
      const buffer = Buffer.alloc(1)
      for (const byte of bytes) yield buffer.fill(byte)
    }
    expect(await cellsOf(reusing())).toEqual(expected)
  })

  it("gives a row as soon as its line has ended", async () => {
    const rows = Csv.read()(Stream.concat(Stream.make(bytes), Stream.never))
    expect(await Effect.runPromise(Stream.runCount(Stream.take(rows, 1)))).toBe(1)
  })

  it("gives the whole rows before a failure of the source, and not the broken one", async () => {
    const { error, rows } = await collect(
      Csv.read({ columns: { a: "number" } })(Stream.concat(Stream.make("a\r1.234\r2\r3"), Stream.fail("down")))
    )
    expect(rows.map(({ cells }) => cells.a)).toEqual([1.234, 2])
    expect(error).toBe("down")
  })

  it("names a chunk that is neither text nor bytes", async () => {
    await expect(cellsOf([5])).rejects.toThrow("Csv.read: a chunk must be a string or bytes, got 5")
    await expect(cellsOf(["a", bytes])).rejects.toThrow("mixes strings with bytes")
    await expect(cellsOf([Buffer.from("a"), "b"])).rejects.toThrow("mixes strings with bytes")
  })
})

describe("cells", () => {
  it.each([
    ['a,b\n5" nail,x', { a: '5" nail', b: "x" }],
    ['a,b\n"x\r\ny\n", "p, ""q""" ', { a: "x\r\ny\n", b: 'p, "q"' }],
    ["a,b\n007,  \n", { a: "007" }],
    ["a,,b\n1,2,3,,", { a: "1", "column 2": "2", b: "3" }],
    ['"Item\nNo";b\n1;2', { "Item\nNo": "1", b: "2" }],
    ["sep=:\na:b\n1,5:2", { a: "1,5", b: "2" }],
    ["```csv\na\n1\n```\n", { a: "1" }],
    ["a\n```\n", { a: "```" }]
  ])("reads %j", async (text, cells) => {
    expect(await cellsOf(text)).toEqual([cells])
    expect(await cellsOf(inChunks(text, 1))).toEqual([cells])
  })

  it("takes __proto__ for an ordinary heading", async () => {
    const [cells] = await cellsOf("__proto__,constructor\n1,2")
    expect(Object.entries(cells)).toEqual([
      ["__proto__", "1"],
      ["constructor", "2"]
    ])
  })

  it.each([
    ["name;price, net\ntea;3\n", "the rows"],
    ["a,b,c;d\n1;2\n", "the rows before the number of headings"],
    ["a,b;c;d\n1,2;3;4\n", "the number of headings, if the rows do not tell"]
  ])("suggests one of the two delimiters of %j by %s", async (text) =>
    expect(cellsOf(text)).rejects.toThrow('set the option delimiter, most likely to ";"')
  )

  it("goes by the columns that are found before the number of headings", async () =>
    expect(await cellsOf("a;b,c,d\n1;2", { columns: { a: "text" } })).toEqual([{ a: "1" }]))

  it("takes the option delimiter before a sep= line", async () =>
    expect(await cellsOf("sep=;\na;b,c\n1;2,3", { delimiter: "," })).toEqual([{ "a;b": "1;2", c: "3" }]))

  it("matches a heading whether or not its accents are composed", async () => {
    expect(await cellsOf("cafe\u0301\n1", { columns: { "caf\u00e9": "text" } })).toEqual([{ "caf\u00e9": "1" }])
    expect(await cellsOf("caf\u00e9\n1", { columns: { "cafe\u0301": "text" } })).toEqual([{ "cafe\u0301": "1" }])
  })

  it("matches no key with a blank heading", async () => {
    const columns = { a: "text", _: { type: "text", optional: true } }
    expect(await cellsOf("a,\n1,2", { columns })).toEqual([{ a: "1" }])
  })

  it("leaves the cells of a row that has too many as text", async () => {
    const { rows } = await collect(Csv.read({ columns: { a: "number", b: "date" } })("a,b\n1,5,2026-01-01"))
    expect(rows[0].cells).toEqual({ a: "1", b: "5" })
    expect(rows[0].issues).toMatchObject([{ path: [] }])
  })

  const valueOf = async (type, text, options) =>
    (await cellsOf(`a;b\n${text};x`, { columns: { a: type }, ...options }))[0].a

  it.each([
    ["number", "−1 234,5", -1234.5],
    ["number", "1,234,567", 1234567],
    ["number", "1’234.5", 1234.5],
    ["number", "0,125", 0.125],
    ["number", "+.5e3", 500],
    ["number", "9007199254740992", 2 ** 53],
    ["date", "2024/2/29", "2024-02-29"],
    ["date", "29.2.2000", "2000-02-29"],
    ["date", "13.1.2026", "2026-01-13"],
    ["date", "1-13-2026", "2026-01-13"],
    ["date", "03/03/2026", "2026-03-03"],
    ["boolean", "TRUE", true],
    ["boolean", "No", false]
  ])("reads the %s %s", async (type, text, value) => expect(await valueOf(type, text)).toBe(value))

  it.each([
    ...["9007199254740993", "1e999", "1,2,3", "1,234 567", "0x10", "-", "Infinity", "5 €"].map((text) => [
      "number",
      text
    ]),
    ...["2026-02-29", "31/04/2026", "1900-02-29", "1/2/26", "2026-01-01 12:30"].map((text) => ["date", text]),
    ["boolean", "constructor"]
  ])("leaves as text what is no %s: %s", async (type, text) => {
    const { rows } = await collect(Csv.read({ columns: { a: type } })(`a;b\n${text};x`))
    expect(rows[0].cells.a).toBe(text)
    expect(rows[0].issues).toMatchObject([{ path: ["a"] }])
  })

  it("takes the notation from the options, and leaves a cell in the other as text", async () => {
    expect(await valueOf("number", "1,234", { decimal: "," })).toBe(1.234)
    expect(await valueOf("number", "1.5", { decimal: "," })).toBe("1.5")
    expect(await valueOf("date", "03/04/2026", { dates: "mdy" })).toBe("2026-03-04")
  })

  it("takes a point in a comma-separated file as decimal, and says that it is a guess", async () => {
    const onNotice = vi.fn()
    expect(await cellsOf("a,b\n1.250,x", { columns: { a: "number" }, onNotice })).toEqual([{ a: 1.25 }])
    expect(onNotice.mock.calls).toMatchObject([[{ option: "decimal" }]])
  })
})

describe("a file that cannot be read", () => {
  const columns = { a: "number", b: "date" }
  const mixed = Buffer.concat([Buffer.from("a,b\n1é\r"), Buffer.of(0xe9)])

  it.each([
    ["Empty", undefined, 0, " \n,,\n", "the file is empty"],
    ["Header", 2, 0, "Title\nx,\u001by\n1,2", 'line 2: the header is incomplete (no a, b); it has "x", "\\u001by"'],
    ["Header", 1, 0, "a,b,A\n1,,2", 'more than one column is named "a": columns 1 and 3'],
    ["Quote", 3, 1, 'a,b\n1\n"2\n3\n', "line 3: a quote is never closed"],
    ["Quote", 3, 1, 'a,b\n1\n"2"x\n"3"\n', "line 3: text follows a closing quote"],
    ["Notation", 3, 1, "a;b\n1\n1,234\n2", '"1,234" on line 3 is ambiguous; set the option decimal'],
    ["Notation", 2, 0, 'a,b\n"1,234"', "set the option decimal"],
    ["Notation", 3, 0, 'a,b\n1.234\n"2,345"\n"3,456"', '"2,345" on line 3 is ambiguous'],
    ["Notation", 2, 0, "a;b\n1,234\n2,345", '"1,234" on line 2 is ambiguous'],
    ["Notation", 2, 0, "a;b\n1;03/04/2026", '"03/04/2026" on line 2 is ambiguous; set the option dates'],
    ["Notation", 3, 1, "a;b\n1,5\n2.5", 'mix decimal marks: "1,5" on line 2 and "2.5" on line 3'],
    ["Notation", 3, 1, "a;b\n;13/1/2026\n;1/13/2026", "set the option dates"],
    ["Encoding", 3, 1, mixed, "not all utf-8"],
    ["Encoding", 3, 1, encoders["UTF-16 with a mark"]("a,b\n1\n\ud800x"), "not all utf-16le"],
    ["Encoding", undefined, 0, Buffer.of(0xff, 0xfe, 0, 0), "UTF-32"],
    ["NotText", undefined, 0, Buffer.from("PK\u0003\u0004\u0014\0"), "a workbook"],
    ["NotText", undefined, 0, Buffer.of(0xd0, 0xcf, 0x11, 0xe0), "(.xls)"],
    ["NotText", undefined, 0, Buffer.of(0x1f, 0x8b, 8, 0), "gzip"],
    ["NotText", undefined, 0, Buffer.from("7z\xbc\xaf", "latin1"), "7-Zip"],
    ["NotText", undefined, 0, Buffer.from("Rar!\x1a"), "RAR"],
    ["NotText", undefined, 0, Buffer.from("\xfd7zXZ", "latin1"), "xz"],
    ["NotText", undefined, 0, Buffer.of(0x28, 0xb5, 0x2f, 0xfd), "Zstandard"],
    ["NotText", undefined, 0, Buffer.from("%PDF-1.7"), "PDF"],
    ["Encoding", undefined, 0, Buffer.of(0, 0, 0xfe, 0xff), "UTF-32"],
    ["NotText", 4, 0, 'title\n"x\r\ny\n\0\0\0', "not a text file"],
    ["Quote", 2, 0, 'a,b\n"1"x\n\0', "text follows"],
    ["NotText", 3, 1, "a,b\n1\n2\0\0\0", "not a text file"],
    ["NotText", 2, 0, "title\na,b,c\0\n1", "not a text file"]
  ])(
    "is a %s error on line %s, after %i rows, in chunks of any size: %#",
    async (kind, line, count, content, message) => {
      for (const size of [1, 3, 1000]) {
        const { error, rows } = await collect(Csv.read({ columns })(inChunks(content, size)))
        expect(error).toBeInstanceOf(Csv.CsvError)
        expect(error.message).toContain(message)
        expect(error.kind).toBe(kind)
        expect(error.line).toBe(line)
        expect(rows).toHaveLength(count)
      }
    }
  )

  it("waits for the notation for 10,000 rows, and no longer", async () => {
    const after = (count) => cellsOf(`a;b\n1,234\n${"1\n".repeat(count)}0,5`, { columns })
    expect((await after(9998))[0]).toEqual({ a: 1.234 })
    await expect(after(9999)).rejects.toThrow("is ambiguous")
  })
})

it("fails with an error that its tag catches", () => {
  const run = Effect.catchTag(Stream.runDrain(Csv.read()("")), "CsvError", ({ kind }) => Effect.succeed(kind))
  expect(Effect.runSync(run)).toBe("Empty")
})

it.each([
  ["a\n1\n\0\0\0\n2\n", [{ a: "1" }, "NotText 3"]],
  ["title\ntitle\n\0\0\0\na\n", ["NotText 3"]],
  ["a\n1\nx\0y\0\0\n\0\n2\n", [{ a: "1" }, "rejected 3", "rejected 4", { a: "2" }]]
])("rejects a row that has a zero character, and gives none after three in a row, in %j", async (text, rows) =>
  expect(await outlineInAnyChunks(text, { columns: { a: "text" } })).toEqual(rows)
)

it("names the cell that has a zero character", async () => {
  const { rows } = await collect(Csv.table(S.Unknown)(Buffer.from("a,b\n1,x\0y\n")))
  expect(Csv.report(rows)).toBe('line 2: has a zero character in "x\\u0000y"')
})

it.each([
  ["a\r\nx\r\n\x1a", ["x"]],
  ["a\nx\x1a\x1a\x1a", ["x"]],
  ["a\nx\x1a\x1ay\n\x1az\n", ["x\x1a\x1ay", "\x1az"]]
])("leaves out the end mark of DOS only at the end, in %j", async (text, cells) =>
  expect(await outlineInAnyChunks(text)).toEqual(cells.map((a) => ({ a })))
)

it("reads the euro sign in a file of Windows-1252 that is one short line", async () =>
  expect(await cellsOf(Uint8Array.of(0x80, 0x35), { header: false, encoding: "windows-1252" })).toEqual([
    { "column 1": "€5" }
  ]))

it.each([1, 2, 3, 4, 100])("names bad bytes of gb18030, and reads good ones, in chunks of %i", async (size) => {
  const inGb18030 = (text) => outline(inChunks(Buffer.from(text, "latin1"), size), { encoding: "gb18030" })
  expect(await inGb18030("a\nx\n\xbf13/04\n")).toEqual([{ a: "x" }, "Encoding 3"])
  expect(await inGb18030("a\nx\n\x949\xfc6\n")).toEqual([{ a: "x" }, { a: "😀" }])
})

it.each(["UTF-8", "UTF-16 with a mark"])("keeps a byte-order mark that starts a later chunk of %s", async (name) => {
  const { rows } = await collect(Csv.read()(inChunks(encoders[name]("é,b\n1,2\nx\ufeffy,3\n"), 1)))
  expect(rows[1].raw).toEqual(["x\ufeffy", "3"])
})

it("knows UTF-16 by its mark, in a file of one character", async () =>
  expect(await cellsOf(encoders["UTF-16 with a mark"]("名"), { header: false })).toEqual([{ "column 1": "名" }]))

it("names the first doubtful number of a row", async () =>
  expect(cellsOf("a;b\n1,234;2,345", { columns: { a: "number", b: "number" } })).rejects.toThrow('"1,234" on line 2'))

it.each([
  [{ columns: { a: "int" } }, 'the column "a" must have the type'],
  [{ columns: { a: { type: "text", headings: "A" } } }, 'the column "a" must have an array of strings'],
  [{ columns: ["a"] }, "columns must be a record"],
  [{ delimiter: "||" }, "delimiter must be one character"],
  [{ encoding: "klingon" }, 'encoding must be a name that TextDecoder knows, got "klingon"'],
  [{ decimal: ";" }, 'decimal must be "." or ","'],
  [{ dates: "ymd" }, 'dates must be "dmy" or "mdy"'],
  [{ columns: {} }, "columns must be a record of one or more columns, got {}"],
  [{ delimiter: '"' }, "delimiter must be one character, and no quote or line end"],
  [{ delimiter: "\n" }, "delimiter must be one character"],
  [
    { delimiter: ";", quote: ";" },
    'quote must be false or one character, and no space, line end or delimiter, got ";"'
  ],
  [{ quote: true }, "quote must be false or one character"],
  [{ quote: " " }, "quote must be false or one character"],
  [{ escape: "\\\\" }, "escape must be one character"],
  [{ header: 0 }, "header must be a line from 1, or false, got 0"],
  [{ header: 1.5 }, "header must be a line from 1"],
  [{ brokenQuotes: "skip" }, 'brokenQuotes must be "fail" or "reject", got "skip"'],
  [{ empty: "NA" }, "empty must be an array of strings"],
  [{ empty: ["NA", null] }, "empty must be an array of strings"],
  [{ skip: 2 }, "skip must be a function"],
  [{ onNotice: true }, "onNotice must be a function"],
  [
    { header: false, columns: { a: { type: "text", from: "A" } } },
    'the column "a": from must be a position, since the file has no header'
  ],
  ...[
    [{ type: "text", from: -1 }, "from must be a heading, or a position from 0, got -1"],
    [{ type: "text", from: 250_000 }, "from must be a heading"],
    [{ type: "text", from: " " }, "from must be a heading"],
    [{ type: "date", units: ["$"] }, 'units must be left out, since it is for the type "number", got ["$"]'],
    [{ type: "text", accounting: true }, 'accounting must be left out, since it is for the type "number"'],
    [{ type: "number", time: true }, 'time must be left out, since it is for the type "date"'],
    [{ type: "number", firstYear: 1970 }, 'firstYear must be left out, since it is for the type "date"'],
    [{ type: "date", firstYear: 70 }, "firstYear must be a year in full, such as 1970, got 70"],
    [{ type: "date", firstYear: 9901 }, "firstYear must be a year in full"],
    [{ type: "date", time: 1 }, "time must be a boolean"],
    [{ type: "number", accounting: 1 }, "accounting must be a boolean"],
    [{ type: "text", nullable: "yes" }, "nullable must be a boolean"],
    [{ type: "number", units: "$" }, "units must be an array of strings that are no part of a number"],
    ...["", "-", "0k", " 0k"].map((unit) => [{ type: "number", units: ["$", unit] }, "units must be an array"]),
    [{ type: "text", prepare: "trim" }, "prepare must be a function"]
  ].map(([a, message]) => [{ columns: { a } }, `the column "a": ${message}`]),
  [["a,b"].values(), "expected options"],
  [null, "expected options"],
  ["a,b", "expected options"]
])("refuses the options %j at the call", (options, message) =>
  expect(() => Csv.read(options)).toThrow(`Csv.read: ${message}`)
)

it("refuses what is no source at the call", () =>
  expect(() => Csv.read()(5)).toThrow("Csv.read: expected a string, bytes"))

it.runIf(isScale)("checks three million rows in a small heap, with a query", async () => {
  const code = `import * as Csv from "@traversa/effect/Csv"
    import { Effect, Schema, Stream } from "effect"
    function* chunks() { yield Buffer.from("a,b\\n"); for (let i = 0; i < 3000; i++) yield Buffer.from("1,some text\\n".repeat(1000)) }
    const check = Csv.table(Schema.Unknown, { columns: { a: "number", b: "text" }, references: { a: Effect.succeed } })
    console.log(await Effect.runPromise(Stream.runCount(check(chunks()))))`
  expect(await runInSmallHeap(code, new URL("../..", import.meta.url))).toBe("3000000")
})
