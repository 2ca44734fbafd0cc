/**
 * Steps through the values of a type, for ranges with a step and a bound.
 *
 * @module
 */

import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type { Order } from "effect/Order"
import { hasProperty } from "effect/Predicate"
import { badArgument } from "./internal/arguments.js"
import * as LazyList from "./LazyList.js"

/**
 * An ordered type whose values have neighbours.
 *
 * @category models
 */
export interface Enumerator<in out A> {
  /** The order that `advance` follows. */
  readonly order: Order<A>
  /** The value a whole number of steps on, or back if it is negative. `None` past either end of the type. */
  readonly advance: (from: A, steps: number) => Option.Option<A>
}

/**
 * An enumerator from the functions that give a value's neighbours. Advancing by `n` makes `n` calls; where a type can
 * jump, write the `Enumerator` object itself.
 *
 * @category constructors
 */
export const make = <A>(options: {
  readonly order: Order<A>
  readonly successor: (a: A) => Option.Option<A>
  readonly predecessor: (a: A) => Option.Option<A>
}): Enumerator<A> => ({
  order: options.order,
  advance: (from, steps) => {
    const neighbour = steps < 0 ? options.predecessor : options.successor
    let current = Option.some(from)
    for (let left = Math.abs(steps); left > 0 && Option.isSome(current); left--) current = neighbour(current.value)
    return current
  }
})

const ascending = <A extends number | bigint>(a: A, b: A): -1 | 0 | 1 => (a < b ? -1 : a > b ? 1 : 0)

/**
 * Numbers in steps of 1, as far as `Number.MAX_SAFE_INTEGER` on either side.
 *
 * @category instances
 */
export const number: Enumerator<number> = {
  order: (a, b) => {
    if (Number.isNaN(a) || Number.isNaN(b)) throw badArgument("Enumerator.number", "a bound", "a number", NaN)
    return ascending(a, b)
  },
  advance: (from, steps) =>
    Math.abs(from + steps) <= Number.MAX_SAFE_INTEGER ? Option.some(from + steps) : Option.none()
}

/**
 * Bigints, without end.
 *
 * @category instances
 */
export const bigint: Enumerator<bigint> = {
  order: ascending,
  advance: (from, steps) => Option.some(from + BigInt(steps))
}

const firstSurrogate = 0xd800
const surrogates = 0x800

const rankOf = (text: string): number => {
  if (!/^\P{Cs}$/u.test(text)) {
    throw badArgument("Enumerator.codePoint", "a value", "one code point", text)
  }
  const code = text.codePointAt(0)!
  return code < firstSurrogate ? code : code - surrogates
}

/**
 * Strings of one code point. It steps over the surrogates, which are not characters.
 *
 * @category instances
 */
export const codePoint: Enumerator<string> = {
  order: (a, b) => ascending(rankOf(a), rankOf(b)),
  advance: (from, steps) => {
    const rank = rankOf(from) + steps
    const code = rank < firstSurrogate ? rank : rank + surrogates
    return code >= 0 && code <= 0x10ffff ? Option.some(String.fromCodePoint(code)) : Option.none()
  }
}

/**
 * Carries an enumerator over to another type, given the conversions both ways.
 *
 * @category constructors
 */
export const imap: {
  <A, B>(to: (a: A) => B, from: (b: B) => A): (self: Enumerator<A>) => Enumerator<B>
  <A, B>(self: Enumerator<A>, to: (a: A) => B, from: (b: B) => A): Enumerator<B>
} = /* @__PURE__ */ dual(3, <A, B>(self: Enumerator<A>, to: (a: A) => B, from: (b: B) => A): Enumerator<B> => ({
  order: (x, y) => self.order(from(x), from(y)),
  advance: (b, steps) => Option.map(self.advance(from(b), steps), to)
}))

/**
 * Where a range ends, and how it moves.
 *
 * @category models
 */
export interface RangeOptions<A> {
  /** The bound, which is included. Without it the range runs to the end of the type. */
  readonly to?: A
  /** A whole number other than 0, negative to go down. The default is 1. */
  readonly step?: number | undefined
}

/**
 * The values from `from` on. A range that points away from its bound is empty.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Enumerator.range(Enumerator.codePoint, "a", { to: "e", step: 2 })], ["a", "c", "e"])
 * assert.deepStrictEqual([...Enumerator.range(Enumerator.bigint, 3n, { to: 1n, step: -1 })], [3n, 2n, 1n])
 * ```
 *
 * @category conversions
 */
export const range: {
  <A>(from: NoInfer<A>, options?: RangeOptions<NoInfer<A>>): (self: Enumerator<A>) => LazyList.LazyList<A>
  <A>(self: Enumerator<A>, from: NoInfer<A>, options?: RangeOptions<NoInfer<A>>): LazyList.LazyList<A>
} = /* @__PURE__ */ dual(
  (args) => hasProperty(args[0], "advance") && hasProperty(args[0], "order"),
  <A>(self: Enumerator<A>, from: A, { step = 1, to }: RangeOptions<A> = {}): LazyList.LazyList<A> => {
    if (!Number.isSafeInteger(step) || step === 0) {
      throw badArgument("Enumerator.range", "step", "an integer other than 0", step)
    }
    const startingAt = (a: A): LazyList.LazyList<A> => {
      // With no bound the value is compared with itself, so that the order still rejects a bad one.
      if (self.order(a, to === undefined ? a : to) * step > 0) return LazyList.empty()
      return LazyList.cons(a, () =>
        Option.match(self.advance(a, step), { onNone: LazyList.empty<A>, onSome: startingAt })
      )
    }
    return startingAt(from)
  }
)
