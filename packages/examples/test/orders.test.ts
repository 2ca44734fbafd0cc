import iconv from "iconv-lite"
import { describe, expect, it } from "vitest"
import { isScale } from "../../core/test/support.js"
import { run, runOn } from "./run.js"

const order = (customer, cents) => JSON.stringify({ customer, cents })

it("totals the good rows of its sample, and lists the others", async () => {
  expect(await run("orders")).toEqual({
    code: 0,
    lines: [
      "Zürich: 4.00",
      "north: 13.49",
      "",
      "Left out:",
      "line 3, cents: Expected a non-negative number, actual -5",
      "line 5, customer: is missing"
    ]
  })
})

it.each(["utf8", "utf16le"])("reads %s with a byte-order mark, CRLF and blank lines", async (encoding) => {
  const text = `\ufeff${order("é\u001b", 1)}\r\n\r\n${order("é\u001b", 2)}\r\n`
  expect(await runOn("orders", Buffer.from(text, encoding))).toEqual({ code: 0, lines: ["é\\u001b: 0.03"] })
})

it("numbers broken lines, cuts a long report, and fails", async () => {
  const { code, lines } = await runOn("orders", "\n" + "{\n".repeat(150) + order("a", 5))
  expect([code, lines[0], lines[3].slice(0, 8), lines.at(-1)]).toEqual([
    1,
    "a: 0.05",
    "line 2: ",
    "the report was cut: 50 more issues are not shown"
  ])
})

it("names the cause when it cannot read the file", async () => {
  expect(await runOn("orders", "")).toEqual({ code: 1, lines: [expect.stringContaining("is empty")] })
  expect(await run("orders", "nowhere")).toEqual({ code: 1, lines: ["nowhere: no such file"] })
  expect(await runOn("orders", Buffer.from(order("é", 1), "latin1"), "--encoding", "utf-8")).toEqual({
    code: 1,
    lines: [expect.stringContaining("not all utf-8")]
  })
})

describe.concurrent("reads the same orders from", () => {
  it.each([
    ["CR line ends", `${order("é", 1200)}\r${order("é", 34)}\r`],
    ["Windows-1252", iconv.encode(`${order("é", 1200)}\n${order("é", 34)}`, "windows-1252"), "--encoding", "cp1252"],
    ["a JSON array, with numbers as text", `[${order("é", "1200")},\n${order("é", 34)}]`],
    ["CSV", "Orders\nCents;Customer\n1 200;é\n34;é"]
  ])("%s", async (_, content, ...flags) =>
    expect(await runOn("orders", content, ...flags)).toEqual({ code: 0, lines: ["é: 12.34"] })
  )
})

/** Past the length at which progress shows. Its characters and line ends straddle the pieces in which it is read. */
const rows = isScale ? 2_000_000 : 30_000
const name = "€".repeat(isScale ? 5 : 25)

it.concurrent.each([
  ["CSV", "customer,cents\r\n" + `${name},100\r\n`.repeat(rows) + "x,y"],
  ["JSON Lines", "\r\n" + `${order(name, 100)}\r\n`.repeat(rows) + order("x", "y")]
])("reads long %s in a small heap, with progress only on a terminal", async (format, content) => {
  const onTerminal = format === "CSV" ? ["--import", "data:text/javascript,process.stderr.isTTY = true"] : []
  const { lines } = await runOn("orders", content, ["--max-old-space-size=96", ...onTerminal])
  expect(lines).toEqual([
    `${name}: ${rows}.00`,
    "",
    "Left out:",
    `line ${rows + 2}, cents: "y" is not a number`,
    ...(format === "CSV" ? [expect.stringMatching(/Reading: \d+%/)] : [])
  ])
})

it("joins two spellings of an accent, and points out names that look alike and a row of totals", async () => {
  const { lines } = await runOn("orders", "```csv\ncustomer,cents\ne\u0301,1\né,1\nÉ.,1\nTotal,3\n```")
  expect(lines).toEqual([
    "Total: 0.03",
    "É.: 0.01",
    "é: 0.02",
    'note: "É." and "é" look alike, but are counted apart',
    'note: "Total" is the sum of the others; if it is a row of totals, remove it'
  ])
})
