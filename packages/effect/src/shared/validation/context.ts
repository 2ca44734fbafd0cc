/** The contexts that go on after a failure, and add up the errors. */

import type { NonEmptyArray } from "effect/Array"
import * as Result from "#seam/result"
import { type CheckFailure, Failures, requireFailure, split } from "../contexts/eager.js"
import type { Context, Job } from "../engine/context.js"
import { wrongElement } from "../engine/elements.js"
import { type AnyRecord, keysOf, setField } from "../engine/record.js"
import type { AccumulatingTypeLambda, Validation, ValidationTypeLambda } from "./model.js"

/** A plain failure has no list of errors, and its text would be taken for a list of letters. */
export const requireInvalid: CheckFailure = (result, index, keys) => {
  const failure = requireFailure(result, index, keys) as Result.Result<unknown, unknown>
  if (Array.isArray(Result.errorOf(failure))) return result
  throw wrongElement("a Validation, whose failure is an array of errors,", index, keys)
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

/**
 * What `validation` gives for a struct of validations. For a few fields, opening a container would be most of the cost.
 * `place` may rewrite the errors of a field.
 */
export const validateFields = (
  self: AnyRecord,
  place?: (errors: never, key: PropertyKey) => ReadonlyArray<unknown>
): Validation<AnyRecord, unknown> => {
  const keys = keysOf(self)
  const struct: AnyRecord = {}
  let groups: Array<ReadonlyArray<unknown>> | undefined
  for (let index = 0; index < keys.length; index++) {
    const field = self[keys[index]!] as Validation<unknown, unknown>
    if (field?._tag === Result.successTag) setField(struct, keys[index]!, Result.valueOf(field))
    else {
      const errors = Result.errorOf(requireInvalid(field, index, keys))
      groups ??= []
      groups.push(place === undefined ? errors : place(errors as never, keys[index]!))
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
