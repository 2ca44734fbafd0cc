import * as Csv from "@traversa/effect/Csv"
import fc from "fast-check"
import { expect, it } from "vitest"
import { check } from "../support.js"
import { cellsOf, collect, encoders, inChunks, outline } from "./support.js"

const hex = (digits) => Buffer.from(digits, "hex")
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const columns = { item: "text", qty: "number" }
const tea = { item: "tea", qty: 1 }

const samples = [
  ["windows-1251", "Молоко", "cceeebeeeaee"],
  ["windows-1250", "Mąka żytnia", "4db96b6120bf79746e6961"],
  ["windows-1252", "„Crème“ €", "844372e86d65932080"],
  ["shift_jis", "りんご", "82e882f182b2"],
  ["euc-kr", "똠양꿍", "8c63bee7b2e1"],
  ["gbk", "工😀", "b9a49439fc36"],
  ["big5", "Ê̄", "8862"]
]

const fileWith = (digits) => join("item;qty\r\ntea;1\r\n", hex(digits), ";3\r\n")

it.each(samples)("reads %s by its name, in chunks of any size", async (encoding, item, digits) => {
  for (const size of [1, 2, 3, 100]) {
    expect(await cellsOf(inChunks(fileWith(digits), size), { columns, encoding })).toEqual([tea, { item, qty: 3 }])
  }
})

it.each(samples)("refuses %s without its name, after the rows before it", async (_, __, digits) => {
  const { error, rows } = await collect(Csv.read({ columns })(fileWith(digits)))
  expect(rows.map(({ cells }) => cells)).toEqual([tea])
  expect(error).toMatchObject({ kind: "Encoding", line: 3, option: "encoding" })
  expect(error.message).toBe(
    "line 3: the text is not all utf-8; save it as UTF-8, or set the option encoding to its code page"
  )
})

it("blames the encoding, and not a missing column, for headings that are not UTF-8", async () =>
  expect(await outline(join(hex("82e882f182b2"), ",n\nx,1"), { columns: { りんご: "text" } })).toEqual(["Encoding 1"]))

it("drops the end mark of DOS in Shift-JIS", async () =>
  expect(await cellsOf(join("item\r\n", hex("82e81a")), { encoding: "shift_jis" })).toEqual([{ item: "り" }]))

it.each(Object.keys(encoders))("needs no option for %s, and keeps a replacement character", async (name) =>
  expect(await cellsOf(inChunks(encoders[name]("a\n\ufffd😀 €"), 1))).toEqual([{ a: "\ufffd😀 €" }])
)

it("trusts a byte-order mark before the option", async () =>
  expect(await cellsOf(encoders["UTF-8 with a mark"]("a\né"), { encoding: "windows-1252" })).toEqual([{ a: "é" }]))

it("offers no option for a file that breaks its own byte-order mark", async () => {
  const { error } = await collect(Csv.read()(join("\ufeffa\n", [0xe9])))
  expect(error.message).toBe("line 2: the text is not all utf-8; its byte-order mark says that it is, so save it again")
  expect(error.option).toBeUndefined()
})

it.each([
  ["utf-16le", Buffer.from("a,b\n1,x", "utf16le")],
  ["utf-16be", Buffer.from("a,b\n1,x", "utf16le").swap16()]
])("reads %s with no mark only by its name", async (encoding, bytes) => {
  expect((await collect(Csv.read()(bytes))).error).toMatchObject({ kind: "NotText", option: "encoding" })
  expect(await cellsOf(bytes, { encoding })).toEqual([{ a: "1", b: "x" }])
})

it("gives the same rows and the same line of a fault, wherever the chunks end", async () => {
  const inUtf16 = (text) => Buffer.from(text, "utf16le")
  const inGb18030 = (text) =>
    join(...Array.from(text, (c) => ({ é: hex("a8a6"), "😀": hex("9439fc36"), "\ufffd": hex("8431a437") })[c] ?? c))
  const faults = fc.constantFrom(
    ...["e9", "c3", "80", "f09f98", "eda080"].map((digits) => ["utf-8", Buffer.from, digits]),
    ...["00d8", "00dc"].map((digits) => ["utf-16le", inUtf16, digits]),
    ...["b9", "ff", "9439fc"].map((digits) => ["gb18030", inGb18030, digits])
  )
  const cell = fc.array(fc.constantFrom("x", "é", "😀", "\ufffd"), { minLength: 1 }).map((all) => all.join(""))
  const property = fc.asyncProperty(
    faults,
    fc.array(cell),
    fc.constantFrom("\n", "\r", "\r\n"),
    fc.boolean(),
    fc.integer({ min: 1, max: 40 }),
    async ([encoding, encode, digits], cells, lineEnd, isAtEnd, size) => {
      const before = ["a", ...cells].map((line) => line + lineEnd).join("")
      const file = join(encode(before), hex(digits), encode(isAtEnd ? "" : `${lineEnd}later${lineEnd}`))
      const expected = [...cells.map((a) => ({ a })), `Encoding ${cells.length + 2}`]
      expect(await outline(inChunks(file, size), { encoding, columns: { a: "text" } })).toEqual(expected)
    }
  )
  await check(property, 200)
})
