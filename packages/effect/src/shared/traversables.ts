/**
 * The containers, as instances of `@effect/typeclass`'s `Traversable`. They take any `Applicative`.
 *
 * @module
 */

import type { Covariant } from "@effect/typeclass/Covariant"
import type { Foldable } from "@effect/typeclass/Foldable"
import type { Monad } from "@effect/typeclass/Monad"
import type { Traversable } from "@effect/typeclass/Traversable"
import * as LazyList from "@traversa/core/LazyList"
import * as Seq from "@traversa/core/Seq"
import * as Tree from "@traversa/core/Tree"
import type { ReadonlyArrayTypeLambda } from "effect/Array"
import type { ChunkTypeLambda } from "effect/Chunk"
import type { EitherTypeLambda } from "effect/Either"
import { dual, identity } from "effect/Function"
import type { HashMap } from "effect/HashMap"
import type { TypeLambda } from "effect/HKT"
import type { OptionTypeLambda } from "effect/Option"
import type { ReadonlyRecordTypeLambda } from "effect/Record"
import type { Opened } from "../shared/engine/container.js"
import * as containers from "../shared/engine/containers.js"
import { traverse } from "../shared/engine/context.js"
import { contextOf } from "../shared/engine/foreign.js"
import type { ListTypeLambda } from "./Applicatives.js"

/** `ReadonlyMap` as an argument to a type class. */
export interface MapTypeLambda extends TypeLambda {
  readonly type: ReadonlyMap<this["Out1"], this["Target"]>
}

/** `HashMap` as an argument to a type class. */
export interface HashMapTypeLambda extends TypeLambda {
  readonly type: HashMap<this["Out1"], this["Target"]>
}

type Unary = (a: unknown) => unknown

/** The type classes promise a function one argument. A second would turn a dual function's meaning. */
const unary = (f: Unary): Unary => (f === identity ? f : (a) => f(a))

const traversable = <T extends TypeLambda>(open: (self: never) => Opened): Traversable<T> => ({
  traverse: (F) => dual(2, (self: never, f: Unary) => traverse(contextOf(F).run, open(self), unary(f)))
})

/** The instances of an iterable container that has `of`, `map` and `flatMap`. Their types are those of `T`. */
const monad = <T extends TypeLambda>(
  of: Unary,
  map: (self: never, f: Unary) => unknown,
  flatMap: (self: never, f: (a: unknown) => Iterable<unknown>) => unknown
): Monad<T> & Foldable<T> =>
  ({
    of,
    map: dual(2, (self: never, f: Unary) => map(self, unary(f))),
    imap: dual(3, (self: never, to: Unary, _from: Unary) => map(self, unary(to))),
    flatMap: dual(2, (self: never, f: (a: unknown) => Iterable<unknown>) => flatMap(self, (a) => f(a))),
    reduce: dual(3, <B>(self: Iterable<unknown>, initial: B, f: (b: B, a: unknown) => B) =>
      Seq.reduce(self, initial, (b, a) => f(b, a))
    )
  }) as Monad<T> & Foldable<T>

/** In index order. Unlike `@effect/typeclass`'s instance, it calls `f` no more after a failure. */
export const array: Traversable<ReadonlyArrayTypeLambda> = traversable(containers.array)

/** The value of a `Some`. */
export const option: Traversable<OptionTypeLambda> = traversable(containers.option)

/** The value of a `Right`. A `Left` stays as it is. It serves for `Validation` too. */
export const either: Traversable<EitherTypeLambda> = traversable(containers.either)

/** In pre-order. It is also the `Covariant`, `Foldable` and `Monad` instance of `Tree`. */
export const tree: Traversable<Tree.TreeTypeLambda> &
  Covariant<Tree.TreeTypeLambda> &
  Foldable<Tree.TreeTypeLambda> &
  Monad<Tree.TreeTypeLambda> = { ...traversable(containers.tree), ...monad(Tree.of, Tree.map, Tree.flatMap) }

/** In order, computing no element past a failure. It is also the `Covariant`, `Foldable` and `Monad` instance. */
export const lazyList: Traversable<LazyList.LazyListTypeLambda> &
  Covariant<LazyList.LazyListTypeLambda> &
  Foldable<LazyList.LazyListTypeLambda> &
  Monad<LazyList.LazyListTypeLambda> = {
  ...traversable(containers.lazyList),
  ...monad(LazyList.of, LazyList.map, LazyList.flatMap)
}

/** In index order. */
export const chunk: Traversable<ChunkTypeLambda> = traversable(containers.chunk)

/** In order. */
export const list: Traversable<ListTypeLambda> = traversable(containers.list)

/** The own enumerable properties, in their order. */
export const record: Traversable<ReadonlyRecordTypeLambda> = traversable(containers.record)

/** The values, in order of insertion. */
export const map: Traversable<MapTypeLambda> = traversable(containers.map)

/** The values, in the map's order of iteration. */
export const hashMap: Traversable<HashMapTypeLambda> = traversable(containers.hashMap)
