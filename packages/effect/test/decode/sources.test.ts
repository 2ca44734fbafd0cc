import { expect, it } from "@effect/vitest"
import { Decode } from "@traversa/effect"
import { Effect, Stream } from "effect"
import { createInterface } from "node:readline"
import { Readable } from "node:stream"
import { vi } from "vitest"
import { z } from "zod"
import { S, unwrapScoped } from "#version"
import { drain, timed, upTo } from "../support.js"

const N = S.Struct({ n: S.Number })
const lines = ["a\n", "b\n"]

async function* later(rows) {
  yield* rows
}

const oneShots = {
  "a generator": () => lines.values(),
  "an async generator": () => later(lines),
  "a Node Readable": () => Readable.from(lines),
  "a ReadableStream": () => ReadableStream.from(lines),
  readline: () => createInterface({ input: Readable.from(later(lines)) })
}

it.live.each(Object.entries(oneShots))("never takes spent %s for an empty table", ([_, make]) =>
  Effect.gen(function* () {
    const check = Decode.tableStream(S.String)
    const source = make()
    const rows = check(source)
    expect((yield* drain(rows)).rows).toHaveLength(2)
    expect((yield* drain(rows)).defects[0].message).toContain("an earlier run has read this source")
    expect((yield* drain(check(source))).defects[0].message).toContain("an earlier run has read this source")
  })
)

it.live("reads a source again if it can be, but not one that only wraps a spent source", () =>
  Effect.gen(function* () {
    const again = Decode.tableStream(S.String)({ [Symbol.asyncIterator]: () => later(lines) })
    yield* drain(again)
    expect((yield* drain(again)).rows).toHaveLength(2)
    const inner = later(lines)
    const wrapped = Decode.tableStream(S.String)({ [Symbol.asyncIterator]: () => later(inner) })
    yield* drain(wrapped)
    expect((yield* drain(wrapped)).defects[0].message).toContain("an earlier run has read this source")
  })
)

it.live("reads an empty source any number of times", () =>
  Effect.gen(function* () {
    const rows = Decode.tableStream(S.String)({ [Symbol.asyncIterator]: () => later([]) })
    yield* drain(rows)
    expect(yield* drain(rows)).toEqual({ rows: [] })
  })
)

it.live("takes a queue that has run dry for an empty table, in a new stream", () =>
  Effect.gen(function* () {
    const waiting = [...lines]
    const queue = { [Symbol.asyncIterator]: () => later(waiting.splice(0)) }
    expect((yield* drain(Decode.tableStream(S.String)(queue))).rows).toHaveLength(2)
    expect(yield* drain(Decode.tableStream(S.String)(queue))).toEqual({ rows: [] })
  })
)

it.each([
  ["text", "ab", '"ab"'],
  ["a number", 1, "1"],
  ["an async iterable", later(lines), "a stream; use Decode.tableStream"]
])("refuses %s where all the rows are needed at once", (_, rows, got) =>
  expect(() => Decode.table(S.String)(rows)).toThrow(`Decode.table: expected an iterable, got ${got}`)
)

it.live("does not read on in a generator that failed before its first row", () =>
  Effect.gen(function* () {
    const failing = (function* () {
      yield* []
      throw "down"
    })()
    const rows = Decode.tableStream(S.String)(failing)
    expect((yield* drain(rows)).defects).toEqual(["down"])
    expect((yield* drain(rows)).defects[0].message).toContain("an earlier run has read this source")
  })
)

it.live.each([Symbol.iterator, Symbol.asyncIterator])("closes a %s once if it is left early", (key) =>
  Effect.gen(function* () {
    const wrap = (result) => (key === Symbol.iterator ? result : Promise.resolve(result))
    const next = () => wrap({ done: false, value: "a" })
    const close = vi.fn(() => wrap({ done: true }))
    for (const iterator of [{ next, return: close }, { next }]) {
      const rows = Decode.tableStream(S.String)({ [key]: () => iterator })
      expect(yield* drain(Stream.take(rows, 1))).toEqual({ rows: [expect.objectContaining({ value: "a" })] })
    }
    expect(close).toHaveBeenCalledTimes(1)
  })
)

it.live("does not close an iterator that has ended or thrown, as a loop does not", () =>
  Effect.gen(function* () {
    const close = vi.fn(() => ({ done: true }))
    const end = () => ({ done: true })
    const fail = () => {
      throw "down"
    }
    for (const next of [end, fail]) {
      yield* drain(Decode.tableStream(S.String)({ [Symbol.iterator]: () => ({ next, return: close }) }))
    }
    expect(close).not.toHaveBeenCalled()
  })
)

it.live.each([{}, { references: { n: Effect.succeed } }])(
  "closes a generator before the stream ends, with %o",
  (more) =>
    Effect.gen(function* () {
      const log = []
      async function* cursor() {
        try {
          for (const n of [1, "bad", 3]) {
            await new Promise((resolve) => setTimeout(resolve, 2))
            log.push(`read ${n}`)
            yield { n }
          }
        } finally {
          log.push("closed")
        }
      }
      yield* drain(Decode.tableStream(N, { stopAfter: 1, ...more })(cursor()))
      expect(log).toEqual(["read 1", "read bad", "closed"])
    })
)

it.live.each([
  [{}, 3],
  [{ references: { n: Effect.succeed } }, 3],
  [{ concurrency: 4 }, 100],
  [{ references: { n: () => Effect.succeed([]) } }, 5000]
])("does not tell the source of success at stopAfter, with %o", ([more, length]) =>
  Effect.gen(function* () {
    const exits = []
    const noting = Effect.addFinalizer((exit) => Effect.sync(() => exits.push(exit._tag)))
    const rows = Stream.fromIterable(upTo(length).map((n) => ({ n: n === 1 && length < 5000 ? "bad" : n })))
    const { errors } = yield* drain(
      Decode.tableStream(N, { stopAfter: 1, ...more })(unwrapScoped(Effect.as(noting, rows)))
    )
    expect(errors[0]._tag).toBe("TooManyRejected")
    expect(exits).toEqual(["Failure"])
  })
)

it.effect("waits for a batch on the fiber's clock", () =>
  Effect.gen(function* () {
    const query = vi.fn(Effect.succeed)
    const spaced = Stream.tap(Stream.fromIterable(upTo(3)), (n) => Effect.sleep(n === 2 ? 1000 : 1))
    const rows = Decode.tableStream(N, { row: (n) => ({ n }), references: { n: query } })(
      Stream.concat(spaced, Stream.never)
    )
    const [exit] = yield* timed(Stream.runCollect(Stream.take(rows, 3)))
    expect([...exit.value]).toHaveLength(3)
    expect(query.mock.calls).toEqual([[[0, 1]], [[2]]])
  })
)

it.each([N, z.object({ n: z.number().refine((n) => n === 1 || new Promise(() => {})) })])(
  "gives a row that is ready without the help of a timer, %#",
  async (schema) => {
    async function* stalling() {
      yield* [{ n: 1 }, { n: 2 }]
      await new Promise(() => {})
    }
    const timers = vi.spyOn(globalThis, "setTimeout").mockImplementation(() => 0)
    const first = (source) => Effect.runPromise(Stream.runCount(Stream.take(Decode.tableStream(schema)(source), 1)))
    const counts = await Promise.all([first(stalling()), first([{ n: 1 }, { n: 2 }])]).finally(() =>
      timers.mockRestore()
    )
    expect(counts).toEqual([1, 1])
  }
)
