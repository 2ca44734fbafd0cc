import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import { callback } from "#seam/effect"
import { closingWaitsForRead } from "#seam/stream"

/** One reading of an async iterable. What its iterator throws or rejects with is a defect. */
export interface AsyncReading<A> {
  /** Gives the next element as a page, or `undefined` at the end. Nothing is read ahead. */
  readonly next: Effect.Effect<ReadonlyArray<A> | undefined>
  /** Closes the iterator as `Stream.fromAsyncIterable` does, also if it has ended or has never been read. */
  readonly close: Effect.Effect<unknown>
}

export const openAsync = <A>(source: AsyncIterable<A>): AsyncReading<A> => {
  const iterator = source[Symbol.asyncIterator]()
  let isReading = false

  const toPage = (result: IteratorResult<A>): Array<A> | undefined => (result.done ? undefined : [result.value])
  const read = callback<IteratorResult<A>>((resume) => {
    const answer = (effect: Effect.Effect<IteratorResult<A>>): void => {
      isReading = false
      resume(effect)
    }
    // Like `for await`, this takes a result that is no promise.
    const result = Promise.resolve(iterator.next())
    isReading = true
    result.then(
      (step) => answer(Effect.succeed(step)),
      (error: unknown) => answer(Effect.die(error))
    )
  })

  const leave = async (): Promise<unknown> => iterator.return?.()
  const leaveWithoutWaiting = Effect.sync(() => leave().catch(constVoid))
  const close = Effect.suspend(() => (isReading && !closingWaitsForRead ? leaveWithoutWaiting : Effect.promise(leave)))

  return { next: Effect.map(read, toPage), close }
}
