/** A table reads and closes an async iterator by itself, and has to do so as `Stream.fromAsyncIterable` does. */

import { describe, expect, it } from "@effect/vitest"
import { Decode } from "@traversa/effect"
import { Effect, Fiber, Stream } from "effect"
import { fork, S } from "#version"
import { drain } from "../support.js"

const ours = (source) => Stream.map(Decode.tableStream(S.String)(source), ({ value }) => value)
const raise = (error) => {
  throw error
}
const effects = (source) => Stream.fromAsyncIterable(source, raise)

const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

/** Gives one row. Its second read is `secondRead`, and closing ends in `onClose` a turn after it was asked for. */
const cursor = (log, secondRead, onClose) => ({
  [Symbol.asyncIterator]: () => ({
    next: () => {
      const isFirst = log.length === 0
      log.push("read")
      return isFirst ? Promise.resolve({ done: false, value: "a" }) : secondRead()
    },
    return: async () => {
      log.push("closing")
      await nextTurn()
      log.push("closed")
      return onClose()
    }
  })
})

const end = async () => ({ done: true })
const rejecting = (error) => () => Promise.reject(error)

const toTheEnd = (read, open) => drain(read(open(end)))
const afterOneRow = (read, open) => drain(Stream.take(read(open(end)), 1))
const atRejection = (read, open) => drain(read(open(rejecting("down"))))
const atThrow = (read, open) => drain(read(open(() => raise("down"))))
const duringRead = (read, open) =>
  Effect.gen(function* () {
    let onStall
    const stalled = new Promise((resolve) => {
      onStall = resolve
    })
    const fiber = yield* fork(Stream.runDrain(read(open(() => new Promise(() => onStall())))))
    yield* Effect.promise(() => stalled.then(nextTurn))
    yield* Fiber.interrupt(fiber)
  })

describe.each([
  ["succeeds", end],
  ["rejects", rejecting("stuck")]
])("if closing %s", (_, onClose) => {
  it.live.each([
    ["at its end", toTheEnd],
    ["after one row", afterOneRow],
    ["at a read that rejects", atRejection],
    ["at a read that throws", atThrow],
    ["during a read", duringRead]
  ])("a stream that is left %s does what Effect's does", ([_, leave]) =>
    Effect.gen(function* () {
      const storyOf = (read) =>
        Effect.gen(function* () {
          const log = []
          const result = yield* leave(read, (secondRead) => cursor(log, secondRead, onClose))
          log.push("left")
          yield* Effect.promise(nextTurn)
          return { log, result }
        })
      expect(yield* storyOf(ours)).toEqual(yield* storyOf(effects))
    })
  )
})

it.live("takes a result that is no promise, as `for await` does", () =>
  Effect.gen(function* () {
    const source = { [Symbol.asyncIterator]: () => ["a", "b"].values() }
    expect(yield* drain(ours(source))).toEqual({ rows: ["a", "b"] })
  })
)
