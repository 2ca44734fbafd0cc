/** Each function of `IO`, beside recursion or a loop in Effect. */

import { Dag, Forest, LazyList, Tree } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Array as Arr, Effect, Order, Stream } from "effect"
import { toResult, validateAll } from "../version.js"
import type { Pairs } from "./pair.js"

type Task<A> = Effect.Effect<A>

const run = Effect.runSync
const task = (n: number): Task<number> => Effect.sync(() => n)
const listed = (values: Iterable<unknown>): unknown => Array.from(values)
const ascending = Order.make<number>((a, b) => (a < b ? -1 : a > b ? 1 : 0))
const total = (n: number, below: Array<number>): Task<number> => task(below.reduce((sum, m) => (sum + m) % 1000, n))

const overArrays = (xs: Array<number>): Pairs => {
  const effects = xs.map(task)
  const bound = { concurrency: 16 }
  const list = LazyList.fromIterable(xs)
  const stream = Stream.fromIterable(xs)
  const sortRun = (values: Array<number>): Task<Array<number>> => Effect.sync(() => values.sort(ascending))
  return {
    "IO.traverse": [() => run(IO.traverse(xs, task)), () => run(Effect.forEach(xs, task))],
    "IO.traverse, 16 at a time": [() => run(IO.traverse(xs, task, bound)), () => run(Effect.forEach(xs, task, bound))],
    "IO.sequence": [() => run(IO.sequence(effects)), () => run(Effect.all(effects))],
    "IO.validate": [() => run(toResult(IO.validate(xs, task))), () => run(toResult(validateAll(xs, task)))],
    "IO.validateAll": [() => run(IO.validateAll(effects)), () => run(validateAll(effects, (effect) => effect))],
    "IO.partition": [() => run(IO.partition(xs, task)), () => run(Effect.partition(xs, task))],
    "IO.toStream": [
      () => run(Stream.runCount(IO.toStream(list))),
      () => run(Stream.runCount(Stream.rechunk(Stream.fromIterable(list), 1)))
    ],
    "IO.fromStream": [
      () => run(IO.fromStream(stream)),
      () => LazyList.fromIterable(run(Stream.runCollect(stream))),
      listed
    ],
    "IO.sortLazyList": [
      () => listed(run(IO.sortLazyList(list, ascending, { sortRun }))),
      () => run(sortRun(Arr.fromIterable(list)))
    ]
  }
}

const overTrees = (xs: Array<number>): Pairs => {
  type Node = Tree.Node<number>
  const childrenOf = (n: number): Task<Array<number>> =>
    Effect.sync(() => [1, 2, 3, 4].map((i) => 4 * n + i).filter((m) => m < xs.length))
  const expand = (n: number): Task<readonly [number, Array<number>]> =>
    Effect.map(childrenOf(n), (children) => [n, children])
  const unfold = (n: number): Task<Node> =>
    Effect.flatMap(childrenOf(n), (children) =>
      Effect.map(Effect.forEach(children, unfold), (below) => Tree.make(n, below))
    )
  const tree = run(unfold(0))
  const fold = ({ children, value }: Node): Task<number> =>
    Effect.flatMap(Effect.forEach(children, fold), (below) => total(value, below))
  const scan = ({ children, value }: Node, above: number): Task<Node> =>
    Effect.flatMap(task(above + value), (n) =>
      Effect.map(
        Effect.forEach(children, (child) => scan(child, n)),
        (below) => Tree.make(n, below)
      )
    )
  const values = (roots: Forest.Forest<number>): unknown => listed(Forest.values(roots))
  return {
    "IO.unfoldTree": [() => run(IO.unfoldTree(0, childrenOf)), () => run(unfold(0)), listed],
    "IO.expandTree": [() => run(IO.expandTree(0, expand)), () => run(unfold(0)), listed],
    "IO.unfoldForest": [() => run(IO.unfoldForest([0], childrenOf)), () => [run(unfold(0))], values],
    "IO.expandForest": [() => run(IO.expandForest([0], expand)), () => [run(unfold(0))], values],
    "IO.traverseForest": [() => run(IO.traverseForest([tree], task)), () => [run(scan(tree, 0))], Forest.size],
    "IO.foldTree": [() => run(IO.foldTree(tree, total)), () => run(fold(tree))],
    "IO.scanTree": [() => run(IO.scanTree(tree, 0, (above, n) => task(above + n))), () => run(scan(tree, 0)), listed]
  }
}

/** One task at a time, the plain way goes through the nodes in an order that it is given, and keeps the results in a `Map`. */
const overGraphs = (xs: Array<number>): Pairs => {
  const dependencies = (n: number): Array<number> => (n < 3 ? [] : [n >> 1, Math.floor(n / 3)])
  const { dag } = Dag.build(xs, { id: (n) => n, dependsOn: dependencies })
  const visit = (results: Map<number, number>) => (n: number) =>
    Effect.map(
      total(
        n,
        dependencies(n).map((m) => results.get(m)!)
      ),
      (result) => {
        results.set(n, result)
        return result
      }
    )
  const inOrder = (): Array<number> => run(Effect.forEach(xs, visit(new Map())))
  const lengthOf = (results: Iterable<unknown>): number => Array.from(results).length
  const events = (): Stream.Stream<unknown> =>
    Stream.flatMap(Stream.mapEffect(Stream.fromIterable(xs), visit(new Map())), (n) => Stream.make(n, n))
  return {
    "IO.scanDag": [() => run(IO.scanDag(dag, total)), inOrder, listed],
    "IO.settleDag": [() => run(IO.settleDag(dag, total)), inOrder, lengthOf],
    "IO.streamDag": [
      () => Effect.runPromise(Stream.runCount(IO.streamDag(dag, total))),
      () => Effect.runPromise(Stream.runCount(events()))
    ],
    "IO.foldGraph": [() => run(IO.foldGraph(xs, total, { dependencies })), inOrder, lengthOf]
  }
}

export const effects = (xs: Array<number>): Pairs => ({ ...overArrays(xs), ...overTrees(xs), ...overGraphs(xs) })
