/** Streams seen as series of arrays, which is what they emit in Effect 4. */

import { isArrayNonEmpty, isReadonlyArrayNonEmpty, type NonEmptyReadonlyArray } from "effect/Array"
import * as Cause from "effect/Cause"
import * as Channel from "effect/Channel"
import * as Effect from "effect/Effect"
import * as Pull from "effect/Pull"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import * as Sink from "effect/Sink"
import * as Stream from "effect/Stream"
import type { Consumer } from "../../shared/internal/consumer.js"

export { fork as forkScope } from "effect/Scope"
export { catchCause, chunks as chunksOf, flattenIterable as flattenArrays, isStream, paginate } from "effect/Stream"

/** Whether a stream that is left during a read of an async iterator waits for that to close, which may take as long as the read. */
export const closingWaitsForRead: boolean = false

/** Gives `f` the scope of the stream. Unlike `Stream.unwrap`, it leaves the caller's `Scope` service in place. */
export const withScope = <A, E, R>(
  f: (scope: Scope.Scope) => Effect.Effect<Stream.Stream<A, E, R>, never, R>
): Stream.Stream<A, E, R> =>
  Stream.fromChannel(
    Channel.fromTransform((upstream, scope) =>
      Effect.flatMap(f(scope), (stream) => Channel.toTransform(Stream.toChannel(stream))(upstream, scope))
    )
  )

/** Calls `f` for each chunk that has an element. */
export const tapChunks = <A, E, R>(self: Stream.Stream<A, E, R>, f: () => void): Stream.Stream<A, E, R> =>
  Stream.mapArray(self, (chunk) => {
    f()
    return chunk
  })

/**
 * What an effect emits while it runs, and then its failure. The values wait in a queue for a slow reader, and ending the
 * stream interrupts the effect. `Stream.callback` would do the same, but it replaces the `Scope` that the effect sees.
 */
export const fromEmitter = <A, R>(
  run: (emit: (value: A) => void) => Effect.Effect<unknown, never, R>
): Stream.Stream<A, never, R> =>
  withScope((scope) =>
    Effect.flatMap(Queue.unbounded<A, Cause.Done>(), (queue) => {
      const running = Effect.interruptible(Effect.suspend(() => run((value) => Queue.offerUnsafe(queue, value))))
      return Effect.as(Effect.forkIn(Queue.into(running, queue), scope), Stream.fromQueue(queue))
    })
  )

/** The stream of the arrays that `pull` gives, up to the first `undefined`. An array may be empty. */
export const fromPull = <A, E, R>(
  pull: () => Effect.Effect<ReadonlyArray<A> | undefined, E, R>
): Stream.Stream<A, E, R> => {
  type Next = Pull.Pull<NonEmptyReadonlyArray<A>, E, void, R>
  const handOn = (values: ReadonlyArray<A> | undefined): Next => {
    if (values === undefined) return Cause.done()
    return isReadonlyArrayNonEmpty(values) ? Effect.succeed(values) : next
  }
  const next: Next = Effect.flatMap(Effect.suspend(pull), handOn)
  return Stream.fromChannel(Channel.fromTransform(() => Effect.succeed(next)))
}

/** Starts a stream. The inner effect gives its next values, or `undefined` at its end. */
export const pullIn = <A, E, R>(
  self: Stream.Stream<A, E, R>,
  scope: Scope.Scope
): Effect.Effect<Effect.Effect<ReadonlyArray<A> | undefined, E, R>, never, R> =>
  Effect.map(Channel.toPullScoped(Stream.toChannel(self), scope), (pull) =>
    Pull.catchDone(pull, () => Effect.succeed(undefined))
  )

/** Effect 4 does not show what a stream holds, and starts one cheaply. */
export const literalValues = <A>(_self: Stream.Stream<A, unknown, unknown>): ReadonlyArray<A> | undefined => undefined

export const sink = <A, R>(start: Effect.Effect<Consumer<A, R>>): Sink.Sink<R, A, A> =>
  Sink.fromTransform((upstream) =>
    Effect.flatMap(start, ({ feed, finish, isDone }) => {
      let left: Array<A> = []
      const reading = Effect.whileLoop({
        while: () => !isDone(),
        body: () =>
          Effect.flatMap(upstream, (batch) => {
            const fed = feed(batch)
            return Array.isArray(fed) ? Effect.succeed(fed) : fed
          }),
        step: (unwanted) => {
          left = unwanted
        }
      })
      return Effect.map(
        Pull.catchDone(reading, () => Effect.void),
        (): Sink.End<R, A> => [finish(), isArrayNonEmpty(left) ? left : undefined]
      )
    })
  )
