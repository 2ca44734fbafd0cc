/**
 * Lifts a `Collector` into a context: the result is that of sequencing the elements and then collecting their values.
 * The lifts stack, as in `functions(promises(options(Collector.toArray())))`.
 *
 * @module
 */

import type { Applicative } from "@effect/typeclass/Applicative"
import * as Collector from "@traversa/core/Collector"
import type { NonEmptyArray } from "effect/Array"
import * as Channel from "effect/Channel"
import * as Chunk from "effect/Chunk"
import type { Effect } from "effect/Effect"
import * as Either from "effect/Either"
import { dual, identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import * as Sink from "effect/Sink"
import type { Trampoline } from "../shared/contexts/trampoline.js"
import type { Validation } from "../shared/contexts/validation.js"
import { contextOf } from "../shared/engine/foreign.js"
import type { Options } from "../shared/engine/scheduler.js"
import * as Applicatives from "./Applicatives.js"

/** Feeds values on as they come, until there is an error. It then stops, or goes on to gather errors only. */
const streaming = <A, R, E>(
  downstream: Collector.Collector<A, R>,
  failFast: boolean
): Collector.Collector<Either.Either<A, E>, Either.Either<R, NonEmptyArray<E>>> => {
  interface State {
    readonly errors: Array<E>
    inner: Collector.State
  }
  const wantsValues = (state: State): boolean => state.errors.length === 0 && !downstream.isDone(state.inner)
  return Collector.make({
    start: (): State => ({ errors: [], inner: downstream.start() }),
    step: (state, element: Either.Either<A, E>) => {
      if (Either.isLeft(element)) state.errors.push(element.left)
      else if (wantsValues(state)) state.inner = downstream.step(state.inner, element.right)
      return state
    },
    merge: (left, right) => {
      for (const error of right.errors) left.errors.push(error)
      if (wantsValues(left)) left.inner = downstream.merge(left.inner, right.inner)
      return left
    },
    finish: ({ errors, inner }) =>
      errors.length > 0 ? Either.left(errors as NonEmptyArray<E>) : Either.right(downstream.finish(inner)),
    // That `downstream` is done ends nothing: a later failure would still change the result.
    isDone: (state) => failFast && state.errors.length > 0
  })
}

/**
 * `None` if any element is. It holds no elements of its own, and stops at the first `None`.
 *
 * @example
 * ```ts
 * const numbers = Collectors.options(Collector.summing())
 * assert.deepStrictEqual(Collector.collect(["1", "2"].map(Option.parseInt), numbers), Option.some(3))
 * ```
 */
export const options = <A, R>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Option.Option<A>, Option.Option<R>> =>
  Collector.mapping(Either.fromOption(() => undefined)<A>, Collector.map(streaming(downstream, true), Either.getRight))

/** The first `Left`, if there is one. It holds no elements of its own, and stops there. */
export const eithers = <A, R, E = unknown>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Either.Either<A, E>, Either.Either<R, E>> =>
  Collector.map(
    streaming<A, R, E>(downstream, true),
    Either.mapLeft((errors) => errors[0])
  )

/** All the errors, if there are any. It holds no elements of its own. */
export const validations = <A, R, E = unknown>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Validation<A, E>, Validation<R, E>> =>
  Collector.map(
    streaming<A, R, ReadonlyArray<E>>(downstream, false),
    Either.mapLeft((groups) => groups.flat() as NonEmptyArray<E>)
  )

const streamed = new Map<unknown, unknown>([
  [Applicatives.option, options],
  [Applicatives.either, eithers],
  [Applicatives.validation, validations],
  [Applicatives.identity, identity],
  [
    Applicatives.eitherLeft,
    (c: Collector.Collector<unknown, unknown>) =>
      Collector.mapping(Either.flip<unknown, unknown>, Collector.map(eithers(c), Either.flip))
  ]
])

/**
 * Lifts into any context. The eager ones stream. For the others it holds the elements until it finishes, and runs
 * `downstream` anew for each outcome, so outcomes share no state.
 */
export const lift =
  <F extends TypeLambda>(F: Applicative<F>) =>
  <A, Result, R, O, E>(
    downstream: Collector.Collector<A, Result>
  ): Collector.Collector<Kind<F, R, O, E, A>, Kind<F, R, O, E, Result>> => {
    const eager = streamed.get(F) as ((downstream: unknown) => never) | undefined
    if (eager !== undefined) return eager(downstream)
    const { observe = identity, run } = contextOf(F)
    const sequence = (elements: Array<Kind<F, R, O, E, A>>): Kind<F, R, O, E, Result> =>
      run<Kind<F, R, O, E, A>, R, O, E, A, Result>({
        elements,
        f: identity,
        finish: Collector.collect(downstream),
        discard: false
      })
    return Collector.mapping(observe, Collector.map(Collector.toArray(), sequence))
  }

/**
 * A promise of the result, or the first rejection in element order. None is left unhandled.
 *
 * @example
 * ```ts
 * const joined = Collectors.promises(Collector.joining(":"))
 * assert.deepStrictEqual(await Collector.collect([Promise.resolve("1"), Promise.resolve("2")], joined), "1:2")
 * ```
 */
export const promises: <A, R>(downstream: Collector.Collector<A, R>) => Collector.Collector<Promise<A>, Promise<R>> =
  lift(Applicatives.promise)

/** An effect that runs the elements as `IO.sequence` does. */
export const effects: {
  (
    options?: Options
  ): <A, Result, E = unknown, R = never>(
    downstream: Collector.Collector<A, Result>
  ) => Collector.Collector<Effect<A, E, R>, Effect<Result, E, R>>
  <A, Result, E = unknown, R = never>(
    downstream: Collector.Collector<A, Result>,
    options?: Options
  ): Collector.Collector<Effect<A, E, R>, Effect<Result, E, R>>
} = dual(
  (args) => hasProperty(args[0], "step"),
  (downstream: Collector.Collector<unknown, unknown>, options?: Options) =>
    lift(Applicatives.effect(options))(downstream)
)

/** A result for each combination of choices, within the limit of `Applicatives.array`. */
export const arrays: <A, R>(
  downstream: Collector.Collector<A, R>
) => Collector.Collector<ReadonlyArray<A>, ReadonlyArray<R>> = lift(Applicatives.array)

/** A function that calls every element with its arguments, and collects what they return. */
export const functions = <A, R, Args extends ReadonlyArray<unknown>>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<(...args: Args) => A, (...args: Args) => R> =>
  lift(Applicatives.reader)<A, R, unknown, never, never>(downstream) as never

/** A trampoline that runs the elements in order. */
export const trampolines: <A, R>(
  downstream: Collector.Collector<A, R>
) => Collector.Collector<Trampoline<A>, Trampoline<R>> = lift(Applicatives.trampoline)

/**
 * Runs a collector on a `Stream`. When it is done it pulls no more, and the rest of the chunk is left over.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(await Effect.runPromise(Stream.run(Stream.range(1, 4), Collectors.toSink(Collector.summing()))), 10)
 * ```
 */
export const toSink = <A, R>(collector: Collector.Collector<A, R>): Sink.Sink<R, A, A> => {
  type Reader = Channel.Channel<Chunk.Chunk<A>, Chunk.Chunk<A>, never, never, R>
  const finish = (state: Collector.State): Reader => Channel.sync(() => collector.finish(state))
  const read = (state: Collector.State): Reader =>
    collector.isDone(state)
      ? finish(state)
      : Channel.readWithCause({
          onInput: (chunk: Chunk.Chunk<A>): Reader => {
            const elements = Chunk.toReadonlyArray(chunk)
            let used = 0
            while (used < elements.length && !collector.isDone(state))
              state = collector.step(state, elements[used++] as A)
            return used < elements.length
              ? Channel.zipRight(Channel.write(Chunk.drop(chunk, used)), finish(state))
              : read(state)
          },
          onFailure: Channel.failCause<never>,
          onDone: () => finish(state)
        })
  return Sink.fromChannel(Channel.suspend(() => read(collector.start())))
}
