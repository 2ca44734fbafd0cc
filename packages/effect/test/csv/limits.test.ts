/** Files of extreme shapes. A reader that took quadratic time on them would not end within a test's time. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { setImmediate } from "node:timers/promises"
import { describe, expect, it } from "vitest"
import { S } from "#version"
import { isScale, runInSmallHeap, upTo } from "../support.js"
import { collect, outline, rejectsOf } from "./support.js"

const count = (rows) => Effect.runPromise(Stream.runCount(rows))
const headings = (width) =>
  `${upTo(width)
    .map((i) => `c${i}`)
    .join()}\n`

describe.runIf(isScale)("the limits of a row", () => {
  it.each([
    ["a quote that is never closed", '"', "x\n", (text) => text],
    ["a line with no end", "", "xx", (text) => text],
    ["a line of bytes with no end", "", "éx", (text) => Buffer.from(text)]
  ])("end an endless source, for %s", async (_, start, filler, encode) => {
    function* endless() {
      yield encode(`a\n1\n${start}`)
      for (;;) yield encode(filler.repeat(10_000))
    }
    expect(await outline(endless())).toEqual([{ a: "1" }, "RowTooLong 3"])
  })

  it("do not end a file whose open quote is rejected", async () => {
    const text = `a\n"\n${`${"x".repeat(999)}\n`.repeat(11_000)}`
    expect(await count(Csv.read({ brokenQuotes: "reject" })(text))).toBe(11_001)
  })
})

it("takes a row of ten million characters, and no more", async () => {
  const { error, rows } = await collect(Csv.read()(`a\r\n${"x".repeat(1e7)}\r\n${"x".repeat(1e7 + 1)}\n`))
  expect(rows).toHaveLength(1)
  expect(error.kind).toBe("RowTooLong")
  expect(error.message).toContain("line 3: a row is longer than 10000000 characters")
})

it.each([{}, { header: false }, { brokenQuotes: "reject" }])(
  "takes a row of 250,000 cells, and no more, with %j",
  async (options) => {
    const { error, rows } = await collect(Csv.read(options)(`a,b\nx${",".repeat(249_999)}\n${",".repeat(250_000)}\n`))
    expect(rows.at(-1).raw).toHaveLength(250_000)
    expect(error).toMatchObject({ kind: "RowTooLong", message: "line 3: a row has more than 250000 cells" })
  }
)

it("takes a row of several lines and too many cells for one with a broken quote", async () => {
  const half = ",".repeat(150_000)
  const text = `a\nx${half}"\n"${half}\ny\n`
  expect(await outline(text)).toEqual(["RowTooLong 2"])
  expect(await outline(text, { brokenQuotes: "reject" })).toEqual(["rejected 2", "rejected 3", { a: "y" }])
})

it("names the line of a broken quote that has too many cells without it", async () =>
  expect(await outline(`a\n1\n"${",".repeat(250_000)}\n`, { brokenQuotes: "reject" })).toEqual([
    { a: "1" },
    "RowTooLong 3"
  ]))

describe("in linear time", () => {
  const n = isScale ? 200_000 : 20_000

  it("reads a row of many cells that span lines", async () => {
    const { rows } = await collect(Csv.read()(`a,b\n${'"x\ny",'.repeat(n)}1\n2`))
    expect(rows.map(({ line }) => line)).toEqual([2, n + 3])
  })

  it("reads short rows under a wide header", async () =>
    expect(await count(Csv.read()(headings(n) + "x\n".repeat(n)))).toBe(n))

  it.each(['"x\n', 'x",y,"z\n', "x\\\n", 'x",y,"z\\\n'])("rejects every line of a file of %j", async (line) => {
    const { rows } = await collect(
      Csv.read({ brokenQuotes: "reject", escape: "\\" })(`a,b,c\n${line.repeat(n - 1)},"x" y`)
    )
    expect(rows.filter(({ issues }) => issues.length > 0)).toHaveLength(n)
  })

  it("writes wide rejects, with an issue in each cell", async () => {
    const columns = Object.fromEntries(upTo(n / 10).map((i) => [`c${i}`, "number"]))
    const file = headings(n / 10) + `${Array(n / 10).fill("x")}\n`.repeat(2)
    const text = await rejectsOf(Csv.table(S.Unknown, { columns })(file))
    expect(text.split("is not a")).toHaveLength(n / 5 + 1)
  })
})

it.each([["cells", ";".repeat(99_998), 50], ...(isScale ? [["characters", "x".repeat(5e6), 20]] : [])])(
  "lets wide rows wait for the notation only up to a number of %s",
  async (_, padding, limit) => {
    const after = (count) => {
      const chunks = [`a;b${padding[0] === ";" ? padding : ""}\n`, ...Array(count).fill(`1,234;x${padding}\n`), "0,5\n"]
      return collect(Stream.map(Csv.read({ columns: { a: "number" } })(chunks), ({ cells }) => cells.a))
    }
    expect((await after(limit - 1)).rows).toHaveLength(limit)
    expect((await after(limit)).error).toMatchObject({ kind: "Notation", line: 2 })
  }
)

it.each([
  ["issues", "x"],
  ["doubts", "2,345"]
])("lets rows wait for the notation only up to 250,000 cells that have %s", async (_, cell) => {
  const columns = Object.fromEntries(upTo(100).map((i) => [`c${i}`, "number"]))
  const row = `1,234${`;${cell}`.repeat(99)}\n`
  const after = (rows) => count(Csv.read({ columns })(`${headings(100).replaceAll(",", ";")}${row.repeat(rows)}0,5`))
  expect(await after(2499)).toBe(2500)
  await expect(after(2500)).rejects.toThrow('"1,234" on line 2 is ambiguous')
})

it("counts only the wide rows that still wait for a notation", async () => {
  const padding = ";".repeat(99_997)
  const wide = (cells, count = 1) => Array(count).fill(`${cells};x${padding}\n`)
  const chunks = [wide("a;b"), wide("1,234;", 30), wide("0,5;"), wide(";01/02/2026", 30), wide(";13/02/2026")].flat()
  const read = Csv.read({ columns: { a: "number", b: "date" } })
  const { error, rows } = await collect(Stream.map(read(chunks), ({ line }) => line))
  expect(error).toBeUndefined()
  expect(rows).toHaveLength(62)
})

describe("hands the thread back in short steps", () => {
  /** On a clock that moves 4 ms whenever it is read, the reader pauses every few steps. Each pause turns the event loop. */
  const turnsDuring = async (options, text) => {
    let turns = 0
    let isOver = false
    const counting = (async () => {
      for (; !isOver; turns++) await setImmediate()
    })()
    const now = Date.now
    let time = 0
    Date.now = () => {
      time += 4
      return time
    }
    const atFirstRow = await Effect.runPromise(
      Effect.map(Stream.runHead(Csv.read(options)(text)), () => turns)
    ).finally(() => {
      Date.now = now
      isOver = true
    })
    await counting
    return atFirstRow
  }

  it("while it looks for the header again, after an open quote in a title", async () => {
    // The quote keeps the search waiting for the end of this text, which is only four pieces long.
    const text = `"Title\n${",,\n".repeat(20_000)}a,b\n1,2\n`
    expect(await turnsDuring({ columns: { a: "number" } }, text)).toBeGreaterThan(8)
  })

  it("while it makes rows of the first twenty records", async () => {
    const rows = Csv.read({ header: false })("1,2\n".repeat(20))
    const { rows: chunks } = await collect(Stream.chunks(rows))
    expect(chunks).toHaveLength(20)
  })
})

describe("a cell that is nearly as long as a row may be", () => {
  const columns = { number: { type: "number", from: 0 }, date: { type: "date", from: 0 } }

  // The letter that ends each is beyond Latin-1, since V8 matches such text in another way.
  it.each([
    ["", "0"],
    ["1", "ж"],
    ["1. ", " "],
    ["x,", "'"],
    ["2026-01-01 10:00:00.", "0"]
  ])("is rejected and read back, if it is %j and then many of %j", async (start, filler) => {
    const cell = `${start}${filler.repeat(isScale ? 9e6 : 2e5)}x\nж`
    const rejects = Csv.rejects(Csv.table(S.Unknown, { columns })(`a;b\n"${cell}";x`))
    const { error, rows } = await collect(Csv.read({ columns })(rejects))
    expect(error).toBeUndefined()
    expect(rows[0].raw[0] === cell).toBe(true)
  })
})

describe.runIf(isScale)("in a small heap", () => {
  const run = (code, megabytes) =>
    runInSmallHeap(
      `import * as Csv from "@traversa/effect/Csv"
      import { Effect, Schema, Stream } from "effect"
      const print = (effect) => Effect.runPromise(Effect.match(effect, { onSuccess: console.log, onFailure: ({ kind }) => console.log(kind) }))
      ${code}`,
      new URL("../..", import.meta.url),
      megabytes
    )

  it.each([
    ["issues", '"number"', ";x"],
    ["text", '"text"', ";x"],
    ["nulls", '{ type: "text", nullable: true }', ""]
  ])("refuses wide rows of %s that wait for a notation, in 512 MB", async (_, column, cell) => {
    const code = `const keys = Array.from({ length: 1000 }, (_, i) => "c" + i)
      const columns = { ...Object.fromEntries(keys.map((key) => [key, ${column}])), c0: "number" }
      const file = keys.join(";") + "\\n" + ("1,234" + "${cell}".repeat(999) + "\\n").repeat(10_100)
      await print(Stream.runDrain(Csv.read({ columns })(file)))`
    expect(await run(code, 512)).toBe("Notation")
  })

  it.each([
    ["`a${','.repeat(2e6)}\\nx\\n`", "RowTooLong"],
    ["`a,b\\n1,\"${'\\n'.repeat(9e6)}\"\\n`", "1"],
    ['`a,b\\n1,"x, ${\'""\'.repeat(4e6)}"\\n`', "1"]
  ])("reads %s", async (text, printed) =>
    expect(await run(`await print(Stream.runCount(Csv.read()(${text})))`)).toBe(printed)
  )

  // V8 has other kinds of string for these two lengths.
  it.each([20, 150])("keeps rows with a cell of %i characters without the chunks that they came in", async (length) => {
    const code = `function* chunks() {
        yield "price,text\\n"
        for (let i = 0; i < 5000; i++) yield Buffer.from(\`free,\${"x".repeat(${length})}\\n3,\${"x".repeat(60_000)}\\n\`).toString()
      }
      const rows = Stream.filter(Csv.read({ columns: { price: "number" } })(chunks()), ({ issues }) => issues.length > 0)
      await print(Effect.map(Stream.runCollect(rows), ({ length }) => length))`
    expect(await run(code)).toBe("5000")
  })
})
