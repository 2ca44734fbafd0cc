import * as Dag from "@traversa/core/Dag"
import type { ForestTypeLambda } from "@traversa/core/Forest"
import * as LazyList from "@traversa/core/LazyList"
import * as Seq from "@traversa/core/Seq"
import * as Tree from "@traversa/core/Tree"
import type { ReadonlyArrayTypeLambda } from "effect/Array"
import type { ChunkTypeLambda } from "effect/Chunk"
import { dual } from "effect/Function"
import type { HashMap } from "effect/HashMap"
import type { Kind, TypeLambda } from "effect/HKT"
import type { OptionTypeLambda } from "effect/Option"
import type { ReadonlyRecordTypeLambda } from "effect/Record"
import type { Covariant, Foldable, Monad, Traversable } from "#seam/typeclass"
import * as Applicatives from "./applicatives.js"
import type { ComposeTypeLambda } from "../contexts/compose.js"
import type { Opened } from "../engine/container.js"
import * as containers from "../engine/containers.js"
import { nest } from "../engine/nested.js"
import { type Instance, openerOf, traversable, type Unary, unary } from "../engine/traversable.js"
import { requireIterable } from "../internal/arguments.js"

export type { Instance }

/**
 * `ReadonlyMap` as an argument to a type class.
 *
 * @category models
 */
export interface MapTypeLambda extends TypeLambda {
  readonly type: ReadonlyMap<this["Out1"], this["Target"]>
}

/**
 * `HashMap` as an argument to a type class.
 *
 * @category models
 */
export interface HashMapTypeLambda extends TypeLambda {
  readonly type: HashMap<this["Out1"], this["Target"]>
}

/** The instances of an iterable container that has `of`, `map` and `flatMap`. Their types are those of `T`. */
const monadic = <T extends TypeLambda>(
  open: (self: never) => Opened,
  of: Unary,
  map: (self: never, f: Unary) => unknown,
  flatMap: (self: never, f: (a: unknown) => Iterable<unknown>) => unknown
): Instance<T> & Monad<T> & Foldable<T> =>
  ({
    ...traversable<T>(open),
    of,
    map: dual(2, (self: never, f: Unary) => map(self, unary(f))),
    imap: dual(3, (self: never, to: Unary, _from: Unary) => map(self, unary(to))),
    flatMap: dual(2, (self: never, f: (a: unknown) => Iterable<unknown>) => flatMap(self, (a) => f(a))),
    reduce: dual(3, <B>(self: Iterable<unknown>, initial: B, f: (b: B, a: unknown) => B) =>
      Seq.reduce(self, initial, (b, a) => f(b, a))
    )
  }) as Instance<T> & Monad<T> & Foldable<T>

/**
 * How `make` takes a container apart, and puts it together again.
 *
 * @category models
 */
export interface Definition<T extends TypeLambda> {
  /** The elements, in the order in which they are to be visited. */
  readonly toArray: <R, O, E, A>(self: Kind<T, R, O, E, A>) => Iterable<A>
  /** The same shape with these values, one for each element and in that order. It may keep the array. */
  readonly rebuild: <R, O, E, A, B>(self: Kind<T, R, O, E, A>, values: Array<B>) => Kind<T, R, O, E, B>
}

/**
 * The `Traversable` of a type of your own. All the elements make one traversal, so it keeps a bound on concurrency,
 * stops at a failure, and takes no more stack than your two functions do.
 *
 * @example
 * ```ts
 * import type { TypeLambda } from "effect/HKT"
 *
 * type Span<A> = { readonly from: A; readonly to: A }
 * interface SpanTypeLambda extends TypeLambda {
 *   readonly type: Span<this["Target"]>
 * }
 * const span = Traversables.make<SpanTypeLambda>({ toArray: ({ from, to }) => [from, to], rebuild: (_, [from, to]) => ({ from, to }) })
 * assert.deepStrictEqual(span.traverse(Applicatives.option)({ from: "1", to: "9" }, Option.parseInteger), Option.some({ from: 1, to: 9 }))
 * ```
 *
 * @category constructors
 */
export const make = <T extends TypeLambda>({ rebuild, toArray }: Definition<T>): Instance<T> => {
  if (typeof toArray !== "function" || typeof rebuild !== "function") {
    throw new TypeError("Traversables.make: toArray and rebuild must be functions")
  }
  return traversable((self) => ({
    elements: requireIterable("Traversables.make", "what toArray gives", toArray(self)),
    refill: (values) => rebuild(self, values)
  }))
}

/**
 * In index order. It calls `f` no more after a failure.
 *
 * @category instances
 */
export const array: Instance<ReadonlyArrayTypeLambda> = /* @__PURE__ */ traversable(containers.array)

/**
 * The value of a `Some`.
 *
 * @category instances
 */
export const option: Instance<OptionTypeLambda> = /* @__PURE__ */ traversable(containers.option)

/**
 * In pre-order. It is also the `Covariant`, `Foldable` and `Monad` instance of `Tree`.
 *
 * @category instances
 */
export const tree: Instance<Tree.TreeTypeLambda> &
  Covariant<Tree.TreeTypeLambda> &
  Foldable<Tree.TreeTypeLambda> &
  Monad<Tree.TreeTypeLambda> = /* @__PURE__ */ monadic(containers.tree, Tree.of, Tree.map, Tree.flatMap)

/**
 * In order, computing no element past a failure. It is also the `Covariant`, `Foldable` and `Monad` instance.
 *
 * @category instances
 */
export const lazyList: Instance<LazyList.LazyListTypeLambda> &
  Covariant<LazyList.LazyListTypeLambda> &
  Foldable<LazyList.LazyListTypeLambda> &
  Monad<LazyList.LazyListTypeLambda> = /* @__PURE__ */ monadic(
  containers.lazyList,
  LazyList.of,
  LazyList.map,
  LazyList.flatMap
)

/**
 * In index order.
 *
 * @category instances
 */
export const chunk: Instance<ChunkTypeLambda> = /* @__PURE__ */ traversable(containers.chunk)

/**
 * The own enumerable properties, in their order.
 *
 * @category instances
 */
export const record: Instance<ReadonlyRecordTypeLambda> = /* @__PURE__ */ traversable(containers.record)

/**
 * The values, in order of insertion.
 *
 * @category instances
 */
export const map: Instance<MapTypeLambda> = /* @__PURE__ */ traversable(containers.map)

/**
 * The values, in the map's order of iteration.
 *
 * @category instances
 */
export const hashMap: Instance<HashMapTypeLambda> = /* @__PURE__ */ traversable(containers.hashMap)

/**
 * The values of several trees: tree by tree, each in pre-order.
 *
 * @category instances
 */
export const forest: Instance<ForestTypeLambda> = /* @__PURE__ */ traversable(containers.forest)

const openDag = (self: Dag.Dag<unknown, unknown>): Opened => {
  if (!Dag.isDag(self)) throw new TypeError("Traversables.dag: expected a Dag, such as the dag that Dag.build gives")
  return {
    elements: Array.from(self),
    refill: (values) => {
      let index = 0
      return Dag.map(self, () => values[index++])
    }
  }
}

/**
 * The values of a `Dag` in its order. It keeps the ids and edges, but a node does not wait for its dependencies; for
 * that, use `IO.scanDag`.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build(["1", "2"], { id: (text) => text, dependsOn: (text) => (text === "2" ? ["1"] : []) })
 * const parsed = Option.getOrThrow(Traversables.dag.traverse(Applicatives.option)(dag, Option.parseInteger))
 * assert.deepStrictEqual(Dag.layers(parsed), [[1], [2]])
 * ```
 *
 * @category instances
 */
export const dag: Instance<Dag.DagTypeLambda> = /* @__PURE__ */ traversable(openDag)

/**
 * A `G` inside an `F`, as one container. All the inner elements make one traversal, so one bound on concurrency covers
 * them.
 *
 * @example
 * ```ts
 * const table = Traversables.compose(Traversables.array, Traversables.record)
 * assert.deepStrictEqual(table.traverse(Applicatives.option)([{ n: "1" }], Option.parseInteger), Option.some([{ n: 1 }]))
 * ```
 *
 * @category combining
 */
export const compose = <F extends TypeLambda, G extends TypeLambda>(
  F: Traversable<F>,
  G: Traversable<G>
): Instance<ComposeTypeLambda<F, G>> => {
  const openOuter = openerOf(F, Applicatives.identity)
  const openInner = openerOf(G, Applicatives.identity)
  return traversable((self) => nest(openOuter(self), openInner))
}
