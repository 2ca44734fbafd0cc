import type { NonEmptyReadonlyArray } from "effect/Array"
import type { Either } from "effect/Either"
import type { TypeLambda } from "effect/HKT"

/** A value, or all the errors that stand in its way. It is an `Either`, so it can be yielded in `Effect.gen`. */
export type Validation<A, E = never> = Either<A, NonEmptyReadonlyArray<E>>

/** `Validation` as an argument to a type class. */
export interface ValidationTypeLambda extends TypeLambda {
  readonly type: Validation<this["Target"], this["Out1"]>
}
