import type { Equivalence } from "effect/Equivalence"
import { dual, type LazyArg } from "effect/Function"
import * as Option from "effect/Option"
import { toArray as readAll } from "../internal/fold.js"
import { show } from "../internal/text.js"
import * as Lazy from "../Lazy.js"
import * as internal from "./internal/cell.js"
import { type Cell, cellOf, force, type LazyList } from "./internal/cell.js"

// These read a list as they read any iterable, and stop as soon as they have their answer.
export { forEach, reduce, reduce1, reduceRight } from "../internal/fold.js"
export { every, findFirst, findFirstIndex, head, isEmpty, isNonEmpty, last, size, some } from "../internal/search.js"

/**
 * Whether a value is a `LazyList`.
 *
 * @category guards
 */
export const isLazyList: (u: unknown) => u is LazyList<unknown> = internal.isLazyList

/**
 * Computes every element.
 *
 * @category conversions
 */
export const toArray = <A>(self: LazyList<A>): Array<A> => readAll(self)

/**
 * Computes the first cell, and takes it apart. The tail stays as it is.
 *
 * @category getters
 */
export const match: {
  <A, B, C = B>(cases: {
    readonly onEmpty: LazyArg<B>
    readonly onNonEmpty: (head: A, tail: LazyList<A>) => C
  }): (self: LazyList<A>) => B | C
  <A, B, C = B>(
    self: LazyList<A>,
    cases: { readonly onEmpty: LazyArg<B>; readonly onNonEmpty: (head: A, tail: LazyList<A>) => C }
  ): B | C
} = /* @__PURE__ */ dual(
  2,
  <A, B>(self: LazyList<A>, cases: { onEmpty: LazyArg<B>; onNonEmpty: (head: A, tail: LazyList<A>) => B }): B => {
    const { head, tail } = force(cellOf(self))
    return tail === undefined ? cases.onEmpty() : cases.onNonEmpty(head, tail)
  }
)

/**
 * The list after its first element, or `None` if it is empty. It computes the first cell only.
 *
 * @category getters
 */
export const tail = <A>(self: LazyList<A>): Option.Option<LazyList<A>> =>
  match(self, { onEmpty: Option.none, onNonEmpty: (_, rest) => Option.some(rest) })

/**
 * The element at an index, in linear time. `None` when there is no such index.
 *
 * @category getters
 */
export const get: {
  (index: number): <A>(self: LazyList<A>) => Option.Option<A>
  <A>(self: LazyList<A>, index: number): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: LazyList<A>, index: number): Option.Option<A> => {
  if (!Number.isInteger(index) || index < 0) return Option.none()
  for (const a of self) if (index-- === 0) return Option.some(a)
  return Option.none()
})

/**
 * Folds from the right with a lazy accumulator: `f` ends the fold, even of an infinite list, by not forcing it.
 * Each `Lazy.force` inside `f` is a nested call, so for more than about a thousand use `foldRightLazy` or
 * `reduceRight`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(LazyList.foldRight(LazyList.range(1), 0, (rest, n) => (n > 3 ? 0 : n + Lazy.force(rest))), 6)
 * ```
 *
 * @category Java counterparts
 */
export const foldRight: {
  <B, A>(initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => B): (self: LazyList<A>) => B
  <A, B>(self: LazyList<A>, initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => B): B
} = /* @__PURE__ */ dual(3, <A, B>(self: LazyList<A>, initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => B): B =>
  Lazy.force(foldRightLazy(self, initial, (accumulator, a) => Lazy.of(f(accumulator, a))))
)

/**
 * A `foldRight` that uses no stack and can still stop early: `f` maps the accumulator instead of forcing it.
 *
 * @example
 * ```ts
 * const sum = LazyList.foldRightLazy(LazyList.range(1), 0, (rest, n) =>
 *   n > 100_000 ? Lazy.of(0) : Lazy.map(rest, (total) => total + n)
 * )
 * assert.deepStrictEqual(Lazy.force(sum), 5_000_050_000)
 * ```
 *
 * @category folding
 */
export const foldRightLazy: {
  <B, A>(initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => Lazy.Lazy<B>): (self: LazyList<A>) => Lazy.Lazy<B>
  <A, B>(self: LazyList<A>, initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => Lazy.Lazy<B>): Lazy.Lazy<B>
} = /* @__PURE__ */ dual(
  3,
  <A, B>(self: LazyList<A>, initial: B, f: (accumulator: Lazy.Lazy<B>, a: A) => Lazy.Lazy<B>) => {
    const from = (cell: Cell<A>): Lazy.Lazy<B> =>
      Lazy.suspend(() => {
        const { head, tail } = force(cell)
        return tail === undefined ? Lazy.of(initial) : f(from(tail), head)
      })
    return from(cellOf(self))
  }
)

/**
 * Compares lists element by element, up to the first difference.
 *
 * @category instances
 */
export const getEquivalence =
  <A>(isEquivalent: Equivalence<A>): Equivalence<LazyList<A>> =>
  (self, that) =>
    internal.equalCells(cellOf(self), cellOf(that), isEquivalent)

/**
 * Prints up to 100 of the elements that have been computed, and computes none. `String(list)` does the same.
 *
 * @example
 * ```ts
 * const naturals = LazyList.range(1)
 * LazyList.get(naturals, 1)
 * assert.deepStrictEqual(LazyList.format(naturals, (n) => `#${n}`), "LazyList(#1, #2, …)")
 * ```
 *
 * @category conversions
 */
export const format: {
  <A>(label?: (a: A) => string): (self: LazyList<A>) => string
  <A>(self: LazyList<A>, label?: (a: A) => string): string
} = /* @__PURE__ */ dual(
  (args) => isLazyList(args[0]),
  <A>(self: LazyList<A>, label: (a: A) => string = show) => internal.formatCells(cellOf(self), label)
)
