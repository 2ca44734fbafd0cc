import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Effect from "effect/Effect"
import { dual, identity } from "effect/Function"
import type { Error, Services, Success } from "#seam/effect"
import type { Options } from "#seam/fibers"
import * as Result from "#seam/result"
import { effect } from "../contexts/effect.js"
import type { Opened } from "../engine/container.js"
import { open } from "../engine/containers.js"
import type { Annotated, Container, Containing, Key, NotBare, Value, With } from "../engine/containerTypes.js"
import type { Holding, Sequenced } from "../engine/kindTypes.js"
import { traverse } from "../engine/context.js"
import { requirePresent } from "../engine/elements.js"
import { type Issue, kinds } from "../issue/model.js"
import { checkOptions } from "../scheduler/perform.js"
import { type Checked, checkEach } from "./internal/nesting.js"

type AnyEffect = Effect.Effect<unknown, unknown, unknown>
type Check = (element: unknown, key: never) => AnyEffect
type Issues = NonEmptyReadonlyArray<Issue>

/** An `A`, or else the issues of the effects `FB`, or the first of their other errors. */
type Checking<A, FB extends AnyEffect> = Effect.Effect<A, Issues | Exclude<Error<FB>, Issues>, Services<FB>>

const isIssue = (u: Partial<Issue> | null | undefined): boolean =>
  kinds.includes(u?.kind as Issue["kind"]) && Array.isArray(u?.path) && typeof u.message === "string"

const areIssues = (error: unknown): error is Issues => Array.isArray(error) && error.length > 0 && error.every(isIssue)

/** Issues become a value, so that the run goes on. Any other failure stays one. */
const settle = (self: AnyEffect): Effect.Effect<Checked, unknown, unknown> =>
  Effect.catchIf(Effect.map(self, Result.succeed), areIssues, (issues) => Effect.succeed(Result.fail(issues)))

const checkEachEffect = (opened: Opened, check: Check, options: Options | undefined): AnyEffect => {
  const settled = traverse(effect(options).run, opened, (element, key) => settle(check(element, key)), identity)
  return Effect.flatMap(settled as Effect.Effect<Array<Checked>, unknown, unknown>, (elements) =>
    Result.toEffect(checkEach({ ...opened, elements }, identity))
  )
}

/**
 * Runs a check with effects for each element, and gives the same container back or fails with one list of all the issues, in
 * element order and under the keys of their elements. A check fails with issues as `valueEffect` does. Any other failure
 * stops the run, and keeps its type.
 *
 * @example
 * ```ts
 * const known = (name: string) => (name === "ada" ? Effect.succeed(name) : Validation.toEffect(Decode.invalid("is unknown")))
 * const checked = Decode.traverseEffect({ owners: ["ada", "bob"] }, (names) => Decode.traverseEffect(names, known))
 * assert.deepStrictEqual(Decode.report(Effect.runSync(Effect.flip(checked))), "owners[1]: is unknown")
 * ```
 *
 * @category forms
 */
export const traverseEffect: {
  // The last overload covers this one. With four that fail, TypeScript reports only the last, which blames a wrong `f`.
  <T extends Container, FB extends AnyEffect>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Checking<With<T, Success<FB>>, FB>
  <FB extends AnyEffect, A, K>(
    f: Annotated<A, K, FB>,
    options?: Options
  ): <T extends Container>(self: Containing<T, A, K>) => Checking<With<T, Success<FB>>, FB>
  <T extends Container, FB extends AnyEffect>(
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): (self: NotBare<T>) => Checking<With<T, Success<FB>>, FB>
  <T extends Container, FB extends AnyEffect>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): Checking<With<T, Success<FB>>, FB>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "function",
  (self: unknown, f: Check, options?: Options) =>
    checkEachEffect(open(self), f, checkOptions("Decode.traverseEffect", options))
)

/**
 * Runs a container of checks with effects, and gives their values or fails with one list of all their issues, under their
 * keys. A struct or tuple keeps the type of each field. Any other failure stops the run. It has no data-last form.
 *
 * @example
 * ```ts
 * const text = Decode.valueEffect(Schema.String)
 * const checked = Decode.allEffect({ name: text("tea"), tags: Decode.allEffect([text("hot"), text(7)]) })
 * assert.deepStrictEqual(Effect.runSync(Effect.flip(checked)).map(({ path }) => path), [["tags", 1]])
 * ```
 *
 * @category forms
 */
export const allEffect = <T extends Container | []>(
  self: Holding<Effect.EffectTypeLambda, T, "every element must be an Effect">,
  options?: Options
): Checking<Success<Sequenced<Effect.EffectTypeLambda, T>>, Sequenced<Effect.EffectTypeLambda, T>> => {
  const opened = open(self)
  const check = requirePresent(opened, "an Effect") as Check
  return checkEachEffect(opened, check, checkOptions("Decode.allEffect", options)) as never
}
