/** An import as a guest in a server: it lets timers fire, and lets go of what it has opened. */

import { describe, expect, it } from "@effect/vitest"
import { Decode } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { once } from "node:events"
import { get } from "node:http"
import * as http2 from "node:http2"
import { connect } from "node:net"
import { promisify } from "node:util"
import { createInterface } from "node:readline"
import { Readable } from "node:stream"
import { vi } from "vitest"
import { z } from "zod"
import { S } from "#version"
import { upload, withServer } from "./hosts/serving.js"
import { drain, spin, timed, tracked, upTo } from "./support.js"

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
    ["a file that gives no row", (work) => Csv.read({ onNotice: work })(`a\n${"\n".repeat(5e7)}`)],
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

  it("starts all the rows together if there is no bound, so that their requests make one batch", async () => {
    let checked = 0
    const slow = S.check(S.Unknown, () => spin(1) && ++checked > 0)
    const running = Effect.runPromise(Decode.eachEffect(slow, { concurrency: "unbounded" })(upTo(40)))
    expect(checked).toBe(40)
    await running
  })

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

  const importing = (options) => async (request, response) => {
    const end = await endOf(Stream.runDrain(Csv.table(S.Unknown, options)(request)))
    response.writeHead(end === "Timeout" ? 408 : 400).end()
  }

  describe.each([{}, { concurrency: 4 }, { references: { a: Effect.succeed } }])(
    "of a request, with %o,",
    (options) => {
      it.each([false, true])("can be answered after a timeout, and also if it flows: %s", (isFlowing) =>
        withServer(importing(options), async (url) => expect(await upload(url, start, { isFlowing })).toBe(408))
      )

      it("is answered after stopAfter, to a client that sends all before it reads", () => {
        const check = Csv.table(S.Unknown, { ...options, columns: { a: "number" }, stopAfter: 2 })
        const stopping = async (request, response) => {
          await Effect.runPromiseExit(Stream.runDrain(check(request)))
          response.writeHead(422).end()
        }
        return withServer(stopping, async (url) => {
          const body = `a\n${"x\n".repeat(8_000_000)}`
          const socket = connect(new URL(url).port, "127.0.0.1")
          const head = `POST / HTTP/1.1\r\nHost: here\r\nContent-Length: ${body.length}\r\n\r\n`
          await promisify(socket.write).call(socket, head + body)
          const [answer] = await once(socket, "data")
          socket.destroy()
          expect(String(answer)).toMatch(/^HTTP\/1.1 422/)
        })
      })

      it("can be answered if the file is at fault", () => {
        const refusing = async (request, response) => {
          const error = await Effect.runPromise(Effect.flip(Stream.runDrain(Csv.table(S.Unknown, options)(request))))
          response.writeHead(error.kind === undefined ? 500 : 400).end()
        }
        return withServer(refusing, async (url) => expect(await upload(url, 'a,b\n"1"x,2\n')).toBe(400))
      })
    }
  )

  it("can be answered after a timeout, if it is a request of HTTP/2", async ({ onTestFinished }) => {
    const server = http2.createServer(importing({})).listen(0, "127.0.0.1")
    await once(server, "listening")
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`)
    onTestFinished(() => {
      client.destroy()
      server.close()
    })
    const sending = client.request({ ":method": "POST" })
    sending.write(start)
    const [headers] = await once(sending, "response")
    expect(headers[":status"]).toBe(408)
  })

  it("loses its connection, if it is the response to a request of node:http", async () => {
    let closed
    const stall = (_, response) => {
      closed = once(response, "close")
      response.write(start)
    }
    await withServer(stall, async (url) => {
      const [response] = await once(get(url), "response")
      expect(await endOf(Stream.runDrain(Csv.read()(response)))).toBe("Timeout")
      await closed
    })
  })
})

describe("sources", () => {
  const countOf = (source) => Effect.runPromise(Stream.runCount(Csv.read()(source)))

  it.each([Csv.read(), Csv.table(S.Unknown), Csv.inspect()])("refuses readline and names the remedy, %#", (read) => {
    const lines = createInterface({ input: Readable.from(["a,b\n1,2\n"]) })
    expect(() => read(lines)).toThrow("readline gives lines without their ends; pass the stream that it reads instead")
  })

  it.each([{ concurrency: 4 }, { references: { a: Effect.succeed } }])(
    "closes a web stream and an iterator that it has not come to read, with %o",
    async (options) => {
      const cancel = vi.fn()
      const [numbers, log] = tracked()
      numbers.next()
      for (const source of [new ReadableStream({ cancel }), numbers]) {
        const rows = Decode.tableStream(S.Unknown, options)(source)
        await Effect.runPromise(Effect.raceFirst(Stream.runDrain(rows), Effect.void))
      }
      expect(cancel).toHaveBeenCalledOnce()
      expect(log.closed).toBe(true)
    }
  )

  it("takes a web stream that has only getReader", async () => {
    const web = new Blob(["a,b\n1,2\n"]).stream()
    expect(await countOf({ getReader: () => web.getReader() })).toBe(1)
  })

  const blob = new Blob([`a\n${`${"x".repeat(999)}\n`.repeat(2500)}`])

  it.each([NaN, 10, blob.size])("reads the whole of a Blob whose size is %d", async (size) =>
    expect(await countOf({ size, stream: () => blob.stream() })).toBe(2500)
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
