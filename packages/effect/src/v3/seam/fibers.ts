/** What the scheduler needs of Effect 3's runtime. */

import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import { constTrue } from "effect/Function"
import * as Runtime from "effect/Runtime"
import type { Scope } from "effect/Scope"
import type { Concurrency } from "effect/Types"
import type { Executor, InBatch, Restore, Worker } from "../../shared/internal/executor.js"
import { clockOf, schedulerForPauses } from "./host.js"
import { WorkerRefs } from "./workerRefs.js"

/**
 * How effects are run. Both options mean what they do for `Effect.forEach`.
 *
 * @category models
 */
export interface Options {
  /** How many effects may run at once. The default is one. */
  readonly concurrency?: Concurrency | undefined
  /** Whether their requests are batched. A batch needs all the elements, so the input must be finite. */
  readonly batching?: boolean | "inherit" | undefined
}

export const namedBounds: ReadonlyArray<unknown> = ["unbounded", "inherit"]

/** Reads the options as they stand for the calling fiber. Only Effect's own `forEach` can batch requests. */
export const withLimit = <E, R>(
  { batching, concurrency = 1 }: Options,
  f: (limit: number, inBatch?: InBatch) => Effect.Effect<void, E, R>
): Effect.Effect<void, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const bound = concurrency === "inherit" ? fiber.getFiberRef(FiberRef.currentConcurrency) : concurrency
    const inBatch: InBatch = (tasks, run) =>
      Effect.forEach(tasks, (task) => Effect.suspend(() => run(task)), { concurrency: bound, batching: true })
    const batches = batching === "inherit" ? fiber.getFiberRef(FiberRef.currentRequestBatchingEnabled) : batching
    return f(bound === "unbounded" ? Infinity : bound, batches ? inBatch : undefined)
  })

type Running<E> = Fiber.RuntimeFiber<Exit.Exit<unknown, E>>

const pauseOf = ({ currentScheduler }: Fiber.RuntimeFiber<unknown, unknown>): Effect.Effect<void> =>
  Effect.withScheduler(Effect.yieldNow(), schedulerForPauses(currentScheduler))

/** As in `Effect.forEach`, what a task forks belongs to the caller, and what it sets reaches the caller at the end. */
export const withExecutor = <E, R>(
  restore: Restore,
  f: (executor: Executor<R>) => Effect.Effect<void, E, R>
): Effect.Effect<void, E, R> =>
  Effect.transplant((graft) =>
    Effect.flatMap(Effect.runtime<R>(), (runtime) =>
      Effect.withFiberRuntime((caller) => {
        const refs = new WorkerRefs(caller)
        const fork = Runtime.runFork(runtime)
        const settle = <X>(worker: Running<X>, exit: Exit.Exit<Exit.Exit<unknown, X>>): Exit.Exit<unknown, X> =>
          refs.join(worker) ?? Exit.flatten(exit)
        return f({
          start: (effect) => {
            // With `exit`, Effect does not log a failure as unhandled.
            const worker = fork(graft(Effect.exit(restore(effect))), { updateRefs: refs.inspect })
            const exit = worker.unsafePoll()
            return exit === null ? worker : settle(worker, exit)
          },
          observe: (fiber, onExit) => {
            const worker = fiber as Running<unknown>
            worker.addObserver((exit) => onExit(settle(worker, exit)))
          },
          // The interruption is queued behind what the worker has scheduled, so a task that is about to fail still does.
          interrupt: (fiber) => {
            const worker = fiber as Running<unknown>
            worker.currentScheduler.scheduleTask(() => worker.unsafeInterruptAsFork(caller.id()), 0, worker)
          },
          reuseFiber: (use) => refs.reuseFiber(use),
          // Under `runSync` the pause is a plain yield, which gives the other fibers their turn.
          canPause: constTrue,
          afterTimers: (task) => fork(pauseOf(caller)).addObserver(task),
          // Unbounded, `Effect.forEach` starts all the elements of an array before any goes on.
          maxTimerDelay: (kind, limit) => (kind === "array" && limit === Infinity ? Infinity : 0),
          now: () => clockOf(caller).unsafeCurrentTimeMillis(),
          inheritRefs: Effect.suspend(() => refs.inherit()),
          stackId: caller.currentScheduler
        })
      })
    )
  )

/** `Effect.async` for a caller that waits for its workers. */
export const waitForWorkers = (
  _workers: ReadonlySet<Worker>,
  register: (resume: (effect: Effect.Effect<void>) => void) => Effect.Effect<void> | undefined
): Effect.Effect<void> => Effect.async(register)

/** Runs an effect beside the caller until the scope is closed, also if the caller cannot be interrupted. */
export const forkInScope = <R>(
  effect: Effect.Effect<unknown, never, R>,
  scope: Scope
): Effect.Effect<unknown, never, R> => Effect.forkIn(Effect.interruptible(effect), scope)
