import * as Cause from "effect/Cause"
import type { Effect } from "effect/Effect"
import { hasProperty } from "effect/Predicate"
import { runNow, withIsSync } from "#seam/effect"
import { isSchema, legacyAdvice, type ParseOptions, parser } from "#seam/schema"
import { type Outcome, ownParsers, Pending } from "../../internal/outcome.js"
import type { AnySchema, StandardSchema } from "../model.js"
import { arktype } from "./arktype.js"
import { standardDecoder, type Vendor } from "./standard.js"
import { valibot } from "./valibot.js"
import { wrappedDecoder } from "./wrapped.js"
import { isZod, isZodAsyncError, zodDecoder } from "./zod.js"

/** Any kind of schema, ready to run. It starts at the call, and what the schema's own code throws, it throws on. */
export type Decoder = (input: unknown) => Outcome

interface Options {
  readonly parseOptions?: ParseOptions | undefined
}

const isStandard = (u: unknown): u is StandardSchema<unknown> =>
  hasProperty(u, "~standard") && hasProperty(u["~standard"], "validate")

/** Zod has one way to parse where it may wait, and another where it may not. `onWait` is for when the latter has to. */
const prepare = (
  caller: string,
  schema: AnySchema<any>,
  parseOptions: ParseOptions | undefined,
  onWait: (later: () => Outcome, cause: unknown) => Outcome
): readonly [now: Decoder, later?: Decoder] => {
  if (isSchema(schema)) {
    // A class inherits the member from its parent, whose fields are not its own.
    const isWrapped = parseOptions === undefined && Object.hasOwn(schema, "~standard") && isStandard(schema)
    return [isWrapped ? wrappedDecoder(schema) : parser(schema, parseOptions)]
  }
  if (!isStandard(schema)) {
    const isLegacy = hasProperty(schema, Symbol.for("@effect/schema/Schema"))
    throw new TypeError(`${caller}: ${isLegacy ? legacyAdvice : "expected an effect/Schema or a Standard Schema"}`)
  }
  if (parseOptions !== undefined) {
    throw new TypeError(
      `${caller}: parseOptions is for an effect/Schema; set the options of any other in its own library`
    )
  }
  const { vendor } = schema["~standard"]
  if (vendor !== "zod" || !isZod(schema)) {
    const reader: Vendor<any> = vendor === "valibot" ? valibot(schema) : vendor === "arktype" ? arktype : {}
    return [ownParsers.get(schema["~standard"]) ?? standardDecoder(schema, reader)]
  }
  const [now, later] = [zodDecoder(schema, false), zodDecoder(schema, true)]
  const tryNow: Decoder = (input) => {
    try {
      return now(input)
    } catch (error) {
      if (isZodAsyncError(schema, error)) return onWait(() => later(input), error)
      throw error
    }
  }
  return [tryNow, later]
}

/** A decoder that never gives a `Pending`. The effect of an Effect schema may not need to wait, so it is tried. */
export const toSyncDecoder = (caller: string, schema: AnySchema, options: Options | undefined): Decoder => {
  const refuse = (cause?: unknown): never => {
    throw new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`, cause ? { cause } : {})
  }
  const [decode] = prepare(caller, schema, options?.parseOptions, (_, cause) => refuse(cause))
  return (input) => {
    const outcome = decode(input)
    if (!(outcome instanceof Pending)) return outcome
    const exit = (outcome.promise ? undefined : runNow(outcome.effect as Effect<Outcome>)) ?? refuse()
    if (exit._tag === "Failure") throw Cause.squash(exit.cause)
    return exit.value
  }
}

/** Hands an effect the decoder that suits its fiber. That gives a `Pending` if it has to wait. */
export type WithDecoder = <A, E, R>(use: (decode: Decoder) => Effect<A, E, R>) => Effect<A, E, R>

export const toDecoder = (caller: string, schema: AnySchema<any>, options: Options | undefined): WithDecoder => {
  const [now, later = now] = prepare(caller, schema, options?.parseOptions, (wait) => wait())
  return (use) => withIsSync((isSync) => use(isSync ? now : later))
}
