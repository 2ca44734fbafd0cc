import { Collector as C, Option, Seq, Tree } from "@traversa/core"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { ascending, check, large, many, repeatedly, tracked, upTo } from "./support.js"

const { none, some } = Option
const isEven = (n) => n % 2 === 0
const mod3 = (n) => n % 3
const byMod3 = (a, b) => ascending(mod3(a), mod3(b))
const sorted = (collector) => C.map(collector, (result) => [...result].sort())
const concat = (a, b) => `${a}${b}`

/** Each collector with its result for 4, 1, 5, 2, 4, and for no elements. A test makes its own, so that mutants reach them. */
const collectors = () => ({
  toArray: [C.toArray(), [4, 1, 5, 2, 4], []],
  toLazyList: [C.map(C.toLazyList(), (list) => [...list]), [4, 1, 5, 2, 4], []],
  toTree: [C.map(C.toTree(), Tree.toLispString()), "(4 1 5 2 4)", "()"],
  toSet: [sorted(C.toSet()), [1, 2, 4, 5], []],
  toMap: [
    sorted(C.toMap(mod3, String, concat)),
    [
      [1, "414"],
      [2, "52"]
    ],
    []
  ],
  "toMap, last wins": [
    sorted(C.toMap(mod3, String)),
    [
      [1, "4"],
      [2, "2"]
    ],
    []
  ],
  joining: [C.mapping(String, C.joining("-", "<", ">")), "<4-1-5-2-4>", "<>"],
  counting: [C.counting(), 5, 0],
  summing: [C.summing((n) => 2 * n), 32, 0],
  averaging: [C.averaging(), some(3.2), none()],
  reducing: [C.mapping(String, C.reducing(concat)), some("41524"), none()],
  "reducing from a value": [C.mapping(String, C.reducing(">", concat)), ">41524", ">"],
  first: [C.first(), some(4), none()],
  minBy: [C.minBy(mod3), some(4), none()],
  maxBy: [C.maxBy(mod3), some(5), none()],
  minWith: [C.minWith(byMod3), some(4), none()],
  maxWith: [C.maxWith(byMod3), some(5), none()],
  groupingBy: [
    sorted(C.groupingBy(mod3)),
    [
      [1, [4, 1, 4]],
      [2, [5, 2]]
    ],
    []
  ],
  "groupingBy, first": [
    sorted(C.groupingBy(mod3, C.first())),
    [
      [1, some(4)],
      [2, some(5)]
    ],
    []
  ],
  partitioningBy: [
    C.partitioningBy(isEven),
    [
      [4, 2, 4],
      [1, 5]
    ],
    [[], []]
  ],
  filtering: [C.filtering(isEven, C.counting()), 3, 0],
  flatMapping: [C.flatMapping(upTo, C.counting()), 16, 0],
  all: [
    C.all({ n: C.counting(), both: C.all([C.first(), C.summing()]) }),
    { n: 5, both: [some(4), 16] },
    { n: 0, both: [none(), 0] }
  ],
  statistics: [
    C.map(
      C.statistics(),
      Option.map((all) =>
        Object.values(all)
          .map((n) => n.toFixed(6))
          .map(Number)
      )
    ),
    some([5, 16, 1, 5, 3.2, 2.16]),
    none()
  ],
  quantiles: [C.quantiles([0, 0.125, 0.5, 1]), some([1, 1.5, 4, 5]), none()],
  fromReducer: [C.fromReducer({ initialValue: 1, combine: (a, b) => a * b }), 160, 1],
  teeing: [C.teeing(C.first(), C.toArray(), (a, all) => [a, all.length]), [some(4), 5], [none(), 0]]
})

const names = Object.keys(collectors())

describe.each(names)("%s", (name) => {
  it("gives its result on each run", () => {
    const [collector, expected, ofNothing] = collectors()[name]
    expect([[4, 1, 5, 2, 4], [], [4, 1, 5, 2, 4]].map(C.collect(collector))).toEqual([expected, ofNothing, expected])
  })

  it("merges partial results, also cloned or grouped otherwise, as one pass would, and leaves them unchanged", () => {
    const [collector] = collectors()[name]
    const numbers = fc.array(fc.nat(9), { maxLength: 5 })
    check(
      fc.property(numbers, numbers, numbers, (...parts) => {
        const whole = C.collect(parts.flat(), collector)
        const partials = parts.map(C.partial(collector))
        const copies = structuredClone(partials)
        expect(C.combine(partials, collector)).toEqual(whole)
        expect(partials).toEqual(copies)
        expect(C.combine([copies[0], collector.merge(copies[1], copies[2])], collector)).toEqual(whole)
      })
    )
  })
})

it.each([
  ["first", C.first(), 1],
  ["a filtered first", C.filtering((n) => n > 2, C.first()), 4],
  ["both sides of a partition", C.partitioningBy(isEven, C.first()), 2],
  [
    "both sides of a tee",
    C.teeing(
      C.first(),
      C.filtering((n) => n > 1, C.first()),
      () => 0
    ),
    3
  ]
])("stops reading and closes its source when %s has seen enough", (_, collector, pulled) => {
  const [source, log] = tracked()
  C.collect(source, collector)
  expect(log).toEqual({ pulled, closed: true })
})

it("steps no further in an array once it is done, and reads nothing if it is done from the start", () => {
  const seen = []
  const note = (n) => seen.push(n)
  C.collect([4, 5, 6], C.mapping(note, C.first()))
  expect(seen).toEqual([4])
  const [source, log] = tracked()
  expect(C.collect(source, C.all([]))).toEqual([])
  expect(log.pulled).toBe(0)
})

it.each(["summing", "averaging", "statistics"])("%s names itself when it meets what is no number", (name) =>
  expect(() => C.collect(["1"], C[name]())).toThrow(`Collector.${name}: `)
)

it("joins with no separator by default", () => expect(C.collect(["a", "b"], C.joining())).toBe("ab"))

it("takes the first of the least elements, wherever it stands", () =>
  expect(C.collect([2, 3, 1, 6, 5], C.minWith(byMod3))).toEqual(some(3)))

it("interpolates a quantile between its two neighbours", () =>
  expect(C.collect([40, 10, 30, 20, 50], C.quantiles([0.625, 0.9375]))).toEqual(some([35, 47.5])))

it("has the mean of numbers whose sum overflows, and of those that cancel out", () => {
  const meanOf = (numbers) => C.collect(numbers, C.statistics()).value.mean
  expect(meanOf([2 ** 1023, 1.5 * 2 ** 1023])).toBe(1.25 * 2 ** 1023)
  expect(meanOf([1, 1e100, 2, -1e100])).toBe(0.75)
})

it("stacks very many adapters, and runs them in order", () => {
  const adapt = (c) =>
    C.map(
      C.mapping(
        (n) => n + 1,
        C.filtering((n) => n > 0, c)
      ),
      (total) => total + 1
    )
  expect(C.collect([0, -1], repeatedly(many, C.summing(), adapt))).toBe(2 * many)
  const tagged = C.mapping(
    (s) => s + "a",
    C.mapping((s) => s + "b", C.joining())
  ).pipe(
    C.map((s) => s + "c"),
    C.map((s) => s + "d")
  )
  expect(C.collect([""], tagged)).toBe("abcd")
})

it("keeps the precision of a sum across a merge", () => {
  expect(
    C.combine(
      [
        [1, 1e100],
        [2, -1e100]
      ].map(C.partial(C.summing())),
      C.summing()
    )
  ).toBe(3)
})

it("groups by Equal, and merges large parts without a stack", () => {
  expect(HashMap.get(C.collect([1, 1], C.groupingBy(some, C.counting())), some(1))).toEqual(some(2))
  expect(HashSet.size(C.collect([some(1), some(1)], C.toSet()))).toBe(1)
  expect(C.combine([upTo(large), upTo(large)].map(C.partial(C.toArray())), C.toArray())).toHaveLength(2 * large)
})

it("refuses a bad fraction, and what is no collector", () => {
  expect(() => C.quantiles([50])).toThrow("Collector.quantiles: a fraction must be from 0 to 1, got 50")
  for (const fraction of [-0.5, "0.5", NaN])
    expect(() => C.quantiles([fraction])).toThrow("a fraction must be from 0 to 1")
  expect(() => C.quantiles(0.5)).toThrow("Collector.quantiles: fractions must be an array")
  expect(() => C.all({ n: C.counting })).toThrow("Collector.all: expected a Collector at n, got function")
  expect(() => C.all({ n: undefined })).toThrow("Collector.all: expected a Collector at n, got undefined")
})

describe("combine", () => {
  const viaJson = (part) => JSON.parse(JSON.stringify(part))
  const kinds =
    "toArray counting summing reducing first minBy maxBy minWith maxWith groupingBy partitioningBy teeing all statistics quantiles"

  it.each(kinds.split(" "))("refuses a part of any other kind of collector than %s", (name) => {
    const all = collectors()
    for (const other of kinds.split(" ").filter((other) => other !== name)) {
      expect(() => C.combine([C.partial([1, 2], all[other][0])], all[name][0]), other).toThrow(
        expect.objectContaining({
          name: "TypeError",
          message: expect.stringContaining("part 0 is of another collector")
        })
      )
    }
  })

  it.each([
    [() => C.summing(), [1, NaN], viaJson, "a value was a number and is now null"],
    [() => C.statistics(), [Infinity], viaJson, "a value was a number and is now null"],
    [() => C.groups(mod3, C.statistics()), [Infinity], viaJson, "a key was a number and is now null"],
    [() => C.all([C.quantiles([1])]), [Infinity], viaJson, "a value was a number and is now null"],
    [() => C.maxBy((n) => new Date(n)), [1], viaJson, "its value was an instance of a class and is now a string"],
    [() => C.groups(some), [1], structuredClone, "a key was an instance of a class and is now a plain object"],
    [() => C.groups((key) => key), [1, 2, NaN], viaJson, "a key was a number and is now null"],
    [() => C.toMap((key) => key, String), ["a", "a", NaN], viaJson, "a key was a number and is now null"],
    [() => C.toMap(String, (value) => value), [1, NaN], viaJson, "its value was a number and is now null"],
    [() => C.reducing(Math.max), [NaN], viaJson, "its value was a number and is now null"],
    [() => C.groups((key) => key), [undefined], viaJson, "a key was undefined and is now null"],
    [() => C.groups((key) => key), [isEven], viaJson, "a key was a function and is now null"],
    [
      () => C.groups((key) => key),
      [[null, "a", true, 1, NaN]],
      viaJson,
      "a key was an array with 1 part that JSON cannot hold and is now an array"
    ],
    [
      () => C.groups((key) => key),
      [Object.assign(Object.create(null), { from: new Date(0), to: [undefined] })],
      viaJson,
      "a key was a plain object with 2 parts that JSON cannot hold and is now a plain object"
    ]
  ])("refuses a part that has lost something, %#", (make, values, post, cause) => {
    const collector = make()
    const parts = [C.partial([], collector), post(C.partial(values, collector))]
    expect(() => C.combine(parts, collector)).toThrow(
      new TypeError(`Collector.combine: part 1 has lost something on the way: ${cause}`)
    )
  })

  it.each([
    [() => C.counting(), null, "the state of Collector.counting, got null"],
    [() => C.toArray(), "[]", "the state of one that gathers an array, got a string"],
    [() => C.summing(), [], "the state of Collector.summing or averaging, got an array"],
    [() => C.groups(mod3), undefined, "the state of one that groups by a key, got undefined"],
    [() => C.first(), C.partial([], C.statistics()), "Collector.first, got Collector.statistics"],
    [
      () => C.all({ n: C.counting(), total: C.counting() }),
      C.partial([], C.all([C.counting(), C.counting()])),
      "Collector.all of n, total, got Collector.all of 0, 1"
    ]
  ])("says what it has expected of a part, %#", (make, part, cause) =>
    expect(() => C.combine([part], make())).toThrow(
      new TypeError(`Collector.combine: part 0 is of another collector: expected ${cause}`)
    )
  )

  it("takes the parts of a collector that has no check, alone or inside another", () => {
    const add = (a, b) => a + b
    const own = C.make({ start: () => 0, step: add, merge: add, finish: String })
    const combined = (collector) => C.combine([[1], [4]].map(C.partial(collector)), collector)
    expect([own, C.all([own]), C.groups(mod3, own)].map(combined)).toEqual(["5", ["5"], [[1, "5"]]])
  })

  it("ends its look at a key that holds itself", () => {
    const key = { parts: [] }
    key.parts.push(key)
    const counts = C.groups(() => key, C.counting())
    expect(C.combine([C.partial([1, 2], counts)], counts)[0][1]).toBe(2)
  })

  it.each(names)("takes a part of %s that JSON has left whole", (name) => {
    const [collector, expected] = collectors()[name]
    expect(C.combine([[4, 1], [], [5, 2, 4]].map(C.partial(collector)).map(viaJson), collector)).toEqual(expected)
  })
})

it.each([Infinity, -Infinity])("gives %s as a quantile between two such values", (value) =>
  expect(C.collect([value, value], C.quantiles([0, 0.5, 1]))).toEqual(some([value, value, value]))
)

it.each([
  [[-3, -1, -2], -3, -1],
  [[3, 1, 2], 1, 3]
])("finds the least and the greatest of %j, also from parts", (numbers, min, max) => {
  const parts = [[], numbers.slice(0, 1), numbers.slice(1)].map(C.partial(C.statistics()))
  expect(C.collect(numbers, C.statistics()).value).toMatchObject({ min, max })
  expect(C.combine(parts, C.statistics()).value).toMatchObject({ min, max })
})

it("keeps the symbol keys of all", () => {
  const total = Symbol("total")
  const result = C.collect([3, 4], C.all({ count: C.counting(), [total]: C.summing() }))
  expect(result.count).toBe(2)
  expect(result[total]).toBe(7)
})

it("has no quantile but NaN of numbers with a NaN, and keeps an infinite neighbour", () => {
  expect(C.collect([10, 20, 30, NaN], C.quantiles([0, 0.5]))).toEqual(some([NaN, NaN]))
  expect(C.collect([-Infinity, 1], C.quantiles([0.5, 1]))).toEqual(some([-Infinity, 1]))
  expect(C.collect([-Number.MAX_VALUE, Number.MAX_VALUE], C.quantiles([0.5]))).toEqual(some([0]))
})

it("gives a number as the mean of its copies, in every function that has a mean", () => {
  const property = fc.property(
    fc.double({ min: -1e9, max: 1e9, noNaN: true }).filter((n) => Math.abs(n) > 1e-200),
    fc.integer({ min: 1, max: 50 }),
    (n, count) => {
      const copies = upTo(count).map(() => n)
      expect(C.collect(copies, C.statistics()).value.mean).toBe(n)
      expect(C.collect(copies, C.averaging())).toEqual(some(n))
      expect(Seq.average(copies)).toEqual(some(n))
      expect(Seq.average(copies.values())).toEqual(some(n))
    }
  )
  check(property, 300)
  expect(C.collect([0.1, 0.1, 0.1], C.statistics()).value.mean).toBe(0.1)
  expect(C.collect([Number.MAX_VALUE, Number.MAX_VALUE], C.statistics()).value.mean).toBe(Number.MAX_VALUE)
})

it("does not pass the greatest number off as the mean, where the sum of Seq.average overflows", () => {
  const numbers = [1e308, 1e308, 0]
  expect(Seq.average(numbers)).toEqual(some(Infinity))
  expect(Seq.average(numbers.values())).toEqual(some(Infinity))
})

it.each([[[1, Infinity]], [[Infinity, 1]]])("has no variance of %o", (numbers) =>
  expect(C.collect(numbers, C.statistics()).value.variance).toBeNaN()
)

it("notices that a part of a key has not survived JSON", () => {
  const byDay = C.groups((millis) => ["north", new Date(millis)], C.counting())
  const part = () => C.partial([0], byDay)
  expect(() => C.combine([JSON.parse(JSON.stringify(part()))], byDay)).toThrow("has lost something on the way")
  expect(C.combine([structuredClone(part())], byDay)).toEqual([[["north", new Date(0)], 1]])
})

it.each([
  ["a key", C.toMap((n) => new Date(n), String), "a key was an instance of a class and is now a string"],
  ["a value", C.toMap(String, (n) => new Date(n)), "its value was an instance of a class and is now a string"]
])("toMap refuses a part in which JSON has changed %s", (_, collector, reason) => {
  const part = JSON.parse(JSON.stringify(C.partial([1, 2], collector)))
  expect(() => C.combine([part], collector)).toThrow(reason)
})

it("partitioningBy stops when both sides are done, and steps neither after that", () => {
  const [numbers, log] = tracked()
  const firsts = C.collect(
    numbers,
    C.partitioningBy((n) => n >= 3, C.first())
  )
  expect(firsts.map(Option.getOrThrow)).toEqual([3, 0])
  expect(log).toEqual({ pulled: 4, closed: true })
})

it("combines a part of toMap in which a value has changed its type", () => {
  const latest = C.toMap(
    () => "key",
    (value) => value,
    (_, later) => later
  )
  expect(Array.from(C.combine([C.partial([null, 1], latest)], latest))).toEqual([["key", 1]])
})

it("statistics keep their precision far from zero, when parts are merged into an empty state", () => {
  const { finish, merge, start, step } = C.statistics()
  const partOf = (numbers) => numbers.reduce((state, n) => step(state, 2 ** 52 + n), start())
  const merged = [partOf([0, 1]), partOf([1, 2])].reduce((all, part) => merge(all, part), start())
  expect(Option.getOrThrow(finish(merged)).variance).toBe(0.5)
})
