/**
 * Flattens the tree of issues that `Schema` gives. Its own formatters report one bad cell once for each member of a
 * union, blame a whole row for an unknown tag, and print a value of any size.
 */

import type * as AST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { expectedTag, type Fault, type Faults, inWords, ofEffectUnion, under } from "../../shared/internal/faults.js"
import type { Finding } from "../../shared/internal/outcome.js"
import { valueAt } from "../../shared/internal/paths.js"
import { isSmall, preview } from "../../shared/internal/text.js"
import { outlineOf } from "./unionOutline.js"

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

const mismatch = (fault: Fault, ast: AST.AST): Fault => {
  const { literals } = outlineOf(ast)
  const isWorded = hasMessage(ast)
  return { ...fault, literals, isTag: literals?.length === 1, isWorded, isMismatch: !isWorded }
}

/** The parser tries no member of the wrong type or tag, and so has no issue for one. This finds a tag that none has. */
const unknownTag = (union: AST.AST, value: unknown): Fault | undefined => {
  if (typeof value !== "object" || value === null) return undefined
  for (const [key, allowed] of outlineOf(union).tags[Array.isArray(value) ? "Arrays" : "Objects"]) {
    const cell = (value as Record<PropertyKey, unknown>)[key]
    if (!allowed.has(cell)) return expectedTag(key, key in value ? "Invalid" : "Missing", [...allowed])
  }
  return undefined
}

const ofUnion = (source: SchemaIssue.AnyOf, value: unknown): Faults => {
  const own = mismatch(leaf({ ...source, issues: [] }, source), source.ast)
  const members = source.issues.map((part) => faultsOf(part, value))
  const { wrapped } = outlineOf(source.ast)
  const isWorded = (faults: Faults): boolean => faults.some((fault) => fault.isWorded)
  if (own.isWorded) return members.some(isWorded) ? ofEffectUnion(members, own) : [own]
  if (members.length === 0 && wrapped !== undefined) {
    return [mismatch(leaf(new SchemaIssue.InvalidType(wrapped), source), wrapped)]
  }
  const tag = members.some(isWorded) ? undefined : unknownTag(source.ast, value)
  if (tag !== undefined) return [tag]
  // A member that was tried alone has taken the value's type, so it speaks, unless it only has other literals.
  const isAlone = members.length === 1 && members[0]!.some((fault) => fault.literals === undefined)
  return isAlone ? members[0]! : ofEffectUnion(members, own)
}

/** Issues hold their input only if the user asks. So `value` follows them down, until a transformation has changed it. */
const faultsOf = (issue: SchemaIssue.Issue, value: unknown): Faults => {
  const unless = (isChanged: boolean): unknown =>
    SchemaIssue.hasInput(issue) ? issue.input : isChanged ? undefined : value
  switch (issue._tag) {
    case "Pointer":
      return under(issue.path, faultsOf(issue.issue, valueAt(value, issue.path)))
    case "Encoding":
      return faultsOf(issue.issue, unless(issue.ast.encoding?.length !== 1))
    case "Filter": {
      const custom = SchemaIssue.defaultCheckHook(issue)
      if (issue.issue._tag === "InvalidValue") return [{ ...leaf(issue), isWorded: custom !== undefined }]
      return faultsOf(issue.issue, undefined).map((fault) => ({
        ...fault,
        isMismatch: false,
        ...(custom !== undefined && { isWorded: true, describe: () => custom })
      }))
    }
    case "Composite": {
      const whole = unless(issue.ast.encoding !== undefined)
      return issue.issues.flatMap((part) => faultsOf(part, whole))
    }
    case "AnyOf":
      return ofUnion(issue, unless(issue.ast.encoding !== undefined))
    case "InvalidType":
      return [mismatch(leaf(issue), issue.ast)]
    case "MissingKey":
      return [{ ...leaf(issue), kind: "Missing" }]
    case "UnexpectedKey":
      return [{ ...leaf(issue), kind: "Unexpected" }]
    default:
      return [{ ...leaf(issue), isWorded: "annotations" in issue && issue.annotations?.["message"] !== undefined }]
  }
}

export const flatten = (root: SchemaIssue.Issue, input: unknown): Array<Finding> => inWords(faultsOf(root, input))
