/** The operations on effects that have other names in the two versions. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"

export { hasInterruptsOnly as isInterruptedOnly } from "effect/Cause"
export { callback, result as toResult } from "effect/Effect"

/** The type of an effect's value. */
export type Success<T extends Effect.Effect<any, any, any>> = Effect.Success<T>

/** The type of an effect's error. */
export type Error<T extends Effect.Effect<any, any, any>> = Effect.Error<T>

/** The services that an effect needs. */
export type Services<T extends Effect.Effect<any, any, any>> = Effect.Services<T>

export const yieldNow = (): Effect.Effect<void> => Effect.yieldNow

/** One cause from those of effects that ran side by side. As in `Effect.forEach`, errors beside a defect are defects. */
export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> => {
  if (causes.length === 1) return causes[0]!
  const reasons = causes.flatMap((cause) => cause.reasons)
  const hasDefect = reasons.some(Cause.isDieReason)
  return Cause.fromReasons(
    reasons.map((reason) => (hasDefect && Cause.isFailReason(reason) ? Cause.makeDieReason(reason.error) : reason))
  )
}

/** Runs an effect here and now. If it has to wait, it is interrupted and there is no exit. */
export const runNow = <A, E>(effect: Effect.Effect<A, E>): Exit.Exit<A, E> | undefined => {
  const exit = Effect.runSyncExit(effect)
  const error = Exit.isFailure(exit) ? Cause.squash(exit.cause) : undefined
  if (!Cause.isAsyncFiberError(error)) return exit
  error.fiber.interruptUnsafe()
  return undefined
}
