/** What the scheduler needs of Effect 4's runtime. */

import type { Context } from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type Fiber, runIn } from "effect/Fiber"
import { Scheduler } from "effect/Scheduler"
import type { Scope } from "effect/Scope"
import type { Concurrency } from "effect/Types"
import type { Executor, InBatch, Restore, Worker } from "../../shared/internal/executor.js"
import { hasSyncScheduler, timersOf } from "./host.js"

/**
 * How effects are run.
 *
 * @category models
 */
export interface Options {
  /** How many effects may run at once, as for `Effect.forEach`. The default is one. */
  readonly concurrency?: Concurrency | undefined
}

export const namedBounds: ReadonlyArray<unknown> = ["unbounded"]

/** Concurrent requests batch by themselves, so there is only the bound to read. */
export const withLimit = <E, R>(
  { concurrency = 1 }: Options,
  f: (limit: number, inBatch?: InBatch) => Effect.Effect<void, E, R>
): Effect.Effect<void, E, R> => f(concurrency === "unbounded" ? Infinity : concurrency)

type Fork<R> = <A, E>(effect: Effect.Effect<A, E, R>, options?: Effect.RunOptions) => Fiber<A, E>

/**
 * Starts fibers in the context of the caller. `runSync` runs only the tasks in the dispatcher of its own fiber, so a worker
 * that yielded to another would never go on. While a worker starts there, the scheduler therefore hands out the caller's.
 *
 * Another scheduler in the worker's context could do that too. But a finalizer that the worker adds keeps its context, and a
 * fiber that changes its scheduler to run the finalizer loses the dispatcher that `runSync` is emptying.
 */
const forkFrom = <R>(caller: Fiber<unknown, unknown>): Fork<R> => {
  const fork: Fork<R> = Effect.runForkWith(caller.context as Context<R>)
  if (!hasSyncScheduler(caller)) return fork
  const scheduler: { makeDispatcher: () => unknown } = caller.getRef(Scheduler)
  const { currentDispatcher } = caller
  const share = (): unknown => currentDispatcher
  return (effect, options) => {
    const { makeDispatcher } = scheduler
    scheduler.makeDispatcher = share
    try {
      const worker = fork(effect, options)
      // A fiber asks for its dispatcher when it first needs one, and keeps it.
      void worker.currentDispatcher
      return worker
    } finally {
      scheduler.makeDispatcher = makeDispatcher
    }
  }
}

/**
 * In milliseconds. An array never pauses, as in `Effect.forEach`. A tree or graph may go on for long, because a pause
 * would split the requests of one level into several batches.
 */
const maxTimerDelay = { array: Infinity, lazy: 50, cascade: 2000 }

/** Every task has a fiber of its own, so what it forks or sets ends with it. */
export const withExecutor = <E, R>(
  restore: Restore,
  f: (executor: Executor<R>) => Effect.Effect<void, E, R>
): Effect.Effect<void, E, R> =>
  Effect.withFiber((caller) => {
    const fork = forkFrom<R>(caller)
    const isInterruptible = restore === Effect.interruptible
    const { afterTimers, canPause, now } = timersOf(caller)
    return f({
      start: <X>(effect: Effect.Effect<unknown, X, R>) => {
        // As in `Effect.forEach`, an effect that is already an exit needs no fiber.
        const known = effect as Exit.Exit<unknown, X>
        if (known._tag !== undefined && Exit.isExit(known)) return known
        const worker = isInterruptible ? fork(effect) : fork(restore(effect), { uninterruptible: true })
        return worker.pollUnsafe() ?? worker
      },
      observe: (worker, onExit) => worker.addObserver(onExit),
      interrupt: (worker) => worker.interruptUnsafe(caller.id),
      canPause,
      afterTimers,
      now,
      maxTimerDelay: (kind) => maxTimerDelay[kind],
      inheritRefs: Effect.void,
      stackId: caller.getRef(Scheduler)
    })
  })

/** Effect 4.2 takes these options, and earlier releases pass over them. */
const callbackWith: <A>(
  register: (resume: (effect: Effect.Effect<A>) => void) => Effect.Effect<void> | undefined,
  options: { readonly blockedOn: object }
) => Effect.Effect<A> = Effect.callback

/** `Effect.callback` for a caller that waits for its workers. A `Supervisor` is told which fibers those are. */
export const waitForWorkers = (
  workers: ReadonlySet<Worker>,
  register: (resume: (effect: Effect.Effect<void>) => void) => Effect.Effect<void> | undefined
): Effect.Effect<void> => callbackWith(register, { blockedOn: workers })

/** Runs an effect beside the caller until the scope is closed. Like a worker, it may yield under `runSync`. */
export const forkInScope = <R>(
  effect: Effect.Effect<unknown, never, R>,
  scope: Scope
): Effect.Effect<unknown, never, R> =>
  Effect.withFiber((caller) => Effect.succeed(runIn(forkFrom<R>(caller)(effect), scope)))
