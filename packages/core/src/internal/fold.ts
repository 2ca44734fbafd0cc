/** The folds that `Seq` and `LazyList` both export. */

import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { type Elements, elementsOf } from "./elements.js"
import { collect, fold } from "./sequence.js"

/**
 * Calls `f` on each element, in order.
 *
 * @category folding
 */
export const forEach: {
  <A>(f: (a: A, index: number) => void): (self: Elements<A>) => void
  <A>(self: Elements<A>, f: (a: A, index: number) => void): void
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (a: A, index: number) => void): void => {
  if (Array.isArray(self)) for (let index = 0; index < self.length; index++) f(self[index] as A, index)
  else fold<A, unknown>(self, undefined, (_, a, index) => f(a, index))
})

/**
 * Folds from the left.
 *
 * @category folding
 */
export const reduce: {
  <B, A>(initial: B, f: (accumulator: B, a: A, index: number) => B): (self: Elements<A>) => B
  <A, B>(self: Elements<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B
} = /* @__PURE__ */ dual(3, fold)

const pieceSize = 4096

/**
 * Folds from the right, with the accumulator first. It holds all the elements, and uses no stack.
 *
 * @category folding
 */
export const reduceRight: {
  <B, A>(initial: B, f: (accumulator: B, a: A, index: number) => B): (self: Elements<A>) => B
  <A, B>(self: Elements<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B
} = /* @__PURE__ */ dual(3, <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A, index: number) => B): B => {
  // A copy, so that `f` cannot change what is still to be read. V8 makes small arrays far more cheaply than a large one.
  const pieces: Array<ReadonlyArray<A>> = Array.isArray(self) ? [] : [toArray(self)]
  for (let start = 0; Array.isArray(self) && start < self.length; start += pieceSize) {
    pieces.push(self.slice(start, start + pieceSize) as Array<A>)
  }
  let accumulator = initial
  for (let piece = pieces.length - 1; piece >= 0; piece--) {
    const values = pieces[piece]!
    for (let i = values.length - 1; i >= 0; i--) accumulator = f(accumulator, values[i] as A, piece * pieceSize + i)
  }
  return accumulator
})

/**
 * Folds from the left, starting with the first element. `None` if there is none.
 *
 * @category Java counterparts
 */
export const reduce1: {
  <A>(f: (accumulator: A, a: A) => A): (self: Elements<A>) => Option.Option<A>
  <A>(self: Elements<A>, f: (accumulator: A, a: A) => A): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (accumulator: A, a: A) => A): Option.Option<A> => {
  let started = false
  let accumulator: A | undefined
  for (const a of elementsOf(self)) {
    accumulator = started ? f(accumulator as A, a) : a
    started = true
  }
  return started ? Option.some(accumulator as A) : Option.none()
})

/**
 * The elements in a new array.
 *
 * @category conversions
 */
export const toArray = <A>(self: Elements<A>): Array<A> => collect(self)
