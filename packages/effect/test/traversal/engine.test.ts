import { describe, expect, it } from "@effect/vitest"
import { Option } from "@traversa/core"
import { Applicatives as A, Traversables, Traverse, Validation } from "@traversa/effect"
import { Effect } from "effect"
import { upTo } from "../support.js"

/** A source that can be read again, and that counts how often it is closed. */
const closable = (length) => {
  const source = {
    closed: 0,
    [Symbol.iterator]: () => {
      const inner = upTo(length).values()
      return { next: () => inner.next(), return: () => ({ done: true, value: source.closed++ }) }
    }
  }
  return source
}

/** Another library's instance, which notes how many parts each call of `productAll` is given. */
const counting = (F) => {
  const sizes = []
  const productAll = (all) => {
    const parts = Array.from(all)
    sizes.push(parts.length)
    return F.productAll(parts)
  }
  return { instance: { ...F, productAll }, sizes }
}

describe("another library's Applicative", () => {
  it("gets a long input in one call if its values are effects", () => {
    const { instance, sizes } = counting(A.effect())
    const values = Effect.runSync(Traverse.traverse(instance)(upTo(1000), Effect.succeed))
    expect([values, sizes]).toEqual([upTo(1000), [1000]])
  })

  it.each([
    ["options", A.option, Option.some],
    ["validations", A.validation, Validation.succeed]
  ])("gets it in groups if they are %s", (_, F, of) => {
    const { instance, sizes } = counting(F)
    expect(Traverse.traverse(instance)(upTo(1000), (n) => of(n))).toEqual(of(upTo(1000)))
    expect(Math.max(...sizes)).toBeLessThan(140)
  })

  it("closes the source if it stops early, and only then", () => {
    const [stopped, finished] = [closable(1000), closable(1000)]
    const traverse = Traverse.traverse({ ...A.option })

    expect(traverse(stopped, (n) => (n < 500 ? Option.some(n) : Option.none()))).toEqual(Option.none())
    expect(traverse(finished, Option.some)).toEqual(Option.some(upTo(1000)))
    expect([stopped.closed, finished.closed]).toEqual([1, 0])
  })

  it("may read its parts twice, and gets the same ones", () => {
    const productAll = (all) => {
      const [first, second] = [Array.from(all), Array.from(all)]
      expect(second.every((part, index) => part === first[index])).toBe(true)
      return A.option.productAll(second)
    }
    expect(Traverse.traverse({ ...A.option, productAll })(upTo(300), Option.some)).toEqual(Option.some(upTo(300)))
  })

  it("can be composed with one of ours", () => {
    const F = A.compose({ ...A.option }, { ...A.array })
    expect(F.map(Option.some([1, 2]), (n) => -n)).toEqual(Option.some([-1, -2]))
  })
})

describe("a Traversable", () => {
  it("of another library can be composed with one of ours", () => {
    const pair = {
      traverse: (F) => (self, f) => F.map(F.product(f(self.left), f(self.right)), ([left, right]) => ({ left, right }))
    }
    const negate = Traversables.compose(pair, Traversables.array).traverse(A.option)((n) => Option.some(-n))
    expect(negate({ left: [1, 2], right: [3] })).toEqual(Option.some({ left: [-1, -2], right: [-3] }))
  })

  it("calls its function with the element alone", () => {
    expect(Traversables.array.traverse(A.identity)(["a", "b"], (...args) => args)).toEqual([["a"], ["b"]])
  })
})

it("productMany puts the first value before those of an array", () => {
  expect(A.option.productMany(Option.some(1), [Option.some(2), Option.some(3)])).toEqual(Option.some([1, 2, 3]))
})

describe("a record", () => {
  const negate = Traverse.traverse(A.identity)((n) => -n)

  it("has no symbol that is not enumerable", () => {
    const record = Object.defineProperty({ a: 1 }, Symbol("hidden"), { value: 2 })
    expect(Reflect.ownKeys(negate(record))).toEqual(["a"])
  })

  it("gets __proto__ back as a field like any other", () => {
    const field = Object.getOwnPropertyDescriptor(negate(JSON.parse('{"__proto__":1}')), "__proto__")
    expect(field).toEqual({ value: -1, enumerable: true, writable: true, configurable: true })
  })

  it("may be an instance with some of the members of a semaphore or a latch", () => {
    class Limits {
      withPermits = 1
      release = 2
    }
    expect(negate(new Limits())).toEqual({ withPermits: -1, release: -2 })
  })

  it("is no literal that is an async iterable", () => {
    expect(() => negate({ async *[Symbol.asyncIterator]() {} })).toThrow("an AsyncIterable")
  })
})

describe("a deferred traversal", () => {
  it("names the last element that it has, if a retry reads past a closed generator", () => {
    let limit = 2
    const source = (function* () {
      yield* upTo(5)
    })()
    const run = Traverse.traverse(A.effect())(source, (n) => (n < limit ? Effect.succeed(n) : Effect.fail(n)))
    Effect.runSyncExit(run)
    limit = 5
    expect(() => Effect.runSync(run)).toThrow("Cannot read past element 2:")
  })

  it("reads a set anew on each run", () => {
    const set = new Set([1])
    const run = Traverse.traverse(A.effect())(set, Effect.succeed)
    Effect.runSync(run)
    set.add(2)
    expect(Effect.runSync(run)).toEqual([1, 2])
  })
})
