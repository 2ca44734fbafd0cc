/**
 * Flattens the tree of issues that `Schema` gives. Its own formatters report one bad cell once for each member of a
 * union, blame a whole row for an unknown tag, and print a value of any size.
 */

import { isObjectKeyword } from "effect/Predicate"
import * as AST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { closest, type Fault, under } from "../../shared/internal/faults.js"
import type { Issue } from "../../shared/internal/outcome.js"
import { isSmall, preview } from "../../shared/internal/text.js"

const format = /* @__PURE__ */ SchemaIssue.makeFormatterStandardSchemaV1()

/** A copy of an issue whose input is short enough to print, or is left out. */
const printable = (issue: SchemaIssue.Issue, showsInput: boolean): SchemaIssue.Issue => {
  const { input, ...rest } = issue._tag === "Filter" ? { ...issue, issue: printable(issue.issue, showsInput) } : issue
  if (!showsInput || !SchemaIssue.hasInput(issue)) return rest
  return { ...rest, input: isSmall(input) ? input : { toString: () => preview(input) } }
}

const membersOf = (ast: AST.AST): ReadonlyArray<AST.AST> => {
  const encoded = AST.toEncoded(ast)
  if (encoded._tag === "Suspend") return membersOf(encoded.thunk())
  return encoded._tag === "Union" ? encoded.types.flatMap(membersOf) : [encoded]
}

const literalsOf = (ast: AST.AST): Array<string> | undefined => {
  if (ast._tag === "Enum") return ast.enums.map(([, value]) => preview(value))
  return ast._tag === "Literal" ? [preview(ast.literal)] : ast._tag === "Null" ? ["null"] : undefined
}

const mismatch = (ast: AST.AST, describe: () => string): Fault => {
  const expected = literalsOf(ast)
  const misfit = expected === undefined ? "type" : expected.length === 1 ? "tag" : "choice"
  return { kind: "Invalid", path: [], misfit, expected, describe }
}

/** The parser passes over a member whose tag or type is wrong, and gives no issue for it. These are the faults. */
const untried = (member: AST.AST, input: unknown, describe: () => string): Array<Fault> => {
  const isArray = Array.isArray(input)
  const fields =
    member._tag === "Objects" && isObjectKeyword(input) && !isArray
      ? member.propertySignatures
      : member._tag === "Arrays" && isArray
        ? member.elements.map((type, name) => ({ name, type }))
        : []
  const record = input as Record<PropertyKey, unknown>
  const tags = fields.flatMap(({ name, type }): Array<Fault> => {
    if (type._tag !== "Literal" || AST.isOptional(type) || record[name] === type.literal) return []
    const tag = mismatch(type, () => `Expected ${preview(type.literal)}`)
    return [{ ...tag, kind: name in record ? "Invalid" : "Missing", path: [name] }]
  })
  return tags.length > 0 ? tags : [mismatch(member, describe)]
}

const faultsOf = (issue: SchemaIssue.Issue, showsInput: boolean): ReadonlyArray<Fault> => {
  const wordsOf = (leaf: SchemaIssue.Issue): string => format(printable(leaf, showsInput)).issues[0]!.message
  const describe = (): string => wordsOf(issue)
  switch (issue._tag) {
    case "Pointer":
      return under(issue.path, faultsOf(issue.issue, showsInput))
    case "Encoding":
      return faultsOf(issue.issue, showsInput)
    case "Filter": {
      const custom = SchemaIssue.defaultCheckHook(issue)
      if (issue.issue._tag === "InvalidValue") return [{ kind: "Invalid", path: [], misfit: "flaw", describe }]
      return faultsOf(issue.issue, showsInput).map((fault) => ({
        ...fault,
        misfit: "flaw",
        describe: custom === undefined ? fault.describe : () => custom
      }))
    }
    case "Composite":
      return issue.issues.flatMap((part) => faultsOf(part, showsInput))
    case "AnyOf": {
      const own = { kind: "Invalid", describe: () => wordsOf({ ...issue, issues: [] }) } as const
      const tried = issue.issues.map((part) => faultsOf(part, showsInput))
      const others = membersOf(issue.ast).map((member) => untried(member, issue.input, own.describe))
      const faults = closest(tried.concat(others), own)
      const isCustom = tried.length === 0 && typeof issue.ast.annotations?.["message"] === "string"
      return isCustom ? faults.map((fault) => ({ ...fault, describe: own.describe })) : faults
    }
    case "InvalidType":
      return [mismatch(issue.ast, describe)]
    case "MissingKey":
      return [{ kind: "Missing", path: [], misfit: "shape", describe }]
    case "UnexpectedKey":
      return [{ kind: "Unexpected", path: [], misfit: "shape", describe }]
    default:
      return [{ kind: "Invalid", path: [], misfit: "flaw", describe }]
  }
}

/** The issue must come from a parser that reports its input. The messages quote it only if `showsInput`. */
export const flatten = (root: SchemaIssue.Issue, showsInput: boolean): Array<Issue> =>
  faultsOf(root, showsInput).map(({ describe, kind, path }) => ({ kind, path, message: describe() }))
