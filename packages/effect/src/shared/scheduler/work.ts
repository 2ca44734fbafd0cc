import type { Effect } from "effect/Effect"
import type { WorkKind } from "../internal/executor.js"

/**
 * Tasks that are taken one at a time. Unlike the input of `Effect.forEach`, which is read whole before anything runs,
 * they may have no end, and completing one may make others available.
 */
export interface Work<Task, B, E, R> {
  readonly kind: WorkKind
  /** Gives nothing if no task is ready. It may be asked again. */
  readonly take: () => Task | undefined
  readonly run: (task: Task) => Effect<B, E, R>
  readonly complete: (task: Task, result: B) => void
  /** The order of the elements, in which failures are reported. */
  readonly compare: (self: Task, that: Task) => number
}

/** Work whose tasks also become ready for reasons of its own, as when they come from a stream. */
export interface OpenWork<Task, B, E, R> extends Work<Task, B, E, R> {
  /** Whether a task may still become ready, though none is running. */
  readonly isOpen: () => boolean
  /** Is given the function to call when a task may have become ready, or when the work is no longer open. */
  readonly connect: (wake: () => void) => void
}

/** Named groups of tasks, of each of which only so many may run at once. */
export interface Pools<Task> {
  readonly sizes: ReadonlyMap<string, number>
  /** A task that is in no pool has no such limit. */
  readonly poolOf: (task: Task) => string | undefined
}
