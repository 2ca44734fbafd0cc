/** What the scheduler needs of Effect's runtime. Each version supplies it in `seam/fibers.ts`. */

import type { Effect } from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"

/** A fiber that runs tasks. It has no `_tag`, by which it is told from an `Exit`. */
export type Worker = Fiber<unknown, unknown> & { readonly _tag?: undefined }

/** Where tasks come from: an array, an input that may have no end, or the results of other tasks. */
export type WorkKind = "array" | "lazy" | "cascade"

/** Gives an effect the interruptibility that the caller had. */
export type Restore = <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, R>

/** What it takes to let timers fire in the middle of long work. */
export interface Timers {
  /** Whether a pause would end. Under `runSync` it would not, but the run may go on after that has returned. */
  readonly canPause: () => boolean
  /** Calls back once the timers that are due have had a chance to fire. */
  readonly afterTimers: (task: () => void) => void
  /** The time on the caller's clock. */
  readonly now: () => number
}

/** Starts, watches and interrupts workers on behalf of one fiber, the caller. */
export interface Executor<R> extends Timers {
  /**
   * Runs an effect at once, with the caller's services and interruptibility. This gives its exit if it ends without
   * waiting, and otherwise its fiber.
   */
  readonly start: <E>(effect: Effect<unknown, E, R>) => Exit<unknown, E> | Worker
  readonly observe: (worker: Worker, onExit: (exit: Exit<unknown, any>) => void) => void
  readonly interrupt: (worker: Worker) => void
  /**
   * Lets one worker run several tasks, as `Effect.forEach` does under a bound on Effect 3. Effect 4 does not have it.
   * After each task, `isUnchanged` says whether the fiber still has the `FiberRef` values that it began with.
   */
  readonly reuseFiber?: <A, E>(use: (isUnchanged: () => boolean) => Effect<A, E, R>) => Effect<A, E, R>
  /** For how many milliseconds at most a run may keep timers from firing. With `Infinity` it never pauses for them. */
  readonly maxTimerDelay: (kind: WorkKind, limit: number) => number
  /** Gives the caller the `FiberRef` values that its workers have set. */
  readonly inheritRefs: Effect<void>
  /**
   * An object that is the same for all runs on one call stack. A `runSync` inside a task gets another, because it has to
   * finish before it returns, and so cannot leave work for an outer run to do later.
   */
  readonly stackId: object
}

/** Runs tasks so that their requests make one batch. */
export type InBatch = <A, B, E, R>(tasks: ReadonlyArray<A>, run: (task: A) => Effect<B, E, R>) => Effect<Array<B>, E, R>
