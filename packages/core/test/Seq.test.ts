import { Collector, LazyList, Option, Seq, Tree } from "@traversa/core"
import * as BigDecimal from "effect/BigDecimal"
import * as Chunk from "effect/Chunk"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import * as MutableHashMap from "effect/MutableHashMap"
import * as MutableHashSet from "effect/MutableHashSet"
import * as Trie from "effect/Trie"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { ascending, check, large, many, repeatedly, tracked, upTo } from "./support.js"

const { none, some } = Option
const isEven = (n) => n % 2 === 0
const isOdd = (n) => !isEven(n)
const mod3 = (n) => n % 3
const byMod3 = (a, b) => ascending(mod3(a), mod3(b))
const mix = (a, b) => (a * 3 + b) % 1000
const until = (xs, p) => (xs.some(p) ? xs.findIndex(p) : xs.length)
const when = (xs, f) => (xs.length > 0 ? some(f()) : none())
const firsts = (xs, key) => xs.filter((x, i) => xs.findIndex((y) => key(y) === key(x)) === i)
const scan = (xs) => upTo(xs.length + 1).map((i) => xs.slice(0, i).reduce(mix, 1))
const windows = (xs, size, step) =>
  upTo(Math.ceil(xs.length / step))
    .filter((k) => k === 0 || (k - 1) * step + size < xs.length)
    .map((k) => xs.slice(k * step, k * step + size))

const plain = (value) => {
  if (Option.isOption(value)) return Option.map(value, plain)
  if (HashMap.isHashMap(value)) return Array.from(value, plain).sort(([a], [b]) => a - b)
  return typeof value === "object" ? Array.from(value, plain) : value
}

const chain = (xs) => xs.reduceRight((child, x) => Tree.make(x, [child]), Tree.empty())
const sources = {
  array: (xs) => xs,
  generator: function* (xs) {
    yield* xs
  },
  LazyList: LazyList.fromIterable,
  Tree: chain
}

/** For each function: its other arguments, and a model on arrays. Both get a number and a second array. */
const streams = {
  map: [() => [mix], (xs) => xs.map(mix)],
  as: [(n) => [n], (xs, n) => xs.map(() => n)],
  tap: [() => [() => false], (xs) => xs],
  filter: [() => [isEven], (xs) => xs.filter(isEven)],
  reject: [() => [isEven], (xs) => xs.filter(isOdd)],
  filterMap: [() => [(x) => Option.when(isEven(x), () => x + 1)], (xs) => xs.filter(isEven).map((x) => x + 1)],
  flatMap: [(_, ys) => [(x) => Seq.take(ys, mod3(x))], (xs, _, ys) => xs.flatMap((x) => ys.slice(0, mod3(x)))],
  orElse: [(_, ys) => [() => ys], (xs, _, ys) => (xs.length > 0 ? xs : ys)],
  replace: [(n) => [n, 0], (xs, n) => xs.map((x, i) => (i === xs.indexOf(n) ? 0 : x))],
  replaceAll: [(n) => [n, 0], (xs, n) => xs.map((x) => (x === n ? 0 : x))],
  retainAll: [(_, ys) => [ys.values()], (xs, _, ys) => xs.filter((x) => ys.includes(x))],
  distinct: [() => [], (xs) => [...new Set(xs)]],
  distinctBy: [() => [mod3], (xs) => firsts(xs, mod3)],
  distinctWith: [() => [byMod3], (xs) => firsts(xs, mod3)],
  scan: [() => [1, mix], scan],
  scanRight: [() => [1, mix], (xs) => scan(xs.toReversed()).reverse()],
  take: [(n) => [n], (xs, n) => xs.slice(0, n)],
  takeRight: [(n) => [n], (xs, n) => xs.slice(Math.max(0, xs.length - n))],
  takeWhile: [() => [isEven], (xs) => xs.slice(0, until(xs, isOdd))],
  takeUntil: [() => [isEven], (xs) => xs.slice(0, until(xs, isEven))],
  drop: [(n) => [n], (xs, n) => xs.slice(n)],
  dropRight: [(n) => [n], (xs, n) => xs.slice(0, Math.max(0, xs.length - n))],
  dropWhile: [() => [isEven], (xs) => xs.slice(until(xs, isOdd))],
  dropUntil: [() => [isEven], (xs) => xs.slice(until(xs, isEven))],
  zipWith: [
    (_, ys) => [Seq.map(ys, mod3), mix],
    (xs, _, ys) => xs.slice(0, ys.length).map((x, i) => mix(x, mod3(ys[i])))
  ]
}

const others = {
  tail: [() => [], (xs) => when(xs, () => xs.slice(1))],
  init: [() => [], (xs) => when(xs, () => xs.slice(0, -1))],
  span: [() => [isEven], (xs) => [xs.slice(0, until(xs, isOdd)), xs.slice(until(xs, isOdd))]],
  partition: [() => [isEven], (xs) => [xs.filter(isEven), xs.filter(isOdd)]],
  zip: [(_, ys) => [ys], (xs, _, ys) => xs.slice(0, ys.length).map((x, i) => [x, ys[i]])],
  zipAll: [
    (_, ys) => [ys, -1, -2],
    (xs, _, ys) => upTo(Math.max(xs.length, ys.length)).map((i) => [xs[i] ?? -1, ys[i] ?? -2])
  ],
  zipWithIndex: [() => [], (xs) => xs.map((x, i) => [x, i])],
  unzip: [() => [(x) => [x, mod3(x)]], (xs) => [xs, xs.map(mod3)]],
  unzip3: [() => [(x) => [x, mod3(x), x]], (xs) => [xs, xs.map(mod3), xs]],
  grouped: [(n) => [n + 1], (xs, n) => windows(xs, n + 1, n + 1)],
  sliding: [(n, ys) => [n + 1, ys.length + 1], (xs, n, ys) => windows(xs, n + 1, ys.length + 1)],
  slideBy: [
    () => [isEven],
    (xs) =>
      xs.flatMap((x, i) =>
        i > 0 && isEven(x) === isEven(xs[i - 1])
          ? []
          : [xs.slice(i, i + until(xs.slice(i), (y) => isEven(y) !== isEven(x)))]
      )
  ],
  groupBy: [
    () => [mod3],
    (xs) =>
      upTo(3)
        .map((k) => [k, xs.filter((x) => mod3(x) === k)])
        .filter(([, g]) => g.length > 0)
  ],
  arrangeBy: [
    () => [(x) => x],
    (xs) => Option.when(new Set(xs).size === xs.length, () => xs.toSorted(ascending).map((x) => [x, x]))
  ],
  head: [() => [], (xs) => when(xs, () => xs[0])],
  last: [() => [], (xs) => when(xs, () => xs.at(-1))],
  single: [() => [], (xs) => Option.when(xs.length === 1, () => xs[0])],
  isEmpty: [() => [], (xs) => xs.length === 0],
  isNonEmpty: [() => [], (xs) => xs.length > 0],
  size: [() => [], (xs) => xs.length],
  count: [() => [isEven], (xs) => xs.filter(isEven).length],
  findFirst: [() => [isEven], (xs) => when(xs.filter(isEven), () => xs.find(isEven))],
  findFirstIndex: [() => [isEven], (xs) => when(xs.filter(isEven), () => xs.findIndex(isEven))],
  findLast: [() => [isEven], (xs) => when(xs.filter(isEven), () => xs.findLast(isEven))],
  some: [() => [isEven], (xs) => xs.some(isEven)],
  every: [() => [isEven], (xs) => xs.every(isEven)],
  existsUnique: [() => [isEven], (xs) => xs.filter(isEven).length === 1],
  contains: [(n) => [n], (xs, n) => xs.includes(n)],
  containsAll: [(_, ys) => [ys], (xs, _, ys) => ys.every((y) => xs.includes(y))],
  reduce: [() => [1, mix], (xs) => xs.reduce(mix, 1)],
  reduceRight: [() => [1, mix], (xs) => xs.reduceRight(mix, 1)],
  reduce1: [() => [mix], (xs) => when(xs, () => xs.reduce(mix))],
  reduceRight1: [() => [mix], (xs) => when(xs, () => xs.reduceRight(mix))],
  join: [() => ["-"], (xs) => xs.join("-")],
  sum: [() => [], (xs) => xs.reduce((a, b) => a + b, 0)],
  product: [() => [], (xs) => xs.reduce((a, b) => a * b, 1)],
  average: [() => [], (xs) => when(xs, () => xs.reduce((a, b) => a + b) / xs.length)],
  max: [() => [], (xs) => when(xs, () => Math.max(...xs))],
  min: [() => [], (xs) => when(xs, () => Math.min(...xs))],
  maxBy: [() => [mod3], (xs) => when(xs, () => xs.toSorted((a, b) => byMod3(b, a))[0])],
  minBy: [() => [mod3], (xs) => when(xs, () => xs.toSorted(byMod3)[0])],
  maxWith: [() => [byMod3], (xs) => when(xs, () => xs.toSorted((a, b) => byMod3(b, a))[0])],
  minWith: [() => [byMod3], (xs) => when(xs, () => xs.toSorted(byMod3)[0])],
  equals: [(_, ys) => [ys], (xs, _, ys) => xs.join() === ys.join()],
  hash: [() => [], (xs) => xs.reduce((hash, x) => (hash * 31 + x) | 0, 1)]
}

const numbers = fc.array(fc.nat(9))

describe.each(Object.entries(sources))("on %s", (sourceName, source) => {
  it.each(Object.entries({ ...streams, ...others }))("%s agrees with its model", (name, [args, model]) => {
    check(
      fc.property(numbers, fc.nat(5), numbers, (xs, n, ys) => {
        const result = Seq[name](source(Object.freeze(xs)), ...args(n, ys))
        const expected = model(xs, n, ys)
        expect(plain(result)).toEqual(expected)
        if (sourceName !== "generator") expect(plain(result)).toEqual(expected)
        if (name in streams) expect(Seq.toArray(Seq[name](source(xs), ...args(n, ys)))).toEqual(expected)
        if (args(n, ys).length > 0) expect(plain(Seq[name](...args(n, ys))(source(xs)))).toEqual(expected)
      })
    )
  })
})

it("copies part of an array into a new one without holes, as the array is at that time", () => {
  const array = Object.assign([1], { 2: 3, 3: 4 })
  const parts = [
    Option.getOrThrow(Option.flatMap(Seq.tail(array), Seq.init)),
    Seq.takeRight(array, 3),
    Seq.dropWhile(array, (n) => n === 1)
  ]
  expect(parts.map(Seq.toArray)).toStrictEqual([
    [undefined, 3],
    [undefined, 3, 4],
    [undefined, 3, 4]
  ])
  array.length = 1
  expect(parts.map(Seq.toArray)).toStrictEqual([[], [1], []])
})

it("finds the same distinct elements when they are copied as when they are walked", () => {
  const element = fc.oneof(fc.constantFrom(0, -0, NaN, "0", null, undefined), fc.nat(1).map(some))
  check(
    fc.property(fc.array(element), (xs) => {
      expect(Seq.toArray(Seq.distinct(xs))).toEqual([...Seq.distinct(xs)])
    })
  )
})

it("agrees with arrays over any chain, on either side of a zip, and closes what it opened", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(streams)), fc.nat(5), numbers), { maxLength: 4 })
  const property = fc.property(
    numbers,
    steps,
    steps,
    steps,
    fc.nat(6),
    fc.boolean(),
    (xs, left, right, after, wanted, trims) => {
      let open = 0
      const source = {
        *[Symbol.iterator]() {
          try {
            open++
            yield* xs
          } finally {
            open--
          }
        }
      }
      const apply = (chain, start) =>
        chain.reduce(([seq, array], [name, n, ys]) => {
          const [next, model] = [Seq[name](seq, ...streams[name][0](n, ys)), streams[name][1](array, n, ys)]
          return trims && n % 2 === 1 ? [Option.getOrElse(Seq.tail(next), () => []), model.slice(1)] : [next, model]
        }, start)
      const [[a, as], [b, bs]] = [apply(left, [source, xs]), apply(right, [source, xs])]
      const [seq, array] = apply(after, [Seq.zipWith(a, b, mix), as.slice(0, bs.length).map((x, i) => mix(x, bs[i]))])
      expect([...seq]).toEqual(array)
      for (const x of seq) if (x === wanted) break
      // A tail that is never walked leaves its look at the source open.
      if (!trims) expect(open).toBe(0)
    }
  )
  check(property, 3000)
})

describe("early exit", () => {
  it.each([
    ["take", (xs) => [...Seq.take(xs, 3)], 3],
    ["takeWhile", (xs) => [...Seq.takeWhile(xs, (n) => n < 2)], 3],
    ["head", Seq.head, 1],
    ["single", Seq.single, 2],
    ["zip on the left", (xs) => [...Seq.zip(xs, [1, 2])], 2],
    ["zip on the right", (xs) => [...Seq.zip([1, 2], xs)], 2],
    ["flatMap inside", (xs) => Seq.head(Seq.flatMap([0], () => xs)), 1],
    ["tail", (xs) => Seq.head(Option.getOrThrow(Seq.tail(xs))), 2],
    ["init", (xs) => Seq.head(Option.getOrThrow(Seq.init(xs))), 2],
    ["sliding", (xs) => Seq.head(Seq.sliding(xs, 3)), 3],
    ["containsAll", (xs) => Seq.containsAll(xs, [2, 0, 2]), 3],
    ["existsUnique", (xs) => Seq.existsUnique(xs, isEven), 3],
    ["arrangeBy", (xs) => Seq.arrangeBy(xs, mod3), 4],
    ["equals", (xs) => Seq.equals(xs, [0, 5]), 2],
    ["a throw", (xs) => expect(() => [...Seq.map(xs, () => JSON.parse(""))]).toThrow(SyntaxError), 1],
    ["a throw across a zip", (xs) => expect(() => [...Seq.zip(xs, Seq.map([""], JSON.parse))]).toThrow(SyntaxError), 1]
  ])("%s reads no more than it needs and closes its source", (_, use, pulled) => {
    const [source, log] = tracked()
    use(source)
    expect(log).toEqual({ pulled, closed: true })
  })

  it("splits an infinite generator into halves that can be read in any order", () => {
    const [evens, odds] = Seq.partition(tracked()[0], isEven)
    expect([[...Seq.take(odds, 2)], [...Seq.take(evens, 2)]]).toEqual([
      [1, 3],
      [0, 2]
    ])
  })

  it("loses nothing of an iterable that hides a generator", () => {
    const [generator] = tracked(3)
    expect(plain(Seq.tail({ [Symbol.iterator]: () => generator }))).toEqual(some([1, 2]))
  })
})

describe("size", () => {
  const n = many

  it.each(Object.keys(streams).filter((name) => !name.startsWith("scan")))("stacks %s very many times", (name) => {
    const [args, model] = streams[name]
    const seq = repeatedly(n, [4, 1], (xs) => Seq[name](xs, ...args(1, [4])))
    expect([...seq]).toEqual(repeatedly(n, [4, 1], (xs) => model(xs, 1, [4])))
  })

  it("nests deeply through a zip's other side, a flatMap and an alternative", () => {
    expect(Seq.head(repeatedly(n, [0, 0], (xs) => Seq.zipWith([1, 1], xs, (a, b) => a + b)))).toEqual(some(n))
    expect(Seq.size(repeatedly(n, [], (xs, i) => Seq.flatMap([[i], xs], (part) => part)))).toBe(n)
    expect([...repeatedly(n, [1], (xs) => Seq.orElse([], () => xs))]).toEqual([1])
  })

  it.each(Object.entries(sources))("takes very many tails and inits of a %s", (_, source) => {
    const trimmed = repeatedly(n, source(upTo(2 * n + 1)), (xs) =>
      Option.getOrThrow(Option.flatMap(Seq.tail(xs), Seq.init))
    )
    expect([...trimmed]).toEqual([n])
  })

  it("alternates tails with other stages, on each walk", () => {
    const rest = repeatedly(3000, LazyList.range(0), (xs) => Seq.map(Option.getOrThrow(Seq.tail(xs)), (x) => x))
    expect([Seq.head(rest), Seq.head(rest)]).toEqual([some(3000), some(3000)])
  })

  it("drops in a loop in linear time", () => {
    expect(Seq.sum(repeatedly(large, upTo(large + 2), (xs) => Seq.drop(xs, 1)))).toBe(2 * large + 1)
  })

  it("is not quadratic on very many elements", () => {
    const xs = upTo(large).reverse()
    const results = [
      Seq.distinct(xs),
      Seq.distinctWith(xs, ascending),
      Seq.retainAll(xs, xs),
      Seq.scanRight(xs.slice(1), 0, mix)
    ]
    expect(results.map(Seq.size)).toEqual([large, large, large, large])
    expect([Seq.containsAll(xs, xs), Seq.equals(new Set(xs), new Set(upTo(large)))]).toEqual([true, true])
    expect([Seq.takeRight(xs, large / 2), Seq.dropRight(xs, large / 2)].map(Seq.size)).toEqual([large / 2, large / 2])
  })
})

describe("the worked examples of Vavr's Traversable", () => {
  it("for numbers", () => {
    expect([[], [1, 2, 3], [1, 1e100, 2, -1e100], [1, NaN]].map(Seq.average)).toEqual([
      none(),
      some(2),
      some(0.75),
      some(NaN)
    ])
    expect([[], [1, 2, 3], [0.1, 0.2, 0.3]].map((xs) => Seq.sum(xs))).toEqual([0, 6, 0.6])
    expect([[], [1, 2, 3], [0.1, 0.2, 0.3]].map((xs) => Seq.product(xs))).toEqual([1, 6, 0.006])
    const inputs = [[], [1, 2, 3], ["a", "b", "c"], [1, NaN], [NaN, 1]]
    expect(inputs.map(Seq.max)).toEqual([none(), some(3), some("c"), some(NaN), some(NaN)])
    expect(inputs.map(Seq.min)).toEqual([none(), some(1), some("a"), some(NaN), some(NaN)])
    for (const f of [Seq.average, Seq.sum, Seq.product]) expect(() => f(["apple", "pear"])).toThrow(TypeError)
    for (const f of [Seq.max, Seq.min]) expect(() => f([1, "a"])).toThrow(TypeError)
  })

  it("for text", () => {
    expect(Seq.reduce("abc", "!", (acc, x) => x + acc)).toBe("cba!")
    expect(Seq.reduceRight("abc", "!", (acc, x) => acc + x)).toBe("!cba")
    expect(Seq.join("abc", { prefix: "Chars(", separator: ", ", suffix: ")" })).toBe("Chars(a, b, c)")
  })

  it.each([
    [Seq.grouped([], 1), []],
    [
      Seq.grouped([1, 2, 3, 4], 2),
      [
        [1, 2],
        [3, 4]
      ]
    ],
    [Seq.grouped([1, 2, 3, 4, 5], 2), [[1, 2], [3, 4], [5]]],
    [Seq.grouped([1, 2, 3, 4], 5), [[1, 2, 3, 4]]],
    [Seq.slideBy([], (x) => x), []],
    [Seq.slideBy([1, 2, 3, 4, 4, 5], (x) => x), [[1], [2], [3], [4, 4], [5]]],
    [
      Seq.slideBy([1, 2, 3, 10, 12, 5, 7, 20, 29], (x) => Math.floor(x / 10)),
      [
        [1, 2, 3],
        [10, 12],
        [5, 7],
        [20, 29]
      ]
    ],
    [Seq.sliding([], 1, 1), []],
    [
      Seq.sliding([1, 2, 3, 4, 5], 2, 3),
      [
        [1, 2],
        [4, 5]
      ]
    ],
    [Seq.sliding([1, 2, 3, 4, 5], 2, 4), [[1, 2], [5]]],
    [Seq.sliding([1, 2, 3, 4, 5], 2, 5), [[1, 2]]],
    [Seq.sliding([1, 2, 3, 4], 5, 3), [[1, 2, 3, 4]]]
  ])("for windows, %#", (windows, expected) => expect([...windows]).toEqual(expected))

  it("for bad sizes", () => {
    for (const size of [0, -1, 1.5, NaN]) {
      expect(() => Seq.grouped([], size)).toThrow(
        new RangeError(`Seq.grouped: size must be a positive integer, got ${size}`)
      )
    }
  })

  it("for equality", () => {
    expect(Seq.equals([1], null)).toBe(false)
    expect(Seq.equals([null, 1], LazyList.make(null, 1))).toBe(true)
    expect(Seq.equals(HashMap.make([null, 1]), new Map([[null, 1]]))).toBe(true)
  })
})

it("adds and multiplies exact numbers, and keeps infinities", () => {
  expect([Seq.sum([2n ** 64n, 1n]), Seq.product([2n ** 64n, 2n])]).toEqual([2n ** 64n + 1n, 2n ** 65n])
  const decimals = [BigDecimal.make(1n, 1), BigDecimal.make(2n, 1)]
  expect(
    [Seq.sum(decimals), Seq.product(decimals), Option.getOrThrow(Seq.max(decimals))].map(BigDecimal.format)
  ).toEqual(["0.3", "0.02", "0.2"])
  expect([Seq.sum([Infinity, 1]), Seq.product([1e308, 10]), Seq.product([1e305, 2]), Seq.product([-1, 0])]).toEqual([
    Infinity,
    Infinity,
    2e305,
    -0
  ])
  for (const mixed of [
    [1, 1n],
    [1n, 1]
  ])
    expect(() => Seq.sum(mixed)).toThrow(/Seq.sum: .* at 1/)
})

it("compares elements by Equal, and takes odd ones as they are", () => {
  const odd = [undefined, null, 0, "", NaN, "__proto__", some(1)]
  expect([...Seq.distinct([...odd, ...odd.slice(0, -1), some(1)])]).toEqual(odd)
  expect([Seq.last([1, undefined]), Seq.reduce1([undefined], mix)]).toEqual([some(undefined), some(undefined)])
  expect(
    HashMap.get(
      Seq.groupBy([1, 2], () => "__proto__"),
      "__proto__"
    )
  ).toEqual(some([1, 2]))
})

it("equates sets with sets and maps with maps in any order, with equal hashes", () => {
  const pairs = [
    [new Set([some(1), 2]), HashSet.make(2, some(1))],
    [
      new Map([
        [1, "a"],
        [2, "b"]
      ]),
      HashMap.make([2, "b"], [1, "a"])
    ]
  ]
  for (const [a, b] of pairs)
    expect([Seq.equals(a, b), Seq.hash(a) === Seq.hash(b), Seq.equals(a, [...a])]).toEqual([true, true, false])
  expect(
    Seq.equals(
      new Map([
        [1, "a"],
        [2, "b"]
      ]),
      new Map([
        [1, "b"],
        [2, "a"]
      ])
    )
  ).toBe(false)
  expect([Seq.equals(some(1), some(1)), Seq.equals(some(1), some(2))]).toEqual([true, false])
  expect([[], new Set(), new Map()].map(Seq.hash)).toEqual([1, 1, 1])
})

it.each([
  [[1], "hasDefiniteSize isTraversableAgain isSequential"],
  [Tree.of(1), "hasDefiniteSize isTraversableAgain isSequential"],
  [Chunk.of(1), "hasDefiniteSize isTraversableAgain isSequential"],
  [HashSet.make(1), "hasDefiniteSize isTraversableAgain isDistinct"],
  [some(1), "hasDefiniteSize isTraversableAgain isSequential isSingleValued"],
  ["text", "hasDefiniteSize isTraversableAgain isSequential"],
  [new Set([1]), "hasDefiniteSize isTraversableAgain isSequential isDistinct"],
  [new Map([[1, 2]]), "hasDefiniteSize isTraversableAgain isSequential isDistinct"],
  [HashMap.make([1, 2]), "hasDefiniteSize isTraversableAgain isDistinct"],
  [MutableHashSet.make(1), "hasDefiniteSize isTraversableAgain isDistinct"],
  [MutableHashMap.make([1, 2]), "hasDefiniteSize isTraversableAgain isDistinct"],
  [Trie.make(["a", 1]), "hasDefiniteSize isTraversableAgain isOrdered isDistinct"],
  [tracked()[0], "isSequential isLazy"],
  [LazyList.range(1), "isTraversableAgain isSequential isLazy"],
  [Seq.zip([1], Seq.map(tracked()[0], String)), "isSequential isLazy"]
])("describes iterable %#", (iterable, expected) => {
  expect(
    Object.entries(Seq.characteristics(iterable))
      .flatMap(([name, holds]) => (holds ? [name] : []))
      .join(" ")
  ).toBe(expected)
})

it.each([
  ["zip", Seq.zip],
  ["zipAll", (self, that) => Seq.zipAll(self, that, 0, 0)],
  ["scan", (self, that) => Seq.zip(Seq.scan(self, 0, mix), Seq.scan(that, 0, mix))],
  ["takeRight and scanRight", (self, that) => Seq.zip(Seq.takeRight(self, 1), Seq.scanRight(that, 0, mix))]
])("can be walked again after %s only if both its sources can", (_, combine) => {
  const [array, iterator] = [() => [1], () => [1].values()]
  const isRepeatable = (self, that) => Seq.characteristics(combine(self(), that())).isTraversableAgain
  expect(isRepeatable(array, array)).toBe(true)
  expect(isRepeatable(iterator, array)).toBe(false)
  expect(isRepeatable(array, iterator)).toBe(false)
})

it.each([
  ["an array", () => [1, 2]],
  ["an iterator", () => [1, 2].values()]
])("can walk each side of a partition of %s again", (_, source) => {
  for (const side of Seq.partition(source(), isOdd)) expect(Seq.characteristics(side).isTraversableAgain).toBe(true)
})

it("closes every source though closing one throws, and then throws the first error", () => {
  const closed = []
  const failing = (name) => ({
    [Symbol.iterator]: () => ({
      next: () => ({ done: false, value: 0 }),
      return: () => {
        closed.push(name)
        throw new Error(name)
      }
    })
  })
  expect(() => Seq.head(Seq.flatMap(failing("outer"), () => failing("inner")))).toThrow(new Error("inner"))
  expect(closed).toEqual(["inner", "outer"])
})

it("gives a walk that has been left as an iterator that is done", () => {
  const iterator = Seq.map([1, 2], String)[Symbol.iterator]()
  expect(iterator.return()).toEqual({ done: true, value: undefined })
  expect([...iterator]).toEqual([])
})

it("passes on a symbol like any other element", () =>
  expect([...Seq.takeWhile([Symbol.iterator, 1], () => true)]).toEqual([Symbol.iterator, 1]))

it("counts the elements for findLast, and for a fold over a pipeline", () => {
  expect(Seq.findLast("abc", (_, index) => index === 1)).toEqual(some("b"))
  expect(Seq.reduce(Seq.filter([1, 2, 4], isEven), "", (text, _, index) => text + index)).toBe("01")
})

it("knows thousands of elements again by an order, however they have come", () => {
  const scattered = upTo(5000).map((n) => (n * 3571) % 5000)
  expect(Seq.toArray(Seq.distinctWith([...scattered, ...upTo(5000)], ascending))).toEqual(scattered)
})

it("joins with no separator by default", () => expect(Seq.join([1, 2], { prefix: "#" })).toBe("#12"))

it("tells other members of a set by their hash, and no collection from nothing", () => {
  expect(Seq.hash(new Set([1, 2]))).not.toBe(Seq.hash(new Set([1, 3])))
  expect(Seq.hash(new Map([[1, 2]]))).not.toBe(Seq.hash(new Map([[2, 1]])))
  expect(Seq.equals([], undefined)).toBe(false)
})

it("adds no mixture of kinds of number, whichever comes first", () => {
  const decimal = BigDecimal.make(1n, 0)
  expect(() => Seq.sum(["1"])).toThrow("Seq.sum: expected all numbers, bigints or BigDecimals, got string at 0")
  expect(() => Seq.product([decimal, 1n])).toThrow(/Seq.product: .* at 1/)
  expect(() => Seq.average([1n, decimal])).toThrow(/Seq.average: .* at 1/)
})

it("groups in the order first seen, as the collector does", () => {
  const keys = [(n) => n % 3, (n) => some(n % 3), (n) => [undefined, NaN, "__proto__"][n % 3]]
  const property = fc.property(fc.array(fc.nat(9)), fc.constantFrom(...keys), (xs, key) => {
    const expected = [...new Set(xs.map((n) => n % 3))].map((rest) => [key(rest), xs.filter((n) => n % 3 === rest)])
    expect([Seq.groups(xs.values(), key), Collector.collect(xs, Collector.groups(key))]).toEqual([expected, expected])
  })
  check(property)
})

it.each([1, -1])("gives the nearer end of the range for a mean that rounding puts outside it, times %i", (sign) => {
  const numbers = [...upTo(25).map(() => 0.9), 0.8999999999999999].map((n) => sign * n)
  expect(Seq.average(numbers)).toEqual(some(sign * 0.9))
})

it("averages bigints and decimals exactly", () => {
  const decimals = [BigDecimal.make(1n, 1), BigDecimal.make(2n, 1)]
  expect([[10n ** 400n, 3n - 10n ** 400n], decimals, [-1n, 0n, 0n]].map(Seq.average)).toEqual([
    some(1.5),
    some(0.15),
    some(-1 / 3)
  ])
})

it("closes the source when a fold over a pipeline ends early or throws", () => {
  const [[first, firstLog], [second, secondLog]] = [tracked(), tracked()]
  expect(Seq.toArray(Seq.take(first, 2))).toEqual([0, 1])
  expect(() => Seq.reduce(Seq.map(second, String), 0, () => JSON.parse(""))).toThrow(SyntaxError)
  expect([firstLog, secondLog]).toEqual([
    { pulled: 2, closed: true },
    { pulled: 1, closed: true }
  ])
})

it("stacks partitions without the call stack", () => {
  expect([...repeatedly(many, [1, 2], (xs) => Seq.partition(xs, (n) => n > 1)[0])]).toEqual([2])
})

it("folds a long array from the right with its indexes, as it was at the call", () => {
  const values = upTo(10_000)
  expect(
    Seq.reduceRight(values, [], (all, n, index) => {
      values.pop()
      values[0] = -1
      all.push(n - index)
      return all
    })
  ).toEqual(upTo(10_000).map(() => 0))
})

describe("the two results of an array", () => {
  const splits = {
    partition: [Seq.partition, (n) => n !== 1, [[0, 2, 3], [1]]],
    span: [
      Seq.span,
      (n) => n !== 2,
      [
        [0, 1],
        [2, 3]
      ]
    ],
    unzip: [
      Seq.unzip,
      (n) => [n, n + 1],
      [
        [0, 1, 2, 3],
        [1, 2, 3, 4]
      ]
    ]
  }

  it.each(Object.keys(splits))(
    "of %s ask once about an element, and only when it is due, in any order of reading",
    (name) => {
      const [split, f, expected] = splits[name]
      const readings = fc.array(fc.tuple(fc.nat(1), fc.constantFrom("whole", "walk", 1, 2)))
      const property = fc.property(readings, (readings) => {
        const asked = []
        const sides = split(upTo(4), (n) => {
          asked.push(n)
          return f(n)
        })
        expect(asked).toEqual([])
        expect([...Seq.take(sides[0], 1)]).toEqual([0])
        expect(asked).toEqual([0])
        for (const [side, how] of readings) {
          if (how === "whole") expect(Seq.toArray(sides[side])).toEqual(expected[side])
          else if (how === "walk") expect([...sides[side]]).toEqual(expected[side])
          else expect([...Seq.take(sides[side], how)]).toEqual(expected[side].slice(0, how))
        }
        expect(asked).toEqual(upTo(asked.length))
      })
      check(property)
    }
  )
})

it.each([
  ["walked", (side) => [...side]],
  ["copied", Seq.toArray]
])("unzips an array after a throw, when a side is %s again", (_, read) => {
  let hasThrown = false
  const [numbers, negatives] = Seq.unzip([1, 2, 3], (n) => {
    if (n !== 2 || hasThrown) return [n, -n]
    hasThrown = true
    throw new Error("once")
  })
  expect(() => read(numbers)).toThrow("once")
  expect(read(numbers)).toEqual([1, 2, 3])
  expect(read(negatives)).toEqual([-1, -2, -3])
})

it("slideBy compares keys by Equal", () => {
  const keys = [NaN, NaN, Option.some(1), Option.some(1), Option.some(2)]
  expect([...Seq.slideBy(keys.keys(), (index) => keys[index])]).toEqual([[0, 1], [2, 3], [4]])
})
