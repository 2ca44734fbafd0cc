import { expect, it } from "vitest"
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
  expect(await runOn("orders", "")).toEqual({ code: 1, lines: [expect.stringContaining("has no orders")] })
  expect(await run("orders", "nowhere")).toEqual({ code: 1, lines: ["nowhere: no such file"] })
  expect(await runOn("orders", Buffer.from(order("é", 1), "latin1"))).toEqual({
    code: 1,
    lines: [expect.stringContaining("not UTF-8")]
  })
})
