/** A value or an error, which Effect 4 calls `Result`. */

import type * as Result from "effect/Result"

export { fromResult as toEffect } from "effect/Effect"
export { fail, flip, isResult, map, mapError, succeed } from "effect/Result"
export type { Result, ResultTypeLambda } from "effect/Result"

export const successTag = "Success"
export const failureTag = "Failure"

/** For messages. */
export const described = "a Result"

/** Of a result that is known to be a success. */
export const valueOf = <A>(self: Result.Result<A, unknown>): A => (self as Result.Success<A, unknown>).success

/** Of a result that is known to be a failure. */
export const errorOf = <E>(self: Result.Result<unknown, E>): E => (self as Result.Failure<unknown, E>).failure

/**
 * Both sides of a partition, in the order that `Effect.partition` has: values first.
 *
 * @category models
 */
export type Sides<A, E> = [values: Array<A>, errors: Array<E>]

export const sides = <A, E>(values: Array<A>, errors: Array<E>): Sides<A, E> => [values, errors]
