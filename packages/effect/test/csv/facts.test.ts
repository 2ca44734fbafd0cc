/** What the option `message` is told, so that a translation need not read our English. */

import * as Csv from "@traversa/effect/Csv"
import { expect, it } from "vitest"
import { z } from "zod"
import { S } from "#version"
import { collect } from "./support.js"

const factsIn = async (file, options, schema = S.Unknown) => {
  const all = []
  const message = (_, facts) => {
    all.push(facts)
  }
  await collect(Csv.table(schema, { ...options, message })(file))
  return all
}

it.each([
  ["number", "NotNumber"],
  ["date", "NotDate"],
  ["boolean", "NotBoolean"]
])("has the cell that is no %s", async (type, fault) =>
  expect(await factsIn("x,The Value\n\n1, soon ", { columns: { v: { type, from: "the value" } } })).toStrictEqual([
    { fault, text: " soon ", heading: "The Value", line: 3 }
  ])
)

it.each([
  ["TooManyCells", "x,1,5"],
  ["BrokenQuote", '"x,1'],
  ["Nul", "x\0,1"],
  ["Totals", "Total,3"],
  ["RepeatedHeader", "a,b"]
])("has the fault %s of a whole row", async (fault, row) =>
  expect(await factsIn(`a,b\ntea,3\n${row}`, { brokenQuotes: "reject" })).toStrictEqual([{ fault, line: 3 }])
)

it.each([z.number(), z.number("Give a price")])("has an empty cell, whoever words its issue: %#", async (price) =>
  expect(await factsIn("x,Price\ntea", { columns: { price: "number" } }, z.object({ price }))).toMatchObject([
    { fault: "Empty", text: "", heading: "Price", line: 2, source: { code: "invalid_type" } }
  ])
)

it("has the place of an issue of the schema, and no fault", async () =>
  expect(await factsIn("N\n-1", { columns: { n: "number" } }, z.object({ n: z.number().min(0) }))).toStrictEqual([
    { source: expect.objectContaining({ code: "too_small" }), text: "-1", heading: "N", line: 2 }
  ]))

it("has the line of the other row", async () =>
  expect(await factsIn("\nSKU\ntea\n\ntea", { columns: { sku: "text" }, unique: ["sku"] })).toStrictEqual([
    { id: "tea", fields: ["sku"], otherRow: 0, otherLine: 3, text: "tea", heading: "SKU", line: 5 }
  ]))
