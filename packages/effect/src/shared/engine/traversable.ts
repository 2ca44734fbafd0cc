import { dual, identity } from "effect/Function"
import type { Kind, TypeClass, TypeLambda } from "effect/HKT"
import type { Applicative, IdentityTypeLambda, Traversable } from "#seam/typeclass"
import type { Opened } from "./container.js"
import type { Like, TargetOf } from "./kindTypes.js"
import { traverse } from "./context.js"
import { contextOf } from "./foreign.js"

export type Unary = (a: unknown) => unknown

/** Passes `f` one argument, as the type classes promise. Given an index too, a dual function would run data-first. */
export const unary = (f: Unary): Unary => (f === identity ? f : (a) => f(a))

/**
 * A `Traversable` whose `traverse` also takes a function that returns a union, such as `Effect<A, E1> | Effect<B, E2>`. The
 * first two overloads are those of the type class.
 *
 * @category models
 */
export type Instance<T extends TypeLambda> = TypeClass<T> & {
  /** Runs `f` on each element in order, and gives the container of the values inside one `F`. */
  readonly traverse: <F extends TypeLambda>(
    F: Applicative<F>
  ) => {
    <A, R, O, E, B>(
      f: (a: A) => Kind<F, R, O, E, B>
    ): <TR, TO, TE>(self: Kind<T, TR, TO, TE, A>) => Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
    <TR, TO, TE, A, R, O, E, B>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => Kind<F, R, O, E, B>
    ): Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
    <A, FB extends Kind<F, any, any, any, unknown>>(
      f: (a: A) => FB
    ): <TR, TO, TE>(self: Kind<T, TR, TO, TE, A>) => Like<F, FB, Kind<T, TR, TO, TE, TargetOf<F, FB>>>
    <TR, TO, TE, A, FB extends Kind<F, any, any, any, unknown>>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => FB
    ): Like<F, FB, Kind<T, TR, TO, TE, TargetOf<F, FB>>>
  }
}

type Open = (self: never) => Opened

const openers = new WeakMap<object, Open>()

export const traversable = <T extends TypeLambda>(open: Open): Instance<T> => {
  const instance: Instance<T> = {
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
