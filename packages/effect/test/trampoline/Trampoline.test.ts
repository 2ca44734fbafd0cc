import { describe, expect, it } from "@effect/vitest"
import { Trampoline as T } from "@traversa/effect"
import { Effect, Equal, Fiber, Hash, Option } from "effect"
import { fork, reasonsOf, TestClock } from "#version"
import { isEffect4, large, repeatedly, tracked } from "../support.js"

const fib = (n) =>
  n < 2
    ? T.done(n)
    : T.zipWith(
        T.suspend(() => fib(n - 1)),
        T.suspend(() => fib(n - 2)),
        (a, b) => a + b
      )
const forever = () => T.flatMap(T.done(0), forever)
const broken = T.suspend(() => JSON.parse(""))

it("recurses deeply in every way", () => {
  const isEven = (n) => (n === 0 ? T.done(true) : T.suspend(() => T.map(isEven(n - 1), (even) => !even)))
  const depth = (n) =>
    T.gen(function* () {
      return n === 0 ? 0 : 1 + (yield* depth(n - 1))
    })
  const leftNested = repeatedly(large, T.done(0), (t) => t.pipe(T.flatMap((n) => T.done(n + 1))))
  expect([isEven(large), depth(large), leftNested, fib(20)].map(T.run)).toEqual([true, large, large, 6765])
})

it("gives the same answer on each run", () => {
  const both = T.sequence({
    a: fib(5),
    b: T.gen(function* () {
      return (yield* fib(6)) + 1
    })
  })
  expect([T.run(both), T.run(both), Effect.runSync(both), T.isTrampoline(both)]).toEqual([
    ...Array(3).fill({ a: 5, b: 9 }),
    true
  ])
})

it("throws as a call stack would", () => {
  const caught = T.gen(function* () {
    try {
      return yield* T.map(broken, String)
    } catch (error) {
      return error.name + (yield* fib(3))
    }
  })
  expect(T.run(caught)).toBe("SyntaxError2")
  const [source, log] = tracked()
  expect(() => T.run(T.traverse(source, () => broken))).toThrow(SyntaxError)
  expect(log).toEqual({ pulled: 1, closed: true })
  expect(() => T.run(T.suspend(() => Effect.void))).toThrow("expected a Trampoline")
})

it.effect("is an Effect, in which a throw is a defect", () =>
  Effect.gen(function* () {
    expect(yield* fib(20)).toBe(6765)
    expect(reasonsOf((yield* Effect.exit(broken)).cause).defects).toEqual([expect.any(SyntaxError)])
  })
)

it.effect("is interrupted by a timeout, and runs its finally blocks", () =>
  Effect.gen(function* () {
    let released = false
    const endless = T.gen(function* () {
      try {
        yield* forever()
      } finally {
        released = true
      }
    })
    const fiber = yield* fork(Effect.timeoutOption(endless, "1 second"))
    yield* TestClock.adjust("1 second")
    expect([yield* Fiber.join(fiber), released]).toEqual([Option.none(), true])
  })
)

it.live("is interrupted by the real clock too", () =>
  Effect.map(Effect.timeoutOption(forever(), "10 millis"), (result) => expect(result).toEqual(Option.none()))
)

it.live("runs nested finally blocks from the innermost on, when it is interrupted", () =>
  Effect.gen(function* () {
    const log = []
    const nested = (depth) =>
      T.gen(function* () {
        try {
          yield* depth < 3 ? nested(depth + 1) : forever()
        } finally {
          log.push(depth)
        }
      })
    yield* Effect.timeoutOption(nested(1), 1)
    expect(log).toEqual([3, 2, 1])
  })
)

it("is compared and hashed at any depth: by its steps on Effect 4, and by reference on Effect 3", () => {
  const increment = (n) => n + 1
  const deep = (first, f = increment) => repeatedly(large, T.done(first), (self) => T.map(self, f))
  const self = deep([1])
  expect(Equal.equals(self, self)).toBe(true)
  expect(Equal.equals(self, deep([1]))).toBe(isEffect4)
  expect(Hash.hash(self) === Hash.hash(deep([1]))).toBe(isEffect4)
  expect(Equal.equals(self, deep([2]))).toBe(false)
  expect(Equal.equals(self, T.map(self, increment))).toBe(false)
  expect(Equal.equals(T.done(1), Effect.succeed(1))).toBe(false)
})

describe("fn", () => {
  const depth = T.fn(function* (n) {
    return n === 0 ? 0 : 1 + (yield* depth(n - 1))
  })

  it("recurses with no stack, by itself and as an effect", async () =>
    expect([T.run(depth(large)), await Effect.runPromise(depth(large))]).toEqual([large, large]))

  it("passes on this and the arguments as Effect.fnUntraced does, and starts anew on each run", () => {
    for (const fn of [T.fn, Effect.fnUntraced]) {
      const counter = {
        count: 0,
        add: fn(function* (a, b) {
          this.count += yield* T.done(a * b)
          return this.count
        })
      }
      const adding = counter.add(2, 3)
      expect([counter.count, Effect.runSync(adding), Effect.runSync(adding)]).toEqual([0, 6, 12])
    }
  })

  it("lets try work across calls", () => {
    const fail = T.fn(function* (message) {
      throw new Error(yield* T.done(message))
    })
    const attempt = T.fn(function* () {
      try {
        return yield* fail("deep")
      } catch (error) {
        return error.message
      }
    })
    expect(T.run(attempt())).toBe("deep")
  })

  it("refuses what is no function", () =>
    expect(() => T.fn("name")).toThrow("Trampoline.fn: expected a generator function, got string"))
})
