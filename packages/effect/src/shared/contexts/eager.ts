/** Contexts whose values are already there. */

import type { IdentityTypeLambda } from "@effect/typeclass/data/Identity"
import type { NonEmptyArray } from "effect/Array"
import * as Either from "effect/Either"
import type { TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import type { Context, Job } from "../engine/context.js"
import type { ValidationTypeLambda } from "./validation.js"

/** An `Either` whose `Left` is the value and whose `Right` is the failure. */
export interface EitherLeftTypeLambda extends TypeLambda {
  readonly type: Either.Either<this["Out1"], this["Target"]>
}

type Outcome = Option.Option<unknown> | Either.Either<unknown, unknown>

/** The values of the successes, which mean nothing if there are failures, and the first failure or all of them. */
const split = <A, T extends Outcome, B>(
  { discard, elements, f }: Job<A, T, B, unknown>,
  success: "Some" | "Right",
  failFast: boolean
): { readonly values: Array<B>; readonly failures: Array<T> } => {
  const values = Array.isArray(elements) && !discard ? new Array<unknown>(elements.length) : []
  const failures: Array<T> = []
  // An indexed loop into an array of the right size takes half the time of `for…of` and `push`.
  if (Array.isArray(elements)) {
    for (let index = 0; index < elements.length; index++) {
      const result = f(elements[index] as A, index)
      if (result._tag !== success) {
        failures.push(checked(result, success, index))
        if (failFast) break
      } else if (!discard) {
        values[index] = valueOf(result, success)
      }
    }
  } else {
    let index = 0
    for (const a of elements) {
      const result = f(a, index++)
      if (result._tag !== success) {
        failures.push(checked(result, success, index - 1))
        if (failFast) break
      } else if (!discard) {
        values.push(valueOf(result, success))
      }
    }
  }
  return { values: values as Array<B>, failures }
}

const valueOf = (result: Outcome, success: "Some" | "Right"): unknown =>
  success === "Some" ? (result as Option.Some<unknown>).value : (result as Either.Right<unknown, unknown>).right

/** What is neither this context's success nor its failure must not pass for a failure. */
const checked = <T extends Outcome>(result: T, success: "Some" | "Right", index: number): T => {
  if (result._tag === (success === "Some" ? "None" : "Left")) return result
  throw new TypeError(`Expected ${success === "Some" ? "an Option" : "an Either"} for element ${index}`)
}

const errorOf = <E>(failure: Either.Either<unknown, E>): E => (failure as Either.Left<E, unknown>).left

export const identity: Context<IdentityTypeLambda> = {
  of: (a) => a,
  map: (self, f) => f(self),
  run: <A, B, C>({ discard, elements, f, finish }: Job<A, B, B, C>) => {
    const values: Array<B> = []
    let index = 0
    for (const a of elements) {
      const value = f(a, index++)
      if (!discard) values.push(value)
    }
    return finish(values)
  }
}

export const option: Context<Option.OptionTypeLambda> = {
  of: Option.some,
  map: (self, f) => Option.map(self, f),
  run: (job) => {
    const { failures, values } = split(job, "Some", true)
    return failures.length > 0 ? Option.none() : Option.some(job.finish(values))
  }
}

export const either: Context<Either.EitherTypeLambda> = {
  of: Either.right,
  map: (self, f) => Either.map(self, f),
  run: (job) => {
    const { failures, values } = split(job, "Right", true)
    return failures.length > 0 ? Either.left(errorOf(failures[0]!)) : Either.right(job.finish(values))
  }
}

export const eitherLeft: Context<EitherLeftTypeLambda> = {
  of: Either.left,
  map: (self, f) => Either.mapLeft(self, f),
  run: (job) => Either.flip(either.run({ ...job, f: (a, index) => Either.flip(job.f(a, index)) }))
}

/** Runs everything, and gives the `Left`s in order if there are any. */
export const accumulate = <A, E, B, C>(job: Job<A, Either.Either<B, E>, B, C>): Either.Either<C, NonEmptyArray<E>> => {
  const { failures, values } = split(job, "Right", false)
  return failures.length > 0 ? Either.left(failures.map(errorOf) as NonEmptyArray<E>) : Either.right(job.finish(values))
}

export const validation: Context<ValidationTypeLambda> = {
  of: Either.right,
  map: (self, f) => Either.map(self, f),
  run: <A, E, B, C>(job: Job<A, Either.Either<B, ReadonlyArray<E>>, B, C>) =>
    Either.mapLeft(accumulate(job), (groups) => {
      // Two groups are what `zipWith` has, perhaps in a loop, and `concat` copies far faster than `push`.
      if (groups.length === 2) return groups[0].concat(groups[1]!) as NonEmptyArray<E>
      const errors: Array<E> = []
      for (const group of groups) for (const error of group) errors.push(error)
      return errors as NonEmptyArray<E>
    })
}
