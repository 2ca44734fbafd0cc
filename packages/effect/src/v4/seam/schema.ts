/** What `Decode` needs of Effect 4's `Schema`. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { hasProperty } from "effect/Predicate"
import type { ConstraintCodec } from "effect/Schema"
import type { ParseOptions } from "effect/SchemaAST"
import type { Issue } from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Attempt, type Parsed, Pending, ParseFailure } from "../../shared/internal/outcome.js"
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
type Parser = (input: unknown) => Attempt

export const parser = (schema: Schema, given: ParseOptions | undefined): Parser => {
  const options: ParseOptions = { errors: "all", ...given }
  const decode = SchemaParser.decodeUnknownEffect(schema, options)
  const reject = (issue: Issue, input: unknown): ParseFailure => new ParseFailure(flatten(issue, input, options))
  return (input) => {
    const parsed = decode(input) as Effect.Effect<Parsed, Issue>
    const exit = parsed as Exit.Exit<Parsed, Issue>
    if (exit._tag === "Success" && Exit.isExit(exit)) return exit.value
    const reasons = Exit.isExit(exit) && exit._tag === "Failure" ? exit.cause.reasons : undefined
    if (reasons?.every(Cause.isFailReason)) return reject(reasons[0]!.error, input)
    return new Pending(Effect.catch(parsed, (issue) => Effect.succeed(reject(issue, input))))
  }
}
