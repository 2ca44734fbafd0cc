/**
 * Results whose errors add up: in element order, and in linear time.
 *
 * @module
 */

import type { Semigroup } from "@effect/typeclass/Semigroup"
import * as Either from "effect/Either"
import type { Applicative } from "#seam/typeclass"
import { combining } from "../shared/validation/context.js"
import type { AccumulatingTypeLambda, Validation } from "../shared/validation/model.js"
import { toApplicative } from "../shared/engine/context.js"

export * from "../shared/validation/validation.js"

/**
 * The value of an `Either`, or its `Left` as one error.
 *
 * @category conversions
 */
export const fromEither = <A, E>(self: Either.Either<A, E>): Validation<A, E> =>
  Either.mapLeft(self, (error) => [error] as const)

/**
 * The `Applicative` that adds up errors with a `Semigroup`. It makes one call of `combineMany` for a traversal.
 *
 * @example
 * ```ts
 * const lines = Validation.getApplicative(Semigroup.make((a: string, b) => `${a}; ${b}`))
 * assert.deepStrictEqual(Traverse.sequence(lines)([Either.left("a"), Either.left("b")]), Either.left("a; b"))
 * ```
 *
 * @category instances
 */
export const getApplicative = <E>(semigroup: Semigroup<E>): Applicative<AccumulatingTypeLambda<E>> =>
  toApplicative(combining<E>(([first, ...rest]) => semigroup.combineMany(first, rest)))

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Traverse.js"
