import * as Cause from "effect/Cause"
import type { Effect } from "effect/Effect"
import { hasProperty } from "effect/Predicate"
import { runNow } from "#seam/effect"
import { withCanWait } from "#seam/host"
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

/** What to do if a synchronous parse by Zod has met a promise, or has thrown an error that may mean that. */
type OnWait = (error: unknown, isSure: boolean, parseAgain: () => Attempt) => Attempt

interface Decoders {
  /** For a caller that cannot wait for a promise. */
  readonly now: (onWait: OnWait) => Decoder
  /** For a caller that can. Only Zod has a method for each. */
  readonly later: Decoder
}

const prepare = (caller: string, schema: AnySchema<any>, parseOptions: ParseOptions | undefined): Decoders => {
  const always = (decoder: Decoder): Decoders => ({ now: () => decoder, later: decoder })
  if (isSchema(schema)) {
    // Only its `validate` knows the options that a schema was made a Standard Schema with. A class inherits that member
    // from its parent, whose fields are not its own, so only an own member counts.
    const isWrapped = parseOptions === undefined && Object.hasOwn(schema, "~standard") && isStandard(schema)
    return always(isWrapped ? standardDecoder(schema, {}) : parser(schema, parseOptions))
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
    return always(ownParsers.get(schema["~standard"]) ?? standardDecoder(schema, reader))
  }
  const [now, later] = zodDecoders(schema)
  const tryNow =
    (onWait: OnWait): Decoder =>
    (input) => {
      try {
        return now(input)
      } catch (error) {
        const isSure = isZodAsyncError(schema, error)
        if (isSure || mayBeZodAsyncError(schema, error)) return onWait(error, isSure, () => later(input))
        throw error
      }
    }
  return { now: tryNow, later }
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
  const refuse = (cause?: unknown): never => {
    throw new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`, cause ? { cause } : {})
  }
  const advise = (cause: unknown): never => {
    const advice = `If the schema has an asynchronous transform, use ${caller}Effect`
    throw new TypeError(`${(cause as TypeError).message}. ${advice}`, { cause })
  }
  const { now } = prepare(caller, schema, options?.parseOptions)
  const decode = now((error, isSure) => (isSure ? refuse(error) : advise(error)))
  return (input) => {
    const attempt = decode(input)
    if (!(attempt instanceof Pending)) return attempt
    const exit = (attempt.awaited ? undefined : runNow(attempt.effect as Effect<Outcome>)) ?? refuse()
    if (exit._tag === "Failure") throw Cause.squash(exit.cause)
    return exit.value
  }
}

/** Calls `use` with a decoder that may give a `Pending`. Under `runSync` it is one that avoids promises if it can. */
export type WithDecoder = <A, E, R>(use: (decode: Decoder) => Effect<A, E, R>) => Effect<A, E, R>

export const toDecoder = (caller: string, schema: AnySchema<any>, options: Options | undefined): WithDecoder => {
  const { later, now } = prepare(caller, schema, options?.parseOptions)
  const decoderFor = (canWait: () => boolean): Decoder => {
    // A run in which one row waits outlasts `runSync`, so no later row needs to be parsed twice.
    let hasWaited = false
    const decodeNow = now((_error, _isSure, parseAgain) => {
      hasWaited = true
      return parseAgain()
    })
    if (decodeNow === later) return later
    return (input) => (hasWaited || canWait() ? later(input) : decodeNow(input))
  }
  return (use) => withCanWait((canWait) => use(canWait() ? later : decoderFor(canWait)))
}
