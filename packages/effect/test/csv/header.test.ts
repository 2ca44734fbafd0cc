import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { describe, expect, it, vi } from "vitest"
import { S } from "#version"
import { drain, upTo } from "../support.js"
import { cellsOf, collect, guessesAbout, inspect, outline, outlineInAnyChunks } from "./support.js"

const stock = { columns: { sku: "text", price: "number", qty: "number" } }
const tea = { sku: "tea", price: 2, qty: 3 }

describe("the header of some columns", () => {
  const wrapped = upTo(30).map((i) => `"Size ${i}\n(cm)"`)

  it.each([
    ["wrapped headings", `${["sku", wrapped[0], "price", "qty", ...wrapped].join(";")}\ntea;10;2;3`, [tea]],
    ["a heading that starts with a line end", ',"\nUnit",sku,price,qty\n0,1,tea,2,3', [tea]],
    ["a title of 100 lines", `${"title\n\n".repeat(100)}sku,price,qty\ntea,2,3`, [tea]],
    ["a title of 101 lines", `${"title\n".repeat(101)}sku,price,qty\ntea,2,3`, ["Header 1"]],
    ["a title that opens a quote", '"Stock\nsku,price,qty\ntea,2,3', [tea]],
    ["a title whose quote is closed by chance", '"Stock\nsku,price,qty,size\ntea,2,3,5"', [tea]],
    ["a line of only a quote", '"\nsku,price,qty\ntea,2,3', [tea]],
    ["quotes that only commas would break", '"sku";"a,b,c,d";"price";"qty"\ntea;;2;3', [tea]],
    ["a broken quote", 'Stock\nsku,price,qty,"a "b" c"\ntea,2,3,x', ["Quote 2"]],
    ["a quote that is never closed", '"sku,price,qty\ntea,2,3', ["Quote 1"]],
    ["a broken quote and a missing column", 'sku,"a" b,price\nsku,x\ntea,2,3', ["Quote 1"]],
    ["a broken title and a missing column", '"Stock, March\nx,y\n1,2', ["Header 2"]],
    ["a padded title and no column", "Stock,,\nx,y,z\n1,2,3", ["Header 2"]],
    ["a row that has more of them", "sku,x\nsku,price\nsku,y\nsku,qty", ["Header 1"]],
    ["a broken line that is as close as a later one", 'sku,"a" b\nsku,x', ["Quote 1"]],
    ["a title that is as close as a later row", "sku\nsku,x", ["Header 2"]],
    ["only titles", "one\ntwo", ["Header 1"]]
  ])("with %s", async (_, text, rows) => expect(await outlineInAnyChunks(text, stock)).toEqual(rows))

  it("is the first line that has any of them, if all are optional", async () => {
    const columns = { a: { type: "text", optional: true }, b: { type: "text", optional: true } }
    expect(await cellsOf("title\nb,c\n1,2", { columns })).toEqual([{ b: "1" }])
    await expect(cellsOf("x\n1", { columns })).rejects.toThrow(
      '(no a, b); it has "x"; if that is several headings, set the option delimiter'
    )
  })

  it("is taken when the source fails while a title's quote is open", async () => {
    const { error, rows } = await collect(
      Csv.read(stock)(Stream.concat(Stream.make('"Stock\nsku,price,qty\ntea,2,3\nr'), Stream.fail("down")))
    )
    expect(rows.map(({ cells }) => cells)).toEqual([tea])
    expect(error).toBe("down")
  })

  it("is said to be incomplete, with where each column was looked for", async () => {
    const columns = {
      a: { type: "text", headings: ["x", "y"] },
      b: { type: "text", from: "B 1" },
      c: { type: "text", from: 60 },
      d: "text"
    }
    const { error } = await collect(Csv.read({ columns })(upTo(52).join()))
    expect(error.message).toMatch(/^line 1: the header is incomplete \(no a, b, c, d\); it has "0", "1", /)
    expect(error.message).toMatch(
      /"49", and 2 more; a may also be headed "x" or "y"; b is taken from "B 1"; c is taken from column 61$/
    )
  })

  it("names both places of a column in the order of the file", async () =>
    expect(cellsOf("x,a", { columns: { a: { type: "text", headings: ["x"] } } })).rejects.toThrow(
      'columns 1 and 2, "x" and "a"'
    ))
})

describe("from", () => {
  it("takes a heading in place of the key and the headings", async () => {
    const columns = { name: { type: "text", from: "the company", headings: ["x"] } }
    expect(await cellsOf("Title\nname,x,The_Company\n1,2,3", { columns })).toEqual([{ name: "3" }])
  })

  it("takes a position, which tells two equal headings apart", async () => {
    const columns = { id: "text", second: { type: "number", from: 2 }, far: { type: "text", from: 3, optional: true } }
    expect(await cellsOf("Title,1\nid,n,n\nx,1,2", { columns })).toEqual([{ id: "x", second: 2 }])
  })

  const placed = {
    columns: {
      b: { type: "text", from: 1 },
      c: { type: "text", optional: true },
      d: { type: "text", from: 7, optional: true }
    }
  }

  it.each([
    ["x;y\n1;2", [{ b: "2" }], 0],
    ["Stock;\nx;y\n1;2", [{ b: "2" }], 1],
    ["Stock\nMarch\nx;y\n1;2", [{ b: "2" }], 1],
    ["x\n1", ["Header 1"], 0]
  ])("with positions alone, finds the header of %j by its shape", async (text, rows, guesses) => {
    expect(await outlineInAnyChunks(text, placed)).toEqual(rows)
    expect(await guessesAbout(text, placed)).toHaveLength(guesses)
  })

  it("with positions alone, passes over a title of 100 lines and no more", async () => {
    expect(await outline(`${"title\n".repeat(100)}x;y\n1;2`, placed)).toEqual([{ b: "2" }])
    expect(await outline(`${"title\n".repeat(101)}x;y\n1;2`, placed)).toEqual(["Header 1"])
  })

  it("takes a first line of one cell for the header, if only the first position is wanted", async () =>
    expect(await guessesAbout("x\n1\n2", { columns: { a: { type: "text", from: 0 } } })).toEqual([]))

  it("takes no row for the header because it is wider", async () =>
    expect(await outline("x,y\n1,2,5", { columns: { c: { type: "text", from: 2 } } })).toEqual(["Header 1"]))
})

describe("without columns", () => {
  const fig = { sku: "fig", qty: "1" }

  it.each([
    [
      "Stock list,\nsku,qty\nfig,1",
      [fig],
      /^"Stock list" on line 1 is taken for a title, and line 2 for the header.*option header$/
    ],
    [";;Stock\n\nMarch;;\n;;\nsku;qty\nfig;1", [fig], /^"Stock" on line 1 is taken for a title, and line 5/],
    [
      "Stock list\nsku,qty\nfig,1",
      ["Header 2"],
      /^"Stock list" on line 1 may be the header, or a title over the header on line 2/
    ],
    ["2026-03-01,fig\n2026-03-02,yam", ["Header 1"], /^line 1 looks like data.*header to false/],
    ["'sku','qty'\n'fig',1", ["Quote 1"], /single quotes.*option quote/],
    ["sku,,\n,1,2", ["Header 1"], /^"sku,," on line 1 may be a title, since only its first cell is filled/],
    ["a;b,c\n1;2\n\n\n", ["Header 1"], /^the header has "," and ";" on line 1.*most likely to ";"$/]
  ])("tells a guess or a doubt about %j", async (text, rows, guess) => {
    expect(await outlineInAnyChunks(text)).toEqual(rows)
    expect(await guessesAbout(text)).toEqual([expect.stringMatching(guess)])
  })

  it.each([
    "3.5,x",
    "fig,$3\nyam,4%",
    'fig,"3,5"\nyam,\nrye,4',
    "fig,2019\nyam,2020",
    "fig,13/1/26\nyam,1/13/26 9:00",
    "fig,12:30\nyam,13:45",
    "ada,ada@example.com\nbob,https://example.com",
    "GET,/a,\nPUT,/b,\n GET,/c,"
  ])("tells that the header of %j looks like data", async (text) =>
    expect(await guessesAbout(text)).toEqual([expect.stringContaining("looks like data")])
  )

  it.each([
    ["Stock\nfig;1\nyam;2\nrye;3;x\nsoy", '"Stock"'],
    ["Stock, March\nBy Ada, today\nsku;qty\nfig;1", '"Stock,March"'],
    ["Account,main\nPeriod,March\n\nday,text,sum\n1,rent,5", '"Account,main"']
  ])("tells that the first line of %j may be a title", async (text, title) =>
    expect(await guessesAbout(text)).toEqual([
      `${title} on line 1 may be a title, since the rows split otherwise; set the option header to the line of the header`
    ])
  )

  it("tells that a second row looks like a header", async () =>
    expect(await guessesAbout("name,size,mass\n,cm,kg\nfig,1,2\nyam,3,4")).toEqual([
      expect.stringMatching(/^the row below line 1 looks like a header.*option header.*with skip$/)
    ]))

  it.each([
    "sku,qty\nfig,1\nyam,2\nrye,3",
    "sku,qty\nfig,1\nsku,2",
    ",qty\n0,5\n1,6",
    "sku,\nfig,\nyam,",
    ",sku,\n1,,2",
    "sku,\nfig\nyam",
    "country,2019,2020\nFR,1.5,2\nDE,2019,3",
    "country,2019",
    "id,10,20\n1,5,6",
    "name,2026-01-01\nfig,3",
    "name,size,mass\nfig,NA,1\nyam,3,4\nrye,5,6",
    "name,size\nfig,small\nyam,3",
    "name,size\nfig,small\nyam,3\nrye,large",
    "name,note\nfig,new\nyam,\nrye,",
    "note\na;b",
    "note\na;b\nc;d;e",
    "note\na\nb",
    "note\na;b\nc;d\ne\nf\ng",
    "note\na,\nb, ",
    "a,b\nx,y,z\nv,w",
    "a,b,c\nx,y\nv,w",
    'name\n"Doe, J"\n"Roe, K"',
    "a,b\nx;y,1\nz;w,2",
    "town,b\n's-Hertogenbosch,x",
    "size,b\n5',x"
  ])("tells nothing about %j", async (text) => expect(await guessesAbout(text)).toEqual([]))

  it.each([
    ["1,2\n3,4", { header: 1 }],
    ["1,2\n3,4", { header: false }],
    ["1,2\n3,4", { columns: { 1: "text" } }],
    ["a\nb;c\nd;e", { delimiter: "," }],
    ["a\n'b'", { quote: '"' }]
  ])("tells nothing about %j with %j", async (text, options) => expect(await guessesAbout(text, options)).toEqual([]))

  it("keeps an unnamed first column", async () =>
    expect(await cellsOf(",qty\n0,5", { header: true })).toEqual([{ "column 1": "0", qty: "5" }]))

  it.each([
    ['at, "a" b,c|d\n1,2,3|4', ["Quote 1"]],
    ['a,b|c\n1, "x" y|2', ["Quote 2"]],
    ['"Stock,\na,b', ["Quote 1"]]
  ])("chooses the delimiter of %j as if no quote were broken", async (text, rows) =>
    expect(await outlineInAnyChunks(text)).toEqual(rows)
  )

  it.each(['a;b,c\n"1,5";2', 'a;b,c\n"1,5\n";2', 'a;b,c\nx;"y,"', 'a;b, "c" d\n1;2'])(
    "suggests the delimiter that breaks no quote of %j",
    async (text) => expect((await inspect(text)).delimiter).toBe(";")
  )

  it.each([
    [":::\na:b\n1:2", { delimiter: ":" }],
    ["'',''\na,b\n1,2", { quote: "'" }],
    ['"SEP=:" ;\na:b\n1:2', {}],
    ["a;b\n|1|;2", { quote: "|" }],
    ["a;b\n|1;2", { escape: "|" }]
  ])("finds the header of %j with %j", async (text, options) =>
    expect(await cellsOf(text, options)).toEqual([{ a: "1", b: "2" }])
  )

  it.each(["a sep=:", "sep=:x", "a```", "```a b"])("takes %j for a heading", async (heading) =>
    expect(await cellsOf(`${heading}\n1`)).toEqual([{ [heading]: "1" }])
  )

  it("ends a Markdown block only at a line of nothing else", async () =>
    expect(await cellsOf("``` \na,b\n```,1\nx\n ```")).toEqual([{ a: "```", b: "1" }, { a: "x" }]))
})

it("passes over a line of one cell between a padded title and its header", async () =>
  expect(await cellsOf("Stock,\nMarch\nsku,qty\nfig,1")).toEqual([{ sku: "fig", qty: "1" }]))

it.each([{ quote: "|" }, { escape: "|" }])("does not look for a delimiter that is taken: %j", async (options) =>
  expect(await cellsOf(options.quote ? "a|b\n|1|" : "a||b\n1", options)).toEqual([{ "a|b": "1" }])
)

it("takes the delimiter that gives the most headings, where the columns do not tell", async () =>
  expect(await cellsOf("a,x;a;y\n1,2;3;4", { columns: { a: "text" } })).toEqual([{ a: "3" }]))

it("looks at no more than twenty rows to choose a delimiter", async () =>
  expect((await inspect(`a,b;c\n${"1;2\n".repeat(19)}${"1,2\n".repeat(30)}`)).delimiter).toBe(";"))

it("tells a doubt about the header below a title too", async () =>
  expect(await guessesAbout("Stock,\n1,2\n3,4")).toHaveLength(2))

it("judges cells without their spaces, and rows that are short", async () => {
  expect(await guessesAbout("x,1\ny\nz, 2 ")).toEqual([expect.stringContaining("looks like data")])
  expect(await guessesAbout("a,b\nx, 'y' ")).toEqual([expect.stringContaining("single quotes")])
})

describe("header: a line", () => {
  it("passes over all that is above it, even a header or an open quote", async () => {
    const text = 'sep=:\n"sku,price,qty\r\n\rsku:price:qty\ntea:2:3'
    expect(await outlineInAnyChunks(text, { ...stock, header: 4 })).toEqual([tea])
  })

  it("takes it for no title", async () =>
    expect(await cellsOf("a,\nb,c", { header: 1 })).toEqual([{ a: "b", "column 2": "c" }]))

  it("chooses the delimiter by the columns", async () =>
    expect(await cellsOf("a;b,c,d\n1;2,3,4", { header: 1, columns: { a: "text" } })).toEqual([{ a: "1" }]))

  it.each([
    ["x\nsku,price,qty", 1, "Header", "line 1: the header is incomplete"],
    ["x\n\nsku,price,qty", 2, "Header", "line 2: the header is blank"],
    ["x\n", 2, "Empty", "the file has no header on line 2"]
  ])("looks no further in %j", async (text, header, kind, message) =>
    expect((await collect(Csv.read({ ...stock, header })(text))).error).toMatchObject({
      kind,
      message: expect.stringContaining(message)
    })
  )
})

describe("header: false", () => {
  const options = { ...stock, header: false }

  it("takes the columns in their order, and reports by key", async () => {
    const { rows } = await collect(Csv.table(S.Unknown, options)("\ntea,2,3\nrye,x,1\noat,1,250,7"))
    expect(rows[0].value).toEqual(tea)
    expect(Csv.report(rows)).toBe(
      `line 3, price: "x" is not a number\nline 4: has more cells than the table's 3; quote a cell that holds a delimiter`
    )
  })

  it.each([
    ["tea;2;3;x\nrye;1;1;y", options, [tea, { sku: "rye", price: 1, qty: 1 }]],
    ["oat,1,250,7\ntea,2,3", options, ["rejected 1", tea]],
    ["tea,2", options, [{ sku: "tea", price: 2 }]],
    ["a;b,c,d", options, ["rejected 1"]],
    [
      "x,1,2",
      { header: false, columns: { b: { type: "text", from: 2 }, a: { type: "text", optional: true } } },
      [{ b: "2", a: "1" }]
    ],
    ["a\nb", { header: false }, [{ "column 1": "a" }, { "column 1": "b" }]],
    ["#\n#\n#\na|b", { header: false, skip: ([first]) => first === "#" }, [{ "column 1": "a", "column 2": "b" }]],
    [
      "a,b;c\nd,e",
      { header: false },
      [
        { "column 1": "a", "column 2": "b;c" },
        { "column 1": "d", "column 2": "e" }
      ]
    ],
    ["", options, ["Empty undefined"]]
  ])("reads %j, and tells nothing", async (text, options, rows) => {
    expect(await outlineInAnyChunks(text, options)).toEqual(rows)
    expect(await guessesAbout(text, options)).toEqual([])
  })

  it("is as wide as most rows are", async () =>
    expect(await outline("a,b\na,b,c\na,b,c\na,b,c,d", { header: false })).toMatchObject([
      {},
      {},
      { "column 3": "c" },
      "rejected 4"
    ]))

  it("takes the delimiter that gives all the columns", async () =>
    expect(await cellsOf("a;b,2,3", options)).toEqual([{ sku: "a;b", price: 2, qty: 3 }]))

  it("suggests the rarer delimiter, if two split the rows as evenly", async () =>
    expect(cellsOf("1,5;2,5", { header: false })).rejects.toThrow(/^the rows have "," and ";".*most likely to ";"$/))
})

describe("blank cells past the header", () => {
  const linesRejected = async (...rows) =>
    (await outline(["a,b", ...rows].join("\n"), { header: 1 })).filter((row) => typeof row === "string")

  it.each([
    [["1,250,", "1,2", "1,2"], [2]],
    [["1,2", "1,250, "], [3]],
    [["1,2,", "1,2,", "1,2"], []],
    [["1,2,", "1,2,,", "1,2,"], [3]],
    [["1,2,", "1,2,5,"], [3]],
    [
      ["1,2,5", "1,2,5", "1,2,"],
      [2, 3, 4]
    ],
    [["1,,", "1,,", "1,2,,"], [4]],
    [[...Array(11).fill("1,2,"), ...Array(30).fill("1,2"), "1,2,"], []],
    [[...Array(10).fill("1,2"), ...Array(12).fill("1,2,")], upTo(12).map((i) => i + 12)]
  ])("are let through as far as most of the first twenty rows have them: %#", async (rows, lines) =>
    expect(await linesRejected(...rows)).toEqual(lines.map((line) => `rejected ${line}`))
  )

  it("make a row wait for twenty, in order, and no longer", async () => {
    const rows = Csv.read()(Stream.concat(Stream.make(`a,b\n1,2,\n${"3,4\n".repeat(19)}`), Stream.never))
    const first = await Effect.runPromise(Stream.runCollect(Stream.take(rows, 20)))
    expect(Array.from(first, ({ line }) => line)).toEqual(upTo(20).map((i) => i + 2))
  })

  it("lose no row that waits when the file breaks", async () =>
    expect(await outline('a,b\n1,2,\n"')).toEqual([{ a: "1", b: "2" }, "Quote 3"]))

  it("are blamed on the delimiter under one heading", async () =>
    expect((await collect(Csv.read()("a\n1,2"))).rows[0].issues[0].message).toMatch(/, or set the option delimiter$/))
})

describe("skip", () => {
  it("leaves out rows before their cells count for anything", async () => {
    const skip = vi.fn((raw) => raw[0] === "Total")
    const text = "sku;price;qty\nTotal;1.5;;;x\n\ntea;1,250;3\nrye;0,5;1"
    expect(await cellsOf(text, { ...stock, skip })).toMatchObject([{ price: 1.25 }, { price: 0.5 }])
    expect(skip.mock.calls).toEqual([[["Total", "1.5", "", "", "x"]], [["tea", "1,250", "3"]], [["rye", "0,5", "1"]]])
  })

  it("sees a line with a broken quote", async () =>
    expect(await outline('a\n#,"x\n1', { brokenQuotes: "reject", skip: ([first]) => first === "#" })).toEqual([
      { a: "1" }
    ]))
})

it.each([
  ["skip", (throwAt) => ({ skip: ([a]) => throwAt(a) === undefined, columns: { a: "number" } })],
  ["prepare", (throwAt) => ({ columns: { a: { type: "number", prepare: throwAt } } })]
])("what %s throws is a defect, after the rows before it and before all others", async (_, toOptions) => {
  const throwAt = (text) => (text === "x" ? JSON.parse(text) : text)
  for (const end of ["\n", ",\n"]) {
    const exit = await Effect.runPromise(drain(Csv.read(toOptions(throwAt))(`a\n1.250${end}x${end}2${end}`)))
    expect(exit.rows.map(({ cells }) => cells.a)).toEqual([1.25])
    expect(exit.defects).toEqual([expect.any(SyntaxError)])
  }
})
