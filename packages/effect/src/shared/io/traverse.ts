import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Effect from "effect/Effect"
import { dual, identity } from "effect/Function"
import { type Error, type Services, type Success, toResult } from "#seam/effect"
import type { Options } from "#seam/fibers"
import { type Result, type Sides, sides } from "#seam/result"
import { separate } from "../validation/context.js"
import { effect } from "../contexts/effect.js"
import type { Opened } from "../engine/container.js"
import { open } from "../engine/containers.js"
import type { Annotated, Container, Containing, Key, NotBare, Value, With } from "../engine/containerTypes.js"
import type { Holding, Sequenced } from "../engine/kindTypes.js"
import * as engine from "../engine/context.js"
import { requirePresent } from "../engine/elements.js"
import { checkOptions } from "../scheduler/perform.js"

type Visit = (a: unknown, key: unknown) => Effect.Effect<unknown, unknown, unknown>

/** The options may be left out, so a data-last call is told by the function that starts it. */
const isDataFirst = (args: IArguments): boolean => typeof args[0] !== "function"

/**
 * Runs an effect for each element, and gives the same container back. At the first failure it interrupts the effects in
 * flight and reads no further element, so under a bound on concurrency it ends on an infinite input that fails.
 *
 * @example
 * ```ts
 * const lengths = IO.traverse({ a: "x", b: "yz" }, (s) => Effect.succeed(s.length), { concurrency: 8 })
 * assert.deepStrictEqual(await Effect.runPromise(lengths), { a: 1, b: 2 })
 * ```
 *
 * @category traversing
 */
export const traverse: {
  // The last overload covers this one. With four that fail, TypeScript reports only the last, which blames a wrong `f`.
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Effect.Effect<With<T, Success<FB>>, Error<FB>, Services<FB>>
  <FB extends Effect.Effect<unknown, unknown, unknown>, A, K>(
    f: Annotated<A, K, FB>,
    options?: Options
  ): <T extends Container>(self: Containing<T, A, K>) => Effect.Effect<With<T, Success<FB>>, Error<FB>, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): (self: NotBare<T>) => Effect.Effect<With<T, Success<FB>>, Error<FB>, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): Effect.Effect<With<T, Success<FB>>, Error<FB>, Services<FB>>
} = /* @__PURE__ */ dual(isDataFirst, (self: unknown, f: Visit, options?: Options) =>
  engine.traverse(effect(checkOptions("IO.traverse", options)).run, open(self), f)
)

/**
 * Runs a container of effects. A tuple or struct keeps its types. Like `Effect.all` it has no data-last form, since
 * its options could not be told from a struct.
 *
 * @category traversing
 */
export const sequence = <T extends Container | []>(
  self: Holding<
    Effect.EffectTypeLambda,
    T,
    [keyof T] extends [keyof Options]
      ? "IO.sequence has no data-last form: write (effects) => IO.sequence(effects, options)"
      : "every element must be an Effect"
  >,
  options?: Options
): Sequenced<Effect.EffectTypeLambda, T> =>
  engine.traverse(effect(checkOptions("IO.sequence", options)).run, open(self), identity) as never

/** Runs every effect whatever the others do, and gives `finish` the errors and the values. */
const settleAll = <C>(
  opened: Opened,
  f: Visit,
  options: Options | undefined,
  finish: (both: { readonly values: Array<unknown>; readonly errors: Array<unknown> }) => C
): Effect.Effect<C, never, unknown> =>
  engine.traverse(
    effect(options).run,
    opened,
    (a, key) => toResult(f(a, key)),
    (results: Array<Result<unknown, unknown>>) => finish(separate(results))
  ) as Effect.Effect<C, never, unknown>

const validateWith = (
  opened: Opened,
  f: Visit,
  options: Options | undefined
): Effect.Effect<unknown, unknown, unknown> =>
  Effect.flatten(
    settleAll(opened, f, options, ({ errors, values }): Effect.Effect<unknown, unknown> =>
      errors.length > 0 ? Effect.fail(errors) : Effect.succeed(opened.refill(values))
    )
  )

/**
 * Runs every effect, and fails with all the errors in element order. A defect or an interruption still stops it.
 *
 * @example
 * ```ts
 * const checked = IO.validate([1, -2, -3], (n) => (n > 0 ? Effect.succeed(n) : Effect.fail(n)))
 * assert.deepStrictEqual(Effect.runSync(Effect.flip(checked)), [-2, -3])
 * ```
 *
 * @category traversing
 */
export const validate: {
  // The last overload covers this one. With four that fail, TypeScript reports only the last, which blames a wrong `f`.
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Effect.Effect<With<T, Success<FB>>, NonEmptyReadonlyArray<Error<FB>>, Services<FB>>
  <FB extends Effect.Effect<unknown, unknown, unknown>, A, K>(
    f: Annotated<A, K, FB>,
    options?: Options
  ): <T extends Container>(
    self: Containing<T, A, K>
  ) => Effect.Effect<With<T, Success<FB>>, NonEmptyReadonlyArray<Error<FB>>, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): (self: NotBare<T>) => Effect.Effect<With<T, Success<FB>>, NonEmptyReadonlyArray<Error<FB>>, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): Effect.Effect<With<T, Success<FB>>, NonEmptyReadonlyArray<Error<FB>>, Services<FB>>
} = /* @__PURE__ */ dual(isDataFirst, (self: unknown, f: Visit, options?: Options) =>
  validateWith(open(self), f, checkOptions("IO.validate", options))
)

/**
 * Runs every effect of a container, and fails with all their errors in element order. A tuple or struct keeps its types.
 * A defect or an interruption still stops it. Like `sequence`, it has no data-last form.
 *
 * @example
 * ```ts
 * const config = IO.validateAll({ host: Effect.fail("no host"), port: Effect.succeed(80), key: Effect.fail("no key") })
 * assert.deepStrictEqual(Effect.runSync(Effect.flip(config)), ["no host", "no key"])
 * ```
 *
 * @category traversing
 */
export const validateAll = <T extends Container | []>(
  self: Holding<
    Effect.EffectTypeLambda,
    T,
    [keyof T] extends [keyof Options]
      ? "IO.validateAll has no data-last form: write (effects) => IO.validateAll(effects, options)"
      : "every element must be an Effect"
  >,
  options?: Options
): Effect.Effect<
  Success<Sequenced<Effect.EffectTypeLambda, T>>,
  NonEmptyReadonlyArray<Error<Sequenced<Effect.EffectTypeLambda, T>>>,
  Services<Sequenced<Effect.EffectTypeLambda, T>>
> => {
  const opened = open(self)
  const f = requirePresent(opened, "an Effect") as Visit
  return validateWith(opened, f, checkOptions("IO.validateAll", options)) as never
}

/**
 * Runs every effect and keeps both sides in element order. They come as from `Effect.partition`: errors first on Effect
 * 3, and values first on Effect 4.
 *
 * @category traversing
 */
export const partition: {
  // The last overload covers this one. With four that fail, TypeScript reports only the last, which blames a wrong `f`.
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Effect.Effect<Sides<Success<FB>, Error<FB>>, never, Services<FB>>
  <FB extends Effect.Effect<unknown, unknown, unknown>, A, K>(
    f: Annotated<A, K, FB>,
    options?: Options
  ): <T extends Container>(
    self: Containing<T, A, K>
  ) => Effect.Effect<Sides<Success<FB>, Error<FB>>, never, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): (self: NotBare<T>) => Effect.Effect<Sides<Success<FB>, Error<FB>>, never, Services<FB>>
  <T extends Container, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB,
    options?: Options
  ): Effect.Effect<Sides<Success<FB>, Error<FB>>, never, Services<FB>>
} = /* @__PURE__ */ dual(isDataFirst, (self: unknown, f: Visit, options?: Options) =>
  settleAll(open(self), f, checkOptions("IO.partition", options), ({ errors, values }) => sides(values, errors))
)
