import { Collector as C, Option, Tree } from "@traversa/core"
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

/** Each collector with its result for 4, 1, 5, 2, 4, and for no elements. */
const collectors = {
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
  teeing: [C.teeing(C.first(), C.toArray(), (a, all) => [a, all.length]), [some(4), 5], [none(), 0]]
}

describe.each(Object.entries(collectors))("%s", (_, [collector, expected, ofNothing]) => {
  it("gives its result on each run", () => {
    expect([[4, 1, 5, 2, 4], [], [4, 1, 5, 2, 4]].map(C.collect(collector))).toEqual([expected, ofNothing, expected])
  })

  it("merges partial results, also cloned or grouped otherwise, as one pass would, and leaves them unchanged", () => {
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
