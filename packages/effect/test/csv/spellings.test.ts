/** Headings, numbers and dates as they are written outside Western Europe. */

import { expect, it } from "vitest"
import { cellsOf, outline } from "./support.js"

const read = async (v, text) => (await outline(`v;other\n${text};x\n`, { columns: { v } }))[0].v

it.each([
  ["JANコード", "ＪＡＮコード"],
  ["コード", "ｺｰﾄﾞ"],
  ["item no", "Ｉｔｅｍ＿Ｎｏ"],
  ["ilçe", "İlçe"],
  ["İLÇE", "ilçe"],
  ["adı", "ADI"],
  ["Straße", "STRASSE"]
])("finds the optional column %j under %j", async (from, heading) => {
  const columns = { n: "text", v: { type: "text", from, optional: true } }
  expect(await cellsOf(`n;${heading}\n1;x`, { columns })).toEqual([{ n: "1", v: "x" }])
})

it("tells apart two headings that differ only so", async () =>
  expect(await cellsOf("M²,M2\na,b", { columns: { m2: "text", "m²": "text" } })).toEqual([{ m2: "b", "m²": "a" }]))

const timed = { type: "date", time: true }

it.each([
  ["number", "１２００", 1200],
  ["number", "－１，２３４．５", -1234.5],
  [{ type: "number", units: ["¥"] }, "￥１２", 12],
  [{ type: "number", units: ["％"] }, "１２％", 12],
  ["boolean", "ＴＲＵＥ", true],
  ["text", "１２００", "１２００"],
  ["date", "２０２６／０３／３１", "2026-03-31"],
  ["date", "2026. 03. 31.", "2026-03-31"],
  ["date", "31.3.2026.", "2026-03-31"],
  ["date", "2026年3月31日", "2026-03-31"],
  ["date", "2026년 12월 1일", "2026-12-01"],
  [timed, "2026年3月31日14:30", "2026-03-31T14:30:00"],
  [timed, "2026. 3. 31. 14:30", "2026-03-31T14:30:00"],
  [timed, "2026-03-31 24:00", "2026-04-01T00:00:00"],
  [timed, "2026-12-31T24:00:00.000+01:00", "2027-01-01T00:00:00.000+01:00"],
  [timed, "2028-02-28 24:00", "2028-02-29T00:00:00"]
])("reads as %j the cell %j", async (column, text, value) => expect(await read(column, text)).toBe(value))

it.each([
  ["number", "10²"],
  ["number", "①"],
  ["date", "2026年2月30日"],
  ["date", "8年3月31日"],
  ["date", "x2026年3月31日"],
  ["date", "31.3.2026.1"],
  ["date", "2026-03-31 24:00"],
  [timed, "2026-03-31 24:00:01"],
  [timed, "2026-03-31 24:00:00.5"],
  [timed, "2026-03-31 25:00"],
  [timed, "9999-12-31 24:00"]
])("refuses as %j the cell %j", async (v, text) =>
  expect(await outline(`v;other\n${text};x\n`, { columns: { v } })).toEqual(["rejected 2"])
)

it("doubts a header of numbers in full width", async () => expect(await outline("１,２\n３,４")).toEqual(["Header 1"]))
