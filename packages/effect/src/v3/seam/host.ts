/**
 * What kind of run a fiber is part of. Schedulers are known by their public members and not by their class, because a
 * program that uses `require` has another copy of Effect than this package has.
 */

import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { RuntimeFiber } from "effect/Fiber"
import * as Scheduler from "effect/Scheduler"
import type { Timers } from "../../shared/internal/executor.js"

type Fiber = RuntimeFiber<unknown, unknown>

type Timer = (task: () => void) => void

/** Taken at import, so that a test which fakes timers later does not bring a traversal to a halt. */
const { setImmediate, setTimeout } = globalThis as unknown as {
  readonly setImmediate?: Timer
  readonly setTimeout: Timer
}

/** Effect's own scheduler lets timers fire only once in 2,048 yields. A yield on this scheduler always does. */
const afterTimers = /* @__PURE__ */ Scheduler.make((task) => (setImmediate ?? setTimeout)(task))

const isSyncScheduler = (scheduler: Scheduler.Scheduler): scheduler is Scheduler.SyncScheduler =>
  "flush" in scheduler && "deferred" in scheduler

/** Once `runSync` has returned, its scheduler is `deferred`, and hands every task to Effect's default one. */
const isInRunSync = (scheduler: Scheduler.Scheduler): boolean => isSyncScheduler(scheduler) && !scheduler.deferred

/** The scheduler on which to pause. One that the user has chosen is kept, since it may be that of a test. */
export const schedulerForPauses = (scheduler: Scheduler.Scheduler): Scheduler.Scheduler => {
  const runsOnMicrotasks = isSyncScheduler(scheduler) ? scheduler.deferred : "maxNextTickBeforeTimer" in scheduler
  return runsOnMicrotasks ? afterTimers : scheduler
}

export const clockOf = (fiber: Fiber): Clock => Context.get(fiber.currentDefaultServices, Clock)

/** Gives `f` a test of whether the run can wait. It cannot under `runSync`, but may go on after that has returned. */
export const withCanWait = <A, E, R>(f: (canWait: () => boolean) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime(({ currentScheduler }) => f(() => !isInRunSync(currentScheduler)))

/** For work that keeps the thread without starting a fiber. */
export const withTimers = <A, E, R>(f: (timers: Timers) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const { currentScheduler } = fiber
    const clock = clockOf(fiber)
    return f({
      canPause: () => !isInRunSync(currentScheduler),
      afterTimers: (task) => schedulerForPauses(currentScheduler).scheduleTask(task, 0, fiber),
      now: () => clock.unsafeCurrentTimeMillis()
    })
  })
