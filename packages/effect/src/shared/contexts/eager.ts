/** Contexts whose values are already there. */

import type { NonEmptyArray } from "effect/Array"
import type { TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import * as Result from "#seam/result"
import type { IdentityTypeLambda } from "#seam/typeclass"
import type { Context, Job } from "../engine/context.js"
import { wrongElement } from "../engine/elements.js"
import { type AnyRecord, keysOf, setField } from "../engine/record.js"
import type { AccumulatingTypeLambda, Validation, ValidationTypeLambda } from "./validation.js"

/**
 * The two sides changed over: the error is the value, and a success is the failure.
 *
 * @category models
 */
export interface FlippedTypeLambda extends TypeLambda {
  readonly type: Result.Result<this["Out1"], this["Target"]>
}

type Success = "Some" | typeof Result.successTag
type Outcome = Option.Option<unknown> | Result.Result<unknown, unknown>

class Failures<T> {
  readonly all: Array<T> = []
}

/** The values of the successes or, if there are failures, the first or all of those. */
const split = <A, T extends Outcome, B>(
  { discard, elements, f, keys }: Job<A, T, B, unknown>,
  success: Success,
  failFast: boolean,
  checked: CheckFailure
): Array<B> | Failures<T> => {
  const values = Array.isArray(elements) && !discard ? new Array<unknown>(elements.length) : []
  let failures: Failures<T> | undefined
  // An indexed loop into an array of the right size takes half the time of `for…of` and `push`.
  if (Array.isArray(elements)) {
    let index = 0
    for (; index < elements.length; index++) {
      const result = f(elements[index] as A, index)
      if (result?._tag !== success) {
        failures ??= new Failures()
        failures.all.push(checked(result, index, keys))
        if (failFast) break
      } else if (!discard) {
        values[index] = valueOf(result, success)
      }
    }
    // `f` may have shortened the array.
    if (index < values.length && failures === undefined) values.length = index
  } else {
    let index = 0
    for (const a of elements) {
      const result = f(a, index++)
      if (result?._tag !== success) {
        failures ??= new Failures()
        failures.all.push(checked(result, index - 1, keys))
        if (failFast) break
      } else if (!discard) {
        values.push(valueOf(result, success))
      }
    }
  }
  return failures ?? (values as Array<B>)
}

const valueOf = (result: Outcome, success: Success): unknown =>
  success === "Some"
    ? (result as Option.Some<unknown>).value
    : Result.valueOf(result as Result.Result<unknown, unknown>)

/** What is neither a context's success nor its failure must not pass for a failure. It may even be `undefined`. */
type CheckFailure = <T extends Outcome>(result: T, index: number, keys: ReadonlyArray<unknown> | undefined) => T

const requireNone: CheckFailure = (result, index, keys) => {
  if (result?._tag === "None") return result
  throw wrongElement("an Option", index, keys)
}

const requireFailure: CheckFailure = (result, index, keys) => {
  if (result?._tag === Result.failureTag) return result
  throw wrongElement(Result.described, index, keys)
}

/** A plain failure has no list of errors, and its text would be taken for a list of letters. */
export const requireInvalid: CheckFailure = (result, index, keys) => {
  const failure = requireFailure(result, index, keys) as Result.Result<unknown, unknown>
  if (Array.isArray(Result.errorOf(failure))) return result
  throw wrongElement("a Validation, whose failure is an array of errors,", index, keys)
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
    const found = split(job, "Some", true, requireNone)
    return found instanceof Failures ? Option.none() : Option.some(job.finish(found))
  }
}

export const result: Context<Result.ResultTypeLambda> = {
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: (job) => {
    const found = split(job, Result.successTag, true, requireFailure)
    return found instanceof Failures ? Result.fail(Result.errorOf(found.all[0]!)) : Result.succeed(job.finish(found))
  }
}

export const flipped: Context<FlippedTypeLambda> = {
  of: Result.fail,
  map: (self, f) => Result.mapError(self, f),
  run: (job) => Result.flip(result.run({ ...job, f: (a, index) => Result.flip(job.f(a, index)) }))
}

/** Runs everything, and makes one error of all the errors in order, if there are any. */
const accumulate = <A, E, B, C, E2>(
  job: Job<A, Result.Result<B, E>, B, C>,
  checked: CheckFailure,
  combine: (errors: NonEmptyArray<E>) => E2
): Result.Result<C, E2> => {
  const found = split(job, Result.successTag, false, checked)
  if (!(found instanceof Failures)) return Result.succeed(job.finish(found))
  return Result.fail(combine(found.all.map(Result.errorOf) as NonEmptyArray<E>))
}

export const concatenate = <E>(groups: ReadonlyArray<ReadonlyArray<E>>): Array<E> => {
  // Two groups are what `zipWith` has, perhaps in a loop, and `concat` copies far faster than `push`.
  if (groups.length === 2) return groups[0]!.concat(groups[1]!)
  const errors: Array<E> = []
  for (const group of groups) for (const error of group) errors.push(error)
  return errors
}

export const validation: Context<ValidationTypeLambda> = {
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: <A, E, B, C>(job: Job<A, Result.Result<B, ReadonlyArray<E>>, B, C>) =>
    accumulate(job, requireInvalid, (groups) => concatenate(groups) as NonEmptyArray<E>)
}

/** What `validation` gives for a struct of validations. For a few fields, opening a container would be most of the cost. */
export const validateFields = (self: AnyRecord): Validation<AnyRecord, unknown> => {
  const keys = keysOf(self)
  const struct: AnyRecord = {}
  let groups: Array<ReadonlyArray<unknown>> | undefined
  for (let index = 0; index < keys.length; index++) {
    const field = self[keys[index]!] as Validation<unknown, unknown>
    if (field?._tag === Result.successTag) setField(struct, keys[index]!, Result.valueOf(field))
    else {
      groups ??= []
      groups.push(Result.errorOf(requireInvalid(field, index, keys)))
    }
  }
  return groups === undefined ? Result.succeed(struct) : Result.fail(concatenate(groups) as NonEmptyArray<unknown>)
}

/** The context that gathers all the errors, and makes one of them. */
export const combining = <E>(combine: (errors: NonEmptyArray<E>) => E): Context<AccumulatingTypeLambda<E>> => ({
  of: Result.succeed,
  map: (self, f) => Result.map(self, f),
  run: (job) => accumulate(job, requireFailure, combine)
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
