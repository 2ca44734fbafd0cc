/** What `Decode` needs of Effect 4's `Schema`. */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { hasProperty } from "effect/Predicate"
import type { ConstraintCodec } from "effect/Schema"
import type { ParseOptions } from "effect/SchemaAST"
import type { Issue } from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Outcome, Pending, Rejected } from "../../shared/internal/outcome.js"
import { flatten } from "./schemaIssue.js"

export type { ParseOptions }

/** A schema that decodes an `I` to an `A` with the services `R`. */
export type Decodable<A, I, R> = ConstraintCodec<A, I, R, unknown>

/** The brand is named here, and not imported, so that a user of Zod does not bundle `effect/Schema`. */
export const isSchema = (u: unknown): u is Decodable<unknown, unknown, never> => hasProperty(u, "~effect/Schema/Schema")

/** What to do with a schema from the package that Effect's was in before. */
export const legacyAdvice = "a schema from @effect/schema needs Effect 3 and @traversa/effect"

/** How Effect words an excess property. */
export const excessWording = /^(Expected no excess property|Unexpected key)/

/** Gives an `Outcome`, or a `Pending` if the schema has an effect to run. */
export const parser = (
  schema: Decodable<unknown, unknown, never>,
  options: ParseOptions | undefined
): ((input: unknown) => Outcome) => {
  // Choosing among the members of a union needs the input, even where the messages are not to show it.
  const decode = SchemaParser.decodeUnknownEffect(schema, { errors: "all", ...options, reportInput: true })
  const reject = (issue: Issue): Rejected => new Rejected(flatten(issue, options?.reportInput === true))
  return (input) => {
    const parsed = decode(input)
    if (Exit.isExit(parsed)) {
      const exit = parsed as Exit.Exit<unknown, Issue>
      if (exit._tag === "Success") return exit.value
      const { reasons } = exit.cause
      if (reasons.every(Cause.isFailReason)) return reject(reasons[0]!.error)
    }
    return new Pending(Effect.catch(parsed, (issue) => Effect.succeed(reject(issue))))
  }
}
