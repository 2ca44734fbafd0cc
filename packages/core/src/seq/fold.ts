import { dual } from "effect/Function"
import type * as Option from "effect/Option"
import { type Elements, elementsOf } from "../internal/elements.js"
import { requireIterable } from "../internal/arguments.js"
import { reduce1 } from "../internal/fold.js"
import { fold } from "../internal/sequence.js"

export { forEach, reduce, reduce1, reduceRight, toArray } from "../internal/fold.js"

/**
 * Folds from the right, starting with the last element, with the accumulator first. `None` if there is none.
 *
 * @category Java counterparts
 */
export const reduceRight1: {
  <A>(f: (accumulator: A, a: A) => A): (self: Elements<A>) => Option.Option<A>
  <A>(self: Elements<A>, f: (accumulator: A, a: A) => A): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (accumulator: A, a: A) => A) =>
  reduce1(Array.from(elementsOf(requireIterable("Seq.reduceRight1", "self", self))).reverse(), f)
)

/**
 * What `join` puts around and between the elements. Each is empty by default.
 *
 * @category models
 */
export interface JoinOptions {
  /** Goes before the first element. */
  readonly prefix?: string | undefined
  /** Goes between neighbours. */
  readonly separator?: string | undefined
  /** Goes after the last element. */
  readonly suffix?: string | undefined
}

/**
 * Joins the elements as `String` writes them, so `null` is `"null"`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.join([1, null], ", "), "1, null")
 * assert.deepStrictEqual(Seq.join("abc", { prefix: "<", separator: "|", suffix: ">" }), "<a|b|c>")
 * ```
 *
 * @category conversions
 */
export const join: {
  (separator: string | JoinOptions): <A>(self: Elements<A>) => string
  <A>(self: Elements<A>, separator: string | JoinOptions): string
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, options: string | JoinOptions): string => {
  const { prefix = "", separator = "", suffix = "" } = typeof options === "string" ? { separator: options } : options
  return fold(self, prefix, (text, a, index) => (index === 0 ? text : text + separator) + String(a)) + suffix
})
