/** What kind of run a fiber is part of. */

import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import { constTrue } from "effect/Function"
import { MixedScheduler, Scheduler } from "effect/Scheduler"
import type { Timers } from "../../shared/internal/executor.js"

/** The code that runs from now until the call stack is empty. One serves all who ask in that time. */
let currentTurn: { isOver: boolean } | undefined

const startTurn = (): { isOver: boolean } => {
  const turn = { isOver: false }
  void Promise.resolve().then(() => {
    turn.isOver = true
    currentTurn = undefined
  })
  return turn
}

/** The scheduler of `runSync` stays with the fibers that were forked under it, and in a context that was captured there. */
export const hasSyncScheduler = (fiber: Fiber<unknown, unknown>): boolean =>
  fiber.getRef(Scheduler).executionMode === "sync"

/**
 * Effect 4 does not show whether `runSync` has returned. But no microtask runs before it has, so a run that is still going
 * after one has outlived it.
 */
const canWaitIn = (fiber: Fiber<unknown, unknown>): (() => boolean) => {
  if (!hasSyncScheduler(fiber)) return constTrue
  currentTurn ??= startTurn()
  const turn = currentTurn
  return () => turn.isOver
}

/** Gives `f` a test of whether the run can wait. It cannot under `runSync`, but may go on after that has returned. */
export const withCanWait = <A, E, R>(f: (canWait: () => boolean) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber((fiber) => f(canWaitIn(fiber)))

export const timersOf = (fiber: Fiber<unknown, unknown>): Timers => {
  // A short run never reads the clock, and looking it up costs as much as a task does.
  const { context } = fiber
  let clock: Clock | undefined
  // The scheduler of `runSync` goes on in microtasks, between which no timer fires.
  const isOwnTooQuick = hasSyncScheduler(fiber)
  return {
    canPause: canWaitIn(fiber),
    afterTimers: (task) => {
      const dispatcher = isOwnTooQuick ? new MixedScheduler().makeDispatcher() : fiber.currentDispatcher
      dispatcher.scheduleTask(task, 0)
    },
    now: () => {
      clock ??= Context.get(context, Clock)
      return clock.currentTimeMillisUnsafe()
    }
  }
}

/** For work that keeps the thread without starting a fiber. */
export const withTimers = <A, E, R>(f: (timers: Timers) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiber((fiber) => f(timersOf(fiber)))
