/**
 * `IO.traverse` beside `Effect.forEach`, on generated programs. The deliberate differences are these:
 *
 * 1. No element starts after a failure. Effect 3 starts all that it has scheduled by then. So where an element may fail
 *    before any time has passed, only a sequential run is compared.
 * 2. Each element starts from the caller's values at any bound. Under a bound, Effect 3 lets an element see what those
 *    before it on its fiber have set. So under a bound, what elements see is compared with the caller's value.
 * 3. The cause leaves out the interruptions that the failure set off. Effect 3 lists them.
 * 4. Failures are in element order. Effect 4 has them in the order of time.
 * 5. If the caller is interrupted, the cause keeps a failure of an element that was being stopped. Effect 3 drops it.
 * 6. The cause has each failure once. Under a bound, Effect 3 may list the first twice, and then lose a later one.
 *
 * Two rarer differences have a fixed case each, below. The comparison makes no allowance for them, so another seed may
 * come upon one.
 */

import { expect, it } from "@effect/vitest"
import { IO } from "@traversa/effect"
import { Effect, Exit, Fiber } from "effect"
import fc from "fast-check"
import { fork, makeLocal, onTestClock, reasonsOf, toResult, yieldNow } from "#version"
import { isEffect4, large, many, seed, timed, upTo } from "../support.js"

const step = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom("succeed", "sleep", "sleep", "shielded sleep", "fork", "set", "get", "finalizer")
  },
  { weight: 1, arbitrary: fc.constantFrom("fail", "die", "interrupt", "shielded failure") }
)
const programs = fc.record({
  elements: fc.array(fc.array(step, { maxLength: 4 }), { minLength: 1, maxLength: 6 }),
  concurrency: fc.constantFrom(1, 2, 3, "unbounded"),
  timeout: fc.option(fc.nat(3)),
  isShielded: fc.boolean()
})

const observe = (each, { concurrency, elements, isShielded, timeout }) =>
  Effect.gen(function* () {
    const local = makeLocal("caller")
    const log = []
    const note = (text) => Effect.sync(() => log.push(text))
    const seen = []
    const element = (steps, i) => {
      // No two sums of these are equal, so nothing depends on the order within one instant.
      const sleep = (n) => Effect.sleep(1000 + 2 ** (4 * i + n) / 2 ** 16)
      const effects = (n) => ({
        succeed: Effect.void,
        sleep: sleep(n),
        "shielded sleep": Effect.uninterruptible(Effect.andThen(sleep(n), note(`woke ${i}`))),
        fork: fork(Effect.andThen(Effect.interruptible(Effect.sleep(60_000)), note(`child ${i}`))),
        set: local.set(i),
        get: Effect.map(local.get, (value) => seen.push([i, value, steps.slice(0, n).includes("set")])),
        finalizer: Effect.addFinalizer((exit) => note(`finalizer ${i} ${exit._tag}`)),
        fail: Effect.fail(i),
        die: Effect.die(i),
        interrupt: Effect.interrupt,
        "shielded failure": Effect.uninterruptible(Effect.andThen(sleep(n), Effect.fail(i)))
      })
      const body = Effect.forEach(steps, (name, n) => effects(n)[name])
      const mayFailAtOnce = concurrency !== 1 && steps.some((name) => /^(fail|die|interrupt)$/.test(name))
      return Effect.onExit(Effect.as(mayFailAtOnce ? Effect.andThen(sleep(3.5), body) : body, i), (exit) =>
        note(`ended ${i} ${exit._tag}`)
      )
    }
    let [exit, after] = []
    const traversal = Effect.onExit(each(elements, element, { concurrency }), (e) =>
      Effect.map(local.get, (value) => {
        ;[exit, after] = [e, value]
      })
    )
    const caller = Effect.andThen(
      Effect.exit(Effect.scoped(isShielded ? Effect.uninterruptible(traversal) : traversal)),
      Effect.sleep(120_000)
    )
    yield* timed(
      Effect.flatMap(fork(caller), (fiber) =>
        timeout === null ? Fiber.await(fiber) : Effect.delay(Fiber.interrupt(fiber), 900 + 1000 * timeout)
      )
    )
    const { defects = [], errors = [] } = Exit.isFailure(exit) ? reasonsOf(exit.cause) : {}
    return { value: exit.value, errors, defects, after, log, seen }
  })

it("gives the exit, runs the finalizers and leaves the values that Effect.forEach does", async () => {
  const compare = async (program) => {
    const [ours, theirs] = await Promise.all(
      [IO.traverse, Effect.forEach].map((each) => Effect.runPromise(onTestClock(observe(each, program))))
    )
    const isBounded = !isEffect4 && typeof program.concurrency === "number" && program.concurrency > 1
    const failuresOf = ({ defects, errors }) =>
      [...errors.map((i) => `error ${i}`), ...defects.map((i) => `defect ${i}`)].sort()
    const mayLose = !isEffect4 && (isBounded || program.timeout !== null)
    const comparable = ({ after, defects, errors, log, seen, value }) => ({
      value,
      failures: [...new Set(failuresOf({ defects, errors }))].filter((f) => !mayLose || failuresOf(theirs).includes(f)),
      after: isBounded && value !== undefined ? after === "caller" : after,
      log: log.toSorted(),
      seen: seen.map(([i, found, isOwn]) => [i, isBounded && !isOwn ? "caller" : found]).sort()
    })
    expect(comparable(ours), JSON.stringify(program)).toEqual(comparable(theirs))
    expect(ours.errors).toEqual([...new Set(ours.errors)].sort())
    if (program.concurrency !== 1)
      expect(ours.seen.filter(([, found, isOwn]) => !isOwn && found !== "caller")).toEqual([])
  }
  // Side by side, because the test clock waits in real time to see that all fibers are at rest.
  await Promise.all(fc.sample(programs, { seed, numRuns: 200 }).map(compare))
})

const observeBoth = (program) =>
  Promise.all([IO.traverse, Effect.forEach].map((each) => Effect.runPromise(onTestClock(observe(each, program)))))

it("keeps the failure of an element that another's failure was stopping, which Effect 3 drops", async () => {
  const elements = [["fail"], ["shielded failure"]]
  const [ours, theirs] = await observeBoth({ elements, concurrency: "unbounded", timeout: null })
  expect(ours.errors).toEqual([0, 1])
  expect(theirs.errors).toEqual(isEffect4 ? [0, 1] : [0])
})

it("ends a forked fiber with a shielded caller, where Effect 3 lets it run on after a failure", async () => {
  const elements = [
    ["sleep", "shielded sleep", "shielded sleep", "fork"],
    ["fail"],
    [],
    ["fork"],
    ["die"],
    ["sleep", "shielded sleep", "sleep"]
  ]
  const [ours, theirs] = await observeBoth({ elements, concurrency: 3, timeout: 1, isShielded: true })
  expect(ours.log).not.toContain("child 0")
  expect(theirs.log.includes("child 0")).toBe(!isEffect4)
})

const local = makeLocal(0)

it.each([
  // Effect 4 gives timers a turn only when an element yields, and Effect 3 only after thousands of yields.
  ["short effects", (i) => (isEffect4 && i >= 5000 ? yieldNow : Effect.void)],
  ["effects that each set a value", (i) => (isEffect4 && i >= 5000 ? yieldNow : local.set(1))]
])("gives a timer its turn no later than Effect.forEach does, between %s", async (_, work) => {
  const ranBefore = async (each) => {
    let [ran, before] = [0, Infinity]
    // The timer is due from the second element on, so the count does not depend on the speed of the machine.
    const start = Effect.sync(() => {
      setTimeout(() => {
        before = ran
      }, 1)
      for (const end = performance.now() + 3; performance.now() < end;);
    })
    // Both runs begin in the same phase of the event loop.
    await new Promise((resolve) => setImmediate(resolve))
    await Effect.runPromise(
      each(upTo(20_000), (i) => Effect.suspend(() => (ran++ === 0 ? start : work(i))), { concurrency: 2 })
    )
    return before
  }
  const theirs = await ranBefore(Effect.forEach)
  expect(theirs).toBeLessThan(20_000)
  expect(await ranBefore(IO.traverse)).toBeLessThanOrEqual(theirs)
})

it.each([1, 2, "unbounded"])("gives no undefined for an array that shrinks, at concurrency %s", async (concurrency) => {
  const input = [1, 2, 3, 4]
  const result = await Effect.runPromise(
    IO.traverse(
      input,
      (n) =>
        Effect.map(yieldNow, () => {
          input.pop()
          return n
        }),
      { concurrency }
    )
  )
  expect(result).toEqual(concurrency === 1 ? [1, 2] : [1, 2, 3, 4])
})

it.each([
  ["succeed", Effect.as(yieldNow, "done"), "done"],
  ["fail", Effect.fail("bad"), "bad"],
  ["are interrupted", Effect.never, "late"]
])("nests traversals that %s far past the stack", async (_, innermost, expected) => {
  // Each fiber of Effect 3 copies the history of its refs, so there the memory is quadratic, in `Effect.forEach` too.
  const levels = isEffect4 ? Math.max(many, 50_000) : 2000
  let isReached = false
  const nest = (depth) =>
    depth === 0
      ? Effect.suspend(() => {
          isReached = true
          return innermost
        })
      : Effect.map(IO.traverse([depth - 1], nest, { concurrency: 2 }), ([inner]) => inner)
  const reached = Effect.whileLoop({ while: () => !isReached, body: () => Effect.sleep(5), step: () => {} })
  const racing = expected === "late" ? Effect.raceFirst(nest(levels), Effect.as(reached, "late")) : nest(levels)
  expect(Object.values(await Effect.runPromise(toResult(racing)))).toContain(expected)
})

it.live("starts very many elements at once, and reports the throw of an input", () =>
  Effect.gen(function* () {
    const waiting = (n) => Effect.as(yieldNow, n)
    expect(yield* IO.traverse(upTo(large / 5), waiting, { concurrency: "unbounded" })).toHaveLength(large / 5)
    function* broken() {
      yield* [1, 2]
      throw new SyntaxError()
    }
    const { cause } = yield* Effect.exit(IO.traverse(broken(), () => Effect.never, { concurrency: 4 }))
    expect(reasonsOf(cause).defects).toEqual([expect.any(SyntaxError)])
  })
)

it("lets a real timer fire in a very long run, though the fiber's clock stands still", async () => {
  let hasFired = false
  function* untilFired() {
    setTimeout(() => {
      hasFired = true
    }, 1)
    for (let n = 0; n < 250_000 && !hasFired; n++) yield n
  }
  await Effect.runPromise(onTestClock(IO.traverse(untilFired(), Effect.succeed, { concurrency: 2 })))
  expect(hasFired).toBe(true)
})

it.each([
  ["an effect", (f) => Effect.sync(f)],
  ["an effect that yields", (f) => Effect.andThen(yieldNow, Effect.sync(f))]
])("releases every resource under runSync, at every size, with %s", (_, perform) => {
  for (const size of upTo(30).map((i) => 100 * i + 3)) {
    let released = 0
    const open = (n) =>
      Effect.acquireRelease(
        perform(() => n),
        () => perform(() => released++)
      )
    const program = Effect.gen(function* () {
      return yield* IO.traverse(upTo(size), open, { concurrency: 3 })
    })
    expect(Effect.runSync(Effect.scoped(program))).toEqual(upTo(size))
    expect(released).toBe(size)
  }
})

it("has the error of the first element first, though a later element failed sooner", async () => {
  const failing = (_tag, millis) => Effect.uninterruptible(Effect.delay(Effect.fail({ _tag }), millis))
  const both = IO.sequence([failing("Late", 10), failing("Early", 1)], { concurrency: 2 })
  expect(await Effect.runPromise(Effect.catchTag(both, "Late", () => Effect.succeed("caught")))).toBe("caught")
})
