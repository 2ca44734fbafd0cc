/** An `Option` is no element or one, wherever an iterable is taken. */

import { Collector, LazyList, Option, Seq } from "@traversa/core"
import * as Effect from "effect"
import { describe, expect, it } from "vitest"
import { ascending } from "./support.js"

const isOdd = (n) => n % 2 === 1
const add = (a, b) => a + b
const list = LazyList.make(1, 7)

/** The arguments after the first, for each function that needs any. */
const argumentsByNames = {
  "as contains drop dropRight grouped sliding take takeRight": [1],
  "count dropUntil dropWhile every existsUnique filter findFirst findFirstIndex findLast partition": [isOdd],
  "reject some span takeUntil takeWhile arrangeBy distinctBy forEach groupBy groups map maxBy minBy slideBy tap": [
    isOdd
  ],
  "reduce1 reduceRight1": [add],
  "reduce reduceRight scan scanRight": [0, add],
  "distinctWith maxWith minWith": [ascending],
  "containsAll retainAll zip": [[7]],
  "flatMap unzip unzip3": [(n) => [n, n, n]],
  "replace replaceAll": [7, 8],
  filterMap: [Option.some],
  join: [","],
  orElse: [() => [0]],
  zipAll: [[1, 2], 0, 0],
  zipWith: [[1], add]
}
const argumentsOf = (name) =>
  Object.entries(argumentsByNames).find(([names]) => names.split(" ").includes(name))?.[1] ?? []

const plain = (value) => {
  if (Option.isOption(value)) return { option: Option.toArray(value).map(plain) }
  return typeof value === "object" && Symbol.iterator in value ? Array.from(value, plain) : value
}

// These three describe the collection itself, and an `Option` is no array to them.
const ofElements = Object.keys(Seq).filter((name) => !["characteristics", "equals", "hash"].includes(name))

describe.each([Option.some(7), Option.none()])("%s", (option) => {
  const expectAsArray = (f) => expect(plain(f(option))).toEqual(plain(f(Option.toArray(option))))

  it.each(ofElements)("is its elements in Seq.%s", (name) =>
    expectAsArray((self) => Seq[name](self, ...argumentsOf(name)))
  )

  it.each([
    (that) => Seq.flatMap([1, 2], () => that),
    (that) => Seq.zip([1], that),
    (that) => Seq.zipAll([1], that, 0, 0),
    (that) => Seq.orElse([], () => that),
    (that) => Seq.retainAll([7], that),
    (that) => Seq.containsAll([7], that),
    (that) => LazyList.fromIterable(that),
    (that) => LazyList.flatMap(list, () => that),
    (that) => LazyList.flatten(LazyList.of(that)),
    (that) => LazyList.orElse(LazyList.empty(), () => that),
    ...["appendAll", "interleave", "zip", "difference"].map((name) => (that) => LazyList[name](list, that)),
    (that) => Collector.collect(that, Collector.summing()),
    (that) =>
      Collector.collect(
        [1, 2],
        Collector.flatMapping(() => that, Collector.toArray())
      )
  ])("is its elements as another argument, in a list and in a collector: %#", expectAsArray)
})

it("refuses a result, whose iterator does not give its value either", () =>
  expect(() => Seq.toArray(Effect.Result?.succeed(1) ?? Effect.Either.right(1))).toThrow("got a result"))
