/**
 * Results whose errors add up: in element order, and in linear time.
 *
 * @module
 */

import type { Combiner } from "effect/Combiner"
import * as Result from "effect/Result"
import type { Applicative } from "#seam/typeclass"
import { combining } from "../shared/validation/context.js"
import type { AccumulatingTypeLambda, Validation } from "../shared/validation/model.js"
import { toApplicative } from "../shared/engine/context.js"

export * from "../shared/validation/validation.js"

/**
 * The value of a `Result`, or its failure as one error.
 *
 * @category conversions
 */
export const fromResult = <A, E>(self: Result.Result<A, E>): Validation<A, E> =>
  Result.mapError(self, (error) => [error] as const)

/**
 * The `Applicative` that adds up errors with a `Combiner`, from the first to the last.
 *
 * @example
 * ```ts
 * const lines = Validation.getApplicative(Combiner.make((a: string, b) => `${a}; ${b}`))
 * assert.deepStrictEqual(Traverse.sequence(lines)([Result.fail("a"), Result.fail("b")]), Result.fail("a; b"))
 * ```
 *
 * @category instances
 */
export const getApplicative = <E>(combiner: Combiner<E>): Applicative<AccumulatingTypeLambda<E>> =>
  toApplicative(combining<E>((errors) => errors.reduce((all, error) => combiner.combine(all, error))))

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Traverse.js"
