/**
 * Flattens the tree of issues that `effect/Schema` or `@effect/schema` gives. Their own array formatters report one bad
 * cell once for each member of a union, print a value of any size, and start a fiber for most rows.
 */

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import { hasProperty, isTagged } from "effect/Predicate"
import type { AST, Union } from "effect/SchemaAST"
import { type Declaration, makeFieldReader } from "../../shared/internal/declarations.js"
import { type Attempt, ofEffectUnion } from "../../shared/internal/effectUnions.js"
import { type Fault as AnyFault, toFindings, under } from "../../shared/internal/faults.js"
import {
  type Attempt as ParseAttempt,
  type Finding,
  type Parsed,
  Pending,
  ParseFailure
} from "../../shared/internal/outcome.js"
import { isSmall, preview } from "../../shared/internal/text.js"

type ParseIssue = ParseResult.ParseIssue
type Formatted = Effect.Effect<ReadonlyArray<{ readonly message: string }>>
type Fault = AnyFault<Formatted>

/** What differs between the two libraries. */
export interface Dialect {
  readonly messageAnnotation: symbol
  readonly missingMessageAnnotation: symbol
  readonly titleAnnotation: symbol
  readonly format: (issue: ParseIssue) => Formatted
  /** Parses by the encoded side of a schema, which has none of its refinements and transformations. */
  readonly checkTypes: (ast: AST, input: unknown) => Either.Either<unknown, ParseIssue>
}

const declarationOf = (ast: AST): Declaration<AST> | undefined => {
  switch (ast._tag) {
    case "TypeLiteral":
      // A record, and a struct with no fields, take keys that they do not name.
      if (ast.propertySignatures.length === 0) return undefined
      return {
        is: "struct",
        fields: ast.propertySignatures.map(({ isOptional, name, type }) => [name, isOptional ? undefined : type])
      }
    case "TupleType":
      if (ast.elements.length === 0) return undefined
      return {
        is: "tuple",
        fields: ast.elements.map(({ isOptional, type }, index) => [index, isOptional ? undefined : type])
      }
    case "Literal":
      return { is: "literals", values: [ast.literal] }
    case "Enums":
      return { is: "literals", values: ast.enums.map(([, value]) => value) }
    case "Union":
      return { is: "union", members: ast.types }
    case "Refinement":
    case "Transformation":
      return { is: "restriction", inner: ast.from }
    case "Suspend":
      return { is: "wrapper", inner: ast.f }
    default:
      return undefined
  }
}

const fieldsOf = /* @__PURE__ */ makeFieldReader(declarationOf)

const resolve = (ast: AST): AST => (ast._tag === "Suspend" ? resolve(ast.f()) : ast)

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
    isWorded,
    isMismatch: issue.message === undefined,
    describe: () => describeType(issue, dialect)
  }
}

/**
 * Beside the issues of the members that it has tried, the parser has its own about the literal fields by which it has
 * passed over others. Each of those is a `Composite` with one issue, and not with an array.
 */
const isAboutTag = (part: ParseIssue): boolean => part._tag === "Composite" && !Array.isArray(part.issues)

const attemptsOf = (
  union: Union,
  value: unknown,
  parts: ReadonlyArray<ParseIssue>,
  dialect: Dialect
): Array<Attempt<Formatted>> => {
  const tried = parts.filter((part) => !isAboutTag(part) && !(part._tag === "Type" && isNothing(part.ast)))
  const unclaimed = new Map(tried.map((part) => ["ast" in part ? part.ast : part, part]))
  const members = typeof value === "object" && value !== null ? union.types : []
  const declared = members.map((member): Attempt<Formatted> => {
    const part = unclaimed.get(resolve(member))
    unclaimed.delete(resolve(member))
    return {
      fields: fieldsOf(member, Array.isArray(value)),
      faults: part && faultsOf(part, dialect),
      checkTypes: () => {
        const checked = dialect.checkTypes(member, value)
        const faults = Either.isLeft(checked) ? faultsOf(checked.left, dialect) : []
        // A part that would have to wait has not been checked.
        return faults.filter(({ facts }) => !isTagged(facts.source, "Forbidden"))
      }
    }
  })
  const others = Array.from(unclaimed.values(), (part) => ({
    fields: undefined,
    faults: faultsOf(part, dialect),
    checkTypes: () => []
  }))
  return declared.concat(others)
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
      if (ast._tag !== "Union") return parts.flatMap((part) => faultsOf(part, dialect))
      const own = mismatch({ _tag: "Type", ast, actual }, issue, dialect)
      return ofEffectUnion(attemptsOf(ast, actual, Array.isArray(issue.issues) ? parts : [], dialect), actual, own)
    }
    case "Type":
      return [mismatch(issue, issue, dialect)]
    case "Missing":
      return [{ ...whole, kind: "Missing", isWorded: dialect.missingMessageAnnotation in issue.ast.annotations }]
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

export const toParser = (
  decode: (input: unknown) => Effect.Effect<unknown, ParseIssue>,
  dialect: Dialect
): ((input: unknown) => ParseAttempt) => {
  const reject = (issue: ParseIssue): Effect.Effect<ParseFailure> =>
    ParseResult.map(flatten(issue, dialect), (issues) => new ParseFailure(issues))
  return (input) => {
    const parsed = decode(input) as Effect.Effect<Parsed, ParseIssue>
    const known = ParseResult.eitherOrUndefined(parsed)
    if (known === undefined) return new Pending(Effect.catchAll(parsed, reject))
    if (known._tag === "Right") return known.right
    const rejected = reject(known.left)
    const worded = ParseResult.eitherOrUndefined(rejected)
    return worded?._tag === "Right" ? worded.right : new Pending(rejected)
  }
}
