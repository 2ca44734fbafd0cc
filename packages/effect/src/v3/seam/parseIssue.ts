/**
 * Flattens the tree of issues that `effect/Schema` or `@effect/schema` gives. Their own array formatters report one bad
 * cell once for each member of a union, print a value of any size, and start a fiber for most rows.
 */

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ParseIssue } from "effect/ParseResult"
import type { Issue } from "../../shared/decode/model.js"
import { isSmall, preview } from "../../shared/internal/text.js"

interface Formatted {
  readonly _tag: ParseIssue["_tag"]
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** What differs between the two libraries. */
export interface Dialect {
  readonly messageAnnotation: symbol
  readonly format: (issue: ParseIssue) => Effect.Effect<ReadonlyArray<Formatted>>
}

/** An issue that is left to the library to put into words. */
interface Fault {
  readonly path: ReadonlyArray<PropertyKey>
  readonly issue: ParseIssue
  /** The value is simply not of this type, as opposed to being of it and flawed. */
  readonly isMismatch: boolean
}

const faultsOf = (issue: ParseIssue, path: ReadonlyArray<PropertyKey>, dialect: Dialect): Array<Fault> => {
  if ("ast" in issue && dialect.messageAnnotation in issue.ast.annotations) return [{ path, issue, isMismatch: false }]
  switch (issue._tag) {
    case "Pointer":
      return faultsOf(issue.issue, path.concat(issue.path), dialect)
    case "Refinement":
    case "Transformation": {
      const faults = faultsOf(issue.issue, path, dialect)
      const isOwn = issue.kind === "Predicate" || issue.kind === "Transformation"
      return isOwn ? faults.map((fault) => ({ ...fault, isMismatch: false })) : faults
    }
    case "Composite": {
      const parts = ([] as Array<ParseIssue>).concat(issue.issues).map((part) => faultsOf(part, path, dialect))
      if (issue.ast._tag !== "Union") return parts.flat()
      // The member that came closest speaks for a union. If the value is like none of them, the union itself does.
      const near = parts.filter((faults) => faults.some((f) => !f.isMismatch || f.path.length > path.length))
      if (near.length > 0) return near.reduce((best, faults) => (faults.length < best.length ? faults : best))
      return faultsOf({ _tag: "Type", ast: issue.ast, actual: issue.actual }, path, dialect)
    }
    default: {
      const isPrintable = issue._tag !== "Type" || isSmall(issue.actual)
      const shown = isPrintable ? issue : { ...issue, actual: { toString: () => preview(issue.actual) } }
      return [{ path, issue: shown, isMismatch: issue._tag === "Type" }]
    }
  }
}

const toIssue = (fault: Fault, { _tag, message, path }: Formatted): Issue => ({
  kind: _tag === "Missing" || _tag === "Unexpected" ? _tag : "Invalid",
  path: fault.path.concat(path),
  message
})

/** The issues, as an `Either` unless a custom message is itself an effect. */
export const flatten = (root: ParseIssue, dialect: Dialect): Effect.Effect<Array<Issue>> => {
  const faults = faultsOf(root, [], dialect)
  const texts = faults.map((fault) => dialect.format(fault.issue))
  const combine = (formatted: Array<ReadonlyArray<Formatted>>): Array<Issue> =>
    formatted.flatMap((list, i) => list.map((entry) => toIssue(faults[i]!, entry)))
  return texts.every((text) => Either.isEither(text))
    ? Either.right(combine(texts.map((text) => (text as Either.Right<never, ReadonlyArray<Formatted>>).right)))
    : Effect.map(Effect.all(texts), combine)
}

/** Whether a synchronous parser met an asynchronous step. It says so only in the words of a `Forbidden`. */
export const metAsync = (root: ParseIssue): boolean => {
  const issues = [root]
  for (const issue of issues) {
    if (issue._tag === "Forbidden" && issue.message?.includes("resolved synchronously") === true) return true
    if ("issue" in issue) issues.push(issue.issue)
    if ("issues" in issue) for (const part of ([] as Array<ParseIssue>).concat(issue.issues)) issues.push(part)
  }
  return false
}
