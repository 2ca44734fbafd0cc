/** What `Decode` needs of Effect 3's `Schema`. */

import * as ParseResult from "effect/ParseResult"
import { hasProperty } from "effect/Predicate"
import type { Schema } from "effect/Schema"
import {
  encodedAST,
  MessageAnnotationId,
  MissingMessageAnnotationId,
  ParseIssueTitleAnnotationId,
  type ParseOptions
} from "effect/SchemaAST"
import type { Attempt } from "../../shared/internal/outcome.js"
import { type Dialect, toParser } from "./parseIssue.js"

export type { Schema as Decodable } from "effect/Schema"
export type { ParseOptions }

/** The brand is named here, and not imported, so that a user of Zod does not bundle `effect/Schema`. */
export const isSchema = (u: unknown): u is Schema<unknown, unknown> => hasProperty(u, Symbol.for("effect/Schema"))

/** What to do with a schema from the package that Effect's was in before. */
export const legacyAdvice = "wrap a schema from @effect/schema in toStandard, from @traversa/effect/LegacySchema"

const dialectWith = (options: ParseOptions): Dialect => ({
  messageAnnotation: MessageAnnotationId,
  missingMessageAnnotation: MissingMessageAnnotationId,
  titleAnnotation: ParseIssueTitleAnnotationId,
  format: ParseResult.ArrayFormatter.formatIssue,
  // The parser reads only the `ast` of a schema, and importing `Schema.make` would put that module into every bundle.
  checkTypes: (ast, input) =>
    ParseResult.decodeUnknownEither({ ast: encodedAST(ast) } as Schema<unknown>)(input, options)
})

export const parser = (
  schema: Schema<unknown, unknown>,
  given: ParseOptions | undefined
): ((input: unknown) => Attempt) => {
  // Effect copies the options for each value, and V8 copies a frozen object in a third of the time.
  const options = Object.freeze<ParseOptions>({ errors: "all", ...given })
  return toParser(ParseResult.decodeUnknown(schema, options), dialectWith(options))
}
