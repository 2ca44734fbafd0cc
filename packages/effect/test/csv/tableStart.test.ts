/** Where a table starts: no row is lost above a line that has the name of a column by chance. */

import * as Csv from "@traversa/effect/Csv"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { check, isScale } from "../support.js"
import { cellsOf, collect, guessesAbout, inChunks, inspect, outlineInAnyChunks } from "./support.js"

describe("if no line has all the columns", () => {
  const columns = { name: "text", credit: "number", unknown: "text" }

  it.each([
    ["a cell that equals a key", "Firm;Limit;Terms|Ash;100;Cash|Elm;200;Credit|Oak;300;Cash", 1],
    ["such a cell among words alone", "Firm;Terms|Ash;Cash|Name;Credit|Oak;Cash", 1],
    ["such a cell below a blank line", "Firm;Limit;Terms|Ash;100;Cash||Elm;n/a;Credit|Oak;300;Cash", 1],
    ["such a cell in the first row", "Firm;Limit;Terms|Ash;n/a;Credit|Oak;300;Cash", 1],
    ["a blank line after every line", "Firm;Limit||Ash;n/a||Oak;300", 1],
    ["a line of totals", "Item,Amount|tea,3|rice,4|Credit,7", 1],
    ["a key in one of a few shifted rows", "a,b|x,y|v,w|Name,y,z|t,u,v|r,s|p,q|n,o", 1],
    ["a shifted row", "a,b|x,y|Name,y,z|v,w|t,u", 1],
    ["a shifted last row", "a,b|x,y|Name,y,z", 1],
    ["shifted rows that have numbers", "a,b|x,1,5|y,2,5", 1],
    ["rows that are wider from the second on", "a,b|x,y|1,2,3|4,5,6", 1],
    ["two shifted rows among many", "a,b|x,y,z|v,w|t,u|r,s|p,q,r", 1],
    ["one column of words, and a number behind the last", "Town|Bonn|Rome|Oslo,5", 1],
    ["blank headings", "a,b,|x,y,z|v,w,u", 1],
    ["one column and a comma in it", "Town|Bonn|Paris, Texas|Rome|Oslo", 1],
    ["one column of numbers, and a note", "n|1|2|3|by Ada,today|ok,yes", 1],
    ["a smaller table below", "Item,Amount|tea,3|rice,4|oats,5||Name,Credit,When|Ada,1,now", 1],
    ["a cell of several lines", 'Firm;Note|Ash;"x|Name;Credit;a|b;1;2"|Elm;y', 1],
    ["a title of one cell", "Stock||Firm;Limit|Ash;100", 3],
    ["a title with commas", "Stock, March, 2026|Firm;Limit|Ash;100", 2],
    ["a title of one cell over years", "Stock|Firm;10;20|Ash;1;2", 2],
    ["a title and a footer of one cell", "Stock|Firm;10;20|Ash;1;2|End", 2],
    ["a broken title, and another line of it", '"Stock"s|March|Firm;Limit|Ash;100', 3],
    ["a padded title", "Stock;;|March;;|Firm;Limit;Terms|Ash;1;Cash", 3]
  ])("the top of a table with %s is found, with no guess", async (_, lines, line) =>
    expect(await inspect(lines.replaceAll("|", "\n"), { columns })).toMatchObject({ line, notices: [] })
  )

  it.each([
    ["of two cells", "Account;4711||Tag;Text;Betrag|13.03.2026;Miete;-5,50|14.03.2026;Lohn;9,50", 3],
    ["that has a key", "Name;Ada|Tag;Text;Betrag|13.03.2026;Miete;-5,50", 2],
    ["of two cells that is padded", "Account;4711;|Tag;Text;Betrag|13.03.2026;Miete;-5,50", 2],
    ["that is longer than the table", "a;b|c;d|e;f|g;h|Tag;Text;Betrag|1.1.2026;x;5|Total;5|Printed;today", 5],
    ["that looks like a small table", "Account;Balance|1;2|3;4|Tag;Text;Betrag|1.1.2026;x;5|2.1.2026;y;6", 4],
    ["over words alone", "Account;Main|Firm;Town;Terms|Ash;Bonn;Cash|Total;one", 2],
    ["that is padded, over words and a blank line", "Account;Main;||Firm;Town;Terms|Ash;Bonn;Cash", 3],
    ["as wide as the table, with a number and a blank line", "Account;4711||Firm;Limit|Ash;100", 3],
    ["as wide as the table, over a key and a blank line", "Account;Main||Name;Limit|Ash;100", 3],
    ["of two cells, over two columns with a key", "Stock, March|name,city|Bob,Oslo|Ann,Rome", 2],
    ["of two cells, over sparse rows", "Customers, March|name,city,phone,fax|Bob,Oslo,,|Ann,Rome,,", 2],
    ["of three cells, over two columns with a key", "Stock, March, 2026|name,city|Bob,Oslo", 2],
    ["of several padded pairs, over sparse rows", "Account;Main;|Period;March;|name;city;fax|Bob;;|Ann;;", 3],
    ["of several pairs, over a blank line", "Account;Main|Period;March||name;city|Bob;Oslo", 4],
    ["of several pairs, over a word above numbers", "Account;Main|Period;March|name;age|Bob;30", 3],
    ["that is wider, with a number and over a key", "Account;4711;EUR|Name;Limit|Ash;100", 2]
  ])("a title %s is passed over, and that is told", async (_, lines, line) => {
    const found = await inspect(lines.replaceAll("|", "\n"), { columns })
    expect(found.line).toBe(line)
    expect(found.notices).toMatchObject([
      { option: "header", line, reason: expect.stringMatching(/^line 1 is taken for a title/) }
    ])
  })

  const lineBelow = async (cell) => (await inspect(`Account;${cell}\n\nFirm;Limit\nAsh;100`, { columns })).line

  it.each(["12026", "20261", "25.03.2026", "03/25/2026", "12:30", "ada@example.com", "http://example.com"])(
    "a line is a title for its cell %j, which would hardly be a heading",
    async (cell) => expect(await lineBelow(cell)).toBe(3)
  )

  it.each(["Main", "2026", " 2026 ", "see https://example.com"])(
    "a line stays the header with the cell %j, which may be a heading",
    async (cell) => expect(await lineBelow(cell)).toBe(1)
  )
})

describe("a line that has all the columns", () => {
  const columns = { email: "text" }

  it.each([
    ["Address,Channel|a@example.com,Post|b@example.com,Email|c@example.com,Post", 3],
    ["Address,Channel,Note|b,Email|c,Post,x", 2],
    ["Address,Channel||b,Email|c,Post", 3],
    ["Address,Age|b,Email|c,5", 2],
    ["Channel|Post|Email|Post", 3],
    ['Size,Note|1,"x|Email|y"', 3],
    ['Note,Size,Mass|"x|Email|y",1,2', 3]
  ])("is in doubt among the rows of %j", async (lines, line) =>
    expect((await collect(Csv.read({ columns })(lines.replaceAll("|", "\n")))).error).toMatchObject({
      line,
      message: `line ${line} has the columns, but lines above it look like rows of its table; set the option header to ${line} to pass over them`
    })
  )

  it.each([
    "Email,Channel|a,Post|b,Email",
    "Contacts|Email,Channel|a,Post",
    "Contacts,,|Account,4711,|Email,Channel,Age|a,Post,3",
    "Contacts, March, 2026|Email,Channel|a,Post",
    "Account,4711||Email,Age|a,30",
    '"Contacts|Email,Height|a,5"'
  ])("is in no doubt in %j", async (lines) =>
    expect(await guessesAbout(lines.replaceAll("|", "\n"), { columns })).toEqual([])
  )
})

it.each([
  ['"Item\nNo",qty\n1,2\n', { header: 1 }, [{ "Item\nNo": "1", qty: "2" }]],
  ['"Item\nNo",qty\n1,2\n', { escape: "\\" }, [{ "Item\nNo": "1", qty: "2" }]],
  ['Title\n"Item\nNo",qty\n1,2\n', { columns: { qty: { type: "text", from: 1 } } }, [{ qty: "2" }]],
  ['"\nx",1\nc,2\n', { header: false, brokenQuotes: "reject", columns: { a: "text" } }, [{ a: "\nx" }, { a: "c" }]],
  ["|,;\nx,y\n", { header: false, delimiter: ",", columns: { a: "text" } }, [{ a: "|" }, { a: "x" }]],
  ['";",","\nx,y\n', { header: false, columns: { a: "text" } }, [{ a: ";" }, { a: "x" }]],
  [";;\nx;y\n", { header: false, columns: { a: "text" } }, [{ a: "x" }]]
])("reads the first record of %j with %j", async (text, options, rows) =>
  expect(await outlineInAnyChunks(text, options)).toEqual(rows)
)

it.each(["name\u200b", "\u200ename", "\u202aname\u202c ", "\ufeffname", "name\u2060\u00ad"])(
  "finds the heading %j",
  async (heading) => {
    expect(await cellsOf(`b,${heading}\n1,x`, { columns: { name: "text" } })).toEqual([{ name: "x" }])
    expect(await cellsOf(`b,${heading}\n1,x`)).toEqual([{ b: "1", name: "x" }])
  }
)

it("finds a heading that has a soft hyphen or a joiner inside", async () =>
  expect(await cellsOf("na\u00adm\u200de\nx", { columns: { name: "text" } })).toEqual([{ name: "x" }]))

it("gives every row in two steps: inspect, map by position, and import", async () => {
  const keys = ["name", "credit", "total"]
  const word = fc.constantFrom("Ash", "Cash", "Name", "Credit", "Total", "a;b", "x, y", "two\nlines")
  const heading = fc.constantFrom("Firm", "Limit", "Name", "Item\nNo", "Size\r\n(cm)\r\nnet", "A, B; C")
  const titleLine = fc.oneof(
    fc.constantFrom([], ["Stock"], ["Credit"], ["Stock of\nMarch"]),
    fc.tuple(fc.constantFrom("Account", "Name"), fc.constantFrom("4711", "Main"))
  )
  const files = fc.integer({ min: 3, max: 5 }).chain((width) =>
    fc.record({
      title: fc.array(titleLine, { maxLength: 4 }),
      headings: fc.array(heading, { minLength: width, maxLength: width }),
      rows: fc.array(fc.tuple(fc.nat(999).map(String), ...Array(width - 1).fill(word)), {
        minLength: 3,
        maxLength: 30
      }),
      footer: fc.constantFrom([], [["Total", "7"]], [["Total", "Credit"], ["Printed today"]]),
      isPadded: fc.boolean(),
      delimiter: fc.constantFrom(",", ";", "\t"),
      chunkSize: fc.constantFrom(1, 7, 10_000)
    })
  )
  const property = fc.asyncProperty(
    files,
    async ({ chunkSize, delimiter, footer, headings, isPadded, rows, title }) => {
      const quote = (cell) => (/[,;\n]/.test(cell) ? `"${cell}"` : cell)
      const pad = (cells) => (isPadded ? headings.map((_, i) => cells[i] ?? "") : cells)
      const write = (records) => records.map((cells) => `${pad(cells).map(quote).join(delimiter)}\n`).join("")
      const source = inChunks(write([...title, headings, ...rows, ...footer]), chunkSize)

      const found = await inspect(source, {
        columns: Object.fromEntries([...keys, "unknown"].map((key) => [key, "text"]))
      })
      expect(found.line).toBe(write(title).split("\n").length)
      expect(found.headings).toEqual(headings)

      const columns = Object.fromEntries(keys.map((key, from) => [key, { type: "text", from }]))
      const imported = await collect(Csv.read({ columns, delimiter: found.delimiter, header: found.line })(source))
      expect(imported.error).toBeUndefined()
      expect(imported.rows.map(({ raw }) => raw)).toEqual([...rows, ...footer.map(pad)])
    }
  )
  await check(property, 200)
})

it("finds the header below a title of two cells, in narrow and sparse tables that lack a column", async () => {
  const word = fc.constantFrom("Ash", "Oslo", "Cash", "Bob")
  const others = ["City", "Phone", "Fax", "Note"]
  const files = fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc.record({
      title: fc.shuffledSubarray([["Stock"], [], ["Customers", " March"]]),
      headings: fc.shuffledSubarray(["Name", ...others.slice(0, width - 1)], { minLength: width }),
      rows: fc.array(fc.tuple(word, ...Array(width - 1).fill(fc.oneof(word, fc.constantFrom("", "", "12")))), {
        minLength: 1,
        maxLength: 30
      }),
      isPadded: fc.boolean(),
      delimiter: fc.constantFrom(",", ";", "\t")
    })
  )
  const property = fc.asyncProperty(files, async ({ delimiter, headings, isPadded, rows, title }) => {
    const pad = (cells) => (isPadded ? headings.map((_, i) => cells[i] ?? "") : cells)
    const file = [...title, headings, ...rows].map((cells) => pad(cells).join(delimiter)).join("\n")
    const found = await inspect(file, { columns: { name: "text", credit: "number" } })
    expect(found.line).toBe(title.length + 1)

    const columns = { name: { type: "text", from: found.matched.name } }
    expect(await cellsOf(file, { columns, delimiter: found.delimiter, header: found.line })).toHaveLength(rows.length)
  })
  await check(property, isScale ? 3000 : 200)
})

it("reads a header afresh, after the quote of a title has led the search to an escape at the end of the file", async () => {
  const file = '"Stock\n,size,""\n1,5",b\\'
  expect((await inspect(file, { escape: "\\", columns: { size: "text" } })).rows).toEqual([["1", '5"', "b\\"]])
})
