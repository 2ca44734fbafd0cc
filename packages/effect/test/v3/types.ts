/** What the shared tests of types call by one name on both versions, as Effect 3 has it. */

import { Applicatives, Collectors } from "@traversa/effect"
import { Effect, Either, type Schema } from "effect"

export type { Either as Result } from "effect/Either"
export type { Applicative } from "@effect/typeclass/Applicative"
export type Sides<A, E> = [Array<E>, Array<A>]
export type Codec<A, I, R> = Schema.Schema<A, I, R>

export const { left: fail, right: succeed } = Either
export const { either: result, eitherLeft: flipped } = Applicatives
export const results = Collectors.eithers
export const callback = Effect.async
