/** One run of a sink, which is fed the arrays that a stream emits. */
export interface Consumer<A, R> {
  readonly isDone: () => boolean
  /** Returns the elements that it did not want. */
  readonly feed: (batch: ReadonlyArray<A>) => Array<A>
  readonly finish: () => R
}
