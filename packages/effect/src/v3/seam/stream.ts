/** Streams seen as series of arrays. In Effect 3 they emit chunks. */

import * as Channel from "effect/Channel"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ExecutionStrategy from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as Mailbox from "effect/Mailbox"
import type { Option } from "effect/Option"
import { hasProperty, isTagged } from "effect/Predicate"
import * as Scope from "effect/Scope"
import * as Sink from "effect/Sink"
import * as Stream from "effect/Stream"
import type { Consumer } from "../../shared/internal/consumer.js"

export { catchAllCause as catchCause, unwrapScopedWith as withScope } from "effect/Stream"

/** Whether a stream that is left during a read of an async iterator waits for that to close, which may take as long as the read. */
export const closingWaitsForRead: boolean = true

/** Each array becomes a chunk, with no copy. */
export const flattenArrays = <A, E, R>(self: Stream.Stream<ReadonlyArray<A>, E, R>): Stream.Stream<A, E, R> =>
  Stream.flattenChunks(Stream.map(self, Chunk.unsafeFromArray))

export const chunksOf = <A, E, R>(self: Stream.Stream<A, E, R>): Stream.Stream<ReadonlyArray<A>, E, R> =>
  Stream.map(Stream.chunks(self), Chunk.toReadonlyArray)

/** Calls `f` for each chunk that has an element. */
export const tapChunks = <A, E, R>(self: Stream.Stream<A, E, R>, f: () => void): Stream.Stream<A, E, R> =>
  Stream.mapChunks(self, (chunk) => {
    if (Chunk.isNonEmpty(chunk)) f()
    return chunk
  })

/**
 * What an effect emits while it runs, and then its failure. The values wait in a queue for a slow reader, and ending the
 * stream interrupts the effect.
 */
export const fromEmitter = <A, R>(
  run: (emit: (value: A) => void) => Effect.Effect<unknown, never, R>
): Stream.Stream<A, never, R> =>
  Stream.unwrapScopedWith((scope) =>
    Effect.flatMap(Mailbox.make<A>(), (mailbox) => {
      const running = Effect.interruptible(Effect.suspend(() => run((value) => mailbox.unsafeOffer(value))))
      const reported = Effect.flatMap(Effect.exit(running), (exit) => mailbox.done(Exit.asVoid(exit)))
      return Effect.as(Effect.forkIn(reported, scope), Mailbox.toStream(mailbox))
    })
  )

export const paginate = <S, A, E, R>(
  initial: S,
  f: (state: S) => Effect.Effect<readonly [ReadonlyArray<A>, Option<S>], E, R>
): Stream.Stream<A, E, R> =>
  Stream.paginateChunkEffect(initial, (state) =>
    Effect.map(f(state), ([page, next]) => [Chunk.unsafeFromArray(page), next] as const)
  )

/** The stream of the arrays that `pull` gives, up to the first `undefined`. An array may be empty. */
export const fromPull = <A, E, R>(
  pull: () => Effect.Effect<ReadonlyArray<A> | undefined, E, R>
): Stream.Stream<A, E, R> => {
  type Writer = Channel.Channel<Chunk.Chunk<A>, unknown, E, unknown, void, unknown, R>
  const write = (values: ReadonlyArray<A> | undefined): Writer => {
    if (values === undefined) return Channel.void
    return values.length === 0 ? next : Channel.flatMap(Channel.write(Chunk.unsafeFromArray(values)), () => next)
  }
  const next: Writer = Channel.flatMap(Channel.fromEffect(Effect.suspend(pull)), write)
  return Stream.fromChannel(next)
}

export const forkScope = (parent: Scope.Scope): Effect.Effect<Scope.CloseableScope> =>
  Scope.fork(parent, ExecutionStrategy.sequential)

/** Starts a stream. The inner effect gives its next values, or `undefined` at its end. */
export const pullIn = <A, E, R>(
  self: Stream.Stream<A, E, R>,
  scope: Scope.Scope
): Effect.Effect<Effect.Effect<ReadonlyArray<A> | undefined, E, R>, never, R> =>
  Effect.map(
    Channel.toPullIn(Stream.toChannel(self), scope),
    Effect.map((next) => (Either.isLeft(next) ? undefined : Chunk.toReadonlyArray(next.right)))
  )

/**
 * The values of a stream that is one fixed chunk, as `Stream.succeed` and `Stream.make` give. Reading them directly is
 * many times cheaper than running the stream. If Effect changes how it holds them, this gives `undefined`, and the
 * caller runs the stream like any other.
 */
export const literalValues = <A>(self: Stream.Stream<A, unknown, unknown>): ReadonlyArray<A> | undefined => {
  const channel: unknown = Stream.toChannel(self)
  return isTagged(channel, "Emit") && "out" in channel && Chunk.isChunk(channel.out)
    ? (Chunk.toReadonlyArray(channel.out) as ReadonlyArray<A>)
    : undefined
}

export const sink = <A, R>(start: Effect.Effect<Consumer<A, R>>): Sink.Sink<R, A, A> => {
  type Reader = Channel.Channel<Chunk.Chunk<A>, Chunk.Chunk<A>, never, never, R>
  const read = (consumer: Consumer<A, R>): Reader =>
    consumer.isDone()
      ? Channel.sync(consumer.finish)
      : Channel.readWithCause({
          onInput: (chunk: Chunk.Chunk<A>): Reader => {
            const goOn = (left: Array<A>): Reader =>
              left.length > 0
                ? Channel.zipRight(Channel.write(Chunk.unsafeFromArray(left)), read(consumer))
                : read(consumer)
            const fed = consumer.feed(Chunk.toReadonlyArray(chunk))
            return Array.isArray(fed) ? goOn(fed) : Channel.unwrap(Effect.map(fed, goOn))
          },
          onFailure: Channel.failCause<never>,
          onDone: () => Channel.sync(consumer.finish)
        })
  return Sink.fromChannel(Channel.unwrap(Effect.map(start, read)))
}

export const isStream = (u: unknown): u is Stream.Stream<unknown, unknown, unknown> =>
  hasProperty(u, Stream.StreamTypeId)
