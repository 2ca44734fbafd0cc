import type { BigDecimal } from "effect/BigDecimal"
import * as Option from "effect/Option"
import type { Order } from "effect/Order"
import { beats } from "../internal/naturalOrder.js"
import { addTo, emptySum, mergeSums, requireNumber, type Sum, totalOf } from "../internal/numeric.js"
import { type Collector, make } from "./model.js"

/** The types that have a natural order. Strings compare as `<` compares them. */
export type Comparable = number | bigint | string | boolean | Date | BigDecimal

/** The number of elements. */
export const counting = <A = unknown>(): Collector<A, number> =>
  make({ start: () => 0, step: (count) => count + 1, merge: (left, right) => left + right, finish: (count) => count })

const adding = <R>(caller: string, f: (a: never) => unknown, finish: (sum: Sum) => R): Collector<never, R> =>
  make({ start: emptySum, step: (sum, a: never) => addTo(sum, requireNumber(caller, f(a))), merge: mergeSums, finish })

/** The sum of the elements, or of a number for each, by Neumaier's method. */
export function summing(): Collector<number, number>
export function summing<A>(f: (a: A) => number): Collector<A, number>
export function summing(f: (a: never) => number = (n) => n): Collector<never, number> {
  return adding("Collector.summing", f, totalOf)
}

/** The mean of the elements, or of a number for each. `None` if there are none. */
export function averaging(): Collector<number, Option.Option<number>>
export function averaging<A>(f: (a: A) => number): Collector<A, Option.Option<number>>
export function averaging(f: (a: never) => number = (n) => n): Collector<never, Option.Option<number>> {
  return adding("Collector.averaging", f, (sum) =>
    sum.count === 0 ? Option.none() : Option.some(totalOf(sum) / sum.count)
  )
}

/** Keeps one value. The state is an array of at most one, which unlike an `Option` survives being posted. */
const keeping = <A, B, R>(
  from: (a: A) => B,
  combine: (left: B, right: B) => B,
  finish: (kept: Option.Option<B>) => R
): Collector<A, R> => {
  const put = (kept: Array<B>, b: B): Array<B> => {
    kept[0] = kept.length === 0 ? b : combine(kept[0] as B, b)
    return kept
  }
  return make({
    start: (): Array<B> => [],
    step: (kept, a: A) => put(kept, from(a)),
    merge: (left, right) => (right.length === 0 ? left : put(left, right[0] as B)),
    finish: (kept) => finish(Option.fromIterable(kept))
  })
}

/**
 * Combines the elements with an associative function. Without `initial` the result is an `Option`, which is `None` if
 * there are no elements. With it, `initial` is used once, however many parts are merged.
 */
export function reducing<A>(combine: (left: A, right: A) => A): Collector<A, Option.Option<A>>
export function reducing<A>(initial: A, combine: (left: A, right: A) => A): Collector<A, A>
export function reducing<A>(
  ...args: [combine: (left: A, right: A) => A] | [initial: A, combine: (left: A, right: A) => A]
): Collector<A, A | Option.Option<A>> {
  // Not by their number: passed to `Array.prototype.map`, it gets an index too.
  if (typeof args[1] !== "function")
    return keeping(
      (a: A) => a,
      args[0] as (left: A, right: A) => A,
      (kept) => kept
    )
  const [initial, combine] = args as [A, (left: A, right: A) => A]
  return keeping((a: A) => a, combine, Option.match({ onNone: () => initial, onSome: (a) => combine(initial, a) }))
}

/** The first element. It is then done, so no other is read. */
export const first = <A>(): Collector<A, Option.Option<A>> =>
  make({
    start: (): Array<A> => [],
    step: (kept, a: A) => (kept.length === 0 ? [a] : kept),
    merge: (left, right) => (left.length === 0 ? right.slice() : left),
    finish: (kept) => Option.fromIterable(kept),
    isDone: (kept) => kept.length > 0
  })

const bestBy = <A>(caller: string, sign: 1 | -1, key: (a: A) => Comparable): Collector<A, Option.Option<A>> =>
  keeping(
    (value: A) => ({ value, key: key(value) }),
    (best, next) => (beats(caller, sign, next.key, best.key) ? next : best),
    Option.map((best) => best.value)
  )

/** The first element with the greatest key. */
export const maxBy = <A>(key: (a: A) => Comparable): Collector<A, Option.Option<A>> => bestBy("maxBy", 1, key)

/** The first element with the least key. */
export const minBy = <A>(key: (a: A) => Comparable): Collector<A, Option.Option<A>> => bestBy("minBy", -1, key)

/** The first of the greatest elements by an `Order`. */
export const maxWith = <A>(order: Order<A>): Collector<A, Option.Option<A>> =>
  reducing((best: A, a) => (order(a, best) > 0 ? a : best))

/** The first of the least elements by an `Order`. */
export const minWith = <A>(order: Order<A>): Collector<A, Option.Option<A>> =>
  reducing((best: A, a) => (order(a, best) < 0 ? a : best))
