/** Rows of totals, and the header when it comes again. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { S } from "#version"
import { check } from "../support.js"
import { cellsOf, collect, rejectsOf } from "./support.js"

const columns = { item: "text", qty: "number", sum: { type: "number", optional: true } }

/** The line and the fault of each row that has one. A bar stands for a line end. */
const faultsIn = async (lines, options) => {
  const { error, rows } = await collect(Csv.read(options)(lines.replaceAll("|", "\n")))
  if (error !== undefined) throw error
  return rows.flatMap(({ fault, line }) => (fault === undefined ? [] : `${fault} ${line}`))
}

describe.each([
  ["with columns", { columns }],
  ["without columns", {}],
  ["with no column of numbers", { columns: { item: "text" } }]
])("%s", (_, options) => {
  it.each([
    ["item,qty|tea,3|rice,4|Total,7", [4]],
    ["item,qty|tea,3|Total,3|rice,4", [3]],
    ["qty,item|3,tea|4,rice|7,Total", [4]],
    ["item,qty,sum|tea,3,0.1|rice,4,0.2|Total,,0.3", [4]],
    ["item,qty,sum|tea,3,0|rice,|oat,4,0|Total,7,0", [5]],
    ["item,qty|tea,5|back,-5|Total,0", [4]],
    ["item,qty|tea,3|rice,n/a|oat,4|Total,7", [5]],
    ["item;qty|tea;600|rice;650|Summe;1.250", [4]],
    ["item;qty|tea;1,250|rice;2,250|Summe;3,500|oat;0,5", [4]],
    ["item,qty|a,1|b,2|East Total,3|c,4|West Total,4|Grand Total,7", [4, 6, 7]],
    ["item,qty|tea,3|rice,4|oats,7", []],
    ["item,qty|Shell,3|Esso,4|Total,8", []],
    ["item,qty|Shell,3|Total,3.001", []],
    ["item,qty,sum|Shell,1,3|Esso,1,4|Total,2,9", []],
    ["item,qty|Shell,0|Total,0", []],
    ["item,qty|Total,0|Shell,3", []],
    ["item,qty|Shell,3|Total,", []],
    ["item,qty|Shell,3|TotalEnergies,3|Teetotal,6", []]
  ])("the totals of %j are on the lines %j", async (text, lines) =>
    expect(await faultsIn(text, options)).toEqual(lines.map((line) => `Totals ${line}`))
  )

  it.each([
    ["item,qty|tea,3|item,qty|rice,4", ["RepeatedHeader 3"]],
    ['item,qty|tea,3|\ufeff"item", qty |rice,4', ["RepeatedHeader 3"]],
    ["item,qty,|tea,3,|\ufeffitem, qty|rice,4,", ["RepeatedHeader 3"]],
    ["item,qty|tea,3| item,qty|\titem,qty|rice,4", ["RepeatedHeader 3", "RepeatedHeader 4"]],
    ["item,qty|tea,3,|item,qty,|rice,4,", ["RepeatedHeader 3"]],
    ["item,qty|tea,3|item,qty|rice,4|Total,4", ["RepeatedHeader 3", "Totals 5"]],
    ["item,qty|tea,3|item,3|item", []]
  ])("the header of %j comes again in %j", async (text, faults) =>
    expect(await faultsIn(text, options)).toEqual(faults)
  )
})

it.each(["TOTAL:", "Sub-total", "Subtotal", "Total général", "Gesamtsumme", "Итого", "合計", "합계", "Ｔｏｔａｌ"])(
  "knows the label %j",
  async (label) => expect(await faultsIn(`item,qty|tea,3|${label},3`)).toEqual(["Totals 3"])
)

it.each(["時計", `A total ${"x".repeat(60)}`])("takes %j for no label", async (label) =>
  expect(await faultsIn(`item,qty|tea,3|${label},3`)).toEqual([])
)

it("sums a column as its options read it", async () => {
  const qty = { type: "number", units: ["kg"], accounting: true, prepare: (text) => text.replace("~", "") }
  const text = "item;qty|tea;~3,250 kg|back;(1,250 kg)|Total;~2,000 kg|oat;0,5"
  expect(await faultsIn(text, { columns: { qty } })).toEqual(["Totals 4"])
})

it("sums a short row, whatever the order of the columns", async () =>
  expect(await faultsIn("item,qty,sum|tea,3|Total,3", { columns: { sum: "number", qty: "number" } })).toEqual([
    "Totals 3"
  ]))

it("knows the repeated header of one column", async () =>
  expect(await faultsIn("sku|a|sku|b")).toEqual(["RepeatedHeader 3"]))

it("knows the total of any amounts, and takes one that is a cent off for data", async () => {
  const amounts = fc.array(fc.integer({ min: -1e8, max: 1e8 }), { maxLength: 200, size: "max" })
  const property = fc.asyncProperty(amounts, fc.constantFrom(0, 1, -1), async (drawn, error) => {
    const cents = [1, ...drawn]
    const lines = [...cents, cents.reduce((a, b) => a + b) + error].map((n) => (n / 100).toFixed(2))
    const text = `item,qty|${lines.map((n, i) => `${i < cents.length ? "x" : "Total"},${n}`).join("|")}`
    expect(await faultsIn(text, { columns })).toHaveLength(error === 0 ? 1 : 0)
  })
  await check(property)
})

it("knows a repeated header of words alone, with no doubt about the first", async () =>
  expect(await faultsIn("sku,name|a,x|sku,name|c,y")).toEqual(["RepeatedHeader 3"]))

it("takes equal rows for data in a file that has no header", async () =>
  expect(await faultsIn("a,x|a,x", { header: false })).toEqual([]))

describe("a table", () => {
  const file = "item,qty\ntea,3\nitem,qty\nrice,x\nTotal,3\n"
  const check = Csv.table(S.Unknown, { columns })

  it("rejects them, and names skip", async () =>
    expect(Csv.report((await collect(check(file))).rows).split("\n")).toEqual([
      "line 3: repeats the header; leave it out with the option skip",
      'line 4, qty: "x" is not a number',
      "line 5: is the total of the rows above; leave it out with the option skip"
    ]))

  it("leaves them out of the rejects, also after JSON", async () => {
    const rows = JSON.parse(JSON.stringify((await collect(check(file))).rows))
    expect(await cellsOf(await rejectsOf(rows))).toEqual([{ item: "rice", qty: "x" }])
  })

  it("takes no row of a file of rejects for a total", async () => {
    const refuseAll = Csv.table(
      S.check(S.Unknown, ({ item }) => item === "Esso", "no"),
      { columns }
    )
    const rejects = await rejectsOf(refuseAll("item,qty\nShell,3\nEsso,4\nTotal,3"))
    expect((await collect(check(rejects))).rows.map(({ _tag }) => _tag)).toEqual(["Accepted", "Accepted"])
  })

  it("gives a total before the next row has come", async () => {
    const rows = check(Stream.concat(Stream.make('item,qty\ntea,1000\nTotal,"1,000"\n'), Stream.never))
    expect(await Effect.runPromise(Stream.runCount(Stream.take(rows, 2)))).toBe(2)
  })
})
