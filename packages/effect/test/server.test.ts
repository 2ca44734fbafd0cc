/** An import as a guest in a server: it lets timers fire, and lets go of what it has opened. */

import { describe, expect, it } from "@effect/vitest"
import { Decode } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { once } from "node:events"
import { createServer, request } from "node:http"
import { Readable } from "node:stream"
import { vi } from "vitest"
import { z } from "zod"
import { S } from "#version"
import { drain, spin, timed, upTo } from "./support.js"

const endOf = (effect, millis = 20) =>
  Effect.runPromise(
    Effect.match(Effect.timeout(effect, millis), {
      onFailure: ({ _tag }) => _tag.replace(/Exception|Error/, ""),
      onSuccess: () => "ran to its end"
    })
  )

describe("work that never waits", () => {
  const count = 5000
  const rows = upTo(count).map((id) => ({ id }))
  const file = `id\n${upTo(count).join("\n")}`
  const runs = {
    "Csv.table": (Row) => Stream.runDrain(Csv.table(Row)(file)),
    "Decode.tableStream": (Row) => Stream.runDrain(Decode.tableStream(Row)(rows)),
    "Decode.tableStream, of one chunk": (Row) => Stream.runDrain(Decode.tableStream(Row)(Stream.fromIterable(rows))),
    "Decode.tableStream, four at a time": (Row) =>
      Stream.runDrain(Decode.tableStream(Row, { concurrency: 4 })(Stream.fromIterable(rows))),
    "Decode.tableEffect, with a query": (Row) => Decode.tableEffect(Row, { references: { id: Effect.succeed } })(rows),
    "Decode.stream": (Row) => Stream.runDrain(Decode.stream(Row)(Stream.fromIterable(rows))),
    "Decode.eachEffect": (Row) => Decode.eachEffect(Row)(rows),
    "Decode.partitionEffect, four at a time": (Row) => Decode.partitionEffect(Row, { concurrency: 4 })(rows)
  }
  const schemas = {
    Effect: (check) => S.check(S.Unknown, check),
    "Zod, which might wait": (check) => z.any().refine(check),
    "Zod, which cannot": (check) => z.any().overwrite((row) => check() && row)
  }

  // A row takes a millisecond, so the count of rows says how long the timer has waited, on any machine.
  describe.each(Object.keys(schemas))("with a schema of %s", (library) => {
    it.each(Object.keys(runs))("is ended by a timeout, in %s", async (name) => {
      const check = vi.fn(() => spin(1))
      expect(await endOf(runs[name](schemas[library](check)))).toBe("Timeout")
      expect(check.mock.calls.length).toBeLessThan(120)
    })
  })

  it.each([
    ["a file that gives no row", (work) => Csv.read({ onGuess: work })(`a\n${"\n".repeat(5e7)}`)],
    [
      "a slow generator",
      (work) =>
        Decode.tableStream(S.Unknown)(
          (function* () {
            for (;;) yield work()
          })()
        )
    ]
  ])("is ended by a timeout, in %s", async (_, make) => {
    const work = vi.fn(() => spin(1))
    expect(await endOf(Stream.runDrain(make(work)))).toBe("Timeout")
    expect(work.mock.calls.length).toBeLessThan(120)
  })

  it("is ended by a timeout, in the rejects of a stream", async () => {
    const [row] = await Effect.runPromise(Stream.runCollect(Csv.table(z.never())("a\n1")))
    const work = vi.fn(() => spin(1) && row.issues)
    const slow = Object.defineProperty({ ...row }, "issues", { get: work })
    const chunks = Stream.flatMap(Stream.fromIterable(upTo(500)), () => Stream.make(slow))
    expect(await endOf(Stream.runDrain(Csv.rejects(chunks)))).toBe("Timeout")
    expect(work.mock.calls.length).toBeLessThan(120)
  })

  it.each([
    ["that one row releases", [{ id: "root" }]],
    ["that are left at the end", []]
  ])("lets a timer fire among the rows %s", async (_, last) => {
    let isWaitOver = false
    let slowRows = 0
    let slowRowsAtTimer
    function* source() {
      yield* upTo(200).map((id) => ({ id, parent: "root" }))
      yield* last
    }
    const by = ({ id }) => {
      if (isWaitOver && spin(1)) slowRows++
      if (!isWaitOver && id === 199) {
        isWaitOver = true
        setTimeout(() => {
          slowRowsAtTimer = slowRows
        }, 5)
      }
      return id
    }
    const options = { unique: [{ fields: ["id"], by }], references: [{ fields: ["parent"], key: ["id"] }] }
    expect(await Effect.runPromise(Stream.runCount(Decode.tableStream(S.Unknown, options)(source())))).toBe(
      200 + last.length
    )
    expect(slowRowsAtTimer).toBeLessThan(100)
  })

  it.each(["Csv.table", "Decode.tableEffect, with a query", "Decode.eachEffect"])(
    "needs no timer under runSync, in %s",
    (name) => {
      let checked = 0
      Effect.runSync(runs[name](S.check(S.Unknown, () => checked++ > 60 || spin(1))))
      expect(checked).toBe(count)
    }
  )

  it.effect("does not make a test's clock miss a sleep", () =>
    Effect.gen(function* () {
      const slow = S.check(S.Unknown, () => spin(0.1))
      const pages = Stream.tap(Stream.fromIterable(upTo(3)), () => Effect.sleep(1000))
      const source = Stream.flatMap(pages, () => Stream.fromIterable(upTo(200)))
      const [exit, seconds] = yield* timed(Stream.runCount(Decode.tableStream(slow)(source)))
      expect(exit.value).toBe(600)
      expect(seconds).toBe(3)
    })
  )
})

describe("an upload that stalls", () => {
  const start = "a,b\n1,2\n"

  it.each([
    ["answers", () => {}],
    ["never answers", () => new Promise(() => {})]
  ])("is cancelled, if it is a web stream that %s the cancellation", async (_, answer) => {
    const cancel = vi.fn(answer)
    const stalled = new ReadableStream({ start: (to) => to.enqueue(Buffer.from(start)), cancel })
    expect(await endOf(Stream.runDrain(Csv.read()(stalled)))).toBe("Timeout")
    expect(cancel).toHaveBeenCalledOnce()
    expect(stalled.locked).toBe(false)
  })

  it("is destroyed, if it is a Node stream", async () => {
    const stalled = new Readable({ read() {} })
    stalled.push(start)
    expect(await endOf(Stream.runDrain(Csv.read()(stalled)))).toBe("Timeout")
    expect(stalled.destroyed).toBe(true)
  })

  const withServer = async (handler, use) => {
    const server = createServer(handler).listen(0, "127.0.0.1")
    await once(server, "listening")
    try {
      await use(`http://127.0.0.1:${server.address().port}`)
    } finally {
      server.closeAllConnections()
      server.close()
    }
  }

  it("loses its connection, if it is the body of a fetch", async () => {
    let closed
    const stall = (_, response) => {
      closed = once(response, "close")
      response.write(start)
    }
    await withServer(stall, async (url) => {
      const { body } = await fetch(url)
      expect(await endOf(Stream.runDrain(Csv.read()(body)))).toBe("Timeout")
      await closed
    })
  })

  const post = (url, text) => {
    const upload = request(url, { method: "POST" })
    upload.write(text)
    return once(upload, "response").then(
      ([response]) => response.statusCode,
      (error) => error.code
    )
  }
  const importing = (upload, response) =>
    endOf(Stream.runDrain(Csv.read()(upload)), 200).then((end) =>
      response.writeHead(end === "Timeout" ? 408 : 400).end()
    )

  it("loses its connection, if it is a request", () =>
    withServer(importing, async (url) => expect(await post(url, start)).toBe("ECONNRESET")))

  it("can still be answered, if it is a request whose file is at fault", () =>
    withServer(importing, async (url) => expect(await post(url, 'a,b\n"1"x,2\n')).toBe(400)))
})

describe("sources", () => {
  const countOf = (source) => Effect.runPromise(Stream.runCount(Csv.read()(source)))

  it("takes a web stream that has only getReader", async () => {
    const web = new Blob(["a,b\n1,2\n"]).stream()
    expect(await countOf({ getReader: () => web.getReader() })).toBe(1)
  })

  const blob = new Blob([`a\n${`${"x".repeat(999)}\n`.repeat(2500)}`])
  const slice = (start, end) => blob.slice(start, end)

  it.each([NaN, 10, blob.size])(
    "reads the whole of a Blob whose size is %d, with a stream or without",
    async (size) => {
      const unused = vi.fn()
      expect(await countOf({ size, slice: unused, stream: () => blob.stream() })).toBe(2500)
      expect(unused).not.toHaveBeenCalled()
      expect(await countOf({ size, slice })).toBe(2500)
    }
  )

  it.live("dies once, after the rows, if a web stream breaks", () =>
    Effect.gen(function* () {
      const chunks = ["a\n1\n"]
      const pull = (to) => (chunks.length > 0 ? to.enqueue(chunks.pop()) : to.error("broken"))
      const { defects, rows } = yield* drain(Csv.read()(new ReadableStream({ pull }, { highWaterMark: 0 })))
      expect(rows).toHaveLength(1)
      expect(defects).toEqual(["broken"])
    })
  )
})
