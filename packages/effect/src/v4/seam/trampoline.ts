/** What makes a trampoline an effect, and lets `yield*` take it. */

import type { Effect } from "effect/Effect"
import { Prototype } from "effect/Effectable"
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import { isObject } from "effect/Predicate"

export type { EffectIterator } from "effect/Effect"

/** What `yield*` of an effect yields. */
export type Yielded<T> = T

/** Effect's own iterator has no `throw`, so a `try` around a `yield*` would catch a `TypeError` and not the error. */
class Once<T> implements Iterator<T> {
  private hasYielded = false

  constructor(private readonly self: T) {}

  next(value: unknown): IteratorResult<T> {
    if (this.hasYielded) return { done: true, value }
    this.hasYielded = true
    return { done: false, value: this.self }
  }
  throw(error: unknown): never {
    throw error
  }
}

type Fields = Readonly<Record<string, unknown>>

const isSameKind = (self: object, u: unknown): u is Fields =>
  isObject(u) && Object.getPrototypeOf(u) === Object.getPrototypeOf(self)

/** Effect 4 compares and hashes an effect by its fields, with a call for each level. These do the same in a loop. */
const withoutRecursion: Equal.Equal = {
  [Equal.symbol](this: Fields, that: unknown) {
    const pairs: Array<readonly [unknown, unknown]> = [[this, that]]
    for (const [a, b] of pairs) {
      if (a === b) continue
      if (!isSameKind(this, a) || !isSameKind(this, b)) {
        if (a === this || !Equal.equals(a, b)) return false
        continue
      }
      for (const key of Object.keys(a)) pairs.push([a[key], b[key]])
    }
    return true
  },
  [Hash.symbol](this: Fields) {
    return Hash.array(Object.values(this).filter((field) => !isSameKind(this, field)))
  }
}

export const effectPrototype = <T>(toEffect: (self: T) => Effect<unknown>): object => ({
  ...Prototype<Effect<unknown>>({
    label: "Trampoline",
    evaluate() {
      return toEffect(this as T)
    }
  }),
  ...withoutRecursion,
  [Symbol.iterator](this: T) {
    return new Once(this)
  }
})

/** The effect in what a generator has yielded. */
export const unwrap = (yielded: unknown): unknown => yielded
