import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type { Order } from "effect/Order"
import type { Elements } from "../internal/elements.js"
import { indexAll, type KeyIndex, lookup } from "../internal/equality.js"
import { cellOf, type LazyList, link } from "./internal/cell.js"
import { flatMapping } from "./internal/flatMap.js"
import { cellsOf, filtering, mapping, rearranging } from "./internal/producers.js"
import { copyOf } from "./internal/run.js"

/**
 * Applies `f` to each element when it is first read.
 *
 * @category mapping
 */
export const map: {
  <A, B>(f: (a: A, index: number) => B): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, f: (a: A, index: number) => B): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, f: (a: A, index: number) => B) => mapping(cellOf(self), f))

/**
 * Calls `f` on each element, once, when it is first read.
 *
 * @category mapping
 */
export const tap: {
  <A>(f: (a: NoInfer<A>, index: number) => void): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, f: (a: A, index: number) => void): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, f: (a: A, index: number) => void) =>
  map(self, (a, index) => {
    f(a, index)
    return a
  })
)

/**
 * The elements that satisfy the predicate. Reading past the last match of an infinite list never ends.
 *
 * @category filtering
 */
export const filter: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: LazyList<A>) => LazyList<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => LazyList<A>
  <A, B extends A>(self: LazyList<A>, refinement: (a: A, index: number) => a is B): LazyList<B>
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) =>
  filtering(cellOf(self), predicate)
)

/**
 * The elements that do not satisfy the predicate.
 *
 * @category filtering
 */
export const reject: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) =>
  filter(self, (a, index) => !predicate(a, index))
)

/**
 * The values of the `Some` results of `f`. On Effect 4, Effect's own `filterMap` takes a function that gives a
 * `Result`; this one takes one that gives an `Option` on both versions.
 *
 * @category filtering
 */
export const filterMap: {
  <A, B>(f: (a: A, index: number) => Option.Option<B>): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, f: (a: A, index: number) => Option.Option<B>): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, f: (a: A, index: number) => Option.Option<B>) =>
  map(filter(map(self, f), Option.isSome), (some) => some.value)
)

/**
 * The elements that are not `Equal` to any of `that`, which must be finite. Duplicates stay.
 *
 * @category filtering
 */
export const difference: {
  <A>(that: Elements<A>): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, that: Elements<A>): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, that: Iterable<A>) => {
  const others = cellsOf(that)
  let excluded: KeyIndex<A> | undefined
  return filter(self, (a) => {
    if (excluded === undefined) excluded = indexAll(others)
    return lookup(excluded, a) < 0
  })
})

/**
 * The elements that are equivalent to none in `that`. That rules out hashing, so each element scans `that`. Each element is
 * compared with all of the other list, in O(n·m).
 *
 * @category filtering
 */
export const differenceWith: {
  <A>(that: Elements<A>, isEquivalent: (a: A, b: A) => boolean): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, that: Elements<A>, isEquivalent: (a: A, b: A) => boolean): LazyList<A>
} = /* @__PURE__ */ dual(3, <A>(self: LazyList<A>, that: Iterable<A>, isEquivalent: (a: A, b: A) => boolean) => {
  const others = cellsOf(that)
  return filter(self, (a) => {
    for (const other of others) if (isEquivalent(a, other)) return false
    return true
  })
})

/**
 * Puts `replacement` in the place of every element that satisfies the predicate.
 *
 * @category Java counterparts
 */
export const replaceWhere: {
  <A, B>(predicate: (a: NoInfer<A>, index: number) => boolean, replacement: B): (self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, predicate: (a: A, index: number) => boolean, replacement: B): LazyList<A | B>
} = /* @__PURE__ */ dual(3, <A, B>(self: LazyList<A>, predicate: (a: A, index: number) => boolean, replacement: B) =>
  map(self, (a, index) => (predicate(a, index) ? replacement : a))
)

/**
 * Joins the iterables that `f` returns. Recursion through it takes linear time at any depth.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...LazyList.flatMap(LazyList.make(1, 2), (n) => [n, -n])], [1, -1, 2, -2])
 * ```
 *
 * @category mapping
 */
export const flatMap: {
  <A, B>(f: (a: A, index: number) => Elements<B>): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, f: (a: A, index: number) => Elements<B>): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, f: (a: A, index: number) => Iterable<B>) =>
  flatMapping<A, B>(cellOf(self), f)
)

/**
 * Joins a list of iterables, end to end.
 *
 * @category mapping
 */
export const flatten = <A>(self: LazyList<Elements<A>>): LazyList<A> => flatMap(self, (inner) => inner)

/**
 * `initial`, then each result of a fold from the left.
 *
 * @category mapping
 */
export const scan: {
  <B, A>(initial: B, f: (accumulator: B, a: A) => B): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, initial: B, f: (accumulator: B, a: A) => B): LazyList<B>
} = /* @__PURE__ */ dual(3, <A, B>(self: LazyList<A>, initial: B, f: (accumulator: B, a: A) => B) => {
  let accumulator = initial
  const totals = map(self, (a) => {
    accumulator = f(accumulator, a)
    return accumulator
  })
  return link(initial, cellOf(totals))
})

/**
 * Puts `separator` between neighbours.
 *
 * @category combining
 */
export const intersperse: {
  <B>(separator: B): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, separator: B): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, separator: B) =>
  flatMap(self, (a, index): Array<A | B> => (index === 0 ? [a] : [separator, a]))
)

/**
 * Pairs each element with its index.
 *
 * @category combining
 */
export const zipWithIndex = <A>(self: LazyList<A>): LazyList<[A, number]> => map(self, (a, index) => [a, index])

/**
 * Applies each function of the list to one argument.
 *
 * @category Java counterparts
 */
export const flap: {
  <A>(a: A): <B>(self: LazyList<(a: A) => B>) => LazyList<B>
  <A, B>(self: LazyList<(a: A) => B>, a: A): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<(a: A) => B>, a: A) => map(self, (f) => f(a)))

/**
 * The elements from last to first. Reading the first one computes the whole input.
 *
 * @category sorting
 */
export const reverse = <A>(self: LazyList<A>): LazyList<A> =>
  rearranging(cellOf(self), ({ isReversed, values }) => ({ values, isReversed: !isReversed }))

/**
 * A stable sort. Reading the first element computes the whole input. It takes O(n log n).
 *
 * @category sorting
 */
export const sort: {
  <B>(order: Order<B>): <A extends B>(self: LazyList<A>) => LazyList<A>
  <A extends B, B>(self: LazyList<A>, order: Order<B>): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, order: Order<A>) =>
  rearranging(cellOf(self), (whole) => {
    const values = copyOf(whole)
    // `Array.prototype.sort` puts `undefined` last without asking the order, so a list that has it is sorted in boxes.
    const sorted = values.includes(undefined as A)
      ? values
          .map((value) => ({ value }))
          .sort((a, b) => order(a.value, b.value))
          .map((box) => box.value)
      : values.sort(order)
    return { values: sorted, isReversed: false }
  })
)
