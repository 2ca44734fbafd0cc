/** The standard promises a message and a path for each issue. A `Vendor` reads what one library adds to that. */

import { hasProperty } from "effect/Predicate"
import { isDate, isMapOrSet } from "../../internal/builtIns.js"
import type { Fields } from "../../internal/declarations.js"
import { type Fault, type Faults, inWords, under } from "../../internal/faults.js"
import { type Attempt, type Outcome, parsed, ParseFailure } from "../../internal/outcome.js"
import { valueAt } from "../../internal/paths.js"
import { toKey } from "../../internal/text.js"
import { memberWith, narrow } from "../../internal/unions.js"
import type { StandardResult, StandardSchema } from "../model.js"
import { awaiting } from "./awaiting.js"

export type StandardIssue = NonNullable<StandardResult<unknown>["issues"]>[number]

/** What a library tells of a union that no member matched. */
export interface FailedUnion<I> {
  readonly members: ReadonlyArray<{ readonly issues: ReadonlyArray<I>; readonly fields?: Fields | undefined }>
  /** What the union was given, which differs from the raw input after a transformation. */
  readonly value: unknown
  readonly describeTag?: (key: PropertyKey) => string | undefined
}

export interface Vendor<I extends StandardIssue> {
  /**
   * Takes the issue apart, if it is that of a union with no message of its own. `raw` is the input at its path, and `input` the one where its path starts. It is in
   * doubt if some member got inside the value, but it cannot be told which issues are whose.
   */
  readonly union?: (issue: I, raw: unknown, input: unknown) => FailedUnion<I> | "in doubt" | undefined
  /** Whether the paths of the members' issues start where the path of the union's does, and not at the union. */
  readonly hasFullPaths?: boolean
  readonly details?: (issue: I) => Pick<Fault, "isMismatch" | "isStock" | "isWorded" | "literals">
  /** Whether the schema is known to have seen a value, which a step before it may have made up. */
  readonly sawValue?: (issue: I) => boolean
  /** The key in one step of a path. */
  readonly keyOf?: (step: never) => unknown
}

/** Whether a schema has seen a value. Coercion turns a missing one into `NaN` or an invalid date. */
export const isValue = (seen: unknown): boolean =>
  seen !== undefined && !Number.isNaN(isDate(seen) ? seen.getTime() : seen)

/** The standard has no kinds of issue, so whether a key is missing is read from the input. */
const lacks = (input: unknown, path: ReadonlyArray<PropertyKey>): boolean => {
  const parent = valueAt(input, path.slice(0, -1))
  const isPlain = typeof parent === "object" && parent !== null && !isMapOrSet(parent)
  return path.length > 0 && isPlain && !(path.at(-1)! in parent)
}

const standardKeyOf = (step: unknown): unknown => (hasProperty(step, "key") ? step.key : step)

interface StandardFault extends Fault {
  /** It is that of a union in which some member took the type of the value, but none could be chosen. */
  readonly isUndecided?: boolean
}

const isInside = ({ isUndecided, path }: StandardFault): boolean => path.length > 0 || isUndecided === true

/** The members of a union, with those of a union among them in its place, so that all their tags are compared at once. */
const flatMembers = <I extends StandardIssue>(
  vendor: Vendor<I>,
  { members }: FailedUnion<I>,
  raw: unknown,
  skip: number
): FailedUnion<I>["members"] =>
  members.flatMap((member) => {
    const [only, ...others] = member.issues
    const isAboutTheWhole = only !== undefined && others.length === 0 && (only.path?.length ?? 0) === skip
    const inner = isAboutTheWhole ? vendor.union?.(only, raw, raw) : undefined
    return typeof inner === "object" ? flatMembers(vendor, inner, raw, skip) : member
  })

/** The faults inside the value of a union. There are none if no member got inside, and `undefined` if there is a doubt. */
const faultsInside = <I extends StandardIssue>(
  vendor: Vendor<I>,
  union: FailedUnion<I> | "in doubt",
  raw: unknown,
  skip: number
): Faults | undefined => {
  if (union === "in doubt") return undefined
  const { describeTag, value } = union
  const all = flatMembers(vendor, union, raw, skip).map(({ fields, issues }) => ({
    fields,
    faults: faultsOf(vendor, issues, raw, skip)
  }))
  if (!all.some(({ faults }) => faults.some(isInside))) return []
  // A struct may also have taken the value, and then failed a check on the whole of it.
  const candidates = all.filter(({ faults, fields }) =>
    faults.some((fault) => isInside(fault) || (fields !== undefined && fault.isMismatch === false))
  )
  const narrowed = narrow(
    candidates.map(({ faults, fields }) => memberWith(fields, faults)),
    value,
    describeTag
  )
  return narrowed.faults
}

/** `skip` is the number of steps at the start of each path that lead to `input`. */
const faultsOf = <I extends StandardIssue>(
  vendor: Vendor<I>,
  issues: Iterable<I>,
  input: unknown,
  skip = 0
): ReadonlyArray<StandardFault> =>
  Array.from(issues).flatMap((source): ReadonlyArray<StandardFault> => {
    const { keyOf = standardKeyOf } = vendor
    const steps = Array.from(source.path ?? [])
    const path = steps.slice(skip).map((step) => toKey(keyOf(step as never)))
    const isMissing = lacks(input, path) && vendor.sawValue?.(source) !== true
    const raw = valueAt(input, path)
    const union = isMissing ? undefined : vendor.union?.(source, raw, input)
    const inside = union === undefined ? [] : faultsInside(vendor, union, raw, vendor.hasFullPaths ? steps.length : 0)
    if (inside !== undefined && inside.length > 0) return under(path, inside)
    const kind = isMissing ? "Missing" : "Invalid"
    const isUndecided = inside === undefined
    return [{ kind, path, facts: { source }, describe: () => source.message, isUndecided, ...vendor.details?.(source) }]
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
): ((input: unknown) => Attempt) => {
  const settle = (input: unknown, result: StandardResult<unknown>): Outcome =>
    result.issues ? reject(vendor, input, result.issues as ReadonlyArray<I>) : parsed(result.value)
  return (input) => {
    const result = standard.validate(input)
    return "then" in result ? awaiting(result, (settled) => settle(input, settled)) : settle(input, result)
  }
}
