import * as Result from "#seam/result"
import { validation } from "../validation/context.js"
import type { Validation, ValidationTypeLambda } from "../validation/model.js"
import { open } from "../engine/containers.js"
import type { Container, Sequenced, Value } from "../engine/containerTypes.js"
import { traverse } from "../engine/context.js"
import { toKey } from "../internal/text.js"
import type { Issue } from "./model.js"

/**
 * A failed check of your own, as one issue at the value itself. `all` gives it its place.
 *
 * @category forms
 */
export const invalid = (message: string): Validation<never, Issue> =>
  Result.fail([{ kind: "Invalid", path: [], message }])

/** What is no failed validation is left for the context, which refuses it with its key. */
const placed = (self: Validation<unknown, Issue> | undefined, key: unknown): unknown =>
  self?._tag === Result.failureTag && Array.isArray(Result.errorOf(self))
    ? Result.fail(Result.errorOf(self).map((issue) => ({ ...issue, path: [toKey(key)].concat(issue.path) })))
    : self

/**
 * `Validation.all` for issues: it puts the key or index of each element in front of the paths of its issues. So checks
 * by hand and by schema mix in one form, and forms nest.
 *
 * @example
 * ```ts
 * const form = Decode.all({ age: Decode.value(Schema.Number)(7), terms: Decode.invalid("must be accepted") })
 * assert.deepStrictEqual(Decode.report(Validation.errors(form)), "terms: must be accepted")
 * ```
 *
 * @category forms
 */
export const all = <T extends Container | []>(
  // The second branch lets a generic struct or tuple through, as that of `Holding` does.
  self: T &
    ([Value<T>] extends [Validation<unknown, Issue>]
      ? unknown
      : | "every element must be a Validation of Issues"
        | Readonly<Record<PropertyKey, Validation<unknown, Issue>>>
        | ReadonlyArray<Validation<unknown, Issue>>)
): Sequenced<ValidationTypeLambda, T> => traverse(validation.run, open(self), placed) as never
