/** Contexts whose values are already there. */

import type { NonEmptyArray } from "effect/Array"
import type { TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import * as Result from "#seam/result"
import type { IdentityTypeLambda } from "#seam/typeclass"
import type { Context, Job } from "../engine/context.js"
import type { AccumulatingTypeLambda, ValidationTypeLambda } from "./validation.js"

/** The two sides changed over: the error is the value, and a success is the failure. */
export interface FlippedTypeLambda extends TypeLambda {
  readonly type: Result.Result<this["Out1"], this["Target"]>
}

type Success = "Some" | typeof Result.successTag
type Outcome = Option.Option<unknown> | Result.Result<unknown, unknown>

/** The values of the successes, which mean nothing if there are failures, and the first failure or all of them. */
const split = <A, T extends Outcome, B>(
  { discard, elements, f }: Job<A, T, B, unknown>,
  success: Success,
  failFast: boolean
): { readonly values: Array<B>; readonly failures: Array<T> } => {
  const values = Array.isArray(elements) && !discard ? new Array<unknown>(elements.length) : []
  const failures: Array<T> = []
  // An indexed loop into an array of the right size takes half the time of `for…of` and `push`.
  if (Array.isArray(elements)) {
    let index = 0
    for (; index < elements.length; index++) {
      const result = f(elements[index] as A, index)
      if (result._tag !== success) {
        failures.push(checked(result, success, index))
        if (failFast) break
      } else if (!discard) {
        values[index] = valueOf(result, success)
      }
    }
    // `f` may have shortened the array.
    if (index < values.length && failures.length === 0) values.length = index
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

const valueOf = (result: Outcome, success: Success): unknown =>
  success === "Some"
    ? (result as Option.Some<unknown>).value
    : Result.valueOf(result as Result.Result<unknown, unknown>)

/** What is neither this context's success nor its failure must not pass for a failure. */
const checked = <T extends Outcome>(result: T, success: Success, index: number): T => {
  if (result._tag === (success === "Some" ? "None" : Result.failureTag)) return result
  throw new TypeError(`Expected ${success === "Some" ? "an Option" : Result.described} for element ${index}`)
}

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

export const result: Context<Result.ResultTypeLambda> = {
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: (job) => {
    const { failures, values } = split(job, Result.successTag, true)
    return failures.length > 0 ? Result.fail(Result.errorOf(failures[0]!)) : Result.succeed(job.finish(values))
  }
}

export const flipped: Context<FlippedTypeLambda> = {
  of: Result.fail,
  map: (self, f) => Result.mapError(self, f),
  run: (job) => Result.flip(result.run({ ...job, f: (a, index) => Result.flip(job.f(a, index)) }))
}

/** Runs everything, and gives the errors in order if there are any. */
const accumulate = <A, E, B, C>(job: Job<A, Result.Result<B, E>, B, C>): Result.Result<C, NonEmptyArray<E>> => {
  const { failures, values } = split(job, Result.successTag, false)
  return failures.length > 0
    ? Result.fail(failures.map(Result.errorOf) as NonEmptyArray<E>)
    : Result.succeed(job.finish(values))
}

export const validation: Context<ValidationTypeLambda> = {
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: <A, E, B, C>(job: Job<A, Result.Result<B, ReadonlyArray<E>>, B, C>) =>
    Result.mapError(accumulate(job), (groups) => {
      // Two groups are what `zipWith` has, perhaps in a loop, and `concat` copies far faster than `push`.
      if (groups.length === 2) return groups[0].concat(groups[1]!) as NonEmptyArray<E>
      const errors: Array<E> = []
      for (const group of groups) for (const error of group) errors.push(error)
      return errors as NonEmptyArray<E>
    })
}

/** The context that gathers all the errors, and makes one of them. */
export const combining = <E>(combine: (errors: NonEmptyArray<E>) => E): Context<AccumulatingTypeLambda<E>> => ({
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: (job) => Result.mapError(accumulate(job), combine)
})

export const separate = <A, E>(
  results: ReadonlyArray<Result.Result<A, E>>
): { readonly values: Array<A>; readonly errors: Array<E> } => {
  const values: Array<A> = []
  const errors: Array<E> = []
  for (const result of results) {
    if (result._tag === Result.successTag) values.push(Result.valueOf(result))
    else errors.push(Result.errorOf(result))
  }
  return { values, errors }
}
