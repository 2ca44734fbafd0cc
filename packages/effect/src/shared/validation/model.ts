import type { NonEmptyReadonlyArray } from "effect/Array"
import type { TypeLambda } from "effect/HKT"
import type { Result } from "#seam/result"

/**
 * A value, or all the errors that stand in its way. It is an `Either` on Effect 3 and a `Result` on Effect 4.
 *
 * @category models
 */
export type Validation<A, E = never> = Result<A, NonEmptyReadonlyArray<E>>

/**
 * `Validation` as an argument to a type class.
 *
 * @category models
 */
export interface ValidationTypeLambda extends TypeLambda {
  readonly type: Validation<this["Target"], this["Out1"]>
}

/**
 * An `Either` or `Result` whose error type is fixed, as an argument to a type class.
 *
 * @category models
 */
export interface AccumulatingTypeLambda<E> extends TypeLambda {
  readonly type: Result<this["Target"], E>
}
