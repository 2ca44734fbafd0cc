import { Lazy, LazyList as L, Option, Seq } from "@traversa/core"
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import fc from "fast-check"
import { inspect } from "node:util"
import { describe, expect, it, vi } from "vitest"
import { ascending, check, isScale, large, many, repeatedly, runInSmallHeap, tracked, upTo } from "./support.js"

const isEven = (n) => n % 2 === 0
const add = (a, b) => a + b
const until = (xs, p) => (xs.some(p) ? xs.findIndex(p) : xs.length)
const first = (list, n) => [...L.take(list, n)]
const counted = () => {
  const [source, log] = tracked()
  return [L.fromIterable(source), log]
}

/** Each operation beside its model on arrays. They also get a second list and a number. */
const operations = {
  map: [(l) => L.map(l, add), (xs) => xs.map(add)],
  filter: [(l) => L.filter(l, isEven), (xs) => xs.filter(isEven)],
  filterMap: [
    (l) => L.filterMap(l, (x) => Option.when(isEven(x), () => x + 1)),
    (xs) => xs.filter(isEven).map((x) => x + 1)
  ],
  flatMap: [(l, m) => L.flatMap(l, (x) => L.take(m, x % 3)), (xs, ys) => xs.flatMap((x) => ys.slice(0, x % 3))],
  append: [(l, _, n) => L.append(l, n), (xs, _, n) => [...xs, n]],
  appendAll: [(l, m) => L.appendAll(l, m), (xs, ys) => [...xs, ...ys]],
  prependAll: [(l, m) => L.appendAll(m, l), (xs, ys) => [...ys, ...xs]],
  twice: [(l) => L.appendAll(l, l), (xs) => [...xs, ...xs]],
  suspend: [(l) => L.suspend(() => l), (xs) => xs],
  take: [(l, _, n) => L.take(l, n), (xs, _, n) => xs.slice(0, n)],
  drop: [(l, _, n) => L.drop(l, n), (xs, _, n) => xs.slice(n)],
  span: [
    (l) => L.appendAll(...L.span(l, isEven).reverse()),
    (xs) => {
      const end = until(xs, (x) => !isEven(x))
      return [...xs.slice(end), ...xs.slice(0, end)]
    }
  ],
  partition: [
    (l) => L.appendAll(...L.partition(l, isEven)),
    (xs) => [...xs.filter(isEven), ...xs.filter((x) => !isEven(x))]
  ],
  zipWith: [(l, m) => L.zipWith(l, m, add), (xs, ys) => xs.slice(0, ys.length).map((x, i) => x + ys[i])],
  reverse: [(l) => L.reverse(l), (xs) => xs.toReversed()],
  sort: [(l) => L.sort(l, ascending), (xs) => xs.toSorted(ascending)],
  scan: [(l) => L.scan(l, 0, add), (xs) => upTo(xs.length + 1).map((i) => xs.slice(0, i).reduce(add, 0))],
  orElse: [(l, m) => L.orElse(l, () => m), (xs, ys) => (xs.length > 0 ? xs : ys)],
  replaceWhere: [(l, _, n) => L.replaceWhere(l, isEven, n), (xs, _, n) => xs.map((x) => (isEven(x) ? n : x))],
  differenceWith: [
    (l, m) => L.differenceWith(l, m, (a, b) => a % 7 === b % 7),
    (xs, ys) => xs.filter((x) => !ys.some((y) => x % 7 === y % 7))
  ],
  extend: [(l) => L.extend(l, L.size), (xs) => xs.map((_, i) => xs.length - i)],
  cycle: [
    (l, _, n) => L.take(L.cycle(l), n),
    (xs, _, n) => (xs.length > 0 ? upTo(n).map((i) => xs[i % xs.length]) : [])
  ]
}

it("agrees with arrays over any chain of operations, however much of each link is read on the way", () => {
  const numbers = fc.array(fc.nat(9), { maxLength: 6 })
  const step = fc.tuple(fc.constantFrom(...Object.values(operations)), numbers, fc.nat(8), fc.nat(2))
  const property = fc.property(numbers, fc.array(step, { maxLength: 8 }), (start, steps) => {
    const versions = [[L.fromIterable(start.values()), start]]
    for (const [[operation, model], other, n, peek] of steps) {
      const [list, array] = versions.at(-1)
      versions.push([operation(list, L.fromIterable(other), n), model(array, other, n)])
      first(versions.at(-1)[0], peek)
    }
    for (const [list, array] of versions.reverse()) expect([[...list], L.toArray(list)]).toEqual([array, array])
  })
  check(property, 2000)
})

it("agrees with arrays across many blocks of elements and many stacked stages", () => {
  const stage = fc.constantFrom("map", "filter", "take", "drop", "append")
  check(
    fc.property(
      fc.nat(200),
      fc.array(fc.tuple(stage, fc.nat(100)), { maxLength: 80, size: "max" }),
      (length, stages) => {
        const versions = [[L.rangeUntil(0, length), upTo(length)]]
        for (const [name, n] of stages) {
          const [[list, array], count] = [versions.at(-1), name === "take" ? n + 100 : n % 3]
          versions.push([operations[name][0](list, list, count), operations[name][1](array, array, count)])
          if (n % 10 === 0) L.get(versions[n % versions.length][0], n)
        }
        for (const [list, array] of versions.reverse()) expect([...list].join()).toBe(array.join())
      }
    )
  )
})

describe("laziness", () => {
  it.each(Object.keys(operations))("%s computes nothing at the call", (name) => {
    const untouchable = L.suspend(() => expect.unreachable())
    expect(L.isLazyList(operations[name][0](untouchable, untouchable, 2))).toBe(true)
  })

  it.each([
    ["take", (l) => first(l, 3), 3],
    ["take of nothing", (l) => first(l, 0), 0],
    ["findFirst", (l) => L.findFirst(l, (n) => n === 2), 3],
    ["get", (l) => L.get(l, 2), 3],
    ["tail", (l) => L.tail(l), 1],
    ["zip with a shorter right", (l) => [...L.zip(l, L.map(L.range(1, 3), String))], 3],
    ["zip with a shorter left", (l) => [...L.zip(L.make(1, 2, 3), l)], 3],
    ["zip with a take", (l) => [...L.zip(l, L.take(L.repeat(0), 3))], 3],
    ["intersperse", (l) => first(L.intersperse(l, -1), 5), 3],
    ["inits", (l) => first(L.inits(l), 4), 3],
    ["interleave", (l) => first(L.interleave(l, L.repeat(0)), 6), 3]
  ])("%s computes no element too many", (_, use, expected) => {
    const [list, log] = counted()
    use(list)
    expect(log.pulled).toBe(expected)
  })

  it("computes each element once, whoever reads it", () => {
    const [f, predicate, next] = [vi.fn((n) => [n]), vi.fn(() => true), vi.fn((n) => n + 1)]
    const shared = L.flatMap(L.take(L.iterate(0, next), 5), f)
    for (const list of [L.append(shared, 0), L.appendAll(shared, shared), ...L.span(shared, predicate)]) L.size(list)
    expect([f, predicate, next].map((spy) => spy.mock.calls.length)).toEqual([5, 5, 4])
  })

  it("prints without computing, even a ring or a list that holds itself", () => {
    const [list, log] = counted()
    first(list, 2)
    expect([String(list), inspect(list)]).toEqual(["LazyList(0, 1, …)", "LazyList(0, 1, …)"])
    expect(JSON.stringify(list)).toBe('{"_id":"LazyList","values":[0,1],"complete":false}')
    expect(log.pulled).toBe(2)
    expect(String(L.make("a\u001b", { b: 1 }))).toBe('LazyList(a\\u001b, {"b":1})')
    const ring = L.repeat(7)
    const nest = L.makeBy(1, () => nest)
    first(ring, 3)
    first(nest, 1)
    expect([String(ring), String(nest)]).toEqual([`LazyList(${"7, ".repeat(100)}…)`, "LazyList(LazyList(…))"])
  })

  it("gives an empty product of an infinite and an empty list", () => {
    expect([...L.mapN(L.range(1), L.range(1), L.empty(), add)]).toEqual([])
  })
})

describe("self-reference", () => {
  it("defines the Hamming numbers", () => {
    const times = (k) => L.map(hamming, (n) => n * k)
    const merged = () => L.mergeSorted(times(2), L.mergeSorted(times(3), times(5), ascending), ascending)
    const distinct = (list) =>
      L.filterMap(L.zip(list, L.prepend(list, 0)), ([n, before]) => Option.when(n > before, () => n))
    const hamming = L.cons(1, () => distinct(merged()))
    expect(first(hamming, 10)).toEqual([1, 2, 3, 4, 5, 6, 8, 9, 10, 12])
    expect(L.get(hamming, 1690)).toEqual(Option.some(2125764000))
  })

  it.each([
    ["itself", (self) => self],
    ["a map of itself", (self) => L.map(self, String)],
    ["itself and more", (self) => L.append(self, 1)],
    ["nothing and itself", (self) => L.appendAll(L.empty(), self)],
    ["its own size", (self) => L.of(L.size(self))]
  ])("refuses a list that is %s", (_, define) => {
    for (const wrap of [(list) => list, (list) => L.append(list, 0)]) {
      const list = L.suspend(() => define(list))
      for (let i = 0; i < 2; i++) expect(() => L.head(wrap(list))).toThrow("its own unfinished cell")
    }
  })
})

it("refuses a stage that reads its own next element", () => {
  const list = L.map(L.range(1), () => L.size(list))
  expect(() => L.head(list)).toThrow("its own unfinished cell")
  const sums = L.map(L.range(0), (i) => 1 + [...L.take(sums, i)].reduce(add, 0))
  expect(first(sums, 5)).toEqual([1, 2, 4, 8, 16])
})

describe("a throw", () => {
  it("leaves the list able to try again", () => {
    let hasFailed = false
    const flaky = (n) => {
      if (n !== 3 || hasFailed) return n
      hasFailed = true
      return JSON.parse("")
    }
    const list = L.range(1, 5).pipe(L.map(flaky), L.scan(0, add), L.append(-1))
    expect(() => [...list]).toThrow(SyntaxError)
    expect([...list]).toEqual([0, 1, 3, 6, 10, 15, -1])
  })

  it("from a generator is repeated, and never passes for the end", () => {
    const list = L.fromIterable(
      (function* () {
        yield 1
        throw new Error("broken")
      })()
    )
    for (let i = 0; i < 3; i++) expect(() => [...list]).toThrow("broken")
  })

  it("names a bad argument", () => {
    expect(() => L.take(L.empty(), NaN)).toThrow("LazyList.take: n must be a number, got NaN")
    expect(() => L.range(NaN)).toThrow("LazyList.range: start")
    expect(() => L.rangeUntil(0, NaN)).toThrow("LazyList.rangeUntil: end")
    expect(() => L.size(L.cons(1, () => [2]))).toThrow("expected a function to return a LazyList")
  })
})

describe("size", () => {
  const n = many
  const walk = (depth) => L.cons(depth, () => L.flatMap(depth < n ? L.of(depth + 1) : L.empty(), walk))
  const leftDeep = (depth) => L.suspend(() => (depth === 0 ? L.empty() : L.append(leftDeep(depth - 1), depth)))

  it.each([
    ["appends in a loop", () => repeatedly(large, L.empty(), L.append), large],
    [
      "appends that are each looked at",
      () =>
        repeatedly(n, L.empty(), (l, i) => {
          L.head(l)
          return L.append(l, i)
        }),
      n
    ],
    ["a queue", () => repeatedly(n, L.range(1, n), (l, i) => L.append(Option.getOrThrow(L.tail(l)), i)), n],
    ["appends under suspend", () => leftDeep(n), n],
    ["recursion through flatMap", () => walk(1), n],
    ["a flatMap over empty lists", () => L.flatMap(L.range(1, large), () => L.empty()), 0],
    ["a flatten of empty lists", () => L.flatten(L.take(L.repeat([]), large)), 0],
    ["a filter over a long gap", () => L.filter(L.range(1, large), (x) => x === large), 1],
    ["a doubling of nothing", () => repeatedly(100, L.suspend(L.empty), (l) => L.appendAll(l, l)), 0],
    ["a reverse", () => L.reverse(L.range(1, large)), large]
  ])("reads %s", (_, make, size) => expect(L.size(make())).toBe(size))

  it.each(["map", "filter", "flatMap", "suspend", "take", "drop", "span", "zipWith", "reverse", "sort", "orElse"])(
    "stacks %s very many times",
    (name) => {
      const [operation, model] = operations[name]
      const list = repeatedly(n, L.make(4), (l) => operation(l, L.of(1), 1))
      expect([...list]).toEqual(repeatedly(n, [4], (xs) => model(xs, [1], 1)))
    }
  )

  it("folds very many elements from the right, and stops early on an infinite list", () => {
    expect(L.reduceRight(L.range(1, large), 0, add)).toBe((large * (large + 1)) / 2)
    const total = L.foldRightLazy(L.range(1, large), 0, (rest, x) => Lazy.map(rest, (sum) => sum + x))
    expect(Lazy.force(total)).toBe((large * (large + 1)) / 2)
    expect(L.foldRight(L.range(1), false, (rest, x) => x === 50 || Lazy.force(rest))).toBe(true)
  })

  it
    .runIf(isScale)
    .each([
      "L.range(1, 2e7)",
      "L.flatMap(L.filter(L.map(L.take(L.iterate(0, (n) => n + 1), 2e7), (n) => n), () => true), L.of)"
    ])("iterates %s in a 128 MB heap", async (list) => {
    const code = `import * as L from "@traversa/core/LazyList"
        const make = () => ${list}
        let count = 0
        for (const _ of make()) count++
        console.log(count)`
    expect(await runInSmallHeap(code)).toBe("20000000")
  })

  it("loses no element of an iterator to garbage collection", async () => {
    const code = `import * as L from "@traversa/core/LazyList"
      const list = L.fromIterable([1, 2, 3].values())
      L.get(list, 1)
      await new Promise(setImmediate)
      gc()
      console.log([...list].join())`
    expect(await runInSmallHeap(code)).toBe("1,2,3")
  })
})

it("compares by elements, and ends on infinite lists that differ", () => {
  const numbers = fc.array(fc.nat(1), { maxLength: 3 })
  check(
    fc.property(numbers, numbers, (a, b) => Equal.equals(L.make(...a), L.fromIterable(b)) === (a.join() === b.join()))
  )
  expect(
    Equal.equals(
      L.range(1, large),
      L.map(L.rangeUntil(0, large), (x) => x + 1)
    )
  ).toBe(true)
  expect(Hash.hash(L.range(1, 3))).toBe(Hash.hash(L.make(1, 2, 3)))
  expect(
    Equal.equals(
      L.range(1),
      L.replaceWhere(L.range(1), (x) => x === 1000, 0)
    )
  ).toBe(false)
})

it("handles the edges", () => {
  const array = [undefined, null, 0]
  const list = L.fromIterable(array)
  array.pop()
  expect([...list]).toEqual([undefined, null, 0])
  expect([...L.sort(list, (a, b) => ascending(a === undefined ? -1 : 0, b === undefined ? -1 : 0))]).toEqual([
    undefined,
    null,
    0
  ])
  expect([...L.fromIterable("a😀")]).toEqual(["a", "😀"])
  expect([[...L.range(3, 1)], [...L.rangeUntil(3, 1)]]).toEqual([[], []])
  expect([-1, 0.5, 3].map((i) => L.get(list, i))).toEqual([Option.none(), Option.none(), Option.none()])
  expect(L.unzip(L.make([1, "a"], [2, "b"])).map(L.toArray)).toEqual([
    [1, 2],
    ["a", "b"]
  ])
  expect(
    first(
      L.flap(
        L.map(L.range(1), (k) => (x) => k * x),
        10
      ),
      2
    )
  ).toEqual([10, 20])
})

it("reads a hole in an array of any length as undefined", () => {
  for (let length = 1; length <= 8; length++) {
    const holes = new Array(length)
    const filled = new Array(length).fill(undefined)
    expect([...L.fromIterable(holes)]).toStrictEqual(filled)
    expect([...L.appendAll(L.of(1), holes)]).toStrictEqual([1, ...filled])
    expect([...L.flatMap(L.of(1), () => holes)]).toStrictEqual(filled)
  }
})

it("reverses, sorts and copies a list over an array as one over a generator, and leaves it computed", () => {
  const property = fc.property(fc.array(fc.nat(9), { maxLength: 70, size: "max" }), fc.nat(2), (values, dropped) => {
    const [ours, theirs] = [values, values.values()].map((source) => {
      const list = L.prepend(L.drop(L.fromIterable(source), dropped), -1)
      const plain = L.drop(list, 1)
      const all = [list, plain, L.reverse(plain), L.reverse(L.reverse(plain)), L.sort(L.reverse(plain), ascending)]
      return all.map((one) => [L.toArray(one), String(one), [...one]])
    })
    expect(ours).toEqual(theirs)
    const list = L.fromIterable(values)
    expect([L.toArray(L.reverse(list)), String(list)]).toEqual([values.toReversed(), `LazyList(${values.join(", ")})`])
  })
  check(property)
})

it.each([3, 40])("copies an array of %i at the call", (length) => {
  const values = upTo(length)
  const list = L.fromIterable(values)
  values.fill(-1)
  expect(Array.from(list)).toEqual(upTo(length))
})

it("reads an iterator to its end once it has recovered from a throw", () => {
  const steps = [() => ({ value: 1 }), () => JSON.parse("{"), () => ({ value: 2 }), () => ({ done: true })]
  const list = L.fromIterable({ [Symbol.iterator]: () => ({ next: () => steps.shift()() }) })
  expect(() => Array.from(list)).toThrow(SyntaxError)
  expect(Array.from(list)).toEqual([1, 2])
})

it("is not equal to a list of which it is the start", () => {
  const [short, long] = [L.make(1, undefined), L.make(1, undefined, undefined)]
  const equivalent = L.getEquivalence((a, b) => a === b)
  expect([equivalent(short, long), equivalent(long, short)]).toEqual([false, false])
  expect(
    equivalent(
      short,
      L.map(short, (a) => a)
    )
  ).toBe(true)
})

it("hashes more than its first element", () => {
  expect(Hash.hash(L.make(1, 2))).not.toBe(Hash.hash(L.make(1, 3)))
})

it("gives a reducer of Seq each element with its index", () => {
  expect(Seq.reduce(L.make("a", "b"), "", (text, letter, index) => text + letter + index)).toBe("a0b1")
})

it("throws the same error again, once its generator has thrown", () => {
  const error = new Error("broken")
  function* breaking() {
    yield 1
    throw error
  }
  const list = L.fromIterable(breaking())
  expect(() => [...list]).toThrow(error)
  expect(() => [...list]).toThrow(error)
})

it("flatMap gives the same from arrays as from lists, in any mixture and however it is read", () => {
  const part = fc.tuple(fc.constantFrom("array", "array", "array", "list", "set"), fc.constantFrom(0, 1, 2, 31, 32, 70))
  const property = fc.property(fc.array(part, { maxLength: 6 }), fc.nat(80), (parts, count) => {
    const kinds = { array: (values) => values, list: L.fromIterable, set: (values) => new Set(values) }
    const valuesOf = ([, length], index) => upTo(length).map((n) => `${index}.${n}`)
    const expected = parts.flatMap(valuesOf)
    const calls = []
    const make = () =>
      L.flatMap(L.fromIterable(parts), (part, index) => calls.push(index) && kinds[part[0]](valuesOf(part, index)))
    const list = make()
    expect([...L.take(list, count)]).toEqual(expected.slice(0, count))
    if (count <= expected.length) expect(calls).toHaveLength(count === 0 ? 0 : parseInt(expected[count - 1]) + 1)
    expect([[...list], [...L.drop(list, count)], calls]).toEqual([expected, expected.slice(count), upTo(parts.length)])
    expect([...L.map(make(), String)]).toEqual(expected)
    expect([...L.appendAll(make(), ["end"])]).toEqual([...expected, "end"])
    expect([...L.zipWith(make(), make(), (a) => a)]).toEqual(expected)
  })
  check(property, 200)
})

it("refuses a flatMap whose function reads the list that it makes", () => {
  const list = L.flatMap(L.make(1, 2), (n) => (n === 1 ? [n] : L.toArray(list)))
  expect(() => L.toArray(list)).toThrow("defined in terms of its own unfinished cell")
})
