import type { BigDecimal } from "effect/BigDecimal"
import * as Option from "effect/Option"
import type { Order } from "effect/Order"
import { hasProperty } from "effect/Predicate"
import { beats } from "../internal/naturalOrder.js"
import { addTo, emptySum, meanOf, mergeSums, requireNumber, type Sum, totalOf } from "../internal/numeric.js"
import { allNumbers, foreign } from "./internal/checks.js"
import { keeping, type Kept } from "./internal/keeping.js"
import { type Collector, make } from "./model.js"

/**
 * The types that have a natural order. Strings compare as `<` compares them.
 *
 * @category models
 */
export type Comparable = number | bigint | string | boolean | Date | BigDecimal

/**
 * The number of elements.
 *
 * @category reducing
 */
export const counting = <A = unknown>(): Collector<A, number> =>
  make({
    start: () => 0,
    step: (count) => count + 1,
    merge: (left, right) => left + right,
    finish: (count) => count,
    checkPart: (part) => (typeof part === "number" ? undefined : foreign("Collector.counting", part))
  })

const checkSum = (part: unknown): string | undefined =>
  hasProperty(part, "total") ? allNumbers(Object.values(part)) : foreign("Collector.summing or averaging", part)

const adding = <R>(caller: string, f: (a: never) => unknown, finish: (sum: Sum) => R): Collector<never, R> =>
  make({
    start: emptySum,
    step: (sum, a: never) => addTo(sum, requireNumber(caller, f(a))),
    merge: mergeSums,
    finish,
    checkPart: checkSum
  })

/**
 * The sum of the elements, or of a number for each, by Neumaier's method.
 *
 * @category reducing
 */
export function summing(): Collector<number, number>
export function summing<A>(f: (a: A) => number): Collector<A, number>
export function summing(f: (a: never) => number = (n) => n): Collector<never, number> {
  return adding("Collector.summing", f, totalOf)
}

/**
 * The mean of the elements, or of a number for each. `None` if there are none.
 *
 * @category reducing
 */
export function averaging(): Collector<number, Option.Option<number>>
export function averaging<A>(f: (a: A) => number): Collector<A, Option.Option<number>>
export function averaging(f: (a: never) => number = (n) => n): Collector<never, Option.Option<number>> {
  return adding("Collector.averaging", f, (sum) => (sum.count === 0 ? Option.none() : Option.some(meanOf(sum))))
}

const same = <A>(a: A): A => a

/**
 * Combines the elements with an associative function. Without `initial` the result is an `Option`, which is `None` if
 * there are no elements. With it, `initial` is used once, however many parts are merged.
 *
 * @category reducing
 */
export function reducing<A>(combine: (left: A, right: A) => A): Collector<A, Option.Option<A>>
export function reducing<A>(initial: A, combine: (left: A, right: A) => A): Collector<A, A>
export function reducing<A>(
  ...args: [combine: (left: A, right: A) => A] | [initial: A, combine: (left: A, right: A) => A]
): Collector<A, A | Option.Option<A>> {
  // Not by their number: passed to `Array.prototype.map`, it gets an index too.
  const of = "Collector.reducing"
  if (typeof args[1] !== "function") return keeping(of, same<A>, args[0] as (left: A, right: A) => A, same)
  const [initial, combine] = args as [A, (left: A, right: A) => A]
  return keeping(of, same<A>, combine, Option.match({ onNone: () => initial, onSome: (a) => combine(initial, a) }))
}

/**
 * Combines all the elements with a `Reducer` of Effect 4, such as `Number.ReducerSum`, or with anything of its shape.
 *
 * @example
 * ```ts
 * const product = Collector.fromReducer({ initialValue: 1, combine: (a: number, b: number) => a * b })
 * assert.deepStrictEqual(Collector.collect([2, 3], product), 6)
 * ```
 *
 * @category constructors
 */
export const fromReducer = <A>(reducer: {
  readonly initialValue: A
  readonly combine: (self: A, that: A) => A
}): Collector<A, A> => reducing(reducer.initialValue, (left, right) => reducer.combine(left, right))

/**
 * The first element. It is then done, so no other is read.
 *
 * @category reducing
 */
export const first = <A>(): Collector<A, Option.Option<A>> =>
  make({
    ...keeping("Collector.first", same<A>, same, same, () => undefined),
    isDone: (kept) => (kept as unknown as Kept<A>).values.length > 0
  })

const bestBy = <A>(caller: string, sign: 1 | -1, key: (a: A) => Comparable): Collector<A, Option.Option<A>> =>
  keeping(
    `Collector.${caller}`,
    (value: A) => ({ value, key: key(value) }),
    (best, next) => (beats(caller, sign, next.key, best.key) ? next : best),
    Option.map((best) => best.value),
    (best) => best.key
  )

/**
 * The first element with the greatest key.
 *
 * @category reducing
 */
export const maxBy = <A>(key: (a: A) => Comparable): Collector<A, Option.Option<A>> => bestBy("maxBy", 1, key)

/**
 * The first element with the least key.
 *
 * @category reducing
 */
export const minBy = <A>(key: (a: A) => Comparable): Collector<A, Option.Option<A>> => bestBy("minBy", -1, key)

/**
 * The first of the greatest elements by an `Order`.
 *
 * @category reducing
 */
export const maxWith = <A>(order: Order<A>): Collector<A, Option.Option<A>> =>
  keeping("Collector.maxWith", same<A>, (best, a) => (order(a, best) > 0 ? a : best), same)

/**
 * The first of the least elements by an `Order`.
 *
 * @category reducing
 */
export const minWith = <A>(order: Order<A>): Collector<A, Option.Option<A>> =>
  keeping("Collector.minWith", same<A>, (best, a) => (order(a, best) < 0 ? a : best), same)
