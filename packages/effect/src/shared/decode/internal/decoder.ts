import * as Cause from "effect/Cause"
import type { Effect } from "effect/Effect"
import { hasProperty } from "effect/Predicate"
import { runNow } from "#seam/effect"
import { isSchema, legacyAdvice, type ParseOptions, parser } from "#seam/schema"
import { type Attempt, type Outcome, ownParsers, Pending } from "../../internal/outcome.js"
import type { AnySchema, StandardSchema } from "../model.js"
import { arktype } from "./vendors/arktype.js"
import { standardDecoder, type Vendor } from "./standard.js"
import { valibot } from "./vendors/valibot.js"
import { isZod, isZodAsyncError, mayBeZodAsyncError, zodDecoders } from "./vendors/zod.js"

/** Any kind of schema as a function. Parsing starts when it is called, and it does not catch what the schema throws. */
export type Decoder = (input: unknown) => Attempt

interface Options {
  readonly parseOptions?: ParseOptions | undefined
}

const isStandard = (u: unknown): u is StandardSchema<unknown> =>
  hasProperty(u, "~standard") && hasProperty(u["~standard"], "validate")

const refuseAsync = (caller: string, cause?: unknown): never => {
  throw new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`, cause ? { cause } : {})
}

/** Only Zod has one method for a caller that can wait, and another for one that cannot. */
const prepare = (
  caller: string,
  schema: AnySchema<any>,
  parseOptions: ParseOptions | undefined,
  canWait: boolean
): Decoder => {
  if (isSchema(schema)) {
    // Only its `validate` knows the options that a schema was made a Standard Schema with. A class inherits that member
    // from its parent, whose fields are not its own, so only an own member counts.
    const isWrapped = parseOptions === undefined && Object.hasOwn(schema, "~standard") && isStandard(schema)
    return isWrapped ? standardDecoder(schema, {}) : parser(schema, parseOptions)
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
    const reader: Vendor<any> = vendor === "valibot" ? valibot(schema) : vendor === "arktype" ? arktype(schema) : {}
    return ownParsers.get(schema["~standard"]) ?? standardDecoder(schema, reader)
  }
  const [now, later] = zodDecoders(schema)
  if (canWait) return later
  return (input) => {
    try {
      return now(input)
    } catch (error) {
      if (isZodAsyncError(schema, error)) refuseAsync(caller, error)
      if (!mayBeZodAsyncError(schema, error)) throw error
      const advice = `If the schema has an asynchronous transform, use ${caller}Effect`
      throw new TypeError(`${(error as TypeError).message}. ${advice}`, { cause: error })
    }
  }
}

/**
 * A decoder that never gives a `Pending`. An Effect schema may give an effect that can finish without waiting, so that
 * effect is run before the schema is refused as asynchronous.
 */
export const toSyncDecoder = (
  caller: string,
  schema: AnySchema,
  options: Options | undefined
): ((input: unknown) => Outcome) => {
  const decode = prepare(caller, schema, options?.parseOptions, false)
  return (input) => {
    const attempt = decode(input)
    if (!(attempt instanceof Pending)) return attempt
    const exit = (attempt.awaited ? undefined : runNow(attempt.effect as Effect<Outcome>)) ?? refuseAsync(caller)
    if (exit._tag === "Failure") throw Cause.squash(exit.cause)
    return exit.value
  }
}

/** A decoder that may give a `Pending`. */
export const toDecoder = (caller: string, schema: AnySchema<any>, options: Options | undefined): Decoder =>
  prepare(caller, schema, options?.parseOptions, true)
