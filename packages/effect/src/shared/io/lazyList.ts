import * as LazyList from "@traversa/core/LazyList"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { paginate } from "#seam/stream"

/**
 * A stream of the elements. It computes each when it is pulled, where `Stream.fromIterable` reads thousands ahead.
 *
 * @category lazy lists
 */
export const toStream = <A>(self: LazyList.LazyList<A>): Stream.Stream<A> =>
  paginate(self, (list) =>
    Effect.sync((): readonly [Array<A>, Option.Option<LazyList.LazyList<A>>] => [
      Option.toArray(LazyList.head(list)),
      LazyList.tail(list)
    ])
  )

/**
 * Runs a stream to its end, since a list cannot wait for an element. Bound an endless one with `Stream.take`.
 *
 * @category lazy lists
 */
export const fromStream = <A, E, R>(self: Stream.Stream<A, E, R>): Effect.Effect<LazyList.LazyList<A>, E, R> =>
  Effect.map(Stream.runCollect(self), (values) => LazyList.fromIterable(Array.from(values)))
