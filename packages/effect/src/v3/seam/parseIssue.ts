/**
 * Flattens the tree of issues that `effect/Schema` or `@effect/schema` gives. Their own array formatters report one bad
 * cell once for each member of a union, print a value of any size, and start a fiber for most rows.
 */

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import { hasProperty } from "effect/Predicate"
import type { AST } from "effect/SchemaAST"
import { type Fault as AnyFault, ofEffectUnion, toFindings, under } from "../../shared/internal/faults.js"
import { type Finding, type Outcome, Pending, ParseFailure } from "../../shared/internal/outcome.js"
import { isSmall, preview } from "../../shared/internal/text.js"

type ParseIssue = ParseResult.ParseIssue
type Formatted = Effect.Effect<ReadonlyArray<{ readonly message: string }>>
type Fault = AnyFault<Formatted>

/** What differs between the two libraries. */
export interface Dialect {
  readonly messageAnnotation: symbol
  readonly titleAnnotation: symbol
  readonly format: (issue: ParseIssue) => Formatted
}

const literalsOf = (ast: AST): Pick<Fault, "isTag" | "literals"> => {
  if (ast._tag === "Literal") return { literals: [ast.literal], isTag: true }
  if (ast._tag === "Enums") return { literals: ast.enums.map(([, value]) => value) }
  const members: ReadonlyArray<AST> = ast._tag === "Union" ? ast.types : [ast]
  return members.every((member) => member._tag === "Literal") ? { literals: members.map(({ literal }) => literal) } : {}
}

const isNothing = (ast: AST): boolean =>
  ast._tag === "UndefinedKeyword" || (ast._tag === "Literal" && ast.literal === null)

/**
 * Effect's own message for a value of the wrong type. It is made from a copy of the issue that has no title, which would
 * replace the whole message, and that has a short description in place of a large value.
 */
const describeType = (issue: ParseIssue & { readonly _tag: "Type" }, dialect: Dialect): Formatted => {
  const { [dialect.titleAnnotation]: title, ...annotations } = issue.ast.annotations
  const ast =
    title === undefined ? issue.ast : (Object.create(issue.ast, { annotations: { value: annotations } }) as AST)
  const isShown = dialect.messageAnnotation in annotations || isSmall(issue.actual)
  return dialect.format({ ...issue, ast, actual: isShown ? issue.actual : { toString: () => preview(issue.actual) } })
}

/**
 * Whether a custom message takes the place of the issues inside. As in Effect, it does if the schema's own check has
 * failed (`isOwn`), and otherwise only if it asks to with `override`.
 */
const isReplaced = (issue: ParseIssue & { readonly ast: AST }, isOwn: boolean, dialect: Dialect): boolean => {
  const message = issue.ast.annotations[dialect.messageAnnotation] as ((issue: ParseIssue) => unknown) | undefined
  if (message === undefined || isOwn) return message !== undefined
  const answer = message(issue)
  return hasProperty(answer, "override") && answer.override === true
}

const mismatch = (issue: ParseIssue & { readonly _tag: "Type" }, source: ParseIssue, dialect: Dialect): Fault => {
  const isWorded = dialect.messageAnnotation in issue.ast.annotations
  return {
    kind: "Invalid",
    path: [],
    facts: { source },
    ...literalsOf(issue.ast),
    isWorded,
    isMismatch: !isWorded && issue.message === undefined,
    describe: () => describeType(issue, dialect)
  }
}

/** The parser names a discriminant that ruled members out in a `Composite` with one issue, and not an array. */
const asMember = (part: ParseIssue, dialect: Dialect): ReadonlyArray<Fault> => {
  if (part._tag === "Type" && isNothing(part.ast)) return []
  const faults = faultsOf(part, dialect)
  const isRuledOut = part._tag === "Composite" && !Array.isArray(part.issues)
  return isRuledOut ? faults.map((fault) => ({ ...fault, isTag: fault.literals !== undefined })) : faults
}

const faultsOf = (issue: ParseIssue, dialect: Dialect): ReadonlyArray<Fault> => {
  const whole: Fault = { kind: "Invalid", path: [], facts: { source: issue }, describe: () => dialect.format(issue) }
  switch (issue._tag) {
    case "Pointer":
      return under(([] as Array<PropertyKey>).concat(issue.path), faultsOf(issue.issue, dialect))
    case "Refinement":
    case "Transformation": {
      const isOwn = issue.kind === "Predicate" || issue.kind === "Transformation"
      if (isReplaced(issue, isOwn, dialect)) return [{ ...whole, isWorded: true }]
      const faults = faultsOf(issue.issue, dialect)
      // The first step has taken the value, so it is of the right type.
      const isTaken = isOwn || issue.kind === "Type"
      return isTaken ? faults.map((fault) => ({ ...fault, isMismatch: false })) : faults
    }
    case "Composite": {
      if (isReplaced(issue, false, dialect)) return [{ ...whole, isWorded: true }]
      const { actual, ast } = issue
      const parts = ([] as Array<ParseIssue>).concat(issue.issues)
      // The issue about a discriminant is filed under the union of the members that have it.
      if (ast._tag !== "Union" || !Array.isArray(issue.issues)) return parts.flatMap((part) => faultsOf(part, dialect))
      const members = parts.map((part) => asMember(part, dialect))
      return ofEffectUnion(members, mismatch({ _tag: "Type", ast, actual }, issue, dialect))
    }
    case "Type":
      return [mismatch(issue, issue, dialect)]
    case "Missing":
      return [{ ...whole, kind: "Missing", ...literalsOf(issue.ast.type) }]
    case "Unexpected":
      return [{ ...whole, kind: "Unexpected" }]
    case "Forbidden":
      return [whole]
  }
}

/** The issues, as an `Either` unless a custom message is itself an effect. */
export const flatten = (root: ParseIssue, dialect: Dialect): Effect.Effect<Array<Finding>> => {
  const faults = faultsOf(root, dialect)
  const texts = faults.map((fault): Formatted => {
    const text = fault.describe()
    return typeof text === "string" ? Either.right([{ message: text }]) : text
  })
  const combine = (formatted: Array<Effect.Effect.Success<Formatted>>): Array<Finding> =>
    toFindings(
      faults,
      formatted.map(([first]) => first!.message)
    )
  return texts.every((text) => Either.isEither(text))
    ? Either.right(combine(texts.map((text) => (text as Either.Right<never, Effect.Effect.Success<Formatted>>).right)))
    : Effect.map(Effect.all(texts), combine)
}

/** Gives an `Outcome`, or a `Pending` if the schema has an effect to run. */
export const toParser = (
  decode: (input: unknown) => Effect.Effect<unknown, ParseIssue>,
  dialect: Dialect
): ((input: unknown) => Outcome) => {
  const reject = (issue: ParseIssue): Effect.Effect<ParseFailure> =>
    ParseResult.map(flatten(issue, dialect), (issues) => new ParseFailure(issues))
  return (input) => {
    const parsed = decode(input)
    const known = ParseResult.eitherOrUndefined(parsed)
    if (known === undefined) return new Pending(Effect.catchAll(parsed, reject))
    if (known._tag === "Right") return known.right
    const rejected = reject(known.left)
    const worded = ParseResult.eitherOrUndefined(rejected)
    return worded?._tag === "Right" ? worded.right : new Pending(rejected)
  }
}
