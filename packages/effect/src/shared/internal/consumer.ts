import type { Effect } from "effect/Effect"

/** One run of a sink, which is fed the arrays that a stream emits. */
export interface Consumer<A, R> {
  readonly isDone: () => boolean
  /** Gives the elements that it did not want: at once, or by an effect if it gives way to other fibers meanwhile. */
  readonly feed: (batch: ReadonlyArray<A>) => Array<A> | Effect<Array<A>>
  readonly finish: () => R
}
