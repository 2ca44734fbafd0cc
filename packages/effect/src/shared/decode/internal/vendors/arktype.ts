/**
 * ArkType chooses a member of a union by itself where it can. Otherwise it gives the first fault of each member, and does
 * not say whose is whose. So the member that was meant is found from the declarations, and its fault by elimination.
 */

import type { Fields } from "../../../internal/declarations.js"
import { valueAt } from "../../../internal/paths.js"
import { meantByValue } from "../../../internal/unions.js"
import { type FailedUnion, isValue, type StandardIssue, type Vendor } from "../standard.js"

interface ArkType {
  readonly in: ArkType
  readonly unit?: unknown
  readonly props: ReadonlyArray<{ readonly key: PropertyKey; readonly kind: string; readonly value: ArkType }>
  readonly distribute: <A>(f: (branch: ArkType) => A) => ReadonlyArray<A>
  readonly extends: (other: string) => boolean
  readonly get: (key: PropertyKey) => ArkType
}

interface ArkError extends StandardIssue {
  readonly code: string
  readonly path: ReadonlyArray<PropertyKey>
  readonly data?: unknown
  readonly unit?: unknown
  readonly meta?: object
  readonly errors?: ReadonlyArray<ArkError>
}

const isWorded = ({ meta = {} }: ArkError): boolean =>
  ["message", "problem", "expected", "description"].some((name) => name in meta)

/** ArkType 2 also gives a failed union the code of a predicate, but with a `meta` and without a `description`. */
const isOfPredicate = (error: ArkError): boolean =>
  error.code === "predicate" && (error.meta === undefined || "description" in error)

/** A message that is configured for all types shows only in that it lacks ArkType's usual words. */
const isStock = (error: ArkError): boolean =>
  !isWorded(error) && !isOfPredicate(error) && error.message.includes("must be ")

const literalsOf = (type: ArkType): ReadonlyArray<unknown> | undefined => {
  const literals = type.distribute((branch) => branch.unit)
  const isBoolean = literals.includes(true) && literals.includes(false)
  return literals.includes(undefined) || isBoolean ? undefined : literals
}

const fieldsOf = ({ props }: ArkType): Fields =>
  new Map(props.map(({ key, kind, value }) => [key, kind === "required" ? literalsOf(value) : undefined]))

/** The members of a type that take objects. */
const objectsOf = (type: ArkType): Array<ArkType> =>
  type.distribute((branch) => branch).filter((branch) => branch.extends("object"))

const meantAmong = (members: ReadonlyArray<ArkType>, value: unknown): ArkType | undefined =>
  members.length === 1 ? members[0] : members[meantByValue(members.map(fieldsOf), value)]

/** The members that take objects, of the type at a path. There are none if a union on the way leaves a doubt. */
const membersAt = (root: ArkType, input: unknown, path: ReadonlyArray<PropertyKey>): Array<ArkType> => {
  let members = objectsOf(root.in)
  for (const [depth, key] of path.entries()) {
    const meant = meantAmong(members, valueAt(input, path.slice(0, depth)))
    members = meant === undefined ? [] : objectsOf(meant.get(key))
  }
  return members
}

const takeApart = (
  members: ReadonlyArray<ArkType>,
  { data: value, errors = [], path }: ArkError
): FailedUnion<ArkError> | undefined => {
  const inside = errors.filter((own) => own.path.length > path.length)
  const keyOf = (own: ArkError): PropertyKey => own.path[path.length]!
  // With fewer faults than members, ArkType has passed over some, and perhaps over the one that was meant.
  if (inside.length === 0 || inside.length !== members.length) return undefined
  if (
    inside.every(
      (own) => own.code === "unit" && own.path.length === path.length + 1 && keyOf(own) === keyOf(inside[0]!)
    )
  ) {
    return { members: inside.map((own) => ({ issues: [own], fields: new Map([[keyOf(own), [own.unit]]]) })), value }
  }
  const meant = meantAmong(members, value)
  if (meant === undefined) return undefined
  const fields = fieldsOf(meant)
  const accepts = (key: PropertyKey): boolean =>
    !fields.has(key) || fields.get(key)?.includes(valueAt(value, [key])) === true
  const issues = inside.filter((own) => !accepts(keyOf(own)))
  return issues.length === 1 ? { members: [{ issues }], value } : undefined
}

export const arktype = (schema: unknown): Vendor<ArkError> => ({
  union: (error, _raw, input) => {
    if (error.code !== "union" || isWorded(error)) return undefined
    try {
      return takeApart(membersAt(schema as ArkType, input, error.path), error)
    } catch {
      // ArkType throws if a type has no such key or no list of fields, as after a transformation. We then say less.
      return undefined
    }
  },
  hasFullPaths: true,
  details: (error) => ({
    isWorded: isWorded(error),
    isStock: isStock(error),
    literals: error.code === "unit" ? [error.unit] : undefined
  }),
  sawValue: (error) => error.code !== "required" && isValue(error.data)
})
