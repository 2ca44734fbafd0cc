/**
 * Reads the issues of a Standard Schema. The standard promises a message and a path; Zod, Valibot and ArkType also say
 * what went wrong and why each member of a union failed. That is read by shape, so none of them is imported.
 */

import { hasProperty } from "effect/Predicate"
import { closest, type Fault, type Misfit, under } from "../../internal/faults.js"
import { type Issue, Rejected } from "../../internal/outcome.js"
import { preview, toKey } from "../../internal/text.js"
import type { RichIssue, Segment } from "./richIssue.js"
import { membersOf as valibotMembers } from "./valibot.js"

const positions = new WeakMap<object, Map<unknown, number>>()

/** Valibot has no key for a member of a set, so that gets its position. */
const keyOf = (segment: Segment): PropertyKey => {
  if (typeof segment !== "object" || segment === null) return toKey(segment)
  if (segment.type !== "set") return toKey(segment.key)
  const set = segment.input as Set<unknown>
  if (!positions.has(set)) positions.set(set, new Map(Array.from(set, (member, index) => [member, index])))
  return positions.get(set)!.get(segment.value)!
}

const valueAt = (input: unknown, path: ReadonlyArray<PropertyKey>): unknown =>
  path.reduce((at, key) => (hasProperty(at, key) ? at[key] : undefined), input)

/** Whether the schema saw no value, or what coercion makes of none. If the issue does not tell, it may be so. */
const sawNothing = (issue: RichIssue): boolean => {
  if (!("input" in issue) && !("received" in issue)) return !/^(too_|invalid_string)/.test(issue.code ?? "")
  const seen = "input" in issue ? issue.input : issue.received
  const isNaN = Number.isNaN(seen instanceof Date ? seen.getTime() : seen)
  return seen === undefined || isNaN || (!("input" in issue) && (seen === "undefined" || seen === "nan"))
}

/** The standard has no kinds of issue. A key is missing if the input lacks it, and no step before made it up. */
const isMissing = (issue: RichIssue, input: unknown, path: ReadonlyArray<PropertyKey>): boolean => {
  const parent = valueAt(input, path.slice(0, -1))
  const isPlain = typeof parent === "object" && parent !== null && !(parent instanceof Map || parent instanceof Set)
  return path.length > 0 && isPlain && !(path.at(-1)! in parent) && sawNothing(issue)
}

const literalsOf = (issue: RichIssue): ReadonlyArray<string> | undefined => {
  switch (issue.code ?? issue.type) {
    case "invalid_value":
      return issue.values?.map(preview)
    case "invalid_enum_value":
      return issue.options?.map(preview)
    case "invalid_literal":
      return [preview(issue.expected)]
    case "unit":
      return [String(issue.expected)]
    case "literal":
    case "picklist":
    case "enum":
      return String(issue.expected)
        .replace(/^\((.*)\)$/, "$1")
        .split(" | ")
    default:
      return undefined
  }
}

const misfitOf = (issue: RichIssue, literals: ReadonlyArray<string> | undefined, isAbsent: boolean): Misfit => {
  if (literals !== undefined) return literals.length === 1 ? "tag" : "choice"
  const last = issue.path?.at(-1)
  if (isAbsent || issue.code === "unrecognized_keys" || (typeof last === "object" && last?.origin === "key"))
    return "shape"
  return issue.kind === "schema" || /^(invalid_type|domain|proto)$/.test(issue.code ?? "") ? "type" : "flaw"
}

/** Issues with the schema that they come from, and how many keys of their paths lead to that schema. */
interface Group {
  readonly issues: ReadonlyArray<RichIssue>
  readonly schema?: unknown
  readonly skip?: number
}

/** The issues of each member, if the issue is that of a union. */
const membersOf = (issue: RichIssue, schema: unknown): ReadonlyArray<Group> => {
  const skip = issue.path?.length ?? 0
  if (issue.type === "union" && issue.issues !== undefined) return valibotMembers(issue, schema)
  if (issue.code === "union") return (issue.errors ?? []).map((error) => ({ issues: [error as RichIssue], skip }))
  if (issue.code !== "invalid_union") return []
  return (
    issue.unionErrors?.map(({ issues }) => ({ issues, skip })) ??
    (issue.errors ?? []).map((issues) => ({ issues: issues as Array<RichIssue> }))
  )
}

const faultsOf = ({ issues, schema, skip = 0 }: Group, input: unknown): Array<Fault> =>
  issues.flatMap((issue) => {
    const path = Array.from(issue.path ?? [], keyOf).slice(skip)
    const isAbsent = isMissing(issue, input, path)
    const own = { kind: isAbsent ? "Missing" : "Invalid", describe: () => issue.message } as const
    const members = isAbsent ? [] : membersOf(issue, schema)
    if (members.length > 0) {
      const value = valueAt(input, path)
      return under(
        path,
        closest(
          members.map((member) => faultsOf(member, value)),
          own
        )
      )
    }
    const expected = literalsOf(issue)
    return [{ kind: own.kind, describe: own.describe, path, expected, misfit: misfitOf(issue, expected, isAbsent) }]
  })

export const reject = (schema: unknown, input: unknown, issues: ReadonlyArray<RichIssue>): Rejected => {
  const faults = faultsOf({ issues: Array.from(issues), schema }, input)
  const worded = faults.map(({ describe, kind, path }): Issue => ({ kind, path, message: describe() }))
  return new Rejected(worded.length > 0 ? worded : [{ kind: "Invalid", path: [], message: "is invalid" }])
}
