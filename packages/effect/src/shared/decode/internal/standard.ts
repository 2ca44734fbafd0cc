/** The standard promises a message and a path for each issue. A `Vendor` reads what one library adds to that. */

import { hasProperty } from "effect/Predicate"
import { type Fault, type Faults, inWords, narrow, under } from "../../internal/faults.js"
import { type Outcome, ParseFailure } from "../../internal/outcome.js"
import { valueAt } from "../../internal/paths.js"
import { toKey } from "../../internal/text.js"
import type { StandardResult, StandardSchema } from "../model.js"
import { awaiting } from "./awaiting.js"

export type StandardIssue = NonNullable<StandardResult<unknown>["issues"]>[number]

export interface Vendor<I extends StandardIssue> {
  /** The issues of each member, if the issue is that of a union that has no message of its own. */
  readonly members?: (issue: I) => ReadonlyArray<ReadonlyArray<I>> | undefined
  /** The paths of those issues start where the path of the union's does, and not at the union. */
  readonly hasFullPaths?: boolean
  readonly details?: (issue: I) => Pick<Fault, "isWorded" | "literals">
  /** Whether the schema is known to have seen a value. */
  readonly sawValue?: (issue: I) => boolean
  readonly keyOf?: (segment: never) => unknown
}

/** Coercion makes `NaN` or an invalid date of nothing. */
export const isValue = (seen: unknown): boolean =>
  seen !== undefined && !Number.isNaN(seen instanceof Date ? seen.getTime() : seen)

/** The standard has no kinds of issue. A key is missing if the input lacks it, and no step before made it up. */
const lacks = (input: unknown, path: ReadonlyArray<PropertyKey>): boolean => {
  const parent = valueAt(input, path.slice(0, -1))
  const isPlain = typeof parent === "object" && parent !== null && !(parent instanceof Map || parent instanceof Set)
  return path.length > 0 && isPlain && !(path.at(-1)! in parent)
}

const faultsOf = <I extends StandardIssue>(vendor: Vendor<I>, issues: Iterable<I>, input: unknown, skip = 0): Faults =>
  Array.from(issues).flatMap((source): Faults => {
    const steps = Array.from(source.path ?? [])
    const keyOf = vendor.keyOf ?? ((step: unknown) => (hasProperty(step, "key") ? step.key : step))
    const path = steps.slice(skip).map((step) => toKey(keyOf(step as never)))
    const isMissing = lacks(input, path) && vendor.sawValue?.(source) !== true
    const members = isMissing ? undefined : vendor.members?.(source)
    const inner = members?.map((own) =>
      faultsOf(vendor, own, valueAt(input, path), vendor.hasFullPaths ? steps.length : 0)
    )
    const narrowed = inner && narrow(inner)
    if (narrowed !== undefined) return under(path, narrowed)
    const details = vendor.details?.(source)
    const [kind, isTag] = [isMissing ? "Missing" : "Invalid", details?.literals?.length === 1] as const
    return [{ kind, path, facts: { source }, describe: () => source.message, isTag, ...details }]
  })

export const reject = <I extends StandardIssue>(
  vendor: Vendor<I>,
  input: unknown,
  issues: Iterable<I>
): ParseFailure => {
  const found = inWords(faultsOf(vendor, issues, input))
  return new ParseFailure(found.length > 0 ? found : [{ kind: "Invalid", path: [], message: "is invalid", facts: {} }])
}

export const standardDecoder = <I extends StandardIssue>(
  { "~standard": standard }: StandardSchema<unknown>,
  vendor: Vendor<I>
): ((input: unknown) => Outcome) => {
  const settle = (input: unknown, result: StandardResult<unknown>): Outcome =>
    result.issues ? reject(vendor, input, result.issues as ReadonlyArray<I>) : result.value
  return (input) => {
    const result = standard.validate(input)
    return "then" in result ? awaiting(result, (settled) => settle(input, settled)) : settle(input, result)
  }
}
