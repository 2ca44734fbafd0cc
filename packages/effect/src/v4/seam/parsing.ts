/** What the parsers of our schemas need of Effect 4's `Schema`: its issues, and steps that need no fiber if none waits. */

import type { NonEmptyReadonlyArray } from "effect/Array"
import type { AST, ParseOptions } from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"

export { catchEager as orElse, fail, flatMapEager as flatMap, mapEager as map, succeed } from "effect/Effect"
export type { Issue } from "effect/SchemaIssue"

export const invalid = (_ast: AST, _input: unknown, message: string): SchemaIssue.Issue =>
  new SchemaIssue.InvalidValue({ message })

/** The input is not even of the kind that is expected, which is that of the schema unless it is named. */
export const mismatch = (ast: AST, input: unknown, options: ParseOptions, expected?: string): SchemaIssue.Issue =>
  expected === undefined
    ? new SchemaIssue.InvalidType(ast, input, options)
    : new SchemaIssue.InvalidValue({ expected }, input, options)

export const missing = (_ast: AST): SchemaIssue.Issue => new SchemaIssue.MissingKey(undefined)

export const unexpected = (ast: AST, input: unknown): SchemaIssue.Issue => new SchemaIssue.UnexpectedKey(ast, input)

export const pointer = (
  path: NonEmptyReadonlyArray<PropertyKey>,
  _input: unknown,
  issue: SchemaIssue.Issue
): SchemaIssue.Issue => new SchemaIssue.Pointer(path, issue)

export const composite = (
  ast: AST,
  _input: unknown,
  issues: NonEmptyReadonlyArray<SchemaIssue.Issue>
): SchemaIssue.Issue => new SchemaIssue.Composite(ast, issues)

/** Takes the issue of an array apart. A part has no index if it is about the whole. */
export const byElement = (issue: SchemaIssue.Issue): Array<readonly [index: number | undefined, SchemaIssue.Issue]> =>
  (issue._tag === "Composite" ? issue.issues : [issue]).map((part) =>
    part._tag === "Pointer" ? [part.path[0] as number, part.issue] : [undefined, part]
  )

/** The keys and values of a part of a syntax tree. */
export const insideOf = (part: object): Array<unknown> => Object.entries(part).flat()
