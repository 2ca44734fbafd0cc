import { dual } from "effect/Function"
import { elementCount } from "../internal/arguments.js"
import { Cell, cellOf, type LazyList, link, nil } from "./internal/cell.js"
import { uncons } from "./internal/concat.js"
import { Dropping, taking, takingWhile } from "./internal/producers.js"
import { filter, flatMap, map } from "./transform.js"

/**
 * The first `n` elements. The one after them is never computed.
 *
 * @category slicing
 */
export const take: {
  (n: number): <A>(self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, n: number): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, n: number): LazyList<A> => {
  const count = elementCount("LazyList.take", n)
  return count === 0 ? nil : taking(cellOf(self), count)
})

/**
 * The elements before the first that fails the predicate.
 *
 * @category slicing
 */
export const takeWhile: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: LazyList<A>) => LazyList<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => LazyList<A>
  <A, B extends A>(self: LazyList<A>, refinement: (a: A, index: number) => a is B): LazyList<B>
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) =>
  takingWhile(cellOf(self), predicate)
)

/**
 * All but the first `n` elements. It shares its cells with the input.
 *
 * @category slicing
 */
export const drop: {
  (n: number): <A>(self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, n: number): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, n: number) => {
  const count = elementCount("LazyList.drop", n)
  return dropWhile(self, (_, index) => index < count)
})

/**
 * The list from the first element that fails the predicate. It shares its cells with the input.
 *
 * @category slicing
 */
export const dropWhile: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): LazyList<A>
} = /* @__PURE__ */ dual(
  2,
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) => new Cell(new Dropping(cellOf(self), predicate))
)

/**
 * The elements before the first that fails the predicate, and the rest. The predicate is called once for an element.
 *
 * @example
 * ```ts
 * const [small, rest] = LazyList.span(LazyList.range(1), (n) => n < 3)
 * assert.deepStrictEqual([[...small], [...LazyList.take(rest, 2)]], [[1, 2], [3, 4]])
 * ```
 *
 * @category slicing
 */
export const span: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => [LazyList<A>, LazyList<A>]
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): [LazyList<A>, LazyList<A>]
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) => {
  // Both halves ask in order from the start, so what either has learned is how far the prefix goes.
  let passed = 0
  let ended = false
  const inPrefix = (a: A, index: number): boolean => {
    if (index === passed && !ended) {
      if (predicate(a, index)) passed++
      else ended = true
    }
    return index < passed
  }
  return [takeWhile(self, inPrefix), dropWhile(self, inPrefix)]
})

/**
 * Splits before the first element that satisfies the predicate.
 *
 * @category slicing
 */
export const splitWhere: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => [LazyList<A>, LazyList<A>]
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): [LazyList<A>, LazyList<A>]
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) =>
  span(self, (a, index) => !predicate(a, index))
)

/**
 * The matches, then the others, with one call of the predicate for an element.
 *
 * @category filtering
 */
export const partition: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: LazyList<A>) => [LazyList<A>, LazyList<A>]
  <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean): [LazyList<A>, LazyList<A>]
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, predicate: (a: A, index: number) => boolean) => {
  const tested = map(self, (value, index) => ({ value, matches: predicate(value, index) }))
  return [filter(tested, (t) => t.matches), filter(tested, (t) => !t.matches)].map((side) => map(side, (t) => t.value))
})

/**
 * The suffixes that are not empty, longest first.
 *
 * @category Java counterparts
 */
export const tails = <A>(self: LazyList<A>): LazyList<LazyList<A>> =>
  uncons(cellOf(self), (_, tail) => link(self, cellOf(tails(tail))))

/**
 * The prefixes, from the empty one to the whole list. Reading them all takes O(n²).
 *
 * @category Java counterparts
 */
export const inits = <A>(self: LazyList<A>): LazyList<LazyList<A>> =>
  link<LazyList<A>>(nil, cellOf(map(self, (_, index) => take(self, index + 1))))

/**
 * The `inits` of each of the `tails`, so the empty list comes once for each element. There are O(n²) of them.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Array.from(LazyList.sublists(LazyList.make(1, 2)), LazyList.toArray), [[], [1], [1, 2], [], [2]])
 * ```
 *
 * @category Java counterparts
 */
export const sublists = <A>(self: LazyList<A>): LazyList<LazyList<A>> => flatMap(tails(self), (tail) => inits(tail))

/**
 * Applies `f` to each of the `sublists`.
 *
 * @category Java counterparts
 */
export const cobind: {
  <A, B>(f: (sublist: LazyList<A>) => B): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, f: (sublist: LazyList<A>) => B): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, f: (sublist: LazyList<A>) => B) =>
  map(sublists(self), (list) => f(list))
)

/**
 * Applies `f` to each of the `tails`, so each result can look ahead from its element.
 *
 * @category Java counterparts
 */
export const extend: {
  <A, B>(f: (suffix: LazyList<A>) => B): (self: LazyList<A>) => LazyList<B>
  <A, B>(self: LazyList<A>, f: (suffix: LazyList<A>) => B): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, f: (suffix: LazyList<A>) => B) =>
  map(tails(self), (list) => f(list))
)
