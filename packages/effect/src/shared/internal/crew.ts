import type { Effect } from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"

export type Worker = Fiber<unknown, unknown> & { readonly _tag?: undefined }

/** Where tasks come from: an array, an input that may have no end, or the results of other tasks. */
export type Source = "array" | "lazy" | "cascade"

/** Gives an effect the interruptibility that the caller had. */
export type Restore = <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, R>

/** What a pool needs of Effect's runtime, on behalf of one calling fiber. */
export interface Crew<R> {
  /** Starts a task at once, with the caller's values and interruptibility. If it has to wait, this gives its fiber. */
  readonly start: <E>(effect: Effect<unknown, E, R>) => Exit<unknown, E> | Worker
  readonly observe: (worker: Worker, onExit: (exit: Exit<unknown, any>) => void) => void
  readonly interrupt: (worker: Worker) => void
  /** Only where `Effect.forEach` runs several elements on a fiber. It gives one a test of whether it is as good as new. */
  readonly recycler?: <A, E>(use: (isAsNew: () => boolean) => Effect<A, E, R>) => Effect<A, E, R>
  /** Calls back once timers have had a turn. */
  readonly afterTimers: (task: () => void) => void
  /** For how many milliseconds at most a run may keep timers waiting. With `Infinity` it never pauses. */
  readonly patience: (source: Source, limit: number) => number
  /** The time on the caller's clock. */
  readonly now: () => number
  /** Hands the caller what the workers have left to it. */
  readonly inherit: Effect<void>
  /** Stands for the call stack. A `runSync` inside a task has another one, since it cannot put anything off. */
  readonly thread: object
}

/** Runs tasks so that their requests make one batch. */
export type InBatch = <A, B, E, R>(tasks: ReadonlyArray<A>, run: (task: A) => Effect<B, E, R>) => Effect<Array<B>, E, R>
