/** What the parsers of our schemas need of Effect 3's `Schema`: its issues, and steps that need no fiber if none waits. */

import type { NonEmptyReadonlyArray } from "effect/Array"
import * as ParseResult from "effect/ParseResult"
import { isFunction, isTagged } from "effect/Predicate"
import {
  type AST,
  type ParseOptions,
  type Suspend,
  SurrogateAnnotationId,
  Type as PropertyType
} from "effect/SchemaAST"
import { preview } from "../../shared/internal/text.js"

export { fail, flatMap, map, orElse, succeed } from "effect/ParseResult"
export type { ParseIssue as Issue } from "effect/ParseResult"

export const invalid = (ast: AST, input: unknown, message: string): ParseResult.ParseIssue =>
  new ParseResult.Type(ast, input, message)

/** The input is not even of the kind that is expected, which is that of the schema unless it is named. */
export const mismatch = (
  ast: AST,
  input: unknown,
  _options: ParseOptions,
  expected = String(ast)
): ParseResult.ParseIssue => invalid(ast, input, `Expected ${expected}, actual ${preview(input)}`)

export const missing = (ast: AST): ParseResult.ParseIssue => new ParseResult.Missing(new PropertyType(ast))

export const unexpected = (_ast: AST, input: unknown): ParseResult.ParseIssue => new ParseResult.Unexpected(input)

export const pointer = (
  path: NonEmptyReadonlyArray<PropertyKey>,
  input: unknown,
  issue: ParseResult.ParseIssue
): ParseResult.ParseIssue => new ParseResult.Pointer(path, input, issue)

export const composite = (
  ast: AST,
  input: unknown,
  issues: NonEmptyReadonlyArray<ParseResult.ParseIssue>
): ParseResult.ParseIssue => new ParseResult.Composite(ast, input, issues)

/** Takes the issue of an array apart. A part has no index if it is about the whole. */
export const byElement = (
  issue: ParseResult.ParseIssue
): Array<readonly [index: number | undefined, ParseResult.ParseIssue]> =>
  (issue._tag === "Composite" ? [issue.issues].flat() : [issue]).map((part) =>
    part._tag === "Pointer" ? [part.path as number, part.issue] : [undefined, part]
  )

/** A schema may come from another copy of Effect, and an annotation may be any object. */
const isSuspend = (part: object): part is Suspend => isTagged(part, "Suspend") && "f" in part && isFunction(part.f)

/** The keys and values of a part of a syntax tree. A surrogate only says the same again. */
export const insideOf = (part: object): Array<unknown> =>
  isSuspend(part)
    ? [part.f()]
    : Reflect.ownKeys(part).flatMap(
        (key) => (key === SurrogateAnnotationId ? [] : [key, Reflect.get(part, key)]) as Array<unknown>
      )
