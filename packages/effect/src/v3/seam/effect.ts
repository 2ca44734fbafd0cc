/** The operations on effects that have other names in the two versions. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as MutableList from "effect/MutableList"
import { SyncScheduler } from "effect/Scheduler"

export { async as callback, either as toResult } from "effect/Effect"

/**
 * The type of an effect's value.
 *
 * @category models
 */
export type Success<T extends Effect.Effect<any, any, any>> = Effect.Effect.Success<T>

/**
 * The type of an effect's error.
 *
 * @category models
 */
export type Error<T extends Effect.Effect<any, any, any>> = Effect.Effect.Error<T>

/**
 * The services that an effect needs.
 *
 * @category models
 */
export type Services<T extends Effect.Effect<any, any, any>> = Effect.Effect.Context<T>

export const yieldNow = (): Effect.Effect<void> => Effect.yieldNow()

/**
 * Makes a function that runs `next` when the fibers that have been woken so far have had a turn. Effect 3 only schedules
 * those, so it takes a yield. The callers yield one after another, because the `next` of one may wake more fibers.
 */
export const makeAfterWokenFibers = (): (<A, E, R>(next: () => Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>) => {
  const waiting = MutableList.empty<(effect: Effect.Effect<void>) => void>()
  let isTaken = false
  const takeTurn = Effect.async<void>((resume) => {
    if (isTaken) {
      MutableList.append(waiting, resume)
      return
    }
    isTaken = true
    resume(Effect.void)
  })
  const passTurnOn = (): void => {
    const resume = MutableList.shift(waiting)
    isTaken = resume !== undefined
    resume?.(Effect.void)
  }
  return (next) =>
    Effect.flatMap(Effect.zipRight(takeTurn, Effect.yieldNow()), () => {
      passTurnOn()
      return next()
    })
}

/** Fails with the causes of effects that ran side by side. */
export const failWithAll = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Effect.Effect<never, E> =>
  Effect.failCause(causes.reduce((all, cause) => Cause.parallel(all, cause)))

/** The errors and defects of a cause, if it has any. */
export const withoutInterrupts = <E>(cause: Cause.Cause<E>): Cause.Cause<E> | undefined =>
  Cause.isInterruptedOnly(cause) ? undefined : Cause.filter(cause, (part) => !Cause.isInterruptType(part))

/** Runs an effect here and now. If it has to wait, it is interrupted and there is no exit. */
export const runNow = <A, E>(effect: Effect.Effect<A, E>): Exit.Exit<A, E> | undefined => {
  const scheduler = new SyncScheduler()
  const fiber = Effect.runFork(Effect.exit(effect), { scheduler })
  scheduler.flush()
  const exit = fiber.unsafePoll()
  if (exit !== null) return exit._tag === "Success" ? exit.value : (exit as Exit.Exit<never>)
  fiber.unsafeInterruptAsFork(FiberId.none)
  return undefined
}
