import iconv from "iconv-lite"
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { isScale } from "../../core/test/support.js"
import { pathOf, run, runOn } from "./run.js"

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

it("numbers broken lines, sums up a long report, and fails", async () => {
  const { code, lines } = await runOn("orders", "\n" + "{\n".repeat(150) + order("a", 5) + "\n" + order("a", -1))
  expect([code, lines.map((line) => line.replace(/(line \d+).*/, "$1"))]).toEqual([
    1,
    [
      "a: 0.05",
      "",
      "Left out:",
      "151 issues in 151 rows",
      "the whole row, Invalid: 150",
      "  line 2",
      "  line 3",
      "  line 4",
      "cents, Invalid: 1",
      "  line 153"
    ]
  ])
})

it("writes rejects that can be corrected and read again, and checks a unique column", async () => {
  const csv = "Order No,customer,cents,note\n1,a,100,\n1,b,200,again\n2,c,lots,\n3,d,1,5,0\n"
  const { lines } = await runOn("orders", csv, "--unique", "order no", "--rejects", "rejects.jsonl")
  expect(lines.slice(0, 4)).toEqual([
    "a: 1.00",
    "",
    "Left out:",
    'line 3, ["order no"]: "1" is already in order number 1'
  ])
  const rejects = readFileSync(pathOf("rejects.jsonl"), "utf8")
  expect(
    rejects
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
  ).toMatchObject([
    { "Order No": "1", note: "again", $place: "line 3" },
    { cents: "lots", $issues: ['cents: "lots" is not a number'] },
    { note: "5", "column 5": "0" }
  ])
  expect(await runOn("orders", rejects.replace('"lots"', "7"))).toEqual({
    code: 0,
    lines: ["b: 2.00", "c: 0.07", "d: 0.01"]
  })
  expect((await run("orders", "rejects.jsonl", "--rejects", "./rejects.jsonl")).lines).toEqual([
    expect.stringContaining("is being read")
  ])
  expect(readFileSync(pathOf("rejects.jsonl"), "utf8")).toBe(rejects)
  expect((await runOn("orders", order("a", 1), "--unique", "no")).lines).toEqual([
    expect.stringContaining("which --unique names")
  ])
})

it("writes rejects whose numbers read back the same, without the rows that showed the decimal mark", async () => {
  await runOn(
    "orders",
    "customer;cents\nnorth;1.250,00\n;1.000\n",
    "--rejects",
    "marks.jsonl",
    "--rejects-csv",
    "marks.csv"
  )
  const json = readFileSync(pathOf("marks.jsonl"), "utf8").replace('"customer":""', '"customer":"é"')
  const csv = readFileSync(pathOf("marks.csv"), "utf8")
  expect(csv).toBe(
    "\ufeffcustomer;cents;Rejected at line;Reasons for rejection (v2)\r\n;1000;3;customer: is missing\r\n"
  )
  expect(await runOn("orders", json)).toEqual({ code: 0, lines: ["é: 10.00"] })
  expect(await runOn("orders", csv.replace("\n;", "\né;"), "--encoding", "cp1252")).toEqual({
    code: 0,
    lines: ["é: 10.00"]
  })
})

it.each([
  ["--rejects", "own.jsonl"],
  ["--rejects-csv", "own.csv"]
])("%s replaces a file of its own, and only after a run that has ended well", async (flag, name) => {
  const write = async (content) => {
    await runOn("orders", content, flag, name)
    return readFileSync(pathOf(name), "utf8")
  }
  const first = await write("customer,cents\nfirst,x")
  expect(first).toContain("first")
  for (const unreadable of ['customer,cents\na,x\n"b', "other\n1", "customer,cents"])
    expect(await write(unreadable)).toBe(first)
  expect(await write("customer,cents\nsecond,x")).toBe(first.replace("first", "second"))
  expect(readdirSync(pathOf(".")).filter((file) => file.startsWith(name))).toEqual([name])
})

it("writes over no file that it has not made", async () => {
  writeFileSync(pathOf("mine.csv"), "customer,cents\nmine,1")
  const refusal = {
    code: 1,
    lines: [expect.stringContaining("cannot write mine.csv: it exists, and is no file of rejects")]
  }
  expect(await run("orders", "--rejects", "mine.csv")).toEqual(refusal)
  expect(await runOn("orders", "customer,cents\na,x", "--rejects-csv", "mine.csv")).toEqual(refusal)
  expect(readFileSync(pathOf("mine.csv"), "utf8")).toBe("customer,cents\nmine,1")
})

it("refuses --rejects-csv for JSON", async () => {
  expect(await runOn("orders", order("a", 1), "--rejects-csv", "none.csv")).toEqual({
    code: 1,
    lines: [expect.stringContaining("--rejects-csv needs a CSV file")]
  })
})

it("stops after some rejected rows, and gives no totals", async () => {
  const { code, lines } = await runOn("orders", "customer,cents\na,1\nb,x\nc,y\nd,z", "--stop-after", "2")
  expect([code, lines[0], lines.length]).toEqual([
    1,
    "No totals: stopped after 2 rejected rows, and the rest was not checked.",
    5
  ])
})

it("names the cause when it cannot read the file", async () => {
  expect(await runOn("orders", "")).toEqual({ code: 1, lines: [expect.stringContaining("is empty")] })
  expect(await run("orders", "nowhere.csv")).toEqual({ code: 1, lines: ["nowhere.csv: no such file"] })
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

it("joins two spellings of an accent, points out names that look alike, and leaves out a row of totals", async () => {
  const { lines } = await runOn("orders", "customer,cents\ne\u0301,1\né,1\nÉ.,1\nTotal,3\n")
  expect(lines).toEqual([
    "É.: 0.01",
    "é: 0.02",
    "",
    "Left out:",
    expect.stringMatching(/^line 5: .*total/),
    'note: "É." and "é" look alike, but are counted apart'
  ])
})
