import { expect, it } from "@effect/vitest"
import { IO } from "@traversa/effect"
import * as All from "effect"
import { Cause, Effect, Metric, TxReentrantLock } from "effect"
import { timed, upTo } from "../support.js"
import { batched, onTestClock } from "./version.js"

const asForEach = async (program) => {
  const ours = await Effect.runPromise(program(IO.traverse))
  expect(ours).toEqual(await Effect.runPromise(program(Effect.forEach)))
  return ours
}

it("grants a write lock to one element", async () => {
  const holders = (each) =>
    Effect.gen(function* () {
      const lock = yield* TxReentrantLock.make()
      let count = 0
      const take = () => Effect.map(TxReentrantLock.writeLock(lock), () => count++)
      yield* Effect.ignore(Effect.timeout(Effect.scoped(each([0, 1, 2], take, { concurrency: 3 })), 10))
      return count
    })
  expect(await asForEach(holders)).toBe(1)
})

it("leaves Done a failure beside a defect", async () => {
  const effects = [Effect.delay(Cause.done(), 1), Effect.ensuring(Effect.never, Effect.die("cleanup"))]
  const tags = (each) =>
    Effect.map(Effect.exit(each(effects, (x) => x, { concurrency: 2 })), ({ cause }) =>
      cause.reasons.map((r) => r._tag)
    )
  expect(await asForEach(tags)).toEqual(["Fail", "Die"])
})

it("counts a failed element as a failed fiber", async () => {
  const ends = (each) =>
    Effect.suspend(() => {
      const tags = []
      const metrics = { recordFiberStart: () => {}, recordFiberEnd: (_, exit) => tags.push(exit._tag) }
      const all = each([0, 1], (i) => (i === 0 ? Effect.sync(() => i) : Effect.failSync(() => i)), { concurrency: 2 })
      return Effect.as(Effect.exit(Effect.provideService(all, Metric.FiberRuntimeMetrics, metrics)), tags)
    })
  expect(await asForEach(ends)).toEqual(["Success", "Failure"])
})

it("ends what an element has forked when the element ends", async () => {
  const log = (each) =>
    Effect.suspend(() => {
      const lines = []
      const child = (i) =>
        Effect.ensuring(
          Effect.never,
          Effect.sync(() => lines.push(`child ${i}`))
        )
      const element = (i) => Effect.map(Effect.forkChild(child(i), { startImmediately: true }), () => lines.push(i))
      return Effect.as(each([0, 1, 2].values(), element, { concurrency: 2 }), lines)
    })
  expect(await asForEach(log)).toEqual([0, "child 0", 1, "child 1", 2, "child 2"])
})

it.each([() => upTo(20_000), () => upTo(20_000).values()])(
  "sleeps after 20,000 elements under TestClock, %#",
  async (input) => {
    const element = (i) => (i === 19_999 ? Effect.sleep(1000) : Effect.sync(() => i))
    const [, seconds] = await Effect.runPromise(onTestClock(timed(IO.traverse(input(), element, { concurrency: 2 }))))
    expect(seconds).toBe(1)
  }
)

it.live("makes one batch of a long array, and one of each level of a wide tree", () =>
  Effect.gen(function* () {
    const sizes = []
    const { ask } = batched((size) => sizes.push(size))
    const options = { concurrency: "unbounded" }
    yield* IO.traverse(upTo(10_000), ask, options)
    yield* IO.unfoldTree(0, (n) => Effect.as(ask(n), n < 2 ? upTo(70).map(() => n + 1) : []), options)
    expect(sizes).toEqual([10_000, 1, 70, 4900])
  })
)

it.runIf("FiberDiagnostics" in All)("waits for its elements in the eyes of FiberDiagnostics", async () => {
  const unjoined = (each) => {
    const diagnostics = All.FiberDiagnostics.makeUnsafe()
    const element = (i) => (i === 0 ? Effect.never : Effect.delay(Effect.die("boom"), 1))
    const handled = Effect.exit(each([0, 1], element, { concurrency: 2 }))
    return Effect.map(
      Effect.withSupervisor(handled, diagnostics),
      () => All.FiberDiagnostics.unjoinedDefectsUnsafe(diagnostics).length
    )
  }
  expect(await asForEach(unjoined)).toBe(0)
})
