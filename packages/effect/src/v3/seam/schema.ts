/** What `Decode` needs of Effect 3's `Schema`. */

import * as ParseResult from "effect/ParseResult"
import { hasProperty } from "effect/Predicate"
import type { Schema } from "effect/Schema"
import { encodedAST, MessageAnnotationId, ParseIssueTitleAnnotationId, type ParseOptions } from "effect/SchemaAST"
import type { Outcome } from "../../shared/internal/outcome.js"
import { type Dialect, toParser } from "./parseIssue.js"

export type { Schema as Decodable } from "effect/Schema"
export type { ParseOptions }

/** The brand is named here, and not imported, so that a user of Zod does not bundle `effect/Schema`. */
export const isSchema = (u: unknown): u is Schema<unknown, unknown> => hasProperty(u, Symbol.for("effect/Schema"))

/** What to do with a schema from the package that Effect's was in before. */
export const legacyAdvice = "wrap a schema from @effect/schema in toStandard, from @traversa/effect/LegacySchema"

const dialect: Dialect = {
  messageAnnotation: MessageAnnotationId,
  titleAnnotation: ParseIssueTitleAnnotationId,
  format: ParseResult.ArrayFormatter.formatIssue
}

type Parser = (input: unknown) => Outcome

/** Gives an `Outcome`, or a `Pending` if the schema has an effect to run. */
export const parser = (schema: Schema<unknown, unknown>, options: ParseOptions | undefined): Parser =>
  // Effect copies the options for each value, and V8 copies a frozen object in a third of the time.
  toParser(ParseResult.decodeUnknown(schema, Object.freeze({ errors: "all", ...options })), dialect)

/** Checks the shape of the input alone, with no check or transformation, and refuses keys that it does not know. */
export const shapeParser = ({ ast }: Schema<unknown, unknown>): Parser =>
  parser({ ast: encodedAST(ast) } as Schema<unknown, unknown>, { onExcessProperty: "error" })

/** Whether parsing is sure to call none of the user's code. */
export const isInert = ({ ast }: Schema<unknown, unknown>): boolean => encodedAST(ast) === ast
