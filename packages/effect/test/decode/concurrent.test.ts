/** Rows that are checked side by side, beside the plain pipeline of `Stream.mapEffect`. */

import { Decode } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Effect, Fiber, Stream } from "effect"
import fc from "fast-check"
import { setImmediate } from "node:timers/promises"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { currentFiber, flattenArrays, reasonsOf, Result, S, yieldNow } from "#version"
import { check, drain, isScale, runInSmallHeap, tracked, upTo } from "../support.js"

/** Each makes a schema of a function from an input to a promise of whether it is valid. */
const schemas = {
  "a promise": (test) => z.any().refine(test),
  "an effect": (test) => S.checkEffect(S.Unknown, (input) => Effect.promise(async () => test(input)))
}

/** Turns the event loop until the count has stopped changing. A pause of the run takes one turn. */
const untilStill = async (count) => {
  for (let [last, same] = [-1, 0]; same < 20; last = count()) {
    await setImmediate()
    same = count() === last ? same + 1 : 0
  }
  return count()
}

/** First waits for the count to pass `floor`, since it may also stand still before that. */
const untilStillAbove = async (floor, count) => {
  await vi.waitFor(() => expect(count()).toBeGreaterThan(floor), { timeout: 30_000, interval: 1 })
  return untilStill(count)
}

const verdictOf = ({ _tag, index }) => `${_tag} ${index}`

/** A defect waits for its row's turn, and a failure of the source for all the rows before it. */
const plainTable = (schema, { concurrency, ordered }, chunks, end) => {
  const decodeRow = ([input, index]) =>
    Effect.exit(
      Effect.match(Decode.valueEffect(schema)(input), {
        onSuccess: () => `Accepted ${index}`,
        onFailure: () => `Rejected ${index}`
      })
    )
  const numbered = Stream.zipWithIndex(flattenArrays(Stream.fromIterable(chunks)))
  const exits = Stream.mapEffect(numbered, decodeRow, { concurrency, unordered: !ordered })
  return Stream.concat(
    Stream.mapEffect(exits, (exit) => exit),
    end
  )
}

describe.each(Object.entries(schemas))("with a check that is %s", (_, schemaOf) => {
  it("gives the rows and the end of the plain pipeline, within the bound", async () => {
    const row = fc.record({
      turns: fc.nat(3),
      does: fc.oneof({ weight: 15, arbitrary: fc.boolean() }, { weight: 1, arbitrary: fc.constant("die") })
    })
    const options = fc.record({ concurrency: fc.constantFrom(2, 3, 16, "unbounded"), ordered: fc.boolean() })
    const ends = fc.constantFrom(Stream.empty, Stream.fail("down"), Stream.die("broken"))
    const chunks = fc.array(fc.array(row, { maxLength: 5 }), { maxLength: 5 })
    const property = fc.asyncProperty(chunks, options, ends, async (drawn, options, end) => {
      // Without an order, which rows finish before a defect is a matter of timing.
      const chunks = options.ordered ? drawn : drawn.map((chunk) => chunk.filter(({ does }) => does !== "die"))
      let [running, most] = [0, 0]
      const schema = schemaOf(async ({ does, turns }) => {
        most = Math.max(most, ++running)
        for (let i = 0; i < turns; i++) await setImmediate()
        running--
        if (does === "die") throw "bug"
        return does
      })
      const source = Stream.concat(flattenArrays(Stream.fromIterable(chunks)), end)
      const actual = await Effect.runPromise(drain(Stream.map(Decode.tableStream(schema, options)(source), verdictOf)))
      expect(most).toBeLessThanOrEqual(options.concurrency === "unbounded" ? Infinity : options.concurrency)
      const expected = await Effect.runPromise(drain(plainTable(schema, options, chunks, end)))
      if (!options.ordered) for (const { rows } of [actual, expected]) rows.sort()
      expect(actual).toEqual(expected)
    })
    await check(property, 80)
  })

  /** Runs a table over the endless 0, 1, 2, … in which only row 0 is slow, and ends it with the test. */
  const withSlowFirstRow = (options, onTestFinished) => {
    const run = { started: 0, rows: [] }
    const gate = new Promise((resolve) => {
      run.release = () => resolve(true)
    })
    const schema = schemaOf(async (n) => ++run.started > 0 && (n > 0 || gate))
    const rows = Stream.take(Decode.tableStream(schema, options)(tracked()[0]), 3000)
    const fiber = Effect.runFork(Stream.runForEach(rows, ({ index }) => Effect.sync(() => run.rows.push(index))))
    onTestFinished(() => Effect.runPromise(Fiber.interrupt(fiber)))
    return Object.assign(run, { end: () => Effect.runPromise(Fiber.join(fiber)) })
  }

  it("goes on behind a slow row, for a page", async ({ onTestFinished }) => {
    const run = withSlowFirstRow({ concurrency: 2 }, onTestFinished)
    expect(await untilStillAbove(1024, () => run.started)).toBe(1025)
    expect(run.rows).toEqual([])
    run.release()
    await run.end()
    expect(run.rows).toEqual(upTo(3000))
  })

  it("does not wait for a slow row at all with ordered: false", async ({ onTestFinished }) => {
    const run = withSlowFirstRow({ concurrency: 2, ordered: false }, onTestFinished)
    await run.end()
    expect(run.rows).toEqual(upTo(3001).slice(1))
  })

  it.each([4, 5000])("reads a bounded way ahead of a reader that stalls, %s at a time", async (concurrency) => {
    const [source, log] = tracked()
    const rows = Decode.tableStream(
      schemaOf(async () => setImmediate(true)),
      { concurrency }
    )(source)
    const fiber = Effect.runFork(Stream.runForEach(rows, () => Effect.never))
    const pulled = await untilStill(() => log.pulled)
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect(pulled).toBeLessThanOrEqual(concurrency + 3 * 1024)
    expect(log.closed).toBe(true)
  })

  it("fills its workers from a source of single rows, while the reader is busy", async () => {
    const test = vi.fn((n) => (n === 0 ? Promise.resolve(true) : new Promise(() => {})))
    const single = Stream.rechunk(Stream.fromIterable(upTo(100)), 1)
    const rows = Decode.tableStream(schemaOf(test), { concurrency: 8 })(single)
    const fiber = Effect.runFork(Stream.runForEach(rows, () => Effect.never))
    const started = await untilStill(() => test.mock.calls.length)
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect(started).toBe(9)
  })

  it("reads on for its idle workers, while a finished row waits for the reader", async () => {
    const test = vi.fn((n) => (n < 2 ? Promise.resolve(true) : new Promise(() => {})))
    const untilIdle = Effect.promise(() => untilStill(() => test.mock.calls.length))
    const single = Stream.rechunk(Stream.fromIterable(upTo(100)), 1)
    const source = Stream.tap(single, (n) => (n === 1 || n === 2 ? untilIdle : Effect.void))
    const rows = Decode.tableStream(schemaOf(test), { concurrency: 8 })(source)
    const fiber = Effect.runFork(Stream.runForEach(rows, () => Effect.never))
    const started = await untilStillAbove(2, () => test.mock.calls.length)
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect(started).toBe(9)
  })

  it("starts no row after a defect, while that waits for a slow row before it", async () => {
    let release
    const gate = new Promise((resolve) => {
      release = resolve
    })
    const test = vi.fn((n) => (n === 0 ? gate : n === 1 ? Promise.reject("bug") : Promise.resolve(true)))
    const ended = Effect.runPromise(drain(Decode.tableStream(schemaOf(test), { concurrency: 2 })(upTo(100))))
    const started = await untilStillAbove(1, () => test.mock.calls.length)
    release(true)
    const { defects, rows } = await ended
    expect(started).toBe(2)
    expect(rows.map(verdictOf)).toEqual(["Accepted 0"])
    expect(defects).toEqual(["bug"])
  })

  it("starts no row after the stream has been left", async () => {
    const test = vi.fn(async () => setImmediate(true))
    await Effect.runPromise(Stream.runHead(Decode.tableStream(schemaOf(test), { concurrency: 4 })(upTo(500))))
    const atEnd = test.mock.calls.length
    expect(await untilStill(() => test.mock.calls.length)).toBe(atEnd)
  })

  it("is the same in Decode.stream and Csv.table", async () => {
    const Even = schemaOf(async (input) => setImmediate((input.n ?? input) % 2 === 0))
    const decoded = Decode.stream(Even, { concurrency: 3 })(Stream.fromIterable(upTo(3)))
    expect((await Effect.runPromise(drain(decoded))).rows.map(Result.isSuccess)).toEqual([true, false, true])
    const table = await Effect.runPromise(drain(Csv.table(Even, { concurrency: 3 })("n\n0\n1\n2\n")))
    expect(table.rows.map(verdictOf)).toEqual(["Accepted 0", "Rejected 1", "Accepted 2"])
  })
})

it("interrupts the checks that run before it closes the source", async () => {
  const log = []
  const note = (line) => Effect.sync(() => log.push(line))
  const Slow = S.checkEffect(S.Number, (n) =>
    n === 0 ? Effect.delay(Effect.succeed(true), 1) : Effect.onInterrupt(Effect.never, () => note("check"))
  )
  const source = Stream.ensuring(Stream.concat(Stream.make(0, 1), Stream.never), note("source"))
  await Effect.runPromise(Stream.runHead(Decode.tableStream(Slow, { concurrency: 2 })(source)))
  expect(log).toEqual(["check", "source"])
})

it("ends after the rows before, if the fiber of a check is interrupted from outside", async () => {
  const interruptOwnFiber = Effect.flatMap(currentFiber, (fiber) => {
    setTimeout(() => Effect.runFork(Fiber.interrupt(fiber)), 1)
    return Effect.never
  })
  const Doomed = S.checkEffect(S.Number, (n) => (n === 0 ? Effect.succeed(true) : interruptOwnFiber))
  const { isInterrupted, rows } = await Effect.runPromise(drain(Decode.tableStream(Doomed, { concurrency: 2 })([0, 1])))
  expect(rows.map(verdictOf)).toEqual(["Accepted 0"])
  expect(isInterrupted).toBe(true)
})

describe.each([undefined, 2])("with a concurrency of %s", (concurrency) => {
  it.each([
    ["a schema that does not wait", (bug) => [S.check(S.Number, (n) => n === 0 || bug()), {}]],
    ["a check that waits", (bug) => [z.number().refine(async (n) => n === 0 || bug()), {}]],
    ["the option message", (bug) => [z.number().refine(async (n) => n === 0), { message: bug }]]
  ])("dies after the rows before, of a throw in %s", async (_, make) => {
    const [schema, options] = make(() => {
      throw "bug"
    })
    const rows = Decode.tableStream(schema, { ...options, concurrency })([0, 1, 0])
    const { defects, rows: given } = await Effect.runPromise(drain(rows))
    expect(given.map(verdictOf)).toEqual(["Accepted 0"])
    expect(defects).toEqual(["bug"])
  })
})

it("runs checks that yield under runSync", () => {
  const Yielding = S.checkEffect(S.Number, () => Effect.as(yieldNow, true))
  const exit = Effect.runSyncExit(Decode.tableEffect(Yielding, { concurrency: 4 })(upTo(3000)))
  expect(exit.cause && reasonsOf(exit.cause)).toBeUndefined()
  expect(exit.value.accepted).toHaveLength(3000)
})

it("ends in a region that cannot be interrupted", async () => {
  const rows = Decode.tableStream(S.Number, { concurrency: 2 })(Stream.concat(Stream.make(1), Stream.never))
  expect(await Effect.runPromise(Effect.uninterruptible(Stream.runCount(Stream.take(rows, 1))))).toBe(1)
})

it.runIf(isScale).each(["z.number().refine(async () => true)", "waiting"])(
  "needs no memory for the rows of %s",
  async (schema) => {
    const code = `
    import { Decode } from "@traversa/effect"
    import { Effect, Schema, Stream } from "effect"
    import * as All from "effect"
    import { z } from "zod"
    const later = () => Effect.promise(async () => true)
    const waiting = Schema.Number.pipe(
      All.SchemaGetter
        ? Schema.decode({ decode: All.SchemaGetter.checkEffect(later), encode: All.SchemaGetter.passthrough() })
        : Schema.filterEffect(later)
    )
    function* rows() {
      for (let n = 0; n < 1e6; n++) yield n
    }
    console.log(await Effect.runPromise(Stream.runCount(Decode.tableStream(${schema}, { concurrency: 16 })(rows()))))`
    expect(await runInSmallHeap(code, new URL("../..", import.meta.url), 64)).toBe("1000000")
  }
)
