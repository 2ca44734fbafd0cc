/** Collectors of results that hold no elements of their own. */

import * as Collector from "@traversa/core/Collector"
import type { NonEmptyArray } from "effect/Array"
import { constFalse } from "effect/Function"
import type { Option } from "effect/Option"
import { hasProperty } from "effect/Predicate"
import * as Result from "#seam/result"

interface State<E> {
  readonly errors: Array<E>
  inner: Collector.State
}

/**
 * Feeds values on as they come, until there is an error. It then stops, or goes on to gather errors only. It also takes
 * `Option`s, of which `None` is the error `undefined`.
 */
export const streaming = <A, R, E>(
  downstream: Collector.Collector<A, R>,
  failFast: boolean
): Collector.Collector<Result.Result<A, E> | Option<A>, Result.Result<R, NonEmptyArray<E>>> => {
  const { isDone, step } = downstream
  const mayEnd = isDone !== constFalse
  const wantsValues = (state: State<E>): boolean => state.errors.length === 0 && !(mayEnd && isDone(state.inner))
  return Collector.make({
    start: (): State<E> => ({ errors: [], inner: downstream.start() }),
    step: (state, element: Result.Result<A, E> | Option<A>) => {
      const { _tag } = element
      if (_tag === "Some") {
        if (wantsValues(state)) state.inner = step(state.inner, element.value)
      } else if (_tag === Result.successTag) {
        if (wantsValues(state)) state.inner = step(state.inner, Result.valueOf(element))
      } else {
        state.errors.push(_tag === "None" ? (undefined as E) : Result.errorOf(element))
      }
      return state
    },
    merge: (left, right) => {
      for (const error of right.errors) left.errors.push(error)
      if (wantsValues(left)) left.inner = downstream.merge(left.inner, right.inner)
      return left
    },
    finish: ({ errors, inner }) =>
      errors.length > 0 ? Result.fail(errors as NonEmptyArray<E>) : Result.succeed(downstream.finish(inner)),
    // That `downstream` is done ends nothing: a later failure would still change the result.
    isDone: (state) => failFast && state.errors.length > 0,
    checkPart: (part) =>
      hasProperty(part, "inner")
        ? downstream.checkPart?.(part.inner)
        : "is of another collector: expected one of results"
  })
}

/**
 * The first error, if there is one. It holds no elements of its own, and stops there.
 *
 * @category lifting
 */
export const results = <A, R, E = unknown>(
  downstream: Collector.Collector<A, R>
): Collector.Collector<Result.Result<A, E>, Result.Result<R, E>> =>
  Collector.map(
    streaming<A, R, E>(downstream, true),
    Result.mapError((errors) => errors[0])
  )
