import * as LazyList from "@traversa/core/LazyList"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "effect/Array"
import type { Effect } from "effect/Effect"
import { dual, identity, type LazyArg } from "effect/Function"
import { isSome, type Option } from "effect/Option"
import * as Result from "#seam/result"
import * as eager from "../contexts/eager.js"
import * as containers from "../engine/containers.js"
import type { Annotated, Container, Containing, Key, NotBare, Value, With } from "../engine/containerTypes.js"
import type { ErrorOf, Holding, Sequenced, TargetOf } from "../engine/kindTypes.js"
import * as engine from "../engine/context.js"
import { isLiteral } from "../engine/record.js"
import { requireIterable } from "../internal/arguments.js"
import { concatenate, requireInvalid, separate, validateFields, validation } from "./context.js"
import type { Validation, ValidationTypeLambda } from "./model.js"

export type { Sides } from "#seam/result"
export type { AccumulatingTypeLambda } from "./model.js"
export type { Validation, ValidationTypeLambda }

/**
 * The type of a validation's value.
 *
 * @category models
 */
export type Success<V> = TargetOf<ValidationTypeLambda, V>

/**
 * The type of each of a validation's errors.
 *
 * @category models
 */
export type Error<V> = ErrorOf<ValidationTypeLambda, V>

/**
 * A valid value.
 *
 * @category constructors
 */
export const succeed: <A>(value: A) => Validation<A> = Result.succeed

/**
 * One error. For several, combine failures with `all`.
 *
 * @category constructors
 */
export const fail = <E>(error: E): Validation<never, E> => Result.fail([error])

/**
 * The value of an `Option`, or one error.
 *
 * @category conversions
 */
export const fromOption: {
  <E>(onNone: LazyArg<E>): <A>(self: Option<A>) => Validation<A, E>
  <A, E>(self: Option<A>, onNone: LazyArg<E>): Validation<A, E>
} = /* @__PURE__ */ dual(2, <A, E>(self: Option<A>, onNone: LazyArg<E>) =>
  isSome(self) ? succeed(self.value) : fail(onNone())
)

/**
 * The first element of a list, or one error if it is empty.
 *
 * @category Java counterparts
 */
export const fromLazyList: {
  <E>(onEmpty: LazyArg<E>): <A>(self: LazyList.LazyList<A>) => Validation<A, E>
  <A, E>(self: LazyList.LazyList<A>, onEmpty: LazyArg<E>): Validation<A, E>
} = /* @__PURE__ */ dual(2, <A, E>(self: LazyList.LazyList<A>, onEmpty: LazyArg<E>) =>
  fromOption(LazyList.head(self), onEmpty)
)

/**
 * The value if it satisfies the predicate, or one error.
 *
 * @category constructors
 */
export const fromPredicate: {
  <A, B extends A, E>(refinement: (a: A) => a is B, onFalse: (a: A) => E): (value: A) => Validation<B, E>
  <A, E>(predicate: (a: A) => boolean, onFalse: (a: A) => E): (value: A) => Validation<A, E>
  <A, B extends A, E>(value: A, refinement: (a: A) => a is B, onFalse: (a: A) => E): Validation<B, E>
  <A, E>(value: A, predicate: (a: A) => boolean, onFalse: (a: A) => E): Validation<A, E>
} = /* @__PURE__ */ dual(3, <A, E>(value: A, predicate: (a: A) => boolean, onFalse: (a: A) => E) =>
  predicate(value) ? succeed(value) : fail(onFalse(value))
)

/**
 * The errors, of which a valid value has none.
 *
 * @category getters
 */
export const errors = <A, E>(self: Validation<A, E>): ReadonlyArray<E> =>
  self._tag === Result.failureTag ? Result.errorOf(self) : []

/**
 * An effect that succeeds with the value, or fails with all the errors.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Effect.runSync(Effect.flip(Validation.toEffect(Validation.fail("no")))), ["no"])
 * ```
 *
 * @category conversions
 */
export const toEffect: <A, E>(self: Validation<A, E>) => Effect<A, NonEmptyReadonlyArray<E>> = (self) =>
  Result.toEffect(self)

/**
 * Transforms each error.
 *
 * @category mapping
 */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A>(self: Validation<A, E>) => Validation<A, E2>
  <A, E, E2>(self: Validation<A, E>, f: (error: E) => E2): Validation<A, E2>
} = /* @__PURE__ */ dual(2, <A, E, E2>(self: Validation<A, E>, f: (error: E) => E2) =>
  Result.mapError(self, (errors) => errors.map((error) => f(error)))
)

/**
 * Combines two values, or gives the errors of both. It copies them, so a loop of it is quadratic. For many, use `sequence`.
 *
 * @category combining
 */
export const zipWith: {
  <B, E2, A, C>(that: Validation<B, E2>, f: (a: A, b: B) => C): <E>(self: Validation<A, E>) => Validation<C, E | E2>
  <A, E, B, E2, C>(self: Validation<A, E>, that: Validation<B, E2>, f: (a: A, b: B) => C): Validation<C, E | E2>
} = /* @__PURE__ */ dual(
  3,
  (self: Validation<unknown>, that: Validation<unknown>, f: (a: unknown, b: unknown) => unknown) =>
    Result.map(sequence([self, that]), ([a, b]) => f(a, b))
)

/**
 * Validates every element, and gives the same container back or all the errors.
 *
 * @example
 * ```ts
 * const positive = (n: number, i: number) => (n > 0 ? Validation.succeed(n) : Validation.fail(`${n} at ${i}`))
 * assert.deepStrictEqual(Validation.errors(Validation.traverse([1, -2, -3], positive)), ["-2 at 1", "-3 at 2"])
 * ```
 *
 * @category combining
 */
export const traverse: {
  <V extends Validation<unknown, unknown>, A, K>(
    f: Annotated<A, K, V>
  ): <T extends Container>(self: Containing<T, A, K>) => Validation<With<T, Success<V>>, Error<V>>
  <T extends Container, V extends Validation<unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => V
  ): (self: NotBare<T>) => Validation<With<T, Success<V>>, Error<V>>
  <T extends Container, V extends Validation<unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => V
  ): Validation<With<T, Success<V>>, Error<V>>
} = /* @__PURE__ */ dual(2, (self: unknown, f: engine.AnyFunction) =>
  engine.traverse(validation.run, containers.open(self), f)
)

/**
 * Turns a container of validations inside out. A tuple or struct keeps its types.
 *
 * @category combining
 */
export const sequence = <T extends Container | []>(
  self: Holding<ValidationTypeLambda, T>
): Sequenced<ValidationTypeLambda, T> =>
  (isLiteral(self) ? validateFields(self) : engine.traverse(validation.run, containers.open(self), identity)) as never

/**
 * The values of a container of validations, or all their errors. A tuple or struct keeps its types. It is `sequence`,
 * under the name that it has in `Effect` and `Option`.
 *
 * @example
 * ```ts
 * const form = Validation.all({ name: Validation.fail("no name"), age: Validation.fail("no age") })
 * assert.deepStrictEqual(Validation.errors(form), ["no name", "no age"])
 * ```
 *
 * @category combining
 */
export const all: typeof sequence = sequence

/**
 * Validates every element and keeps both sides, in the order that `Effect.partition` has: errors first on Effect 3, and
 * values first on Effect 4.
 *
 * @category combining
 */
export const partition: {
  <V extends Validation<unknown, unknown>, A, K>(
    f: Annotated<A, K, V>
  ): <T extends Container>(self: Containing<T, A, K>) => Result.Sides<Success<V>, Error<V>>
  <T extends Container, V extends Validation<unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => V
  ): (self: NotBare<T>) => Result.Sides<Success<V>, Error<V>>
  <T extends Container, V extends Validation<unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => V
  ): Result.Sides<Success<V>, Error<V>>
} = /* @__PURE__ */ dual(2, (self: unknown, f: engine.AnyFunction) => {
  const opened = containers.open(self)
  return engine.traverse(eager.identity.run, opened, f, (results: Array<Validation<unknown, unknown>>) => {
    results.forEach((result, index) => {
      if (result?._tag !== Result.successTag) requireInvalid(result, index, opened.keys)
    })
    const { errors, values } = separate(results)
    return Result.sides(values, concatenate(errors))
  })
})

/**
 * The first valid value, or else the errors of all the validations in one list, in order. It reads no further than that
 * value, so a generator computes only the alternatives that are needed. A failure has at least one error, so an empty
 * input throws.
 *
 * @example
 * ```ts
 * const [noFlag, noFile] = [Validation.fail("no flag"), Validation.fail("no file")]
 * assert.deepStrictEqual(Validation.firstSuccessOf([noFlag, Validation.succeed(80)]), Validation.succeed(80))
 * assert.deepStrictEqual(Validation.errors(Validation.firstSuccessOf([noFlag, noFile])), ["no flag", "no file"])
 * ```
 *
 * @category combining
 */
export const firstSuccessOf = <V extends Validation<unknown, unknown>>(
  validations: Iterable<V>
): Validation<Success<V>, Error<V>> => {
  const groups: Array<ReadonlyArray<unknown>> = []
  for (const candidate of requireIterable("Validation.firstSuccessOf", "validations", validations)) {
    if (candidate?._tag === Result.successTag) return candidate as never
    groups.push(Result.errorOf(requireInvalid(candidate, groups.length, undefined)))
  }
  if (groups.length === 0) throw new RangeError("Validation.firstSuccessOf: expected at least one validation, got none")
  return Result.fail(concatenate(groups) as NonEmptyArray<Error<V>>)
}
