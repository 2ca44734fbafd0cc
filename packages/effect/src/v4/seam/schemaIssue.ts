/**
 * Flattens the tree of issues that `Schema` gives. Its own formatters report one bad cell once for each member of a
 * union, blame a whole row for an unknown tag, and print a value of any size.
 */

import * as Result from "effect/Result"
import type { ConstraintCodec } from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Attempt, ofEffectUnion } from "../../shared/internal/effectUnions.js"
import { type Fault, type Faults, inWords, under } from "../../shared/internal/faults.js"
import type { Finding } from "../../shared/internal/outcome.js"
import { valueAt } from "../../shared/internal/paths.js"
import { isSmall, preview } from "../../shared/internal/text.js"
import { fieldsOf, outlineOf } from "./unionOutline.js"

const format = /* @__PURE__ */ SchemaIssue.makeFormatterStandardSchemaV1()

/** A copy of an issue whose input, if it is reported, is short enough to print. */
const printable = (issue: SchemaIssue.Issue): SchemaIssue.Issue => {
  const copy = issue._tag === "Filter" ? { ...issue, issue: printable(issue.issue) } : issue
  if (!SchemaIssue.hasInput(issue) || isSmall(issue.input)) return copy
  return { ...copy, input: { toString: () => preview(issue.input) } }
}

const leaf = (issue: SchemaIssue.Issue, source = issue): Fault => ({
  kind: "Invalid",
  path: [],
  facts: { source },
  describe: () => format(printable(issue)).issues[0]!.message
})

const hasMessage = (ast: AST.AST): boolean => typeof ast.annotations?.["message"] === "string"

const mismatch = (fault: Fault, ast: AST.AST): Fault => ({
  ...fault,
  literals: outlineOf(ast).literals,
  isWorded: hasMessage(ast),
  isStock: !hasMessage(ast),
  isMismatch: true
})

const resolve = (ast: AST.AST): AST.AST =>
  ast._tag === "Suspend" && ast.encoding === undefined ? resolve(ast.thunk()) : ast

const checkTypes = (member: AST.AST, value: unknown, options: AST.ParseOptions): Faults => {
  // The parser reads only the `ast` of a schema, and importing `Schema.make` would put that module into every bundle.
  const encoded = { ast: AST.toEncoded(member) } as ConstraintCodec<unknown, unknown, never, unknown>
  const checked = SchemaParser.decodeUnknownResult(encoded)(value, { ...options, disableChecks: true })
  return Result.isFailure(checked) ? faultsOf(checked.failure, value, options) : []
}

/** The parser tries no member of the wrong type, or with another literal in some field, and has no issue for one. */
const attemptsOf = (
  { ast, issues }: SchemaIssue.AnyOf,
  value: unknown,
  options: AST.ParseOptions
): Array<Attempt<string>> => {
  const unclaimed = new Map(issues.map((part) => ["ast" in part ? part.ast : part, part]))
  const members = typeof value === "object" && value !== null ? ast.types : []
  const declared = members.map((member): Attempt<string> => {
    const part = unclaimed.get(resolve(member))
    unclaimed.delete(resolve(member))
    return {
      fields: fieldsOf(member, Array.isArray(value)),
      faults: part && faultsOf(part, value, options),
      checkTypes: () => checkTypes(member, value, options)
    }
  })
  const others = Array.from(unclaimed.values(), (part) => ({
    fields: undefined,
    faults: faultsOf(part, value, options),
    checkTypes: () => []
  }))
  return declared.concat(others)
}

const ofUnion = (source: SchemaIssue.AnyOf, value: unknown, options: AST.ParseOptions): Faults => {
  const { ast, issues } = source
  const own = mismatch(leaf({ ...source, issues: [] }, source), ast)
  const attempts = attemptsOf(source, value, options)
  if (own.isWorded || attempts.some(({ fields }) => fields !== undefined)) return ofEffectUnion(attempts, value, own)
  const { wrapped } = outlineOf(ast)
  if (issues.length === 0 && wrapped !== undefined) {
    return [mismatch(leaf(new SchemaIssue.InvalidType(wrapped), source), wrapped)]
  }
  const faults = attempts.flatMap((attempt) => attempt.faults ?? [])
  // Without the value, a wrong literal in a field may be the tag of a member that was meant, and passed over.
  const mayBeTag = ({ literals, path }: Fault): boolean => literals !== undefined && path.length === 1
  const structs = (): number => ast.types.filter((member) => fieldsOf(member, false) !== undefined).length
  if (value === undefined && faults.some(mayBeTag) && structs() > issues.length) return [own]
  // A member that was tried alone has taken the value's type, so its faults stand, unless it only has other literals.
  const isAlone = issues.length === 1 && faults.some(({ literals, path }) => literals === undefined || path.length > 0)
  return isAlone ? faults : ofEffectUnion(attempts, value, own)
}

/**
 * Issues hold their input only if the user asks for that. So `value` is followed down beside them. It is `undefined` from
 * where a transformation may have changed it.
 */
const faultsOf = (issue: SchemaIssue.Issue, value: unknown, options: AST.ParseOptions): Faults => {
  const valueUnless = (isChanged: boolean): unknown => {
    if (SchemaIssue.hasInput(issue)) return issue.input
    return isChanged ? undefined : value
  }
  switch (issue._tag) {
    case "Pointer":
      return under(issue.path, faultsOf(issue.issue, valueAt(value, issue.path), options))
    case "Encoding":
      return faultsOf(issue.issue, valueUnless(issue.ast.encoding?.length !== 1), options)
    case "Filter": {
      const custom = SchemaIssue.defaultCheckHook(issue)
      if (issue.issue._tag === "InvalidValue") return [{ ...leaf(issue), isWorded: custom !== undefined }]
      return faultsOf(issue.issue, undefined, options).map((fault) => ({
        ...fault,
        isMismatch: false,
        ...(custom !== undefined && { isWorded: true, describe: () => custom })
      }))
    }
    case "Composite": {
      const whole = valueUnless(issue.ast.encoding !== undefined)
      return issue.issues.flatMap((part) => faultsOf(part, whole, options))
    }
    case "AnyOf":
      return ofUnion(issue, valueUnless(issue.ast.encoding !== undefined), options)
    case "InvalidType":
      return [mismatch(leaf(issue), issue.ast)]
    case "MissingKey":
      return [{ ...leaf(issue), kind: "Missing", isWorded: issue.annotations?.messageMissingKey !== undefined }]
    case "UnexpectedKey":
      return [{ ...leaf(issue), kind: "Unexpected" }]
    default:
      return [{ ...leaf(issue), isWorded: "annotations" in issue && issue.annotations?.["message"] !== undefined }]
  }
}

export const flatten = (root: SchemaIssue.Issue, input: unknown, options: AST.ParseOptions): Array<Finding> =>
  inWords(faultsOf(root, input, options))
