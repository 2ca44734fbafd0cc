/** `IO.traverse` beside `Effect.forEach` on thousands of elements, where a shared fiber or a pause would show. */

import { IO } from "@traversa/effect"
import { Cause, Effect, Exit, Fiber, Ref } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { fork, onTestClock, reasonsOf } from "#version"
import { isEffect4, isScale, seed, timed, upTo } from "../support.js"

const programs = fc.record({
  size: fc.constantFrom(3, 2500, 4000),
  steps: fc.array(fc.constantFrom("read and write", "read and write", "fork", "span", "finalizer"), { maxLength: 3 }),
  ending: fc.constantFrom("nothing", "sleep", "uninterruptible failures", "dying finalizer", "dying beside a span"),
  concurrency: fc.constantFrom(2, 16, "unbounded"),
  isLazy: fc.boolean(),
  hasTimeout: fc.boolean()
})

/** What the last two elements do. Each ending but the first has to wait. */
const endings = {
  nothing: [Effect.void, Effect.void],
  sleep: [Effect.void, Effect.sleep(1000)],
  "uninterruptible failures": [1, 2].map((n) => Effect.uninterruptible(Effect.delay(Effect.fail(n), 1000 * n))),
  "dying finalizer": [Effect.delay(Effect.fail(1), 1000), Effect.ensuring(Effect.never, Effect.die(2))],
  "dying beside a span": [
    Effect.withSpan(
      Effect.delay(
        Effect.failSync(() => new Error("a")),
        1000
      ),
      "loadUser"
    ),
    Effect.ensuring(Effect.never, Effect.die(2))
  ]
}

const observe = (each, { concurrency, ending, hasTimeout, isLazy, size, steps }) =>
  Effect.gen(function* () {
    const count = yield* Ref.make(0)
    let finalized = 0
    const effects = {
      "read and write": Effect.flatMap(Ref.get(count), (n) => Ref.set(count, n + 1)),
      fork: fork(Effect.void),
      span: Effect.withSpan(Effect.void, "element"),
      finalizer: Effect.ensuring(
        Effect.void,
        Effect.sync(() => finalized++)
      )
    }
    const body = Effect.forEach(steps, (name) => effects[name])
    const element = (i) => Effect.as(Effect.andThen(body, endings[ending][i - size + 2] ?? Effect.void), i)
    const all = each(isLazy ? upTo(size).values() : upTo(size), element, { concurrency })
    const exit = yield* Effect.exit(hasTimeout ? Effect.timeout(all, "1 minute") : all)
    const cause = Exit.isFailure(exit) ? exit.cause : Cause.empty
    const { defects, errors, isInterrupted } = reasonsOf(cause)
    return {
      value: exit.value?.join(),
      // Effect 3 may list the first failure twice and lose the second, and it lists interruptions.
      failures: [...errors, ...defects].map(String).slice(0, isEffect4 ? Infinity : 1),
      isInterrupted: isEffect4 && isInterrupted,
      hasSpan: Cause.pretty(cause).includes("loadUser"),
      count: yield* Ref.get(count),
      finalized
    }
  })

const runners = {
  runSync: async (observed) => Effect.runSync(observed),
  TestClock: async (observed) => (await Effect.runPromise(onTestClock(timed(observed))))[0].value
}

describe.each(Object.entries(runners))("under %s", (name, run) => {
  const sample = fc.sample(programs, { seed, numRuns: isScale ? 100 : 12 })
  it.each(name === "runSync" ? sample.map((program) => ({ ...program, ending: "nothing" })) : sample)(
    "gives what Effect.forEach gives for %j",
    async (program) => {
      const theirs = await run(observe(Effect.forEach, program))
      expect([theirs !== undefined, await run(observe(IO.traverse, program))]).toEqual([true, theirs])
    }
  )
})

function* endless() {
  for (;;) yield 0
}

it.each([
  ["end at once", 2, Effect.void],
  ["fork", 2, fork(Effect.void)],
  ["wait for a promise", 2, Effect.promise(async () => 0)],
  ["end at once", "unbounded", Effect.sync(() => 0)],
  ["never end", "unbounded", Effect.never]
])("a timeout ends an endless input whose elements %s, at concurrency %s", async (_, concurrency, element) => {
  const run = (effect) => Effect.runPromise(Effect.flip(Effect.timeout(effect, 20)))
  expect((await run(IO.traverse(endless(), () => element, { concurrency })))._tag).toMatch(/^Timeout/)
  if (concurrency !== 2) return
  expect((await run(IO.unfoldTree(0, () => Effect.as(element, [0, 0]), { concurrency })))._tag).toMatch(/^Timeout/)
})

it.each([3, "unbounded"])("gives the first elements a fiber each, at concurrency %s", async (concurrency) => {
  const own = Effect.withFiber ?? Effect.withFiberRuntime
  const fibers = []
  const element = (i) =>
    i < 2
      ? own((fiber) => Effect.succeed(fibers.push(fiber)))
      : Effect.as(
          Effect.andThen(
            Effect.suspend(() => Fiber.interrupt(fibers[0])),
            Effect.sleep(1)
          ),
          new Set(fibers).size
        )
  expect(await Effect.runPromise(IO.traverse([0, 1, 2], element, { concurrency }))).toEqual([1, 2, 2])
})

it("nests past the stack under runSync, with a runSync at every level", () => {
  const nest = (depth) =>
    Effect.map(
      IO.traverse(
        [depth],
        (n) => {
          const one = Effect.runSync(IO.traverse([1], (m) => Effect.sync(() => m), { concurrency: 2 }))[0]
          return n === 0 ? Effect.succeed(0) : Effect.map(nest(n - 1), (below) => below + one)
        },
        { concurrency: 2 }
      ),
      ([levels]) => levels
    )
  expect(Effect.runSync(nest(500))).toBe(500)
})
