import type { LazyTypeLambda } from "@traversa/core/Lazy"
import type { LazyListTypeLambda } from "@traversa/core/LazyList"
import type { ReadonlyArrayTypeLambda } from "effect/Array"
import * as Chunk from "effect/Chunk"
import type { EffectTypeLambda } from "effect/Effect"
import * as HashSet from "effect/HashSet"
import type { TypeLambda } from "effect/HKT"
import type { OptionTypeLambda } from "effect/Option"
import type { StreamTypeLambda } from "effect/Stream"
import { chunkOf } from "#seam/containers"
import type { Options } from "#seam/fibers"
import type { Applicative, IdentityTypeLambda } from "#seam/typeclass"
import * as cartesian from "../contexts/cartesian.js"
import { compose as composeContexts, type ComposeTypeLambda } from "../contexts/compose.js"
import * as deferred from "../contexts/deferred.js"
import type { ReaderTypeLambda, StateTypeLambda } from "../contexts/deferred.js"
import * as eager from "../contexts/eager.js"
import { effect as effectContext } from "../contexts/effect.js"
import { promise as promiseContext, type PromiseTypeLambda } from "../contexts/promise.js"
import { stream as streamContext } from "../contexts/stream.js"
import type { TrampolineTypeLambda } from "../trampoline/machine.js"
import type { ValidationTypeLambda } from "../validation/model.js"
import { toApplicative } from "../engine/context.js"
import { contextOf } from "../engine/foreign.js"
import { checkOptions } from "../scheduler/perform.js"
import * as recursion from "../trampoline/context.js"
import * as accumulating from "../validation/context.js"

export type { ComposeTypeLambda, PromiseTypeLambda, ReaderTypeLambda, StateTypeLambda }

/**
 * `HashSet` as an argument to a type class.
 *
 * @category models
 */
export interface HashSetTypeLambda extends TypeLambda {
  readonly type: HashSet.HashSet<this["Target"]>
}

/**
 * No context: a traversal is a `map`.
 *
 * @category instances
 */
export const identity: Applicative<IdentityTypeLambda> = /* @__PURE__ */ toApplicative(eager.identity)

/**
 * Stops at the first `None`.
 *
 * @category instances
 */
export const option: Applicative<OptionTypeLambda> = /* @__PURE__ */ toApplicative(eager.option)

/**
 * Visits every element, and adds up the errors.
 *
 * @category instances
 */
export const validation: Applicative<ValidationTypeLambda> = /* @__PURE__ */ toApplicative(accumulating.validation)

/**
 * Runs effects as `IO.traverse` does.
 *
 * @category instances
 */
export const effect = (options?: Options): Applicative<EffectTypeLambda> =>
  toApplicative(effectContext(checkOptions("Applicatives.effect", options)))

/**
 * Awaits in element order, and stops at the first rejection. `traverse` calls `f` only when the promise before has
 * resolved. `sequence` takes all the promises at once, so they run side by side and none is left unhandled.
 *
 * @category instances
 */
export const promise: Applicative<PromiseTypeLambda> = /* @__PURE__ */ toApplicative(promiseContext)

/**
 * Every combination of choices. More than 10 million of them, or 50 million values in all, is a `RangeError`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Traverse.sequence(Applicatives.array)([[1, 2], [10, 20]]), [[1, 10], [1, 20], [2, 10], [2, 20]])
 * ```
 *
 * @category instances
 */
export const array: Applicative<ReadonlyArrayTypeLambda> = /* @__PURE__ */ toApplicative<ReadonlyArrayTypeLambda>({
  of: (a) => [a],
  map: (self, f) => self.map((a) => f(a)),
  run: cartesian.combinations
})

/**
 * Every combination of the choices in some `Chunk`s, with the order and the limits of `array`.
 *
 * @category instances
 */
export const chunk: Applicative<Chunk.ChunkTypeLambda> = /* @__PURE__ */ toApplicative<Chunk.ChunkTypeLambda>({
  of: Chunk.of,
  map: (self, f) => Chunk.map(self, (a) => f(a)),
  run: (job) => chunkOf(cartesian.combinations(job))
})

/**
 * Every combination of the choices in some `HashSet`s, with the limits of `array`.
 * Effect 3 compares arrays by reference, so there iterate a set of them and do not ask
 * `has`.
 *
 * @category instances
 */
export const hashSet: Applicative<HashSetTypeLambda> = /* @__PURE__ */ toApplicative<HashSetTypeLambda>({
  of: (a) => HashSet.make(a),
  map: (self, f) => HashSet.map(self, f),
  run: (job) => HashSet.fromIterable(cartesian.combinations(job))
})

/**
 * Every combination of choices, made on demand. It has no limit, and a list of choices may be infinite.
 *
 * @category instances
 */
export const lazyList: Applicative<LazyListTypeLambda> = /* @__PURE__ */ toApplicative(cartesian.lazyList)

/**
 * Every combination, as in `Stream.cross`: a stream runs again for each combination of those before it.
 *
 * @category instances
 */
export const stream: Applicative<StreamTypeLambda> = /* @__PURE__ */ toApplicative(streamContext)

/**
 * Does nothing until the result is forced, and then does it once.
 *
 * @category instances
 */
export const lazy: Applicative<LazyTypeLambda> = /* @__PURE__ */ toApplicative(deferred.lazy)

/**
 * Does nothing until the result is run.
 *
 * @category instances
 */
export const trampoline: Applicative<TrampolineTypeLambda> = /* @__PURE__ */ toApplicative(recursion.trampoline)

/**
 * Functions of any arity, all called with the same arguments.
 *
 * @example
 * ```ts
 * const both = Traverse.sequence(Applicatives.reader)([(a: number, b: number) => a + b, Math.max])
 * assert.deepStrictEqual(both(1, 2), [3, 2])
 * ```
 *
 * @category instances
 */
export const reader: Applicative<ReaderTypeLambda> = /* @__PURE__ */ toApplicative(deferred.reader)

/**
 * Functions from a state to `[value, nextState]`, as for `Ref.modify`. The state goes through the elements in order.
 *
 * @example
 * ```ts
 * const numbered = Traverse.traverse(Applicatives.state)(["a", "b"], (s) => (n: number) => [s + n, n + 1])
 * assert.deepStrictEqual(numbered(1), [["a1", "b2"], 3])
 * ```
 *
 * @category instances
 */
export const state: Applicative<StateTypeLambda> = /* @__PURE__ */ toApplicative(deferred.state)

/**
 * A `G` inside an `F`. All of `F` is sequenced before any of `G`, so only a failure of `F` stops a traversal.
 *
 * @example
 * ```ts
 * const F = Applicatives.compose(Applicatives.promise, Applicatives.option)
 * assert.deepStrictEqual(await Traverse.traverse(F)(["1", "2"], async (s) => Option.parseInteger(s)), Option.some([1, 2]))
 * ```
 *
 * @category combining
 */
export const compose = <F extends TypeLambda, G extends TypeLambda>(
  F: Applicative<F>,
  G: Applicative<G>
): Applicative<ComposeTypeLambda<F, G>> => toApplicative(composeContexts(contextOf(F), contextOf(G)))
