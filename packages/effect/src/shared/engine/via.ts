import type { TypeLambda } from "effect/HKT"
import { hasProperty } from "effect/Predicate"
import type { Covariant } from "effect/Types"
import type { Opened } from "./container.js"

/** It is registered, so that another installed copy of the package takes the container too. */
export const ViaId: unique symbol = Symbol.for("@traversa/effect/Via")

/**
 * A `Kind<T, R, O, E, A>` together with the `Traversable` that opens it, as `Traverse.via` gives.
 *
 * @category models
 */
export interface Via<out T extends TypeLambda, out R, out O, out E, out A> {
  readonly [ViaId]: {
    readonly _T: Covariant<T>
    readonly _R: Covariant<R>
    readonly _O: Covariant<O>
    readonly _E: Covariant<E>
    readonly _A: Covariant<A>
  }
}

/** It is a class, since an object literal would be taken for a record. */
class Wrapper {
  readonly [ViaId]: { readonly open: (self: unknown) => Opened; readonly self: unknown }

  constructor(open: (self: unknown) => Opened, self: unknown) {
    this[ViaId] = { open, self }
  }
}

/** Only the elements and their places are passed on, which is all that any `Traversable` can tell. */
export const makeVia = (opener: (self: never) => Opened, self: unknown): Wrapper =>
  new Wrapper((container) => {
    const { elements, refill } = opener(container as never)
    return { elements, refill }
  }, self)

export const isVia = (u: unknown): u is Wrapper => hasProperty(u, ViaId)
