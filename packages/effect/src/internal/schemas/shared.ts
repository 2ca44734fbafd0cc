import type { Effect } from "effect/Effect"
import type { ParseIssue } from "effect/ParseResult"
import type { ParseOptions } from "effect/SchemaAST"

export const defaultLimit = 5_000_000

/** The parser of an array of items. Handing it all of them at once keeps Effect's options and its effects. */
export type ParseAll<A> = (values: unknown, options: ParseOptions) => Effect<ReadonlyArray<A>, ParseIssue>
