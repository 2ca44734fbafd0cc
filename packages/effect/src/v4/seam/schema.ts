/** What `Decode` needs of Effect 4's `Schema`. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { hasProperty } from "effect/Predicate"
import type { ConstraintCodec } from "effect/Schema"
import { type AST, type Check, type ParseOptions, toEncoded } from "effect/SchemaAST"
import type { Issue } from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Outcome, Pending, ParseFailure } from "../../shared/internal/outcome.js"
import { flatten } from "./schemaIssue.js"

export type { ParseOptions }

/**
 * A schema that decodes an `I` to an `A` with the services `R`.
 *
 * @category models
 */
export type Decodable<A, I, R> = ConstraintCodec<A, I, R, unknown>

/** The brand is named here, and not imported, so that a user of Zod does not bundle `effect/Schema`. */
export const isSchema = (u: unknown): u is Decodable<unknown, unknown, never> => hasProperty(u, "~effect/Schema/Schema")

/** What to do with a schema from the package that Effect's was in before. */
export const legacyAdvice = "a schema from @effect/schema needs Effect 3 and @traversa/effect"

type Schema = Decodable<unknown, unknown, never>
type Parser = (input: unknown) => Outcome

/** Gives an `Outcome`, or a `Pending` if the schema has an effect to run. */
export const parser = (schema: Schema, options: ParseOptions | undefined): Parser => {
  const decode = SchemaParser.decodeUnknownEffect(schema, { errors: "all", ...options })
  return (input) => {
    const parsed = decode(input)
    const exit = parsed as Exit.Exit<unknown, Issue>
    if (exit._tag === "Success" && Exit.isExit(exit)) return exit.value
    const reasons = Exit.isExit(exit) && exit._tag === "Failure" ? exit.cause.reasons : undefined
    if (reasons?.every(Cause.isFailReason)) return new ParseFailure(flatten(reasons[0]!.error, input))
    return new Pending(Effect.catch(parsed, (issue) => Effect.succeed(new ParseFailure(flatten(issue, input)))))
  }
}

/** Checks the shape of the input alone, with no check or transformation, and refuses keys that it does not know. */
export const shapeParser = ({ ast }: Schema): Parser =>
  parser({ ast: toEncoded(ast) } as Schema, { onExcessProperty: "error", disableChecks: true })

const partsOf = (ast: AST): ReadonlyArray<AST> => {
  if (ast._tag === "Objects") return [...ast.propertySignatures, ...ast.indexSignatures].map(({ type }) => type)
  if (ast._tag === "Arrays") return [...ast.elements, ...ast.rest]
  return ast._tag === "Union" ? ast.types : []
}

const isBuiltIn = (check: Check<unknown>): boolean =>
  check._tag === "FilterGroup" ? check.checks.every(isBuiltIn) : check.annotations?.representation !== undefined

/** Whether parsing is sure to call none of the user's code. */
export const isInert = ({ ast }: Pick<Schema, "ast">): boolean =>
  ast._tag !== "Declaration" &&
  ast._tag !== "Suspend" &&
  ast.encoding === undefined &&
  (ast.checks ?? []).every(isBuiltIn) &&
  partsOf(ast).every((part) => isInert({ ast: part }))
