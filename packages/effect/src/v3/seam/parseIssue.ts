/**
 * Flattens the tree of issues that `effect/Schema` or `@effect/schema` gives. Their own array formatters report one bad
 * cell once for each member of a union, print a value of any size, and start a fiber for most rows.
 */

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ParseIssue } from "effect/ParseResult"
import { hasProperty } from "effect/Predicate"
import type { AST } from "effect/SchemaAST"
import { closest, type Fault as AnyFault, under } from "../../shared/internal/faults.js"
import type { Issue } from "../../shared/internal/outcome.js"
import { isSmall, preview } from "../../shared/internal/text.js"

type Formatted = Effect.Effect<ReadonlyArray<{ readonly message: string }>>
type Fault = AnyFault<Formatted>

/** What differs between the two libraries. */
export interface Dialect {
  readonly messageAnnotation: symbol
  readonly titleAnnotation: symbol
  readonly format: (issue: ParseIssue) => Formatted
}

const literalsOf = (ast: AST): Array<string> | undefined => {
  if (ast._tag === "Enums") return ast.enums.map(([, value]) => preview(value))
  const members: ReadonlyArray<AST> = ast._tag === "Union" ? ast.types : [ast]
  return members.every((member) => member._tag === "Literal")
    ? members.map(({ literal }) => preview(literal))
    : undefined
}

const misfitOf = (ast: AST, otherwise: Fault["misfit"]): Pick<Fault, "expected" | "misfit"> => {
  const expected = literalsOf(ast)
  return { expected, misfit: expected === undefined ? otherwise : expected.length === 1 ? "tag" : "choice" }
}

/** A title would take the place of the whole message, and a large value would fill it. */
const describeType = (issue: ParseIssue & { readonly _tag: "Type" }, dialect: Dialect): Formatted => {
  const { [dialect.titleAnnotation]: title, ...annotations } = issue.ast.annotations
  const ast =
    title === undefined ? issue.ast : (Object.create(issue.ast, { annotations: { value: annotations } }) as AST)
  const isShown = dialect.messageAnnotation in annotations || isSmall(issue.actual)
  return dialect.format({ ...issue, ast, actual: isShown ? issue.actual : { toString: () => preview(issue.actual) } })
}

/** Whether a custom message takes the place of the issues inside. Effect asks that of it only for its own check. */
const isReplaced = (issue: ParseIssue & { readonly ast: AST }, isOwn: boolean, dialect: Dialect): boolean => {
  const message = issue.ast.annotations[dialect.messageAnnotation] as ((issue: ParseIssue) => unknown) | undefined
  if (message === undefined || isOwn) return message !== undefined
  const answer = message(issue)
  return hasProperty(answer, "override") && answer.override === true
}

const replace = (faults: ReadonlyArray<Fault>, issue: ParseIssue, dialect: Dialect): Array<Fault> => {
  const whole = faults.length === 1 && faults[0]!.path.length === 0 ? faults[0]! : ({ misfit: "flaw" } as const)
  return [{ ...whole, kind: "Invalid", path: [], describe: () => dialect.format(issue) }]
}

/** The parser names a discriminant that ruled members out in a `Composite` with one issue, and not an array. */
const asMember = (part: ParseIssue, dialect: Dialect): ReadonlyArray<Fault> => {
  const faults = faultsOf(part, dialect)
  const isRuledOut = part._tag === "Composite" && !Array.isArray(part.issues)
  return isRuledOut ? faults.map((fault) => (fault.misfit === "choice" ? { ...fault, misfit: "tag" } : fault)) : faults
}

const faultsOf = (issue: ParseIssue, dialect: Dialect): ReadonlyArray<Fault> => {
  const describe = (): Formatted => dialect.format(issue)
  switch (issue._tag) {
    case "Pointer":
      return under(([] as Array<PropertyKey>).concat(issue.path), faultsOf(issue.issue, dialect))
    case "Refinement":
    case "Transformation": {
      const isOwn = issue.kind === "Predicate" || issue.kind === "Transformation"
      const inner = faultsOf(issue.issue, dialect)
      const faults = isOwn ? inner.map((fault): Fault => ({ ...fault, misfit: "flaw" })) : inner
      return isReplaced(issue, isOwn, dialect) ? replace(faults, issue, dialect) : faults
    }
    case "Composite": {
      const { actual, ast } = issue
      const parts = ([] as Array<ParseIssue>).concat(issue.issues)
      const faults =
        ast._tag === "Union"
          ? closest(
              parts.map((part) => asMember(part, dialect)),
              { kind: "Invalid", describe: () => describeType({ _tag: "Type", ast, actual }, dialect) }
            )
          : parts.flatMap((part) => faultsOf(part, dialect))
      return isReplaced(issue, false, dialect) ? replace(faults, issue, dialect) : faults
    }
    case "Type":
      return [
        { kind: "Invalid", path: [], ...misfitOf(issue.ast, "type"), describe: () => describeType(issue, dialect) }
      ]
    case "Missing":
      return [{ kind: "Missing", path: [], ...misfitOf(issue.ast.type, "shape"), describe }]
    case "Unexpected":
      return [{ kind: "Unexpected", path: [], misfit: "shape", describe }]
    case "Forbidden":
      return [{ kind: "Invalid", path: [], misfit: "flaw", describe }]
  }
}

/** The issues, as an `Either` unless a custom message is itself an effect. */
export const flatten = (root: ParseIssue, dialect: Dialect): Effect.Effect<Array<Issue>> => {
  const faults = faultsOf(root, dialect)
  const texts = faults.map((fault): Formatted => {
    const text = fault.describe()
    return typeof text === "string" ? Either.right([{ message: text }]) : text
  })
  const combine = (formatted: Array<Effect.Effect.Success<Formatted>>): Array<Issue> =>
    faults.map(({ kind, path }, i) => ({ kind, path, message: formatted[i]![0]!.message }))
  return texts.every((text) => Either.isEither(text))
    ? Either.right(combine(texts.map((text) => (text as Either.Right<never, Effect.Effect.Success<Formatted>>).right)))
    : Effect.map(Effect.all(texts), combine)
}
