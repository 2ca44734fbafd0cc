/** Every context on an array, and every container through `Option`. */

import { Collector, Dag, Forest, Lazy, LazyList, Tree } from "@traversa/core"
import { Applicatives as A, Collectors, Trampoline, Traversables, Traverse, type Validation } from "@traversa/effect"
import { Array as Arr, Chunk, Effect, HashMap, HashSet, Option, Record, Stream } from "effect"
import { Result } from "../version.js"
import type { Pairs } from "./pair.js"

const some = (n: number): Option.Option<number> => Option.some(n)
const listed = (choices: Iterable<unknown>): unknown => Array.from(choices)

const inTurn = async (xs: Array<number>, f: (n: number) => Promise<number>): Promise<Array<number>> => {
  const values: Array<number> = []
  for (const n of xs) values.push(await f(n))
  return values
}

export const contexts = (xs: Array<number>): Pairs => {
  const { traverse } = Traverse
  const task = (n: number): Effect.Effect<number> => Effect.sync(() => n)
  const later = (n: number): Promise<number> => Promise.resolve(n)
  const lazy = (n: number): Lazy.Lazy<number> => Lazy.make(() => n)
  const scale = (n: number) => (factor: number) => n * factor
  const count = (n: number) => (sum: number) => [n, sum + 1] as const
  const collect = (stream: Stream.Stream<unknown>): unknown => Array.from(Effect.runSync(Stream.runCollect(stream)))
  const both = A.compose(A.option, A.validation)
  const inBoth = (n: number): Option.Option<Validation.Validation<number>> => Option.some(Result.succeed(n))
  const options = xs.map(some)
  const accumulate = (sum: number, n: number): [number, number] => [sum + n, sum]
  // With one choice for each element there is one combination, so the plain way takes the first of each.
  return {
    "Applicatives.identity": [() => traverse(A.identity)(xs, String), () => Arr.map(xs, (n) => String(n))],
    "Applicatives.option": [() => traverse(A.option)(xs, some), () => Option.all(xs.map(some))],
    "Applicatives.result": [
      () => traverse(Result.applicative)(xs, (n) => Result.succeed(n)),
      () => Result.all(xs.map(Result.succeed))
    ],
    "Applicatives.validation": [
      () => traverse(A.validation)(xs, (n) => Result.succeed(n)),
      () => Result.all(xs.map(Result.succeed))
    ],
    "Applicatives.effect": [
      () => Effect.runSync(traverse(A.effect())(xs, task)),
      () => Effect.runSync(Effect.forEach(xs, task))
    ],
    "Applicatives.promise": [() => traverse(A.promise)(xs, later), () => inTurn(xs, later)],
    "Applicatives.array": [() => traverse(A.array)(xs, (n) => [n]), () => [xs.flatMap((n) => [n])]],
    "Applicatives.chunk": [() => traverse(A.chunk)(xs, Chunk.of), () => [xs.flatMap((n) => [...Chunk.of(n)])], listed],
    "Applicatives.hashSet": [
      () => traverse(A.hashSet)(xs, (n) => HashSet.make(n)),
      () => HashSet.make(xs.flatMap((n) => [...HashSet.make(n)])),
      listed
    ],
    "Applicatives.lazyList": [
      () => listed(traverse(A.lazyList)(xs, LazyList.of)),
      () => [xs.flatMap((n) => [...LazyList.of(n)])]
    ],
    "Applicatives.stream": [
      () => collect(traverse(A.stream)(xs, Stream.succeed)),
      () => [collect(Stream.flatMap(Stream.fromIterable(xs), Stream.succeed))]
    ],
    "Applicatives.lazy": [() => Lazy.force(traverse(A.lazy)(xs, lazy)), () => xs.map((n) => Lazy.force(lazy(n)))],
    "Applicatives.trampoline": [
      () => Trampoline.run(traverse(A.trampoline)(xs, Trampoline.done)),
      () => Effect.runSync(Effect.forEach(xs, Effect.succeed))
    ],
    "Applicatives.reader": [
      () => traverse(A.reader)(xs, scale)(2),
      () => Arr.map(Arr.map(xs, scale), (read) => read(2))
    ],
    "Applicatives.state": [
      () => traverse(A.state)(xs, count)(0)[0],
      () => Arr.mapAccum(xs, 0, (sum, n) => [sum + 1, n])[1]
    ],
    "Applicatives.compose": [
      () => traverse(both)(xs, inBoth),
      () => Option.map(Option.all(xs.map(inBoth)), Result.all)
    ],
    "Traverse.sequence": [() => Traverse.sequence(A.option)(options), () => Option.all(options)],
    "Traverse.traverseDiscard": [
      () => Traverse.traverseDiscard(A.option)(xs, some),
      () => Option.asVoid(Option.all(xs.map(some)))
    ],
    "Traverse.traverseFilterMap": [
      () => Traverse.traverseFilterMap(A.option)(xs, (n) => Option.some(some(n))),
      () => Option.map(Option.all(xs.map((n) => Option.some(some(n)))), Arr.getSomes)
    ],
    "Traverse.mapAccum": [() => Traverse.mapAccum(xs, 0, accumulate), () => Arr.mapAccum(xs, 0, accumulate)],
    "Collectors.options": [() => Collector.collect(options, toArray), () => Option.all(options)]
  }
}

const toArray = Collectors.options(Collector.toArray<number>())

export const containers = (xs: Array<number>): Pairs => {
  const ours = Traverse.traverse(A.option)
  /** The plain way: `Option.all` over the elements, and then making the container again. */
  const byHand = <C>(elements: Iterable<number>, remake: (values: Array<number>) => C): Option.Option<C> =>
    Option.map(Option.all(Array.from(elements, some)), remake)
  const contents = (result: Option.Option<Iterable<unknown>>): unknown =>
    Array.from(Option.getOrThrow(result), String).sort()
  const entries = xs.map((n): [string, number] => [`key${n}`, n])
  const withKeys = (keys: Iterable<string>, values: Array<number>): Array<[string, number]> =>
    Array.from(keys, (key, i) => [key, values[i]!])
  const [record, map, hashMap, set] = [
    Object.fromEntries(entries),
    new Map(entries),
    HashMap.fromIterable(entries),
    new Set(xs)
  ]
  const [chunk, list, one] = [Chunk.fromIterable(xs), LazyList.fromIterable(xs), some(1)]
  const { roots } = Forest.build(xs, { id: (n) => n, parentId: (n) => (n === 0 ? null : n >> 2) })
  const tree = roots[0]!
  const { dag } = Dag.build(xs, { id: (n) => n, dependsOn: (n) => (n === 0 ? [] : [n >> 2]) })
  const inOrder =
    (values: Array<number>, index = 0) =>
    (): number =>
      values[index++]!
  const rows = Arr.chunksOf(xs, 3)
  const table = Traversables.compose(Traversables.array, Traversables.array)
  return {
    "an Option": [() => ours(one, some), () => Option.flatMap(one, (n) => Option.map(some(n), Option.some))],
    "a record": [() => ours(record, some), () => Option.all(Record.map(record, some))],
    "a Map": [
      () => ours(map, some),
      () => byHand(map.values(), (values) => new Map(withKeys(map.keys(), values))),
      contents
    ],
    "a HashMap": [
      () => ours(hashMap, some),
      () => byHand(HashMap.values(hashMap), (values) => HashMap.fromIterable(withKeys(HashMap.keys(hashMap), values))),
      contents
    ],
    "a Set": [() => ours(set, some), () => byHand(set, (values) => values)],
    "a Chunk": [() => ours(chunk, some), () => byHand(chunk, Chunk.fromIterable), contents],
    "a LazyList": [() => ours(list, some), () => byHand(list, LazyList.fromIterable), contents],
    "a Tree": [() => ours(tree, some), () => byHand(tree, (values) => Tree.map(tree, inOrder(values))), contents],
    "a forest, by Traverse.via": [
      () => ours(Traverse.via(Traversables.forest, roots), some),
      () => byHand(Forest.values(roots), (values) => Forest.map(roots, inOrder(values))),
      contents
    ],
    "a Dag, by Traverse.via": [
      () => ours(Traverse.via(Traversables.dag, dag), some),
      () => byHand(dag, (values) => Dag.map(dag, inOrder(values))),
      contents
    ],
    "arrays in an array, by Traverse.via": [
      () => ours(Traverse.via(table, rows), some),
      () => Option.all(rows.map((row) => Option.all(row.map(some))))
    ]
  }
}
