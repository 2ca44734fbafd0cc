import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { type Elements, elementsOf } from "../internal/elements.js"
import { equals, indexAll, isPrimitive, lookup } from "../internal/equality.js"
import { head, some } from "../internal/search.js"
import * as stages from "./internal/stages.js"

export {
  count,
  every,
  findFirst,
  findFirstIndex,
  head,
  isEmpty,
  isNonEmpty,
  last,
  size,
  some
} from "../internal/search.js"

/**
 * The element, if there is exactly one. It reads at most two.
 *
 * @category getters
 */
export const single = <A>(self: Elements<A>): Option.Option<A> => {
  const values = Array.from(stages.take(elementsOf(self), 2))
  return values.length === 1 ? head(values) : Option.none()
}

/**
 * The last element that satisfies the predicate.
 *
 * @category searching
 */
export const findLast: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: Elements<A>) => Option.Option<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Option.Option<A>
  <A, B extends A>(self: Elements<A>, refinement: (a: A, index: number) => a is B): Option.Option<B>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  let found = Option.none<A>()
  let index = 0
  for (const a of elementsOf(self)) if (predicate(a, index++)) found = Option.some(a)
  return found
})

/**
 * Whether exactly one element satisfies the predicate. It stops at a second.
 *
 * @category Java counterparts
 */
export const existsUnique: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => boolean
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): boolean
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  Option.isSome(single(stages.filter(self, predicate)))
)

/**
 * Whether an element is equal to the value. It stops at the first that is.
 *
 * @category searching
 */
export const contains: {
  <A>(value: A): (self: Elements<A>) => boolean
  <A>(self: Elements<A>, value: A): boolean
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, value: A) =>
  Array.isArray(self) && isPrimitive(value) ? self.includes(value) : some(self, (a) => equals(a, value))
)

/**
 * Whether each of `values` is among the elements. One pass, which stops when all have been seen.
 *
 * @category Java counterparts
 */
export const containsAll: {
  <A>(values: Elements<A>): (self: Elements<A>) => boolean
  <A>(self: Elements<A>, values: Elements<A>): boolean
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, values: Iterable<A>) => {
  const wanted = indexAll(values)
  const missing = new Set(wanted.keys.keys())
  return missing.size === 0 || some(self, (a) => missing.delete(lookup(wanted, a)) && missing.size === 0)
})
