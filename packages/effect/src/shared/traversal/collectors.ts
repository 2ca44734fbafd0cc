import * as Collector from "@traversa/core/Collector"
import type { NonEmptyArray } from "effect/Array"
import type { Effect } from "effect/Effect"
import { dual, identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import type * as Sink from "effect/Sink"
import * as Stream from "effect/Stream"
import type { Options } from "#seam/fibers"
import * as Result from "#seam/result"
import { sink } from "#seam/stream"
import type { Applicative } from "#seam/typeclass"
import * as Applicatives from "./applicatives.js"
import * as eager from "../contexts/eager.js"
import { results, streaming } from "../contexts/streaming.js"
import type { Trampoline } from "../trampoline/machine.js"
import type { Validation } from "../validation/model.js"
import { contextOf } from "../engine/foreign.js"
import { consumerOf } from "../scheduler/runCollector.js"
import { type Source, toStream } from "../sources/source.js"
import * as accumulating from "../validation/context.js"

/**
 * `None` if any element is. It holds no elements of its own, and stops at the first `None`.
 *
 * @example
 * ```ts
 * const numbers = Collectors.options(Collector.summing())
 * assert.deepStrictEqual(Collector.collect(["1", "2"].map(Option.parseInteger), numbers), Option.some(3))
 * ```
 *
 * @category lifting
 */
export const options = <A, R>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Option.Option<A>, Option.Option<R>> =>
  Collector.map(streaming<A, R, undefined>(downstream, true), (result) =>
    result._tag === Result.successTag ? Option.some(Result.valueOf(result)) : Option.none()
  )

/**
 * All the errors, if there are any. It holds no elements of its own.
 *
 * @category lifting
 */
export const validations = <A, R, E = unknown>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Validation<A, E>, Validation<R, E>> =>
  Collector.map(
    streaming<A, R, ReadonlyArray<E>>(downstream, false),
    Result.mapError((groups) => groups.flat() as NonEmptyArray<E>)
  )

/** The lift that holds no elements, for a context that has one. */
const streamed = (context: unknown, downstream: Collector.Collector<unknown, unknown>): unknown => {
  if (context === eager.option) return options(downstream)
  if (context === eager.result) return results(downstream)
  if (context === accumulating.validation) return validations(downstream)
  if (context === eager.identity) return downstream
  if (context !== eager.flipped) return undefined
  return Collector.mapping(Result.flip<unknown, unknown>, Collector.map(results(downstream), Result.flip))
}

/**
 * Lifts into any context. The eager ones stream. For the others it holds the elements until it finishes, and runs
 * `downstream` anew for each outcome, so outcomes share no state.
 *
 * @category lifting
 */
export const lift =
  <F extends TypeLambda>(F: Applicative<F>) =>
  <A, Result, R, O, E>(
    downstream: Collector.Collector<A, Result>
  ): Collector.Collector<Kind<F, R, O, E, A>, Kind<F, R, O, E, Result>> => {
    const context = contextOf(F)
    const lifted = streamed(context, downstream as Collector.Collector<unknown, unknown>)
    if (lifted !== undefined) return lifted as never
    const { observe = identity, run } = context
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
 *
 * @category lifting
 */
export const promises: <A, R>(downstream: Collector.Collector<A, R>) => Collector.Collector<Promise<A>, Promise<R>> =
  /* @__PURE__ */ lift(Applicatives.promise)

/**
 * An effect that runs the elements as `IO.sequence` does.
 *
 * @category lifting
 */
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
} = /* @__PURE__ */ dual(
  (args) => hasProperty(args[0], "step"),
  (downstream: Collector.Collector<unknown, unknown>, options?: Options) =>
    lift(Applicatives.effect(options))(downstream)
)

/**
 * A result for each combination of choices, within the limit of `Applicatives.array`.
 *
 * @category lifting
 */
export const arrays: <A, R>(
  downstream: Collector.Collector<A, R>
) => Collector.Collector<ReadonlyArray<A>, ReadonlyArray<R>> = /* @__PURE__ */ lift(Applicatives.array)

/**
 * A function that calls every element with its arguments, and collects what they return.
 *
 * @category lifting
 */
export const functions = <A, R, Args extends ReadonlyArray<unknown>>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<(...args: Args) => A, (...args: Args) => R> =>
  lift(Applicatives.reader)<A, R, unknown, never, never>(downstream) as never

/**
 * A trampoline that runs the elements in order.
 *
 * @category lifting
 */
export const trampolines: <A, R>(
  downstream: Collector.Collector<A, R>
) => Collector.Collector<Trampoline<A>, Trampoline<R>> = /* @__PURE__ */ lift(Applicatives.trampoline)

/**
 * Runs a collector on a `Stream`. When it is done it pulls no more, and the rest of the chunk is left over. In a
 * long run it gives way to other fibers, and to timers, about every 10 ms.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(await Effect.runPromise(Stream.run(Stream.range(1, 4), Collectors.toSink(Collector.summing()))), 10)
 * ```
 *
 * @category running
 */
export const toSink = <A, R>(collector: Collector.Collector<A, R>): Sink.Sink<R, A, A> => sink(consumerOf(collector))

/**
 * `Collector.partial` as an effect that gives way to other fibers, so that a long part holds up no timeout, heartbeat
 * or lock. It takes an iterable, an async iterable or a `Stream`, and reads up to 1,024 elements ahead. An iterator
 * serves one run, and a second is a defect.
 *
 * @example
 * ```ts
 * const sum = Collector.summing()
 * const parts = Effect.forEach([[1, 2], [3]], (part) => Collectors.partial(part, sum))
 * assert.deepStrictEqual(Collector.combine(await Effect.runPromise(parts), sum), 6)
 * ```
 *
 * @category running
 */
export const partial: {
  <A>(
    collector: Collector.Collector<A, unknown>
  ): <E = never, R = never>(
    self: Stream.Stream<A, E, R> | Iterable<A> | AsyncIterable<A>
  ) => Effect<Collector.State, E, R>
  <A, E = never, R = never>(
    self: Stream.Stream<A, E, R> | Iterable<A> | AsyncIterable<A>,
    collector: Collector.Collector<A, unknown>
  ): Effect<Collector.State, E, R>
} = /* @__PURE__ */ dual(2, <A, E, R>(self: Source<A, E, R>, collector: Collector.Collector<A, unknown>) =>
  Stream.run(
    toStream("Collectors.partial", self),
    toSink(Collector.make({ ...collector, finish: identity<Collector.State> }))
  )
)
