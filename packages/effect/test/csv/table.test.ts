import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { S, unwrapScoped } from "#version"
import { libraries } from "../libraries.js"
import { places } from "../support.js"
import { cellsOf, collect, rejectsOf } from "./support.js"

const columns = { sku: { type: "text", headings: ["Item No"] }, price: "number", due: { type: "date", optional: true } }

describe.each(Object.entries(libraries))("with %s", (_, L) => {
  const check = Csv.table(L.ready(L.struct({ sku: L.string, price: L.number })), { columns, unique: ["sku"] })

  it("accepts or rejects each row, and reports by line and heading", async () => {
    const { rows } = await collect(
      check('Stock\nItem No,Price\n\n"two\nlines",1\ntea,3\nrice,\n,lots\ntea,4\nsalt,1,5\n')
    )
    expect(rows.flatMap((row) => row.value ?? [])).toEqual([
      { sku: "two\nlines", price: 1 },
      { sku: "tea", price: 3 }
    ])
    expect(Csv.report(rows).split("\n")).toEqual([
      expect.stringMatching(/^line 7, Price: /),
      'line 8, Price: "lots" is not a number',
      expect.stringMatching(/^line 8, Item No: /),
      'line 9, Item No: "tea" is already the Item No of line 6',
      "line 10: has more cells than the header's 2; quote a cell that holds a delimiter"
    ])
  })
})

it("rejects a cell that is not of its type, whatever the schema makes of it", async () => {
  const schemas = [S.Unknown, z.object({ price: z.coerce.number() }), z.any().refine(({ price }) => price.toFixed())]
  for (const schema of schemas) {
    const { rows } = await collect(Csv.table(schema, { columns })("sku,price\ntea,0x10"))
    expect(places(rows[0].issues)).toEqual(["Invalid 0.price"])
  }
})

it("takes the options of a table, and reports in the order of the file", async () => {
  const options = {
    references: [{ fields: ["up"], key: ["id"], known: () => Effect.succeed([]) }],
    message: ({ kind }) => kind
  }
  const { rows } = await collect(Csv.table(S.Unknown, options)("id,up\n1,9\n2,3\n3,\n4,x,y"))
  expect(rows.map(({ input }) => input.line)).toEqual([4, 3, 5, 2])
  expect(Csv.report(rows)).toBe("line 2, up: UnknownReference\nline 5: Invalid")
})

it("names the line of the other row on a cycle, though no key is unique", async () => {
  const references = [{ fields: ["up"], key: ["id"] }]
  const { rows } = await collect(Csv.table(S.Unknown, { references })("id,up\na,b\n\nb,a"))
  expect(Csv.report(rows).split("\n")).toEqual([
    'line 2, up: "b" is the id of line 4, whose references lead back to this row',
    'line 4, up: "a" is the id of line 2, whose references lead back to this row'
  ])
})

it("fails at stopAfter while its source is open", async () => {
  const exits = []
  const source = unwrapScoped(
    Effect.as(
      Effect.addFinalizer((exit) => Effect.sync(() => exits.push(exit._tag))),
      Stream.make("sku,price\na,x\nb,y\n")
    )
  )
  const { error, rows } = await collect(Csv.table(S.Unknown, { columns, stopAfter: 1 })(source))
  expect(rows).toHaveLength(1)
  expect(error._tag).toBe("TooManyRejected")
  expect(exits).toEqual(["Failure"])
})

it.each([
  ["refuses it as a whole", () => false],
  ["throws", ({ price }) => price.toFixed() !== ""]
])("reports only the mistyped cell of a row, if the schema then %s", async (_, test) => {
  const { error, rows } = await collect(Csv.table(S.check(S.Unknown, test, "no"), { columns })("sku,price\na,free"))
  expect(error).toBeUndefined()
  expect(Csv.report(rows)).toBe('line 2, price: "free" is not a number')
})

it("names itself where an argument is bad", async () => {
  expect(() => Csv.table(S.Unknown, { header: 0 })).toThrow(/^Csv.table: header/)
  expect(() => Csv.table(S.Unknown, { stopAfter: 0 })).toThrow(/^Csv.table: stopAfter/)
  expect(() => Csv.report(5)).toThrow(/^Csv.report: /)
  expect(() => Csv.rejects(5)).toThrow(/^Csv.rejects: /)
  expect((await collect(Csv.rejects([5]))).error.message).toMatch(/^Csv.rejects: /)
})

it("has no option row", () =>
  expect(() => Csv.table(S.Unknown, { row: () => 1 })).toThrow(
    "Csv.table: there is no option row; the schema is given the cells"
  ))

it("escapes a heading and a cell in a report", async () => {
  const { rows } = await collect(Csv.table(S.Unknown, { columns: { "a\u001b": "number" } })('a\u001b\n"x\ny"'))
  expect(Csv.report(rows)).toBe('line 2, a\\u001b: "x\\ny" is not a number')
})

describe("rejects", () => {
  const Named = S.Struct({ sku: S.String })

  it("have all the columns, and numbers and dates that need no other row to be read", async () => {
    const rows = Csv.table(Named, { columns })(
      "Item No;price;due;note\nnorth;1.250,00;13.4.2026\n;1.000;3.4.2026;é\n;1,500;;"
    )
    const text = await rejectsOf(rows)
    expect(text.split("\r\n").map((line) => line.replace(/;Item No: .*/, ""))).toEqual([
      "\ufeffItem No;price;due;note;Rejected at line;Reasons for rejection (v2)",
      ";1000;2026-04-03;é;3",
      ';"1,5000";;;4',
      ""
    ])
  })

  it.each(["=1+1", "+49", "-x", "@a", " =a", "'=a", "\t=a"])(
    "hold %j as no formula, and give it back",
    async (note) => {
      const { rows } = await collect(Csv.table(Named)(`note,other\n${note},-5`))
      const text = await rejectsOf(rows)
      expect(text.split("\r\n")[1]).toMatch(/^"?'.*,-5,2,/)
      expect(await cellsOf(text)).toEqual([rows[0].input.cells])
    }
  )

  it("keep a row that has too many cells one that has, and gain no column in a second round", async () => {
    const check = Csv.table(S.Unknown, { columns })
    const first = await rejectsOf(check("sku,price\ntea,1,5"))
    expect(first.split("\r\n")[1]).toMatch(/^tea,1,2,.*more cells.*,5$/)
    expect(await rejectsOf(check(first))).toBe(first)
    expect(await rejectsOf(check(first.replace("\r\n", ",\r\n")))).toBe(first)
  })

  it("hold a surplus cell as no formula", async () => {
    const text = await rejectsOf(Csv.table(S.Unknown)("a,b\n1,2,=3+4"))
    expect(text.endsWith(",'=3+4\r\n")).toBe(true)
  })

  it("read back with a delimiter that is not looked for", async () =>
    expect(await cellsOf(await rejectsOf(Csv.table(Named)("sep=:\na:b\n1:2")))).toEqual([{ a: "1", b: "2" }]))

  it("come before the failure of their stream", async () => {
    const { error, rows } = await collect(Csv.rejects(Csv.table(Named)('a\n1\n"')))
    expect(rows.join("")).toContain("\r\n1,2,")
    expect(error.kind).toBe("Quote")
  })

  it("refuse rows of two files, and rows that are not from Csv.table", async () => {
    const [one, other] = await Promise.all(["a\n1", "b\n1"].map((text) => collect(Csv.table(Named)(text))))
    expect((await collect(Csv.rejects([...one.rows, ...other.rows]))).error.message).toContain("different headers")
    expect(() => Csv.report([{ _tag: "Rejected", input: {} }])).toThrow(
      "Csv.report: expected a row that Csv.table has given"
    )
    expect(() => Csv.report(Stream.empty)).toThrow("got a stream; collect it first")
  })
})

it("makes one key of two Unicode forms, with prepare and normalize", async () => {
  const tagsWith = async (prepare) => {
    const check = Csv.table(S.Unknown, { columns: { name: { type: "text", prepare } }, unique: ["name"] })
    return (await collect(check("name\n\u00e9\ne\u0301"))).rows.map(({ _tag }) => _tag)
  }
  expect(await tagsWith(undefined)).toEqual(["Accepted", "Accepted"])
  expect(await tagsWith((text) => text.normalize())).toEqual(["Accepted", "Rejected"])
})
