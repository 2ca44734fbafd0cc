import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import { fromPull, pullIn, withScope } from "#seam/stream"

/** Gives the next array, or `undefined` at the end. */
export type Pull<A, E, R> = () => Effect.Effect<ReadonlyArray<A> | undefined, E, R>

/**
 * `Stream.flatMap` for inner streams that are only a pull. With that operator Effect 3 keeps something of every inner
 * stream for a while, and V8 then puts all their elements into its old generation, which is slow to clear.
 */
export const flatMapPages = <A, B, E, E2, R>(
  source: Stream<A, E, R>,
  f: (element: A) => Pull<B, E2, never>
): Stream<B, E | E2, R> => {
  const pagesFrom = (pullSource: Effect.Effect<ReadonlyArray<A> | undefined, E, R>): Stream<B, E | E2, R> => {
    let elements: ReadonlyArray<A> = []
    let position = 0
    let inner: Pull<B, E2, never> | undefined
    const takeElements = (chunk: ReadonlyArray<A> | undefined): ReadonlyArray<B> | undefined => {
      elements = chunk ?? []
      position = 0
      return chunk && []
    }
    const takePage = (page: ReadonlyArray<B> | undefined): ReadonlyArray<B> => {
      if (page === undefined) inner = undefined
      return page ?? []
    }
    return fromPull<B, E | E2, R>(() => {
      if (inner === undefined && position === elements.length) return Effect.map(pullSource, takeElements)
      inner ??= f(elements[position++] as A)
      return Effect.map(inner(), takePage)
    })
  }
  return withScope((scope) => Effect.map(pullIn(source, scope), pagesFrom))
}
