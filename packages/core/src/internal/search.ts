/** The searches that `Seq` and `LazyList` both export. */

import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { type Elements, elementsOf } from "./elements.js"

/**
 * The first element. It reads no other.
 *
 * @category getters
 */
export const head = <A>(self: Elements<A>): Option.Option<A> => {
  for (const a of elementsOf(self)) return Option.some(a)
  return Option.none()
}

/**
 * The last element. It reads them all, unless they are in an array.
 *
 * @category getters
 */
export const last = <A>(self: Elements<A>): Option.Option<A> => {
  if (Array.isArray(self)) return self.length > 0 ? Option.some(self[self.length - 1] as A) : Option.none()
  let found = false
  let result: A | undefined
  for (result of elementsOf(self)) found = true
  return found ? Option.some(result as A) : Option.none()
}

/**
 * Whether there are no elements. It reads at most one.
 *
 * @category guards
 */
export const isEmpty = <A>(self: Elements<A>): boolean =>
  Array.isArray(self) ? self.length === 0 : Option.isNone(head(self))

/**
 * Whether there is an element. It reads at most one.
 *
 * @category guards
 */
export const isNonEmpty = <A>(self: Elements<A>): boolean => !isEmpty(self)

/**
 * The number of elements. It reads them all, unless they are in an array.
 *
 * @category getters
 */
export const size = <A>(self: Elements<A>): number => (Array.isArray(self) ? self.length : count(self, () => true))

/**
 * The number of elements that satisfy the predicate.
 *
 * @category searching
 */
export const count: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => number
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): number
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  let matches = 0
  let index = 0
  for (const a of elementsOf(self)) if (predicate(a, index++)) matches++
  return matches
})

/**
 * The first element that satisfies the predicate. It reads no further.
 *
 * @category getters
 */
export const findFirst: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: Elements<A>) => Option.Option<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Option.Option<A>
  <A, B extends A>(self: Elements<A>, refinement: (a: A, index: number) => a is B): Option.Option<B>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  let index = 0
  for (const a of elementsOf(self)) if (predicate(a, index++)) return Option.some(a)
  return Option.none()
})

/**
 * The index of the first element that satisfies the predicate. It reads no further.
 *
 * @category getters
 */
export const findFirstIndex: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Option.Option<number>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Option.Option<number>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  let index = 0
  for (const a of elementsOf(self)) {
    if (predicate(a, index)) return Option.some(index)
    index++
  }
  return Option.none()
})

/**
 * Whether any element satisfies the predicate. It stops at the first that does.
 *
 * @category getters
 */
export const some: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => boolean
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): boolean
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  Option.isSome(findFirstIndex(self, predicate))
)

/**
 * Whether all elements satisfy the predicate, which is so if there are none. It stops at the first that does not.
 *
 * @category getters
 */
export const every: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => boolean
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): boolean
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  let index = 0
  for (const a of elementsOf(self)) if (!predicate(a, index++)) return false
  return true
})
