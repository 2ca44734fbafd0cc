import { expect, it } from "@effect/vitest"
import { IO } from "@traversa/effect"
import { Effect, Fiber } from "effect"
import { fork, reasonsOf } from "#version"
import { timed } from "../support.js"

it.effect("reports what the input has thrown after the failures of the elements before it", () =>
  Effect.gen(function* () {
    function* input() {
      yield* [0, 1]
      throw "input"
    }
    const dieLate = (n) => Effect.uninterruptible(Effect.andThen(Effect.sleep("1 second"), Effect.die(n)))
    const [exit] = yield* timed(IO.traverse(input(), dieLate, { concurrency: 3 }))
    expect(reasonsOf(exit.cause).defects).toEqual([0, 1, "input"])
  })
)

it.effect("reports what the input throws when a worker asks it for a further element", () =>
  Effect.gen(function* () {
    function* input() {
      yield* [1, 5, 1]
      throw "input"
    }
    const [exit, seconds] = yield* timed(IO.traverse(input(), (n) => Effect.sleep(1000 * n), { concurrency: 2 }))
    expect(reasonsOf(exit.cause).defects).toEqual(["input"])
    expect(seconds).toBe(2)
  })
)

it.effect.each([2, "unbounded"])(
  "reports what is thrown at the result of a task that has waited, at %s",
  (concurrency) =>
    Effect.gen(function* () {
      const childrenOf = (n) => Effect.delay(Effect.succeed([n + 1, n + 2]), "1 second")
      const [exit] = yield* timed(IO.unfoldTree(0, childrenOf, { concurrency, maxNodes: 5 }))
      expect(reasonsOf(exit.cause).defects).toEqual([expect.any(RangeError)])
    })
)

it.effect.each([
  ["nothing else", Effect.void, []],
  ["the failure of an element that is being stopped", Effect.die("late"), ["late"]]
])("an interrupted caller ends with the interruption and %s", ([_, cleanUp, defects]) =>
  Effect.gen(function* () {
    const task = () => Effect.onInterrupt(Effect.never, () => cleanUp)
    const fiber = yield* fork(IO.traverse([1], task, { concurrency: 2 }))
    yield* timed(Effect.delay(Fiber.interrupt(fiber), "1 second"))
    const { cause } = yield* Fiber.await(fiber)
    expect(reasonsOf(cause)).toEqual({ errors: [], defects, isInterrupted: true })
  })
)
