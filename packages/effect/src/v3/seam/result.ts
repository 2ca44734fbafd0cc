/** A value or an error, which Effect 3 calls `Either`. */

import type { Effect } from "effect/Effect"
import type * as Either from "effect/Either"

export { flip, isEither as isResult, left as fail, map, mapLeft as mapError, right as succeed } from "effect/Either"
export type { Either as Result, EitherTypeLambda as ResultTypeLambda } from "effect/Either"

export const successTag = "Right"
export const failureTag = "Left"

/** For messages. */
export const described = "an Either"

/** Of a result that is known to be a success. */
export const valueOf = <A>(self: Either.Either<A, unknown>): A => (self as Either.Right<unknown, A>).right

/** Of a result that is known to be a failure. */
export const errorOf = <E>(self: Either.Either<unknown, E>): E => (self as Either.Left<E, unknown>).left

/**
 * Both sides of a partition, in the order that `Effect.partition` has: errors first.
 *
 * @category models
 */
export type Sides<A, E> = [errors: Array<E>, values: Array<A>]

export const sides = <A, E>(values: Array<A>, errors: Array<E>): Sides<A, E> => [errors, values]

/** An `Either` is an effect already. */
export const toEffect = <A, E>(self: Either.Either<A, E>): Effect<A, E> => self
