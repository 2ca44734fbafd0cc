import { Clock, Effect, Fiber, Stream } from "effect"
import { fork, reasonsOf, Result, TestClock } from "#version"

export * from "../../core/test/support.js"

/** The error of a result that must have failed. */
export const errorOf = (result) => Result.getOrThrow(Result.flip(result))

export const places = (issues) => issues.map(({ kind, path }) => `${kind} ${path.join(".")}`)

export const faults = (result) => places(errorOf(result))

/** Runs to the end on the test clock, and gives the exit and the seconds that it took. */
export const timed = (effect) =>
  Effect.gen(function* () {
    const start = yield* Clock.currentTimeMillis
    const seconds = Effect.map(Clock.currentTimeMillis, (now) => (now - start) / 1000)
    const fiber = yield* fork(Effect.zip(Effect.exit(effect), seconds))
    yield* TestClock.adjust("1 hour")
    return yield* Fiber.join(fiber)
  })

/** The rows that a stream gives, and the errors and defects that it ends with. */
export const drain = (stream) =>
  Effect.gen(function* () {
    const rows = []
    const { cause } = yield* Effect.exit(Stream.runForEach(stream, (row) => Effect.sync(() => rows.push(row))))
    return { rows, ...(cause && reasonsOf(cause)) }
  })

/** Keeps the thread for that long, and gives `true` so that it can serve as a check. */
export const spin = (millis) => {
  for (const end = performance.now() + millis; performance.now() < end;);
  return true
}
