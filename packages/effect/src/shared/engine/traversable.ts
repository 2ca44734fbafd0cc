import { dual, identity } from "effect/Function"
import type { TypeLambda } from "effect/HKT"
import type { Applicative, IdentityTypeLambda, Traversable } from "#seam/typeclass"
import type { Opened } from "./container.js"
import { traverse } from "./context.js"
import { contextOf } from "./foreign.js"

export type Unary = (a: unknown) => unknown

/** Passes `f` one argument, as the type classes promise. Given an index too, a dual function would run data-first. */
export const unary = (f: Unary): Unary => (f === identity ? f : (a) => f(a))

type Open = (self: never) => Opened

const openers = new WeakMap<object, Open>()

export const traversable = <T extends TypeLambda>(open: Open): Traversable<T> => {
  const instance: Traversable<T> = {
    traverse: (F) => dual(2, (self: never, f: Unary) => traverse(contextOf(F).run, open(self), unary(f)))
  }
  openers.set(instance.traverse, open)
  return instance
}

/**
 * How to open the containers of any `Traversable`. One from another library is traversed twice in `plain`, the identity
 * context: once to list its elements, and once to put the new values in their places.
 */
export const openerOf = <T extends TypeLambda>(T: Traversable<T>, plain: Applicative<IdentityTypeLambda>): Open =>
  openers.get(T.traverse) ??
  ((self) => {
    const map = (f: Unary): unknown => T.traverse(plain)(self, f)
    const elements: Array<unknown> = []
    map((a) => elements.push(a))
    return {
      elements,
      refill: (values) => {
        let index = 0
        return map(() => values[index++])
      }
    }
  })
