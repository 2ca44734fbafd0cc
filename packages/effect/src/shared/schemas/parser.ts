import type { Effect } from "effect/Effect"
import type { AST, ParseOptions } from "effect/SchemaAST"
import type { Issue } from "#seam/parsing"

export const defaultLimit = 5_000_000

export type Parser<A> = (input: unknown, options: ParseOptions, ast: AST) => Effect<A, Issue>

/** The parser of an array of items. Handing it all of them at once keeps Effect's options and its effects. */
export type ParseAll<A> = (values: unknown, options: ParseOptions) => Effect<ReadonlyArray<A>, Issue>
