/** Contexts whose values are already there. */

import type { TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import * as Result from "#seam/result"
import type { IdentityTypeLambda } from "#seam/typeclass"
import type { Context, Job } from "../engine/context.js"
import { wrongElement } from "../engine/elements.js"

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

export class Failures<T> {
  readonly all: Array<T> = []
}

/** The values of the successes or, if there are failures, the first or all of those. */
export const split = <A, T extends Outcome, B>(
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
export type CheckFailure = <T extends Outcome>(result: T, index: number, keys: ReadonlyArray<unknown> | undefined) => T

const requireNone: CheckFailure = (result, index, keys) => {
  if (result?._tag === "None") return result
  throw wrongElement("an Option", index, keys)
}

export const requireFailure: CheckFailure = (result, index, keys) => {
  if (result?._tag === Result.failureTag) return result
  throw wrongElement(Result.described, index, keys)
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
