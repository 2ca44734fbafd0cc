/** The folds that `Seq` and `LazyList` both export. */

import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { drain, Sequence } from "./sequence.js"

/** Calls `f` on each element, in order. */
export const forEach: {
  <A>(f: (a: A, index: number) => void): (self: Iterable<A>) => void
  <A>(self: Iterable<A>, f: (a: A, index: number) => void): void
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (a: A, index: number) => void): void => {
  let index = 0
  drain(self, (a) => void f(a, index++))
})

/** Folds from the left. */
export const reduce: {
  <B, A>(initial: B, f: (accumulator: B, a: A, index: number) => B): (self: Iterable<A>) => B
  <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B
} = /* @__PURE__ */ dual(3, <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B => {
  let accumulator = initial
  let index = 0
  if (self instanceof Sequence) (self as Sequence<A>).drain((a) => void (accumulator = f(accumulator, a, index++)))
  else for (const a of self) accumulator = f(accumulator, a, index++)
  return accumulator
})

/** Folds from the right, with the accumulator first. It holds all the elements, and uses no stack. */
export const reduceRight: {
  <B, A>(initial: B, f: (accumulator: B, a: A, index: number) => B): (self: Iterable<A>) => B
  <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B
} = /* @__PURE__ */ dual(3, <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B =>
  Array.from(self).reduceRight((accumulator, a, index) => f(accumulator, a, index), initial)
)

/** Folds from the left, starting with the first element. `None` if there is none. */
export const reduce1: {
  <A>(f: (accumulator: A, a: A) => A): (self: Iterable<A>) => Option.Option<A>
  <A>(self: Iterable<A>, f: (accumulator: A, a: A) => A): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (accumulator: A, a: A) => A): Option.Option<A> => {
  let started = false
  let accumulator: A | undefined
  for (const a of self) {
    accumulator = started ? f(accumulator as A, a) : a
    started = true
  }
  return started ? Option.some(accumulator as A) : Option.none()
})
