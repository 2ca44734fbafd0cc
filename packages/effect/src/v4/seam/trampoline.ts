/** What makes a trampoline an effect, and lets `yield*` take it. */

import type { Effect } from "effect/Effect"
import { Prototype } from "effect/Effectable"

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

export const effectPrototype = <T>(toEffect: (self: T) => Effect<unknown>): object => ({
  ...Prototype<Effect<unknown>>({
    label: "Trampoline",
    evaluate() {
      return toEffect(this as T)
    }
  }),
  [Symbol.iterator](this: T) {
    return new Once(this)
  }
})

/** The effect in what a generator has yielded. */
export const unwrap = (yielded: unknown): unknown => yielded
