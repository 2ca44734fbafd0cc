/** What the scheduler needs of Effect 4's runtime. */

import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { Concurrency } from "effect/Types"
import type { Crew, InBatch } from "../../shared/internal/crew.js"

/** How effects are run. */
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

/** Members of a fiber that its public type leaves out. */
interface Internals extends Fiber<unknown, unknown> {
  _dispatcher?: unknown
  readonly _children?: ReadonlySet<unknown>
}

/** As in `Effect.forEach`, what a task forks or sets ends with that task. */
export const withCrew = <E, R>(f: (crew: Crew<R>) => Effect.Effect<void, E, R>): Effect.Effect<void, E, R> =>
  Effect.withFiber((caller) => {
    const { context } = caller
    const fork = Effect.runForkWith(context)
    return f({
      start: (effect, onEnd) => {
        const sharing = Effect.withFiber((fiber: Internals) => {
          // `runSync` flushes only the root fiber's dispatcher, so a worker that yielded to its own would never resume.
          fiber._dispatcher = caller.currentDispatcher
          return effect as Effect.Effect<void>
        })
        const worker = fork(sharing, { uninterruptible: true })
        worker.addObserver(onEnd)
        return worker
      },
      interrupt: (worker) => worker.interruptUnsafe(caller.id),
      watch: (use) =>
        Effect.withFiber((fiber: Internals) => use(() => fiber.context === context && !fiber._children?.size)),
      pause: Effect.yieldNow,
      // Each time a fiber has used up its operations, it yields to timers by itself.
      tasksPerTurn: Infinity,
      inherit: Effect.void
    })
  })
