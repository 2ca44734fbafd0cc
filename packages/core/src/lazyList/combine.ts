import { dual, type LazyArg } from "effect/Function"
import type { Order } from "effect/Order"
import type { Elements } from "../internal/elements.js"
import { variadic } from "../internal/variadic.js"
import { type Cell, cellOf, type LazyList, link, nil } from "./internal/cell.js"
import { after, concat, uncons } from "./internal/concat.js"
import { cellsOf, zipping } from "./internal/producers.js"
import { flatMap, map } from "./transform.js"

/**
 * Adds an element at the front.
 *
 * @category combining
 */
export const prepend: {
  <B>(head: B): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, head: B): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, head: A) => link(head, cellOf(self)))

/**
 * Adds an element at the end, in constant time. A list built by appending in a loop is read in linear time.
 *
 * @category combining
 */
export const append: {
  <B>(last: B): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, last: B): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, last: A) => concat(cellOf(self), link(last, nil)))

/**
 * Adds elements at the end. Wrap them in `suspend` to put off making them.
 *
 * @category combining
 */
export const appendAll: {
  <B>(that: Elements<B>): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, that: Elements<B>): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, that: Iterable<A>) => concat(cellOf(self), cellsOf(that)))

/**
 * The list, or the alternative if it turns out to be empty.
 *
 * @category combining
 */
export const orElse: {
  <B>(that: LazyArg<Elements<B>>): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, that: LazyArg<Elements<B>>): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, that: LazyArg<Iterable<A>>) =>
  after(cellOf(self), (first) => (first.tail === undefined ? cellsOf(that()) : first))
)

const alternate = <A>(self: Cell<A>, that: Cell<A>): Cell<A> =>
  after(self, ({ head, tail }) => (tail === undefined ? that : link(head, alternate(that, tail))))

/**
 * Takes from each side in turn, and then the rest of the longer.
 *
 * @category combining
 */
export const interleave: {
  <B>(that: Elements<B>): <A>(self: LazyList<A>) => LazyList<A | B>
  <A, B>(self: LazyList<A>, that: Elements<B>): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, that: Iterable<A>) => alternate(cellOf(self), cellsOf(that)))

const mergeCells = <A>(self: Cell<A>, that: Cell<A>, order: Order<A>): Cell<A> =>
  after(self, () =>
    after(that, () => {
      if (self.tail === undefined) return that
      if (that.tail === undefined) return self
      return order(self.head, that.head) <= 0
        ? link(self.head, mergeCells(self.tail, that, order))
        : link(that.head, mergeCells(self, that.tail, order))
    })
  )

/**
 * Merges two sorted lists into one. Of two equal elements, the one from `self` comes first.
 *
 * @category combining
 */
export const mergeSorted: {
  <A>(that: Elements<A>, order: Order<A>): (self: LazyList<A>) => LazyList<A>
  <A>(self: LazyList<A>, that: Elements<A>, order: Order<A>): LazyList<A>
} = /* @__PURE__ */ dual(3, <A>(self: LazyList<A>, that: Iterable<A>, order: Order<A>) =>
  mergeCells(cellOf(self), cellsOf(that), order)
)

/**
 * Combines elements pairwise until either side ends. `self` is asked first, unless `that` is known to have ended, as
 * an array, a range or a `take` is after its last element.
 *
 * @category combining
 */
export const zipWith: {
  <B, A, C>(that: Elements<B>, f: (a: A, b: B) => C): (self: LazyList<A>) => LazyList<C>
  <A, B, C>(self: LazyList<A>, that: Elements<B>, f: (a: A, b: B) => C): LazyList<C>
} = /* @__PURE__ */ dual(3, <A, B, C>(self: LazyList<A>, that: Iterable<B>, f: (a: A, b: B) => C) =>
  zipping(cellOf(self), cellsOf(that), f)
)

/**
 * Pairs elements, as `zipWith` does.
 *
 * @category combining
 */
export const zip: {
  <B>(that: Elements<B>): <A>(self: LazyList<A>) => LazyList<[A, B]>
  <A, B>(self: LazyList<A>, that: Elements<B>): LazyList<[A, B]>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<A>, that: Iterable<B>) => zipWith(self, that, (a, b) => [a, b]))

/**
 * Applies each function to the argument at the same position.
 *
 * @category Java counterparts
 */
export const zipAp: {
  <A>(that: Elements<A>): <B>(self: LazyList<(a: A) => B>) => LazyList<B>
  <A, B>(self: LazyList<(a: A) => B>, that: Elements<A>): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<(a: A) => B>, that: Iterable<A>) =>
  zipWith(self, that, (f, a) => f(a))
)

/**
 * Splits a list of pairs into its first and its second components.
 *
 * @category combining
 */
export const unzip = <A, B>(self: LazyList<readonly [A, B]>): [LazyList<A>, LazyList<B>] => [
  map(self, (pair) => pair[0]),
  map(self, (pair) => pair[1])
]

const pairEach = <A, B, C>(self: Cell<A>, that: Cell<B>, f: (a: A, b: B) => C): LazyList<C> =>
  flatMap(self, (a) => map(that, (b) => f(a, b)))

/**
 * Combines every element with every element of `that`, which varies fastest. Empty at once if either side is. There are
 * n·m results.
 *
 * @category combining
 */
export const cartesianWith: {
  <B, A, C>(that: Elements<B>, f: (a: A, b: B) => C): (self: LazyList<A>) => LazyList<C>
  <A, B, C>(self: LazyList<A>, that: Elements<B>, f: (a: A, b: B) => C): LazyList<C>
} = /* @__PURE__ */ dual(3, <A, B, C>(self: LazyList<A>, that: Iterable<B>, f: (a: A, b: B) => C) => {
  const first = cellOf(self)
  const second = cellsOf(that)
  return uncons(first, () => uncons(second, () => cellOf(pairEach(first, second, f))))
})

/**
 * Applies every function to every argument. There are n·m results.
 *
 * @category Java counterparts
 */
export const ap: {
  <A>(that: Elements<A>): <B>(self: LazyList<(a: A) => B>) => LazyList<B>
  <A, B>(self: LazyList<(a: A) => B>, that: Elements<A>): LazyList<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: LazyList<(a: A) => B>, that: Iterable<A>) =>
  cartesianWith(self, that, (f, a) => f(a))
)

/**
 * `f` of each combination of one element from each list. Given only the function, it lifts it.
 *
 * @example
 * ```ts
 * const codes = LazyList.mapN(LazyList.make("a", "b"), LazyList.range(1, 2), (s, n) => s + n)
 * assert.deepStrictEqual([...codes], ["a1", "a2", "b1", "b2"])
 * ```
 *
 * @category Java counterparts
 */
export const mapN = /* @__PURE__ */ variadic((lists: ReadonlyArray<LazyList<unknown>>, f) => {
  let tuples: LazyList<Array<unknown>> = link([], nil)
  for (const list of lists) tuples = cartesianWith(tuples, list, (values, value) => [...values, value])
  return map(tuples, (values) => f(...values))
}) as {
  <Values extends ReadonlyArray<unknown>, B>(
    f: (...values: Values) => B
  ): (...lists: { [I in keyof Values]: LazyList<Values[I]> }) => LazyList<B>
  <Values extends ReadonlyArray<unknown>, B>(
    ...args: [...lists: { [I in keyof Values]: LazyList<Values[I]> }, f: (...values: NoInfer<Values>) => B]
  ): LazyList<B>
}
