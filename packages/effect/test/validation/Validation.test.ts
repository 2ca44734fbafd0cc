import { Lazy, LazyList, Option } from "@traversa/core"
import { Applicatives, Decode, IO, Trampoline, Traverse, Validation as V } from "@traversa/effect"
import { Effect } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { fromResult, Result, sides } from "#version"
import { check, errorOf, large, tracked, upTo } from "../support.js"

const even = V.fromPredicate(
  (n) => n % 2 === 0,
  (n) => `${n} is odd`
)

it("converts options, results and lazy lists", () => {
  expect([Option.some(0), Option.none()].map(V.fromOption(() => "e"))).toEqual([V.succeed(0), V.fail("e")])
  expect([Result.succeed(0), Result.fail(["a", "b"])].map(fromResult)).toEqual([
    V.succeed(0),
    Result.fail([["a", "b"]])
  ])
  const lists = [LazyList.range(1), LazyList.empty()]
  expect(lists.map(V.fromLazyList(() => "e"))).toEqual([V.succeed(1), V.fail("e")])
  expect(lists.map((list) => Result.fromOption(LazyList.head(list), () => "e"))).toEqual([
    Result.succeed(1),
    Result.fail("e")
  ])
})

it("adds up errors in order, and keeps an error that is an array whole", () => {
  expect(V.zipWith(even(1), even(3), Math.max)).toEqual(Result.fail(["1 is odd", "3 is odd"]))
  expect(even(2).pipe(V.zipWith(even(4), Math.max))).toEqual(V.succeed(4))
  expect(V.all({ a: V.fail([1]), b: even(2), c: Result.fail([2, 3]) })).toEqual(Result.fail([[1], 2, 3]))
  expect(
    V.mapError(
      V.traverse([1, 3], (n) => even(n)),
      (e) => e[0]
    )
  ).toEqual(Result.fail(["1", "3"]))
  expect(V.partition([1, 2, 3], (n) => (n > 2 ? V.fail([n]) : even(n)))).toEqual(sides([2], ["1 is odd", [3]]))
})

it("gives for a struct what traversing it gives, whatever its keys", () => {
  const keys = fc.constantFrom("a", "b", "2", "1", "__proto__", "constructor", "pipe", Symbol("s"))
  const property = fc.property(fc.array(fc.tuple(keys, fc.nat(4))), (entries) => {
    const struct = Object.fromEntries(entries.map(([key, n]) => [key, n === 0 ? V.fail(key) : V.succeed(n)]))
    const own = Result.map((values) => Reflect.ownKeys(values).map((key) => [key, values[key]]))
    expect(own(V.all(struct))).toEqual(own(V.traverse(struct, (field) => field)))
  })
  check(property)
  expect(() => V.all({ a: V.succeed(1), b: Option.none() })).toThrow('for the key "b"')
})

it("gathers very many errors, from many elements or from one", () => {
  const all = V.traverse(upTo(large), V.fail)
  expect([errorOf(all).length, errorOf(V.sequence([all, all])).length]).toEqual([large, 2 * large])
})

it("goes into an Effect in one call, and lists its errors", () => {
  expect([Effect.runSync(V.toEffect(even(2))), Effect.runSync(Effect.flip(V.toEffect(even(1))))]).toEqual([
    2,
    ["1 is odd"]
  ])
  expect([even(2), even(1)].map(V.errors)).toEqual([[], ["1 is odd"]])
})

it("partitions in the order that Effect does", () => {
  const check = (n) => (n > 1 ? Effect.succeed(n) : Effect.fail(n))
  const expected = Effect.runSync(Effect.partition([1, 2], check))
  expect([
    V.partition([1, 2], (n) => (n > 1 ? V.succeed(n) : V.fail(n))),
    Effect.runSync(IO.partition([1, 2], check))
  ]).toEqual([expected, expected])
})

describe("firstSuccessOf", () => {
  it("gives the first success, or else all the errors in one flat list", () => {
    const validation = fc.oneof(
      fc.nat().map(V.succeed),
      fc.array(fc.array(fc.nat()), { minLength: 1 }).map(Result.fail)
    )
    const property = fc.property(fc.array(validation, { minLength: 1, maxLength: 4 }), (all) => {
      expect(V.firstSuccessOf(all)).toEqual(all.find(Result.isSuccess) ?? Result.fail(all.flatMap(V.errors)))
    })
    check(property)
  })

  it("reads no further than that success, and closes its input", () => {
    const [numbers, log] = tracked()
    function* alternatives() {
      for (const n of numbers) yield n < large ? V.fail(n) : V.succeed(n)
    }
    expect(V.firstSuccessOf(alternatives())).toEqual(V.succeed(large))
    expect(log).toEqual({ pulled: large + 1, closed: true })
  })

  it("refuses an empty input, and what is no list of validations", () => {
    expect(() => V.firstSuccessOf([])).toThrow("Validation.firstSuccessOf: expected at least one validation, got none")
    expect(() => V.firstSuccessOf(1)).toThrow("Validation.firstSuccessOf: validations must be an iterable, got 1")
    expect(() => V.firstSuccessOf([V.fail(1), Result.fail("abc")])).toThrow("for element 1")
    expect(() => V.firstSuccessOf([undefined])).toThrow("for element 0")
  })
})

describe("wrong input is a TypeError that names its place", () => {
  const ofValidations = {
    "Validation.all": V.all,
    "Validation.traverse": (self) => V.traverse(self, (element) => element),
    "Validation.partition": (self) => V.partition(self, (element) => element),
    "Decode.all": Decode.all
  }
  const valid = V.succeed(1)

  describe.each(Object.entries(ofValidations))("in %s", (_, run) => {
    it.each([
      [undefined, Result.name],
      [null, Result.name],
      [Option.none(), Result.name],
      [Result.fail("abc"), "a Validation, whose failure is an array of errors,"]
    ])("for %j", (wrong, expected) => {
      expect(() => run({ host: valid, port: wrong })).toThrow(new TypeError(`Expected ${expected} for the key "port"`))
      expect(() => run(new Map([[7, wrong]]))).toThrow(new TypeError(`Expected ${expected} for the key 7`))
      expect(() => run([valid, wrong])).toThrow(new TypeError(`Expected ${expected} for element 1`))
      expect(() => run(new Set([valid, wrong]))).toThrow(new TypeError(`Expected ${expected} for element 1`))
    })
  })

  it.each([
    ["an Option", Traverse.sequence(Applicatives.option), Option.some(1), (result) => result],
    ["an Effect", IO.sequence, Effect.void, Effect.runSync],
    ["an Effect", IO.validateAll, Effect.void, Effect.runSync],
    ["a Trampoline", Trampoline.sequence, Trampoline.done(1), Trampoline.run]
  ])("for a gap where %s is expected, %#", (expected, sequence, good, run) => {
    expect(() => sequence({ host: good, port: undefined })).toThrow(`Expected ${expected} for the key "port"`)
    expect(() => run(sequence([good, null]))).toThrow(`Expected ${expected} for element 1`)
  })

  it("for a Lazy in the place of a container", () =>
    expect(() => V.traverse(Lazy.of(1), V.succeed)).toThrow(/^Expected a container .* got a Lazy$/))
})
