import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import { hasProperty, isPromiseLike } from "effect/Predicate"
import type { Schema } from "effect/Schema"
import { MessageAnnotationId } from "effect/SchemaAST"
import { type Dialect, flatten, metAsync } from "../../../v3/seam/parseIssue.js"
import type { AnySchema, Issue, StandardResult, StandardSchema } from "../model.js"

/** A decoded value, or its issues with paths that start at the value. */
export type Outcome = Either.Either<unknown, ReadonlyArray<Issue>>

/** Any kind of schema, ready to run. */
export interface Decoder {
  readonly sync: (input: unknown) => Outcome
  /** It starts at the call, and returns an `Outcome` if it did not have to wait. */
  readonly start: (input: unknown) => Effect.Effect<unknown, ReadonlyArray<Issue>, unknown>
}

const asynchronous = (caller: string): TypeError =>
  new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`)

const dialect: Dialect = { messageAnnotation: MessageAnnotationId, format: ParseResult.ArrayFormatter.formatIssue }

const fromEffectSchema = (caller: string, schema: Schema<unknown, unknown>): Decoder => {
  const decodeEither = ParseResult.decodeUnknownEither(schema, { errors: "all" })
  const decodeEffect = ParseResult.decodeUnknown(schema, { errors: "all" })
  const fail = (issue: ParseResult.ParseIssue): Effect.Effect<never, ReadonlyArray<Issue>> =>
    ParseResult.flatMap(flatten(issue, dialect), Either.left)
  return {
    sync: (input) => {
      const result = decodeEither(input)
      if (result._tag === "Right") return Either.right(result.right)
      if (metAsync(result.left)) throw asynchronous(caller)
      const failure = fail(result.left)
      return ParseResult.eitherOrUndefined(failure) ?? Effect.runSync(Effect.either(failure))
    },
    start: (input) => ParseResult.orElse(decodeEffect(input), fail)
  }
}

/** Standard Schema has no kinds of issue, but a key that is not in the input can only be missing. */
const isAbsent = (input: unknown, path: ReadonlyArray<PropertyKey>): boolean => {
  const parent = path.slice(0, -1).reduce((at, key) => (hasProperty(at, key) ? at[key] : undefined), input)
  const isPlain = typeof parent === "object" && parent !== null && !(parent instanceof Map || parent instanceof Set)
  return path.length > 0 && isPlain && !(path.at(-1)! in parent)
}

const toOutcome = (input: unknown, result: StandardResult<unknown>): Outcome => {
  if (!result.issues) return Either.right(result.value)
  const issues = result.issues.map(({ message, path: segments = [] }): Issue => {
    const path = Array.from(segments, (segment) => (typeof segment === "object" ? segment.key : segment))
    return { kind: isAbsent(input, path) ? "Missing" : "Invalid", path, message }
  })
  return Either.left(issues.length > 0 ? issues : [{ kind: "Invalid", path: [], message: "is invalid" }])
}

const fromStandardSchema = (caller: string, { "~standard": standard }: StandardSchema<unknown>): Decoder => ({
  sync: (input) => {
    const result = standard.validate(input)
    if (!isPromiseLike(result)) return toOutcome(input, result)
    result.then(undefined, () => undefined)
    throw asynchronous(caller)
  },
  start: (input) => {
    const result = standard.validate(input)
    if (!isPromiseLike(result)) return toOutcome(input, result)
    // The fiber may be interrupted before it awaits the promise.
    result.then(undefined, () => undefined)
    return Effect.flatMap(
      Effect.promise(() => result),
      (settled) => toOutcome(input, settled)
    )
  }
})

export const toDecoder = (caller: string, schema: AnySchema<any>): Decoder => {
  // The brands are named here, and not imported, so that a user of Zod does not bundle `effect/Schema`.
  if (hasProperty(schema, Symbol.for("effect/Schema"))) return fromEffectSchema(caller, schema as never)
  if (hasProperty(schema, "~standard")) return fromStandardSchema(caller, schema)
  throw new TypeError(
    hasProperty(schema, Symbol.for("@effect/schema/Schema"))
      ? `${caller}: wrap a schema from @effect/schema in toStandard, from @traversa/effect/LegacySchema`
      : `${caller}: expected an effect/Schema or a Standard Schema`
  )
}
