/** Our streams beside the plain Effect pipelines that do the same, on generated sources and consumers. */

import { Dag } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import { Effect, Queue, Stream } from "effect"
import fc from "fast-check"
import { expect, it } from "vitest"
import { flattenArrays, fork, onTestClock, reasonsOf, Result, S, unwrapScoped } from "#version"
import { isScale, seed, timed, upTo } from "./support.js"

const Row = S.Struct({ n: S.Number })
const isBad = (n) => n % 700 === 699
const inputAt = (n) => ({ n: isBad(n) ? "bad" : n })
const verdictOf = ({ n }) => (n === "bad" ? "rejected" : n)

const describeExit = (exit) => {
  if (exit._tag === "Success") return "success"
  const { defects, errors } = reasonsOf(exit.cause)
  const reasons = [...errors, ...defects].map((reason) => reason._tag ?? reason)
  return reasons.length > 0 ? `failure ${reasons}` : "interruption"
}

const holding = (name, log) =>
  Effect.addFinalizer((exit) => Effect.sync(() => log.push(`${name}: ${describeExit(exit)}`)))

/** A consumer stops within the first two batches, so whatever is read ahead, the source is still open then. */
const length = 6000

const sources = fc.record({
  forks: fc.boolean(),
  chunkSize: fc.constantFrom(50, 333, 1000),
  pauseAt: fc.option(fc.nat(5)),
  end: fc.constantFrom("done", "failure", "defect", "never")
})

const consumers = fc.record({
  does: fc.constantFrom("drain", "drain", "stop", "fail", "hang"),
  after: fc.integer({ min: 1, max: 2000 })
})

const makeSource = ({ chunkSize, end, forks, pauseAt }, log) => {
  const chunks = upTo(Math.ceil(length / chunkSize)).map((i) => upTo(length).slice(i * chunkSize, (i + 1) * chunkSize))
  const pause = (chunk) => (chunk === chunks[pauseAt] ? Effect.sleep(15) : Effect.void)
  const fromProducer = Effect.gen(function* () {
    const queue = yield* Queue.bounded(1)
    yield* fork(Effect.forEach(chunks, (chunk) => Effect.andThen(pause(chunk), Queue.offer(queue, chunk))))
    return Stream.take(Stream.fromQueue(queue), chunks.length)
  })
  const body = forks ? Stream.unwrap(fromProducer) : Stream.tap(Stream.fromIterable(chunks), pause)
  const ends = { done: Stream.empty, failure: Stream.fail("source"), defect: Stream.die("bug"), never: Stream.never }
  const rows = Stream.concat(Stream.map(flattenArrays(body), inputAt), ends[end])
  return unwrapScoped(Effect.as(Effect.all([holding("connection", log), holding("cursor", log)]), rows))
}

/** Runs the stream that `make` gives inside a scope of the caller's, until it ends or `timeout` does. */
const observe = (make, { after, does }, timeout) =>
  Effect.gen(function* () {
    const log = []
    const rows = []
    const stream = does === "stop" ? Stream.take(make(log), after) : make(log)
    const consume = (row) => {
      rows.push(row)
      if (rows.length !== after) return Effect.void
      return { fail: Effect.fail("consumer"), hang: Effect.never }[does] ?? Effect.void
    }
    const timedOut = Effect.andThen(timeout(rows), Effect.fail("timeout"))
    const program = Effect.gen(function* () {
      const exit = yield* Effect.exit(Effect.raceFirst(Stream.runForEach(stream, consume), timedOut))
      log.push(`stream: ${describeExit(exit)}`)
    })
    yield* Effect.scoped(program)
    return { rows, log }
  })

/** The timeout comes when the last row that can come has come, so that it does not depend on the speed of the machine. */
const timeoutFor =
  ({ end }, { after, does }) =>
  (rows) => {
    const last = does === "hang" ? after : end === "never" ? length : Infinity
    const arrival = Effect.whileLoop({ while: () => rows.length < last, body: () => Effect.sleep(5), step: () => {} })
    // If rows are lost, the test should fail and not hang.
    return Effect.raceFirst(arrival, Effect.sleep("10 seconds"))
  }

const ofTable = (options) => (source) =>
  Stream.map(Decode.tableStream(Row, options)(source), (row) => (row._tag === "Accepted" ? row.value.n : "rejected"))

const stopAtFirstBad = Stream.flatMap((verdict) =>
  verdict === "rejected" ? Stream.concat(Stream.make(verdict), Stream.fail("TooManyRejected")) : Stream.make(verdict)
)

const pipelines = {
  "Decode.stream": [
    (source) =>
      Stream.map(Decode.stream(Row)(source), (row) => (Result.isSuccess(row) ? Result.getOrThrow(row).n : "rejected")),
    Stream.map(verdictOf)
  ],
  "Decode.tableStream": [ofTable({}), Stream.map(verdictOf)],
  "Decode.tableStream with stopAfter": [
    ofTable({ stopAfter: 1 }),
    (source) => stopAtFirstBad(Stream.map(source, verdictOf))
  ],
  "Decode.tableStream with a query": [ofTable({ references: { n: Effect.succeed } }), Stream.map(verdictOf)]
}

it.each(Object.entries(pipelines))(
  "%s gives the rows and the exits of the plain pipeline",
  async (_, [ours, plain]) => {
    const compare = async ([source, consumer]) => {
      const run = (through) =>
        Effect.runPromise(observe((log) => through(makeSource(source, log)), consumer, timeoutFor(source, consumer)))
      const actual = await run(ours)
      const expected = await run(plain)
      const program = JSON.stringify([source, consumer])
      expect(actual.rows.length, program).toBe(expected.rows.length)
      expect(actual.rows, program).toEqual(expected.rows)
      expect(actual.log, program).toEqual(expected.log)
    }
    for (const program of fc.sample(fc.tuple(sources, consumers), { seed, numRuns: isScale ? 80 : 16 }))
      await compare(program)
  }
)

it("IO.streamDag gives the events and the exits of a plain stream of its tasks", async () => {
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom("succeed", "hold", "fork") },
    { weight: 1, arbitrary: fc.constantFrom("die", "never") }
  )
  const compare = async ([steps, does, after]) => {
    const task = (log) => (n) => {
      const bodies = {
        succeed: Effect.void,
        hold: holding(`resource ${n}`, log),
        fork: fork(Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push(`child ${n}: interruption`)))),
        die: Effect.die("bug"),
        never: Effect.never
      }
      // Each task takes a second, so a consumer stops while the next one is asleep.
      return Effect.andThen(Effect.sleep("1 second"), Effect.andThen(bodies[steps[n]], Effect.sleep(1)))
    }
    const { dag } = Dag.build(steps.keys(), { id: (n) => n, dependsOn: (n) => (n > 0 ? [n - 1] : []) })
    const doneNodes = (events) =>
      Stream.map(
        Stream.filter(events, ({ _tag }) => _tag === "Done"),
        ({ node }) => node
      )
    const inTurn = (log) => Stream.tap(Stream.fromIterable(upTo(steps.length)), task(log))
    const run = (make) =>
      Effect.runPromise(onTestClock(timed(observe(make, { does, after }, () => Effect.sleep("1 minute")))))
    const [actual] = await run((log) => doneNodes(IO.streamDag(dag, task(log))))
    const [expected] = await run(inTurn)
    expect(actual.value, JSON.stringify([steps, does, after])).toEqual(expected.value)
  }
  const programs = fc.tuple(
    fc.array(step, { maxLength: 6 }),
    fc.constantFrom("drain", "stop", "fail"),
    fc.integer({ min: 1, max: 4 })
  )
  // Side by side, because the test clock waits in real time to see that all fibers are at rest.
  await Promise.all(fc.sample(programs, { seed, numRuns: 40 }).map(compare))
})
