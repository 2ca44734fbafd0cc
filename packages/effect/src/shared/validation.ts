/**
 * Results whose errors add up: in element order, and in linear time.
 *
 * @module
 */

import type { Applicative } from "@effect/typeclass/Applicative"
import type { Semigroup } from "@effect/typeclass/Semigroup"
import * as LazyList from "@traversa/core/LazyList"
import { type NonEmptyArray, separate } from "effect/Array"
import * as Either from "effect/Either"
import { dual, identity, type LazyArg } from "effect/Function"
import type { TypeLambda } from "effect/HKT"
import type { Option } from "effect/Option"
import * as eager from "../shared/contexts/eager.js"
import type { Validation, ValidationTypeLambda } from "../shared/contexts/validation.js"
import * as containers from "../shared/engine/containers.js"
import type {
  Container,
  Holding,
  Key,
  Out1Of,
  Sequenced,
  TargetOf,
  Value,
  With
} from "../shared/engine/containerTypes.js"
import * as engine from "../shared/engine/context.js"

export type { Validation, ValidationTypeLambda }

/** The type of a validation's value. */
export type Success<V> = TargetOf<ValidationTypeLambda, V>

/** The type of each of a validation's errors. */
export type Error<V> = Out1Of<ValidationTypeLambda, V>

/** A valid value. */
export const succeed: <A>(value: A) => Validation<A> = Either.right

/** One error. For several, use `Either.left` on the array of them. */
export const fail = <E>(error: E): Validation<never, E> => Either.left([error])

/** The value of an `Option`, or one error. */
export const fromOption: {
  <E>(onNone: LazyArg<E>): <A>(self: Option<A>) => Validation<A, E>
  <A, E>(self: Option<A>, onNone: LazyArg<E>): Validation<A, E>
} = dual(2, <A, E>(self: Option<A>, onNone: LazyArg<E>) => fromEither(Either.fromOption(self, onNone)))

/** The value of an `Either`, or its `Left` as one error. */
export const fromEither = <A, E>(self: Either.Either<A, E>): Validation<A, E> =>
  Either.mapLeft(self, (error) => [error] as const)

/** The first element of a list, or one error if it is empty. */
export const fromLazyList: {
  <E>(onEmpty: LazyArg<E>): <A>(self: LazyList.LazyList<A>) => Validation<A, E>
  <A, E>(self: LazyList.LazyList<A>, onEmpty: LazyArg<E>): Validation<A, E>
} = dual(2, <A, E>(self: LazyList.LazyList<A>, onEmpty: LazyArg<E>) => fromOption(LazyList.head(self), onEmpty))

/** The value if it satisfies the predicate, or one error. */
export const fromPredicate: {
  <A, B extends A, E>(refinement: (a: A) => a is B, onFalse: (a: A) => E): (value: A) => Validation<B, E>
  <A, E>(predicate: (a: A) => boolean, onFalse: (a: A) => E): (value: A) => Validation<A, E>
  <A, B extends A, E>(value: A, refinement: (a: A) => a is B, onFalse: (a: A) => E): Validation<B, E>
  <A, E>(value: A, predicate: (a: A) => boolean, onFalse: (a: A) => E): Validation<A, E>
} = dual(3, <A, E>(value: A, predicate: (a: A) => boolean, onFalse: (a: A) => E) =>
  predicate(value) ? succeed(value) : fail(onFalse(value))
)

/** Transforms each error. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A>(self: Validation<A, E>) => Validation<A, E2>
  <A, E, E2>(self: Validation<A, E>, f: (error: E) => E2): Validation<A, E2>
} = dual(2, <A, E, E2>(self: Validation<A, E>, f: (error: E) => E2) =>
  Either.mapLeft(self, (errors) => errors.map((error) => f(error)))
)

/** Combines two values, or gives the errors of both. It copies them, so for many use `sequence` and not a loop. */
export const zipWith: {
  <B, E2, A, C>(that: Validation<B, E2>, f: (a: A, b: B) => C): <E>(self: Validation<A, E>) => Validation<C, E | E2>
  <A, E, B, E2, C>(self: Validation<A, E>, that: Validation<B, E2>, f: (a: A, b: B) => C): Validation<C, E | E2>
} = dual(3, (self: Validation<unknown>, that: Validation<unknown>, f: (a: unknown, b: unknown) => unknown) =>
  Either.map(sequence([self, that]), ([a, b]) => f(a, b))
)

/**
 * Validates every element, and gives the same container back or all the errors.
 *
 * @example
 * ```ts
 * const positive = (n: number, i: number) => (n > 0 ? Validation.succeed(n) : Validation.fail(`${n} at ${i}`))
 * assert.deepStrictEqual(Validation.traverse([1, -2, -3], positive), Either.left(["-2 at 1", "-3 at 2"]))
 * ```
 */
export const traverse: {
  <T extends Container, V extends Validation<unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => V
  ): (self: T) => Validation<With<T, Success<V>>, Error<V>>
  <T extends Container, V extends Validation<unknown, unknown>>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => V
  ): Validation<With<T, Success<V>>, Error<V>>
} = dual(2, (self: unknown, f: engine.AnyFunction) => engine.traverse(eager.validation.run, containers.open(self), f))

/** Turns a container of validations inside out. A tuple or struct keeps its types. */
export const sequence = <T extends Container | []>(
  self: Holding<ValidationTypeLambda, T>
): Sequenced<ValidationTypeLambda, T> => engine.traverse(eager.validation.run, containers.open(self), identity) as never

/**
 * `sequence`, under the name that it has in `Effect`, `Option` and `Either`.
 *
 * @example
 * ```ts
 * const form = Validation.all({ name: Validation.fail("no name"), age: Validation.fail("no age") })
 * assert.deepStrictEqual(form, Either.left(["no name", "no age"]))
 * ```
 */
export const all: typeof sequence = sequence

/** Validates every element and keeps both sides: the errors, then the values, as `Effect.partition` does. */
export const partition: {
  <T extends Container, V extends Validation<unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => V
  ): (self: T) => [errors: Array<Error<V>>, values: Array<Success<V>>]
  <T extends Container, V extends Validation<unknown, unknown>>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => V
  ): [errors: Array<Error<V>>, values: Array<Success<V>>]
} = dual(2, (self: unknown, f: engine.AnyFunction) =>
  engine.traverse(eager.identity.run, containers.open(self), f, (results: Array<Validation<unknown, unknown>>) => {
    const [groups, values] = separate(results)
    return [groups.flat(), values]
  })
)

/** An `Either` whose error type is fixed, as an argument to a type class. */
export interface AccumulatingTypeLambda<E> extends TypeLambda {
  readonly type: Either.Either<this["Target"], E>
}

/**
 * The `Applicative` that adds up errors with a `Semigroup`. It makes one call of `combineMany` for a traversal.
 *
 * @example
 * ```ts
 * const lines = Validation.getApplicative(Semigroup.make((a: string, b) => `${a}; ${b}`))
 * assert.deepStrictEqual(Traverse.sequence(lines)([Either.left("a"), Either.left("b")]), Either.left("a; b"))
 * ```
 */
export const getApplicative = <E>(semigroup: Semigroup<E>): Applicative<AccumulatingTypeLambda<E>> =>
  engine.toApplicative<AccumulatingTypeLambda<E>>({
    of: Either.right,
    map: (self, f) => Either.map(self, f),
    run: (job) =>
      Either.mapLeft(eager.accumulate(job), ([first, ...rest]: NonEmptyArray<E>) => semigroup.combineMany(first, rest))
  })
