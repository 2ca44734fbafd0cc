/**
 * A value that is computed when first needed, and then remembered.
 *
 * @module
 */

import { dual, type LazyArg } from "effect/Function"
import type { TypeLambda } from "effect/HKT"
import { type Inspectable, NodeInspectSymbol } from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import { hasProperty } from "effect/Predicate"
import type { Covariant } from "effect/Types"
import { escape, show } from "./internal/text.js"

const TypeId: unique symbol = Symbol.for("@traversa/core/Lazy")

/**
 * A memoised thunk. Printing one does not evaluate it.
 *
 * @category models
 */
export interface Lazy<out A> extends Pipeable, Inspectable {
  readonly [TypeId]: Covariant<A>
}

/**
 * `Lazy` as an argument to a type class.
 *
 * @category models
 */
export interface LazyTypeLambda extends TypeLambda {
  readonly type: Lazy<this["Target"]>
}

/** Waits for `source`, then gives `next` its value. `next` returns the result or, if `chains`, a thunk for it. */
interface Pending {
  readonly source: Thunk
  readonly next: (value: never) => unknown
  readonly chains: boolean
}

class Thunk implements Lazy<never> {
  declare readonly [TypeId]: Covariant<never>
  running = false

  constructor(
    public pending: Pending | undefined,
    public value?: unknown
  ) {}

  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
  toJSON(): unknown {
    return this.pending === undefined ? { _id: "Lazy", value: this.value } : { _id: "Lazy" }
  }
  toString(): string {
    return `Lazy(${this.pending === undefined ? escape(show(this.value)) : "?"})`
  }
  [NodeInspectSymbol](): unknown {
    return this.toString()
  }
}
Object.defineProperty(Thunk.prototype, TypeId, { value: TypeId })

const thunkOf = (self: Lazy<unknown>): Thunk => self as Thunk

const after = (source: Lazy<unknown>, next: Pending["next"], chains: boolean): Lazy<never> =>
  new Thunk({ source: thunkOf(source), next, chains })

/**
 * Whether a value is a `Lazy`.
 *
 * @category guards
 */
export const isLazy = (u: unknown): u is Lazy<unknown> => hasProperty(u, TypeId)

/**
 * A value that is already known.
 *
 * @category constructors
 */
export const of = <A>(value: A): Lazy<A> => new Thunk(undefined, value)

const unit = /* @__PURE__ */ of(undefined)

/**
 * Defers a computation. Once it has returned, it never runs again.
 *
 * @example
 * ```ts
 * const answer = Lazy.make(() => 6 * 7)
 * assert.deepStrictEqual([Lazy.isEvaluated(answer), Lazy.force(answer), Lazy.isEvaluated(answer)], [false, 42, true])
 * ```
 *
 * @category constructors
 */
export const make = <A>(evaluate: LazyArg<A>): Lazy<A> => after(unit, () => evaluate(), false)

/**
 * Defers the choice of a `Lazy`. Recursion through it uses no stack.
 *
 * @category constructors
 */
export const suspend = <A>(evaluate: LazyArg<Lazy<A>>): Lazy<A> => after(unit, () => evaluate(), true)

/**
 * Transforms the value, without evaluating it.
 *
 * @category mapping
 */
export const map: {
  <A, B>(f: (a: A) => B): (self: Lazy<A>) => Lazy<B>
  <A, B>(self: Lazy<A>, f: (a: A) => B): Lazy<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Lazy<A>, f: (a: A) => B): Lazy<B> => after(self, f, false))

/**
 * Continues with another `Lazy`, without evaluating either. Chains of any length use no stack.
 *
 * @category mapping
 */
export const flatMap: {
  <A, B>(f: (a: A) => Lazy<B>): (self: Lazy<A>) => Lazy<B>
  <A, B>(self: Lazy<A>, f: (a: A) => Lazy<B>): Lazy<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Lazy<A>, f: (a: A) => Lazy<B>): Lazy<B> => after(self, f, true))

/**
 * Whether the value is known, so that `force` would run nothing.
 *
 * @category guards
 */
export const isEvaluated = <A>(self: Lazy<A>): boolean => thunkOf(self).pending === undefined

/**
 * The value. A computation that throws is tried again by the next call; one that needs its own result is an error.
 *
 * @category getters
 */
export const force = <A>(self: Lazy<A>): A => {
  const root = thunkOf(self)
  if (root.pending !== undefined) evaluate(root)
  return root.value as A
}

const evaluate = (root: Thunk): void => {
  const stack: Array<Thunk> = []
  const enter = (thunk: Thunk): void => {
    if (thunk.running) throw new Error("Lazy.force: the value depends on itself")
    stack.push(thunk)
    thunk.running = true
  }
  try {
    enter(root)
    while (stack.length > 0) {
      const thunk = stack[stack.length - 1]!
      const { chains, next, source } = thunk.pending!
      if (source.pending !== undefined) {
        enter(source)
      } else if (chains) {
        thunk.pending = { source: next(source.value as never) as Thunk, next: (value) => value, chains: false }
      } else {
        thunk.value = next(source.value as never)
        thunk.pending = undefined
        thunk.running = false
        stack.pop()
      }
    }
  } finally {
    // An indexed loop makes no call, so it also runs when the stack has just overflowed in a user's function.
    for (let i = stack.length - 1; i >= 0; i--) stack[i]!.running = false
  }
}
