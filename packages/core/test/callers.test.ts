/** What callers do without thinking: pass a function by name, print a value, hand over one from another realm. */

import { Collector, LazyList, Option, Seq, Tree } from "@traversa/core"
import { inspect } from "node:util"
import { runInNewContext } from "node:vm"
import { expect, it } from "vitest"
import { tracked } from "./support.js"

it("functions that take one argument or more can be passed to map", () => {
  const viaMap = (f, argument) => [argument, argument].map(f)[1]
  const isOdd = (n) => n % 2 === 1
  expect(String(viaMap(Tree.fromNested, { value: 1, children: [] }))).toBe("Tree(1)")
  expect(String(viaMap(Tree.fromNested, () => [])(1))).toBe("Tree(1)")
  for (const [make, f] of [
    [Collector.groups, isOdd],
    [Collector.groupingBy, isOdd],
    [Collector.partitioningBy, isOdd],
    [Collector.reducing, Math.max]
  ]) {
    expect(Collector.collect([1, 2], viaMap(make, f))).toEqual(Collector.collect([1, 2], make(f)))
  }
  expect(viaMap(Option.mapN, Math.max)(Option.some(1), Option.some(2))).toEqual(Option.some(2))
  expect([...viaMap(LazyList.mapN, Math.abs)(LazyList.of(-1))]).toEqual([1])
})

it("a sequence prints as what it is, and is not walked", () => {
  const [source, log] = tracked()
  for (const seq of [Seq.map(source, String), Seq.span(source, Boolean)[0], Tree.values(Tree.of(1))]) {
    expect([String(seq), inspect(seq), JSON.stringify(seq)]).toEqual([
      expect.stringMatching(/^Seq\(.*toArray/),
      String(seq),
      '{"_id":"Seq"}'
    ])
  }
  expect(log.pulled).toBe(0)
})

it("sets, maps and dates from another realm are what they are", () => {
  const [set, map, date] = runInNewContext("[new Set([1, 2]), new Map([[1, 2]]), new Date(5)]")
  expect([Seq.equals(set, new Set([2, 1])), Seq.equals(map, new Map([[1, 2]])), Seq.max([new Date(1), date])]).toEqual([
    true,
    true,
    Option.some(date)
  ])
})
