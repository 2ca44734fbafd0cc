import { describe, expect, it } from "@effect/vitest"
import { Collector, Option } from "@traversa/core"
import { Applicatives as A, Collectors, IO, Traverse, Validation } from "@traversa/effect"
import { Effect } from "effect"
import { upTo } from "../support.js"

describe("a sequential traversal of an array", () => {
  const inEffect = (input, f) => Effect.runSync(IO.traverse(input, (n) => Effect.sync(() => f(n))))
  const inOption = (input, f) => Option.getOrThrow(Traverse.traverse(A.option)(input, (n) => Option.some(f(n))))

  it.each([inEffect, inOption])("ends early, with no holes, if the array shrinks (%#)", (traverse) => {
    const input = upTo(4)
    expect(traverse(input, () => input.pop())).toStrictEqual([3, 2])
  })

  it("in an effect, goes no further than the length that it had at the start", () => {
    const input = upTo(2)
    expect(inEffect(input, (n) => input.push(n))).toStrictEqual([3, 4])
  })
})

it.each([
  ["an array", () => upTo(3), (input) => input.pop()],
  ["a set", () => new Set(upTo(3)), (input) => input.delete(2)]
])("a concurrent traversal has its own copy of %s", async (_, make, shrink) => {
  const input = make()
  const visit = (n) => Effect.sync(() => shrink(input)).pipe(Effect.as(n))
  expect(await Effect.runPromise(IO.traverse(input, visit, { concurrency: 2 }))).toEqual([0, 1, 2])
})

it("the context of effects maps", () => {
  expect(Effect.runSync(A.effect().map(Effect.succeed(1), (n) => -n))).toBe(-1)
})

describe("two composed contexts", () => {
  const F = A.compose(A.option, A.promise)
  const valueOf = (self) => Option.getOrThrow(self)

  it("lift and map through both", async () => {
    expect(await valueOf(F.map(F.of(1), (n) => -n))).toBe(-1)
  })

  it("give f each element and its index, also if the inner one has promises to watch", async () => {
    const traversed = Traverse.traverse(F)(["a", "b"], (letter, index) => F.of(letter + index))
    expect(await valueOf(traversed)).toEqual(["a0", "b1"])
  })

  it("wait for the inner values, also if those are discarded", async () => {
    const traversed = Traverse.traverseDiscard(F)([1], () => Option.some(Promise.reject(new Error("late"))))
    await expect(valueOf(traversed)).rejects.toThrow("late")
  })
})

describe("the context of promises", () => {
  it("gives f the index, and takes elements that are null", async () => {
    expect(await Traverse.traverse(A.promise)([null, undefined], async (_, index) => index)).toEqual([0, 1])
  })

  it("leaves an element alone that only looks like a promise", async () => {
    const calls = []
    const query = { catch: () => calls.push("catch") }
    await Traverse.traverse(A.promise)([query], async () => calls.push("f"))
    expect(calls).toEqual(["f"])
  })
})

describe("a Cartesian product", () => {
  const product = (choices) => () => Traverse.sequence(A.array)(choices)

  it("is refused past ten million combinations, however short they are", () => {
    expect(product([upTo(4000), upTo(2501)])).toThrow("10004000 combinations of 2 values")
  })

  it("is refused past fifty million values, however few the combinations are", () => {
    const choices = [upTo(1000), upTo(1000), ...upTo(49).map((n) => [n])]
    expect(product(choices)).toThrow("1000000 combinations of 51 values")
  })
})

describe("a collector of validations", () => {
  const { fail, succeed } = Validation

  /** It notes what it is fed and merged, and is done after `limit` values. */
  const noting = (limit) => {
    const calls = []
    const collector = Collector.make({
      start: () => 0,
      step: (count, value) => {
        calls.push(value)
        return count + 1
      },
      merge: (left, right) => {
        calls.push("merge")
        return left + right
      },
      finish: (count) => count,
      isDone: (count) => count >= limit
    })
    return { calls, collector }
  }

  it("feeds no value on after an error", () => {
    const { calls, collector } = noting(9)
    const result = Collector.collect([succeed(1), fail("x"), succeed(2)], Collectors.validations(collector))
    expect([result, calls]).toEqual([fail("x"), [1]])
  })

  it("feeds no value to a collector that is done, and still finds a later error", () => {
    const { calls, collector } = noting(1)
    const result = Collector.collect([succeed(1), succeed(2), fail("x")], Collectors.validations(collector))
    expect([result, calls]).toEqual([fail("x"), [1]])
  })

  it("does the same for options", () => {
    const { calls, collector } = noting(1)
    const result = Collector.collect([Option.some(1), Option.some(2)], Collectors.options(collector))
    expect([result, calls]).toEqual([Option.some(1), [1]])
  })

  it("merges no values once a part has an error", () => {
    const { calls, collector } = noting(9)
    const { merge, start, step } = Collectors.validations(collector)
    merge(step(start(), succeed(1)), step(start(), fail("x")))
    expect(calls).toEqual([1])
  })
})
