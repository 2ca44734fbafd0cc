import type { Effect } from "effect/Effect"
import type { Fiber } from "effect/Fiber"

export type Worker = Fiber<void>

/** What a pool needs of Effect's runtime, on behalf of one calling fiber. */
export interface Crew<R> {
  /** Starts an uninterruptible fiber at once, with the caller's values. Nothing but `interrupt` reaches it. */
  readonly start: (effect: Effect<void, never, R>, onEnd: () => void) => Worker
  readonly interrupt: (worker: Worker) => void
  /** Gives a worker a test of whether it is still as it began, so that it can pass for a new fiber. */
  readonly watch: <A, E>(f: (isUntouched: () => boolean) => Effect<A, E, R>) => Effect<A, E, R>
  /** Lets other fibers and timers have a turn. */
  readonly pause: Effect<void>
  /** How many tasks a worker may finish before the pool has to pause. */
  readonly tasksPerTurn: number
  /** Hands the caller what the workers have left to it. */
  readonly inherit: Effect<void>
}

/** Runs tasks so that their requests make one batch. */
export type InBatch = <A, B, E, R>(tasks: ReadonlyArray<A>, run: (task: A) => Effect<B, E, R>) => Effect<Array<B>, E, R>
