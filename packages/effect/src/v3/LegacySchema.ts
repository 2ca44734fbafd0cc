/**
 * A bridge for schemas written with `@effect/schema`. It is a subpath only, so nothing else needs that package.
 *
 * @module
 */

import * as ArrayFormatter from "@effect/schema/ArrayFormatter"
import {
  type AST,
  encodedAST,
  MessageAnnotationId,
  MissingMessageAnnotationId,
  ParseIssueTitleAnnotationId
} from "@effect/schema/AST"
import * as ParseResult from "@effect/schema/ParseResult"
import type { Schema } from "@effect/schema/Schema"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Fiber from "effect/Fiber"
import { SyncScheduler } from "effect/Scheduler"
import type { StandardResult, StandardSchema } from "../shared/decode/model.js"
import { ownParsers } from "../shared/internal/outcome.js"
import { type Dialect, flatten, toParser } from "./seam/parseIssue.js"

const dialect: Dialect = {
  messageAnnotation: MessageAnnotationId,
  missingMessageAnnotation: MissingMessageAnnotationId,
  titleAnnotation: ParseIssueTitleAnnotationId,
  // The issues of the two libraries have the same shape, and differ in the type of their syntax trees.
  format: (issue) => ArrayFormatter.formatIssue(issue as unknown as ParseResult.ParseIssue),
  checkTypes: (ast, input) => {
    const encoded = { ast: encodedAST(ast as unknown as AST) } as Schema<unknown>
    return ParseResult.decodeUnknownEither(encoded)(input, { errors: "all" }) as never
  }
}

/**
 * Makes a schema usable in `Decode`. It runs `@effect/schema`'s own parser, which keeps custom messages. An
 * asynchronous schema works in the effectful forms; one that needs services cannot be a Standard Schema.
 *
 * @example
 * ```ts
 * import * as Legacy from "@effect/schema/Schema"
 * import { toStandard } from "@traversa/effect/LegacySchema"
 *
 * assert.deepStrictEqual(Decode.each(toStandard(Legacy.NumberFromString))(["1"]), Either.right([1]))
 * ```
 *
 * @category conversions
 */
export const toStandard = <A, I>(schema: Schema<A, I>): StandardSchema<A> => {
  const decode = ParseResult.decodeUnknown(schema, { errors: "all" })
  const validate = (input: unknown): StandardResult<A> | Promise<StandardResult<A>> => {
    const parsed = decode(input)
    const known = ParseResult.eitherOrUndefined(parsed)
    if (known !== undefined && Either.isRight(known)) return { value: known.right }
    const result: Effect.Effect<StandardResult<A>> = Effect.matchEffect(parsed, {
      onSuccess: (value) => Effect.succeed({ value }),
      onFailure: (issue) =>
        Effect.map(flatten(issue as never, dialect), (issues) => ({
          issues: issues.map(({ kind, message, path }) => ({ kind, path, message }))
        }))
    })
    // Only running it shows whether it has to wait.
    const scheduler = new SyncScheduler()
    const fiber = Effect.runFork(result, { scheduler })
    scheduler.flush()
    const exit = fiber.unsafePoll()
    return exit === null ? Effect.runPromise(Fiber.join(fiber)) : Effect.runSync(exit)
  }
  const standard = { version: 1, vendor: "@effect/schema", validate } as const
  ownParsers.set(standard, toParser(decode as never, dialect))
  return { "~standard": standard }
}
