import type { NonEmptyReadonlyArray } from "effect/Array"
import * as BigDecimal from "effect/BigDecimal"
import { dual, identity } from "effect/Function"
import { none, type Option, some } from "effect/Option"
import type { Order } from "effect/Order"
import { type Elements, elementsOf } from "../internal/elements.js"
import type { Comparable } from "../collector/reduce.js"
import { reduce1 } from "../internal/fold.js"
import { beats } from "../internal/naturalOrder.js"
import { addNumbers, addTo, corrected, emptySum, productError, type Sum, totalOf } from "../internal/numeric.js"

type Exact = bigint | BigDecimal.BigDecimal

interface Folded {
  readonly exact: Exact | undefined
  readonly count: number
}

/** Folds elements that are all of one numeric type. Numbers go to `onNumber`; the result is that of the other types. */
const foldNumeric = (
  caller: string,
  self: Iterable<unknown>,
  onNumber: (n: number) => void,
  onBigInt: (a: bigint, b: bigint) => bigint,
  onDecimal: (a: BigDecimal.BigDecimal, b: BigDecimal.BigDecimal) => BigDecimal.BigDecimal
): Folded => {
  let exact: Exact | undefined
  let index = 0
  for (const n of elementsOf(self)) {
    if (typeof n === "number" && exact === undefined) onNumber(n)
    else if (index === 0 && (typeof n === "bigint" || BigDecimal.isBigDecimal(n))) exact = n
    else if (typeof n === "bigint" && typeof exact === "bigint") exact = onBigInt(exact, n)
    else if (BigDecimal.isBigDecimal(n) && BigDecimal.isBigDecimal(exact)) exact = onDecimal(exact, n)
    else throw new TypeError(`${caller}: expected all numbers, bigints or BigDecimals, got ${typeof n} at ${index}`)
    index++
  }
  return { exact, count: index }
}

const add = (caller: string, self: Iterable<unknown>, numbers: Sum): Folded =>
  Array.isArray(self) && addNumbers(numbers, self)
    ? { exact: undefined, count: self.length }
    : foldNumeric(
        caller,
        self,
        (n) => addTo(numbers, n),
        (a, b) => a + b,
        BigDecimal.sum
      )

/**
 * The sum of numbers, bigints or `BigDecimal`s. Numbers are added by Neumaier's method, so rounding errors do not pile
 * up. No elements give the number 0 whatever their type, since an empty iterable does not show it.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.sum([1, 1e100, 2, -1e100]), 3)
 * assert.deepStrictEqual(Seq.sum([1n, 2n]), 3n)
 * ```
 *
 * @category folding
 */
export function sum(self: NonEmptyReadonlyArray<bigint>): bigint
export function sum(self: NonEmptyReadonlyArray<BigDecimal.BigDecimal>): BigDecimal.BigDecimal
export function sum<N extends number | bigint | BigDecimal.BigDecimal>(self: Elements<N>): Total<N, 0>
export function sum(self: Elements<unknown>): number | Exact {
  const numbers = emptySum()
  return add("Seq.sum", self, numbers).exact ?? totalOf(numbers)
}

/**
 * The type of a `sum` or `product` of elements of type `N`, which is `Empty` when there are none.
 *
 * @category models
 */
export type Total<N, Empty> = N extends number ? number : N extends bigint ? bigint | Empty : N | Empty

/**
 * The product of numbers, bigints or `BigDecimal`s. Rounding errors are carried along and added back. No elements give
 * the number 1.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.product([0.1, 0.2, 0.3]), 0.006)
 * ```
 *
 * @category folding
 */
export function product(self: NonEmptyReadonlyArray<bigint>): bigint
export function product(self: NonEmptyReadonlyArray<BigDecimal.BigDecimal>): BigDecimal.BigDecimal
export function product<N extends number | bigint | BigDecimal.BigDecimal>(self: Elements<N>): Total<N, 1>
export function product(self: Elements<unknown>): number | Exact {
  let total = 1
  let error = 0
  const multiply = (n: number): void => {
    error = error * n + productError(total, n)
    total *= n
  }
  return (
    foldNumeric("Seq.product", self, multiply, (a, b) => a * b, BigDecimal.multiply).exact ?? corrected(total, error)
  )
}

/**
 * `average` divides the rounded sum, as Vavr does. That may overshoot, as for three times 0.1, so the mean is kept within
 * the range of the numbers. A sum that has overflowed stays infinite, since the greatest number would pass for the mean.
 */
const keptWithin = (mean: number, numbers: ReadonlyArray<number>): number => {
  if (!Number.isFinite(mean)) return mean
  let least = Infinity
  let greatest = -Infinity
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i]!
    if (n < least) least = n
    if (n > greatest) greatest = n
    if (least <= mean && mean <= greatest) return mean
  }
  return mean < least ? least : greatest
}

/**
 * The mean of what `sum` takes, as a number. Bigints and `BigDecimal`s are added exactly, and rounded only at the end.
 * `None` if there are no elements.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.average([1n, 2n]), Option.some(1.5))
 * ```
 *
 * @category folding
 */
export const average = (self: Elements<number | bigint | BigDecimal.BigDecimal>): Option<number> => {
  const numbers = emptySum()
  if (Array.isArray(self) && self.length > 0 && addNumbers(numbers, self)) {
    return some(keptWithin(totalOf(numbers) / self.length, self as Array<number>))
  }
  let least = Infinity
  let greatest = -Infinity
  const onNumber = (n: number): void => {
    addTo(numbers, n)
    least = Math.min(least, n)
    greatest = Math.max(greatest, n)
  }
  const { count, exact } = foldNumeric("Seq.average", self, onNumber, (a, b) => a + b, BigDecimal.sum)
  if (count === 0) return none()
  if (exact === undefined) return some(keptWithin(totalOf(numbers) / count, [least, greatest]))
  const { scale, value } = typeof exact === "bigint" ? { value: exact, scale: 0 } : exact
  // Forty more digits are far more than a number keeps.
  return some(Number(`${(value * 10n ** 40n) / BigInt(count)}e${-scale - 40}`))
}

const bestBy = <A>(caller: string, sign: 1 | -1, self: Elements<A>, key: (a: A) => Comparable): Option<A> => {
  let [isEmpty, best, bestKey] = [true, undefined as A, undefined as unknown]
  for (const a of elementsOf(self)) {
    const next = key(a)
    if (!isEmpty && !beats(caller, sign, next, bestKey)) continue
    isEmpty = false
    best = a
    bestKey = next
  }
  return isEmpty ? none() : some(best)
}

/**
 * The greatest element by natural order: the first of equals, or `NaN` if there is one. Mixed types throw.
 *
 * @category folding
 */
export const max = <A extends Comparable>(self: Elements<A>): Option<A> => bestBy("Seq.max", 1, self, identity)

/**
 * The least element by natural order: the first of equals, or `NaN` if there is one. Mixed types throw.
 *
 * @category folding
 */
export const min = <A extends Comparable>(self: Elements<A>): Option<A> => bestBy("Seq.min", -1, self, identity)

/**
 * The first element with the greatest key. Each key is computed once.
 *
 * @category folding
 */
export const maxBy: {
  <A>(key: (a: NoInfer<A>) => Comparable): (self: Elements<A>) => Option<A>
  <A>(self: Elements<A>, key: (a: A) => Comparable): Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, key: (a: A) => Comparable) => bestBy("Seq.maxBy", 1, self, key))

/**
 * The first element with the least key. Each key is computed once.
 *
 * @category folding
 */
export const minBy: {
  <A>(key: (a: NoInfer<A>) => Comparable): (self: Elements<A>) => Option<A>
  <A>(self: Elements<A>, key: (a: A) => Comparable): Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, key: (a: A) => Comparable) => bestBy("Seq.minBy", -1, self, key))

/**
 * The first of the greatest elements by an `Order`.
 *
 * @category folding
 */
export const maxWith: {
  <B>(order: Order<B>): <A extends B>(self: Elements<A>) => Option<A>
  <A extends B, B>(self: Elements<A>, order: Order<B>): Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, order: Order<A>) =>
  reduce1(self, (best, a) => (order(a, best) > 0 ? a : best))
)

/**
 * The first of the least elements by an `Order`.
 *
 * @category folding
 */
export const minWith: {
  <B>(order: Order<B>): <A extends B>(self: Elements<A>) => Option<A>
  <A extends B, B>(self: Elements<A>, order: Order<B>): Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, order: Order<A>) =>
  reduce1(self, (best, a) => (order(a, best) < 0 ? a : best))
)
