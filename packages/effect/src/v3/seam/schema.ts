/** What `Decode` needs of Effect 3's `Schema`. */

import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import { hasProperty } from "effect/Predicate"
import type { Schema } from "effect/Schema"
import { MessageAnnotationId, ParseIssueTitleAnnotationId, type ParseOptions } from "effect/SchemaAST"
import { type Outcome, Pending, Rejected } from "../../shared/internal/outcome.js"
import { type Dialect, flatten } from "./parseIssue.js"

export type { Schema as Decodable } from "effect/Schema"
export type { ParseOptions }

/** The brand is named here, and not imported, so that a user of Zod does not bundle `effect/Schema`. */
export const isSchema = (u: unknown): u is Schema<unknown, unknown> => hasProperty(u, Symbol.for("effect/Schema"))

/** What to do with a schema from the package that Effect's was in before. */
export const legacyAdvice = "wrap a schema from @effect/schema in toStandard, from @traversa/effect/LegacySchema"

/** How Effect words an excess property. */
export const excessWording = /^is unexpected/

const dialect: Dialect = {
  messageAnnotation: MessageAnnotationId,
  titleAnnotation: ParseIssueTitleAnnotationId,
  format: ParseResult.ArrayFormatter.formatIssue
}

const reject = (issue: ParseResult.ParseIssue): Effect.Effect<Rejected> =>
  ParseResult.map(flatten(issue, dialect), (issues) => new Rejected(issues))

/** Gives an `Outcome`, or a `Pending` if the schema has an effect to run. */
export const parser = (
  schema: Schema<unknown, unknown>,
  options: ParseOptions | undefined
): ((input: unknown) => Outcome) => {
  // This is `decodeUnknown`, which would copy the options for each value to add the flag, and so triple the time.
  const withEffects = { errors: "all", ...options, isEffectAllowed: true } as const
  const decode: (input: unknown) => Effect.Effect<unknown, ParseResult.ParseIssue> = ParseResult.decodeUnknownEither(
    schema,
    withEffects
  )
  return (input) => {
    const parsed = decode(input)
    const known = ParseResult.eitherOrUndefined(parsed)
    if (known === undefined) return new Pending(Effect.catchAll(parsed, reject))
    if (known._tag === "Right") return known.right
    const rejected = reject(known.left)
    const worded = ParseResult.eitherOrUndefined(rejected)
    return worded?._tag === "Right" ? worded.right : new Pending(rejected)
  }
}
