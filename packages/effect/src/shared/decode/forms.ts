import { dual, identity } from "effect/Function"
import * as Result from "#seam/result"
import { open } from "../engine/containers.js"
import type { Annotated, Container, Containing, Key, NotBare, Value, With } from "../engine/containerTypes.js"
import type { HoldingOnly, Sequenced } from "../engine/kindTypes.js"
import type { AnyFunction } from "../engine/context.js"
import { isLiteral } from "../engine/record.js"
import { validateFields } from "../validation/context.js"
import type { Validation, ValidationTypeLambda } from "../validation/model.js"
import type { Success } from "../validation/validation.js"
import { checkEach, under } from "./internal/nesting.js"
import type { Issue } from "./model.js"

/**
 * A failed check of your own, as one issue at the value itself. `all`, `traverse` and their effectful forms give it its place.
 *
 * @category forms
 */
export const invalid = (message: string): Validation<never, Issue> =>
  Result.fail([{ kind: "Invalid", path: [], message }])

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
  self: HoldingOnly<Validation<unknown, Issue>, T, "every element must be a Validation of Issues">
): Sequenced<ValidationTypeLambda, T> =>
  (isLiteral(self) ? validateFields(self, under) : checkEach(open(self), identity)) as never

/**
 * Checks each element, and gives the same container back or one list of all the issues. The key or index of an element goes
 * in front of the paths of its issues, so `f` may itself call `traverse`, `all`, `value` or `each`.
 *
 * @example
 * ```ts
 * const filled = (text: string) => (text === "" ? Decode.invalid("is empty") : Validation.succeed(text))
 * const checked = Decode.traverse({ tags: ["a", ""] }, (list) => Decode.traverse(list, filled))
 * assert.deepStrictEqual(Decode.report(Validation.errors(checked)), "tags[1]: is empty")
 * ```
 *
 * @category forms
 */
export const traverse: {
  <V extends Validation<unknown, Issue>, A, K>(
    f: Annotated<A, K, V>
  ): <T extends Container>(self: Containing<T, A, K>) => Validation<With<T, Success<V>>, Issue>
  <T extends Container, V extends Validation<unknown, Issue>>(
    f: (a: Value<T>, key: Key<T>) => V
  ): (self: NotBare<T>) => Validation<With<T, Success<V>>, Issue>
  <T extends Container, V extends Validation<unknown, Issue>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => V
  ): Validation<With<T, Success<V>>, Issue>
} = /* @__PURE__ */ dual(2, (self: unknown, f: AnyFunction) => checkEach(open(self), f as never))
