import type { Cause } from "effect/Cause"
import * as Stream from "effect/Stream"
import { catchCause } from "#seam/stream"

/** The most rows that go from one step of a stream to the next together. */
export const pageSize = 1024

/**
 * Puts a source through an operator that reads ahead. Effect's operators drop what they hold when their source fails.
 * So the operator sees the source end well, and the failure is raised after all that the operator gives.
 */
export const failingLast = <A, B, E, R, E2, R2>(
  source: Stream.Stream<A, E, R>,
  operator: (source: Stream.Stream<A, never, R>) => Stream.Stream<B, E2, R2>
): Stream.Stream<B, E | E2, R2> =>
  Stream.suspend(() => {
    let failure: Cause<E> | undefined
    const untilFailure = catchCause(source, (cause) => {
      failure = cause
      return Stream.empty
    })
    const end = Stream.suspend(() => (failure === undefined ? Stream.empty : Stream.failCause(failure)))
    return Stream.concat(operator(untilFailure), end)
  })
