/** Guesses and errors as data, and the words for an empty cell. */

import * as Csv from "@traversa/effect/Csv"
import { type } from "arktype"
import { Effect, Schema } from "effect"
import * as v from "valibot"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod3"
import { S } from "#version"
import { libraries } from "../libraries.js"
import { isEffect4 } from "../support.js"
import { collect, noticesAbout } from "./support.js"

const columns = { n: "number", due: { type: "date", optional: true } }

it.each([
  ["header", 2, "Stock,\na,b\nx,1", {}],
  ["decimal", 3, "n,x\n1\n1.250", { columns }],
  ["decimal", 2, "n;x\n1,250\n0,5", { columns }],
  ["dates", 2, "n;due\n1;1/2/2026\n1;13/2/2026", { columns }]
])("tells a guess that %s settles, on line %s: %#", async (option, line, source, options) => {
  const notices = await noticesAbout(source, options)
  const [{ message }] = notices
  expect(notices).toStrictEqual([{ option, line, reason: message.replace(/; if .*/, ""), message }])
  expect(notices[0].reason).not.toContain("option")
  expect(message).toContain(`option ${option}`)
  expect(structuredClone(notices)).toStrictEqual(notices)
})

it("refuses a callback that is no function", () => {
  expect(() => Csv.read({ onNotice: 1 })).toThrow("Csv.read: onNotice must be a function")
})

describe("an inspection asks about a notation", () => {
  const inspect = (source, options) => Effect.runPromise(Csv.inspect({ columns, ...options })(source))
  const placesOf = ({ notices }) => notices.map(({ line, option }) => `${option} ${line}`)

  it.each([
    ["n;due\n1;\n1,250;1/2/2026", {}, ["decimal 3", "dates 3"]],
    [`n;x\n${"1,250;\n".repeat(30)}0,5`, {}, ["decimal 2"]],
    [`n,x\n${"1.250,\n".repeat(30)}`, {}, ["decimal 2"]],
    ["n,x\n1.250", {}, ["decimal 2"]],
    ["x;due\n1,250;1/2/2026", {}, ["dates 2"]],
    ["n;n\n1,250;0,5", {}, ["decimal 2"]],
    ["1,250;x", { header: false, delimiter: ";" }, ["decimal 1"]],
    ["n;x\n1,250\n0,5\n1,5", {}, []],
    [`n;x\n1,250\n0,5\n${"1\n".repeat(30)}`, {}, []],
    ["n;x\n1,250", { decimal: "," }, []],
    ["n;x\n1,250;a;b", {}, []],
    ["n;x\n1,5\n2.5", {}, []],
    ["a;b\n1,250;x", {}, []]
  ])("in %j with %j", async (text, options, places) => expect(placesOf(await inspect(text, options))).toEqual(places))

  it("but tells no callback, since the import may yet settle it", async () => {
    const onNotice = vi.fn()
    const { notices } = await inspect("n;x\n1,250", { onNotice })
    expect(notices[0].reason).toBe('the number "1,250" on line 2 is ambiguous')
    expect(onNotice).not.toHaveBeenCalled()
  })
})

it.each([
  ["", {}, { kind: "Empty", reason: "the file is empty" }],
  [Buffer.from("PK\x03\x04"), {}, { kind: "NotText", reason: expect.stringMatching(/ZIP archive$/) }],
  [
    "a\0",
    {},
    { kind: "NotText", line: 1, option: "encoding", reason: 'this is not a text file, since it has "\\u0000"' }
  ],
  [
    Buffer.from("a\né", "latin1"),
    { encoding: "utf-8" },
    { kind: "Encoding", line: 2, option: "encoding", reason: "the text is not all utf-8" }
  ],
  [
    "x,y",
    { columns: { a: "text", b: { type: "text", from: "B 1" }, x: "text" } },
    { kind: "Header", line: 1, missing: ["a", "b"], reason: 'the header is incomplete (no a, b); it has "x", "y"' }
  ],
  [
    "n:x",
    { columns },
    {
      kind: "Header",
      line: 1,
      option: "delimiter",
      missing: ["n"],
      reason: 'the header is incomplete (no n); it has "n:x"'
    }
  ],
  ["\na", { header: 1 }, { kind: "Header", line: 1, option: "header", reason: "the header is blank" }],
  ['a\n"x"y', {}, { kind: "Quote", line: 2, reason: "text follows a closing quote" }],
  [
    "n;x\n1,250",
    { columns },
    { kind: "Notation", line: 2, option: "decimal", reason: 'the number "1,250" on line 2 is ambiguous' }
  ]
])("gives the parts of an error as fields: %#", async (source, options, fields) => {
  const { error } = await collect(Csv.read(options)(source))
  const { kind, line, missing, option, reason } = error
  expect({ kind, line, missing, option, reason }).toEqual(fields)
  expect(error.message).toContain(reason)
  expect(Object.keys(error)).not.toEqual(expect.arrayContaining(["advice"]))
})

describe("an empty cell", () => {
  const reportOf = async (schema, options = {}, file = "SKU,Price\ntea,\n") =>
    Csv.report((await collect(Csv.table(schema, { columns: { price: "number" }, ...options })(file))).rows)

  describe.each(Object.entries(libraries))("with %s", (_, { literals, number, ready, string, struct, union }) => {
    it.each([
      ["a number", number],
      ["one of some words", literals(["a", "b"])],
      ["a union", union([number, string])]
    ])("is empty, where %s is wanted", async (_, price) => {
      const schema = ready(struct({ price }))
      expect(await reportOf(schema)).toBe("line 2, Price: is empty")
      expect(await reportOf(schema, { columns: { price: { type: "number", nullable: true } } })).toBe(
        "line 2, Price: is empty"
      )
    })

    it("keeps its kind, and can be reworded", async () => {
      const message = (issue) => `${issue.kind}: ${issue.message}`
      expect(await reportOf(ready(struct({ price: number })), { message })).toBe("line 2, Price: Missing: is empty")
    })

    it("is not blamed where the file has no such column, or the cell has text", async () => {
      const schema = ready(struct({ price: number }))
      expect(await reportOf(schema, { columns: undefined }, "a,b\nx,y")).toMatch(/^line 2, price: (?!is empty)/)
      expect(await reportOf(schema, { columns: undefined }, "price,b\nx,y")).toMatch(/^line 2, price: (?!is empty)/)
    })
  })

  const required = (message) =>
    isEffect4
      ? S.Number.annotateKey({ messageMissingKey: message })
      : Schema.propertySignature(S.Number).annotations({ missingMessage: () => message })

  it.each([
    ["Effect, in those of Zod", S.Struct({ price: required("Required") }), "Required"],
    ["Valibot, in those of Zod", v.object({ price: v.number() }, "Required"), "Required"],
    ...["Expected an item number here", "Invalid key: ask sales", "Invalid input, ask sales", "must be given"].flatMap(
      (words) => [
        [`Zod 3 and "${words}"`, z3.object({ price: z3.number({ required_error: words }) }), words],
        [`Effect's Standard Schema and "${words}"`, S.toStandard(S.Struct({ price: required(words) })), words]
      ]
    ),
    ["Effect", S.Struct({ price: required("Give a price") }), "Give a price"],
    ["Zod 4", z.object({ price: z.number({ error: "Required" }) }), "Required"],
    ["Zod 3", z3.object({ price: z3.number({ required_error: "Give a price" }) }), "Give a price"],
    ["Valibot", v.object({ price: v.number() }, "Give a price"), "Give a price"],
    ["a refinement", z.object({}).refine(() => false, { path: ["price"], error: "Give a price" }), "Give a price"]
  ])("keeps the words of the schema, with %s", async (_, schema, words) =>
    expect(await reportOf(schema)).toBe(`line 2, Price: ${words}`)
  )

  it.each([
    [(_, context) => context.mustBe("agreed with sales"), "must be agreed with sales"],
    [() => false, "must be valid according to"]
  ])("keeps the words of a predicate of ArkType: %#", async (predicate, words) => {
    const schema = type({ price: type("unknown").narrow(predicate) })
    expect(await reportOf(schema, { columns: { price: { type: "number", nullable: true } } })).toContain(words)
  })

  it.each([z, z3])("is empty also where Zod coerces it, %#", async (z) =>
    expect(await reportOf(z.object({ price: z.coerce.number() }))).toBe("line 2, Price: is empty")
  )
})
