/** The operations on effects that have other names in the two versions. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"

export { callback, result as toResult } from "effect/Effect"

/**
 * The type of an effect's value.
 *
 * @category models
 */
export type Success<T extends Effect.Effect<any, any, any>> = Effect.Success<T>

/**
 * The type of an effect's error.
 *
 * @category models
 */
export type Error<T extends Effect.Effect<any, any, any>> = Effect.Error<T>

/**
 * The services that an effect needs.
 *
 * @category models
 */
export type Services<T extends Effect.Effect<any, any, any>> = Effect.Services<T>

export const yieldNow = (): Effect.Effect<void> => Effect.yieldNow

/**
 * Makes a function that runs `next` when the fibers that have been woken so far have had a turn. Effect 4 runs a fiber as
 * soon as it is woken.
 */
export const makeAfterWokenFibers =
  (): (<A, E, R>(next: () => Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>) => (next) =>
    next()

/**
 * Fails with the causes of effects that ran side by side. `Effect.forEach` combines them in the way that the failure of a
 * finalizer is added to an earlier one, so the later causes are raised from a finalizer here.
 */
export const failWithAll = <E>([first, ...rest]: ReadonlyArray<Cause.Cause<E>>): Effect.Effect<never, E> =>
  rest.length === 0
    ? Effect.failCause(first!)
    : Effect.onExit(Effect.failCause(first!), () =>
        Effect.failCause(Cause.fromReasons(rest.flatMap((cause) => cause.reasons)))
      )

/** The errors and defects of a cause, if it has any. */
export const withoutInterrupts = <E>(cause: Cause.Cause<E>): Cause.Cause<E> | undefined => {
  const reasons = cause.reasons.filter((reason) => !Cause.isInterruptReason(reason))
  return reasons.length === 0 ? undefined : Cause.fromReasons(reasons)
}

/** Runs an effect here and now. If it has to wait, it is interrupted and there is no exit. */
export const runNow = <A, E>(effect: Effect.Effect<A, E>): Exit.Exit<A, E> | undefined => {
  const exit = Effect.runSyncExit(effect)
  const error = Exit.isFailure(exit) ? Cause.squash(exit.cause) : undefined
  if (!Cause.isAsyncFiberError(error)) return exit
  error.fiber.interruptUnsafe()
  return undefined
}
