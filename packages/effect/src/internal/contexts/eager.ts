/** Contexts whose values are already there. Each has its own loop, so that its property reads see one shape. */

import type { IdentityTypeLambda } from "@effect/typeclass/data/Identity"
import type { NonEmptyArray } from "effect/Array"
import * as Either from "effect/Either"
import type { TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import type { Context, Job } from "../engine/context.js"
import type { ValidationTypeLambda } from "../validation.js"

/** An `Either` whose `Left` is the value and whose `Right` is the failure. */
export interface EitherLeftTypeLambda extends TypeLambda {
  readonly type: Either.Either<this["Out1"], this["Target"]>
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
  run: <A, B, C>({ discard, elements, f, finish }: Job<A, Option.Option<B>, B, C>) => {
    const values: Array<B> = []
    let index = 0
    for (const a of elements) {
      const result = f(a, index++)
      if (result._tag !== "Some") return failure<Option.Option<C>>(result, "None", index - 1)
      if (!discard) values.push(result.value)
    }
    return Option.some(finish(values))
  }
}

export const either: Context<Either.EitherTypeLambda> = {
  of: Either.right,
  map: (self, f) => Either.map(self, f),
  run: <A, E, B, C>({ discard, elements, f, finish }: Job<A, Either.Either<B, E>, B, C>) => {
    const values: Array<B> = []
    let index = 0
    for (const a of elements) {
      const result = f(a, index++)
      if (result._tag !== "Right") return failure<Either.Either<C, E>>(result, "Left", index - 1)
      if (!discard) values.push(result.right)
    }
    return Either.right(finish(values))
  }
}

export const eitherLeft: Context<EitherLeftTypeLambda> = {
  of: Either.left,
  map: (self, f) => Either.mapLeft(self, f),
  run: (job) => Either.flip(either.run({ ...job, f: (a, index) => Either.flip(job.f(a, index)) }))
}

/** Runs everything, and gives the `Left`s in order if there are any. Values are dropped from the first of them on. */
export const accumulate = <A, E, B, C>({
  discard,
  elements,
  f,
  finish
}: Job<A, Either.Either<B, E>, B, C>): Either.Either<C, NonEmptyArray<E>> => {
  const values: Array<B> = []
  const errors: Array<E> = []
  let index = 0
  for (const a of elements) {
    const result = f(a, index++)
    if (result._tag !== "Right") errors.push(failure<Either.Left<E, B>>(result, "Left", index - 1).left)
    else if (!discard && errors.length === 0) values.push(result.right)
  }
  return errors.length > 0 ? Either.left(errors as NonEmptyArray<E>) : Either.right(finish(values))
}

export const validation: Context<ValidationTypeLambda> = {
  of: Either.right,
  map: (self, f) => Either.map(self, f),
  run: <A, E, B, C>(job: Job<A, Either.Either<B, ReadonlyArray<E>>, B, C>) =>
    Either.mapLeft(accumulate(job), (groups) => {
      const errors: Array<E> = []
      for (const group of groups) for (const error of group) errors.push(error)
      return errors as NonEmptyArray<E>
    })
}

/** Passes a failure on under the type of the result. What is neither success nor failure must not pass for one. */
const failure = <T>(result: { readonly _tag: string }, tag: "None" | "Left", index: number): T => {
  if (result._tag === tag) return result as T
  throw new TypeError(`Expected ${tag === "None" ? "an Option" : "an Either"} for element ${index}`)
}
