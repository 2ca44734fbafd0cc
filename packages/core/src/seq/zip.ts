import { dual } from "effect/Function"
import { type Elements, elementsOf } from "../internal/elements.js"
import type { Seq } from "../internal/sequence.js"
import * as LazyList from "../LazyList.js"
import { disguise, memoise } from "./internal/memo.js"
import { columnsOf } from "./internal/sides.js"
import * as stages from "./internal/stages.js"
import { takeWhile } from "./slice.js"

/**
 * Combines elements pairwise until either side ends. `self` is asked first, unless `that` is an array that has ended.
 *
 * @category combining
 */
export const zipWith: {
  <B, A, C>(that: Elements<B>, f: (a: A, b: B) => C): (self: Elements<A>) => Seq<C>
  <A, B, C>(self: Elements<A>, that: Elements<B>, f: (a: A, b: B) => C): Seq<C>
} = /* @__PURE__ */ dual(3, <A, B, C>(self: Iterable<A>, that: Iterable<B>, f: (a: A, b: B) => C) =>
  stages.zipWith(Array.isArray(that) ? stages.take(self, that.length) : self, that, f)
)

/**
 * Pairs elements, as `zipWith` does.
 *
 * @category combining
 */
export const zip: {
  <B>(that: Elements<B>): <A>(self: Elements<A>) => Seq<[A, B]>
  <A, B>(self: Elements<A>, that: Elements<B>): Seq<[A, B]>
} = /* @__PURE__ */ dual(2, <A, B>(self: Iterable<A>, that: Iterable<B>) => zipWith(self, that, (a, b) => [a, b]))

const gap: unique symbol = Symbol("gap")
const gaps: Iterable<typeof gap> = { [Symbol.iterator]: () => ({ next: () => ({ done: false, value: gap }) }) }

/**
 * Pairs elements until both sides end, filling in for the shorter.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Seq.zipAll([1, 2], ["a"], 0, "?")], [[1, "a"], [2, "?"]])
 * ```
 *
 * @category combining
 */
export const zipAll: {
  <B, C, D>(that: Elements<B>, selfFiller: C, thatFiller: D): <A>(self: Elements<A>) => Seq<[A | C, B | D]>
  <A, B, C, D>(self: Elements<A>, that: Elements<B>, selfFiller: C, thatFiller: D): Seq<[A | C, B | D]>
} = /* @__PURE__ */ dual(
  4,
  (self: Iterable<unknown>, that: Iterable<unknown>, selfFiller: unknown, thatFiller: unknown) =>
    stages.map(
      takeWhile(zip(stages.concat(self, gaps), stages.concat(that, gaps)), ([a, b]) => a !== gap || b !== gap),
      ([a, b]) => [a === gap ? selfFiller : a, b === gap ? thatFiller : b]
    )
)

/**
 * Pairs each element with its index.
 *
 * @category combining
 */
export const zipWithIndex = <A>(self: Elements<A>): Seq<[A, number]> =>
  stages.map(elementsOf(self), (a, index) => [a, index])

const columns = <A>(self: Iterable<A>, f: (a: A) => ReadonlyArray<unknown>, width: number): Array<unknown> => {
  if (Array.isArray(self)) return columnsOf(self.slice() as Array<A>, f, width)
  const rows = LazyList.map(memoise(self), (a) => f(a))
  return disguise(Array.from({ length: width }, (_, column) => LazyList.map(rows, (row) => row[column])))
}

/**
 * Splits each element in two. The results share one reading of the source, as in `span`.
 *
 * @category combining
 */
export const unzip: {
  <A, B, C>(f: (a: A) => readonly [B, C]): (self: Elements<A>) => [Seq<B>, Seq<C>]
  <A, B, C>(self: Elements<A>, f: (a: A) => readonly [B, C]): [Seq<B>, Seq<C>]
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (a: A) => ReadonlyArray<unknown>) => columns(self, f, 2))

/**
 * Splits each element in three. The results share one reading of the source, as in `span`.
 *
 * @category Java counterparts
 */
export const unzip3: {
  <A, B, C, D>(f: (a: A) => readonly [B, C, D]): (self: Elements<A>) => [Seq<B>, Seq<C>, Seq<D>]
  <A, B, C, D>(self: Elements<A>, f: (a: A) => readonly [B, C, D]): [Seq<B>, Seq<C>, Seq<D>]
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (a: A) => ReadonlyArray<unknown>) => columns(self, f, 3))
