/** What the shared tests of types call by one name on both versions, as Effect 4 has it. */

import { Applicatives, Collectors, type Typeclass } from "@traversa/effect"
import { Effect, type HKT, Result as R, type Schema } from "effect"

export type { Result } from "effect/Result"
export type Applicative<F extends HKT.TypeLambda> = Typeclass.Applicative<F>
export type Sides<A, E> = [Array<A>, Array<E>]
export type Codec<A, I, R> = Schema.Codec<A, I, R, R>

export const { fail, succeed } = R
export const { result, resultFailure: flipped } = Applicatives
export const results = Collectors.results
export const callback = Effect.callback
