/** Each function of core that has a counterpart in Effect or lodash. */

import { Collector, LazyList, Option, Seq } from "@traversa/core"
import { Array as Arr, HashMap, HashSet, Iterable as It, Order } from "effect"
import * as _ from "lodash-es"
import type { Pair, Pairs } from "./pair.js"

const double = (n: number): number => n * 2
const isEven = (n: number): boolean => n % 2 === 0
const isNegative = (n: number): boolean => n < 0
const add = (a: number, b: number): number => a + b
const pair = (n: number): [number, number] => [n, n]
const order = Order.make<number>((a, b) => (a < b ? -1 : a > b ? 1 : 0))
const plain = (result: unknown): unknown => (Option.isOption(result) ? Option.getOrUndefined(result) : result)

/** A collector is made once and used many times. */
const collecting =
  <A>(input: Array<A>, collector: Collector.Collector<NoInfer<A>, unknown>): (() => unknown) =>
  () =>
    Collector.collect(input, collector)

/** Lazy results are read into an array. The counterpart of a lazy function is the lazy one, where Effect has it. */
const lazily = (size: number, xs: Array<number>): Pairs => {
  const half = size >> 1
  const isLow = (n: number): boolean => n < half
  const halve = (n: number): Option.Option<number> => (isEven(n) ? Option.some(n / 2) : Option.none())
  const options = xs.map(halve)
  const list = (): LazyList.LazyList<number> => LazyList.fromIterable(xs)
  const shared = {
    map: [(M: Both, s: Source) => M.map(s, double), () => It.map(xs, double)],
    filter: [(M: Both, s: Source) => M.filter(s, isEven), () => It.filter(xs, isEven)],
    reject: [(M: Both, s: Source) => M.reject(s, isEven), () => It.filter(xs, (n) => !isEven(n))],
    filterMap: [(M: Both, s: Source) => M.filterMap(s, halve), () => It.getSomes(It.map(xs, halve))],
    flatMap: [(M: Both, s: Source) => M.flatMap(s, pair), () => It.flatMap(xs, pair)],
    take: [(M: Both, s: Source) => M.take(s, half), () => It.take(xs, half)],
    takeWhile: [(M: Both, s: Source) => M.takeWhile(s, isLow), () => It.takeWhile(xs, isLow)],
    drop: [(M: Both, s: Source) => M.drop(s, half), () => It.drop(xs, half)],
    scan: [(M: Both, s: Source) => M.scan(s, 0, add), () => It.scan(xs, 0, add)],
    zip: [(M: Both, s: Source) => M.zip(s, xs), () => It.zip(xs, xs)],
    zipWith: [(M: Both, s: Source) => M.zipWith(s, xs, add), () => It.zipWith(xs, xs, add)]
  } as const
  type Both = typeof Seq
  type Source = Iterable<number>
  const rows: Record<string, readonly [() => Iterable<unknown>, () => Iterable<unknown>]> = {
    "Seq.grouped": [() => Seq.grouped(xs, 3), () => It.chunksOf(xs, 3)],
    "Seq.slideBy": [() => Seq.slideBy(xs, isLow), () => It.groupWith(xs, (a, b) => isLow(a) === isLow(b))],
    "Seq.dropWhile": [() => Seq.dropWhile(xs, isLow), () => Arr.dropWhile(xs, isLow)],
    "Seq.dropRight": [() => Seq.dropRight(xs, half), () => Arr.dropRight(xs, half)],
    "Seq.takeRight": [() => Seq.takeRight(xs, half), () => Arr.takeRight(xs, half)],
    "Seq.tail": [() => Option.getOrThrow(Seq.tail(xs)), () => It.drop(xs, 1)],
    "Seq.init": [() => Option.getOrThrow(Seq.init(xs)), () => _.initial(xs)],
    "Seq.distinctBy": [() => Seq.distinctBy(xs, (n) => n >> 1), () => _.uniqBy(xs, (n) => n >> 1)],
    "Seq.retainAll": [() => Seq.retainAll(xs, xs), () => _.intersection(xs, xs)],
    "Seq.scanRight": [() => Seq.scanRight(xs, 0, add), () => Arr.scanRight(xs, 0, add)],
    "Option.somes": [() => Option.somes(options), () => It.getSomes(options)],
    "LazyList.range": [() => LazyList.range(1, size), () => It.range(1, size)],
    "LazyList.makeBy": [() => LazyList.makeBy(size, double), () => It.makeBy(double, { length: size })],
    "LazyList.appendAll": [() => LazyList.appendAll(list(), xs), () => It.appendAll(xs, xs)],
    "LazyList.intersperse": [() => LazyList.intersperse(list(), 0), () => It.intersperse(xs, 0)],
    "LazyList.reverse": [() => LazyList.reverse(list()), () => Arr.reverse(xs)],
    "LazyList.sort": [() => LazyList.sort(list(), order), () => Arr.sort(xs, order)],
    "LazyList.difference": [() => LazyList.difference(list(), xs), () => _.difference(xs, xs)]
  }
  for (const [name, [ours, theirs]] of Object.entries(shared)) {
    rows[`Seq.${name}`] = [() => ours(Seq, xs), theirs]
    rows[`LazyList.${name}`] = [() => ours(LazyList as unknown as Both, list()), theirs]
  }
  return _.mapValues(rows, ([ours, theirs]): Pair => [() => Seq.toArray(ours()), () => Arr.fromIterable(theirs())])
}

const eagerly = (size: number, xs: Array<number>): Pairs => {
  const isLow = (n: number): boolean => n < size >> 1
  const key = (n: number): string => `key${n >> 1}`
  const pairs = xs.map(pair)
  const both = (sides: Array<Iterable<unknown>>): unknown => sides.map(Seq.toArray)
  const sorted = (entries: Iterable<unknown>): unknown => Array.from(entries, String).sort()
  return {
    "Seq.reduce": [() => Seq.reduce(xs, 0, add), () => It.reduce(xs, 0, add)],
    "Seq.reduceRight": [() => Seq.reduceRight(xs, 0, add), () => Arr.reduceRight(xs, 0, add)],
    "Seq.forEach": [() => Seq.forEach(xs, double), () => It.forEach(xs, double)],
    "Seq.head": [() => Seq.head(xs), () => It.head(xs)],
    "Seq.last": [() => Seq.last(xs), () => Arr.last(xs)],
    "Seq.size": [() => Seq.size(xs), () => It.size(xs)],
    "Seq.isEmpty": [() => Seq.isEmpty(xs), () => It.isEmpty(xs)],
    "Seq.count": [() => Seq.count(xs, isEven), () => It.countBy(xs, isEven)],
    "Seq.findFirst": [() => Seq.findFirst(xs, isNegative), () => It.findFirst(xs, isNegative)],
    "Seq.findLast": [() => Seq.findLast(xs, isNegative), () => It.findLast(xs, isNegative)],
    "Seq.findFirstIndex": [() => Seq.findFirstIndex(xs, isNegative), () => Arr.findFirstIndex(xs, isNegative)],
    "Seq.some": [() => Seq.some(xs, isNegative), () => It.some(xs, isNegative)],
    "Seq.every": [() => Seq.every(xs, Number.isInteger), () => Arr.every(xs, Number.isInteger)],
    "Seq.contains": [() => Seq.contains(xs, -1), () => It.contains(xs, -1)],
    "Seq.join": [() => Seq.join(xs, ","), () => _.join(xs, ",")],
    "Seq.equals": [() => Seq.equals(xs, xs.slice()), () => _.isEqual(xs, xs.slice())],
    "Seq.sum": [() => Seq.sum(xs), () => _.sum(xs)],
    "Seq.average": [() => Seq.average(xs), () => _.mean(xs), plain],
    "Seq.max": [() => Seq.max(xs), () => _.max(xs), plain],
    "Seq.min": [() => Seq.min(xs), () => _.min(xs), plain],
    "Seq.maxBy": [() => Seq.maxBy(xs, double), () => _.maxBy(xs, double), plain],
    "Seq.minBy": [() => Seq.minBy(xs, double), () => _.minBy(xs, double), plain],
    "Seq.maxWith": [() => Seq.maxWith(xs, order), () => Arr.max(xs as Arr.NonEmptyArray<number>, order), plain],
    "Seq.partition": [() => both(Seq.partition(xs, isEven)), () => _.partition(xs, isEven)],
    "Seq.span": [() => both(Seq.span(xs, isLow)), () => Arr.span(xs, isLow)],
    "Seq.unzip": [() => both(Seq.unzip(pairs, (p) => p)), () => Arr.unzip(pairs)],
    "Seq.groupBy": [
      () => Seq.groupBy(xs, key),
      () => HashMap.fromIterable(Object.entries(Arr.groupBy(xs, key))),
      sorted
    ],
    "Collector.groups": [collecting(xs, Collector.groups(key)), () => Object.entries(Arr.groupBy(xs, key))],
    "Collector.partitioningBy": [collecting(xs, Collector.partitioningBy(isEven)), () => _.partition(xs, isEven)],
    "Collector.summing": [collecting(xs, Collector.summing(double)), () => _.sumBy(xs, double)],
    "Collector.toSet": [collecting(xs, Collector.toSet()), () => HashSet.fromIterable(xs), sorted],
    "Collector.toMap": [
      collecting(xs, Collector.toMap(double, double)),
      () => HashMap.fromIterable(xs.map((n) => pair(double(n)))),
      sorted
    ]
  }
}

export const core = (xs: Array<number>): Pairs => ({ ...lazily(xs.length, xs), ...eagerly(xs.length, xs) })
