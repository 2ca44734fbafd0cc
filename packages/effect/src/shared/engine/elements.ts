/** Errors for an element that is not in the context, which name its place. */

import { identity } from "effect/Function"
import { previewPrimitive } from "../internal/text.js"
import type { Job } from "./context.js"

/** Where the elements have no keys, their places are their indexes. */
type Keys = ReadonlyArray<unknown> | undefined

/** A key that is an object is not shown, since the code that prints one safely would be in every bundle. */
export const wrongElement = (expected: string, index: number, keys: Keys): TypeError => {
  const hasName = keys !== undefined && typeof keys[index] !== "object"
  return new TypeError(
    `Expected ${expected} for ${hasName ? `the key ${previewPrimitive(keys[index])}` : `element ${index}`}`
  )
}

/**
 * The function by which a context that runs later takes its elements as they are. A record or map has been read already, so
 * a field that is `undefined` throws now. Any other container is checked as it is read.
 */
export const requirePresent = (
  { elements, keys }: { readonly elements: Iterable<unknown>; readonly keys?: Keys },
  expected: string
): (<A>(element: A, index: number) => A) => {
  const check = <A>(element: A, index: number): A => {
    if (element === undefined || element === null) throw wrongElement(expected, index, keys)
    return element
  }
  if (keys !== undefined) Array.from(elements, check)
  return check
}

/** The same for a job, if it is one of `sequence`. */
export const withoutGaps = <A, FB, B, C>(job: Job<A, FB, B, C>, expected: string): Job<A, FB, B, C> =>
  job.f === identity ? { ...job, f: requirePresent(job, expected) as Job<A, FB, B, C>["f"] } : job
