/**
 * Valibot lists the issues of all members of a union in one array, and does not say where those of a member end. So the
 * array is split by what the declared members could have raised.
 */

import { type FailedUnion, isValue, type StandardIssue, type Vendor } from "../standard.js"
import { allParts, fieldAt, fieldsOf, isLazy, type Part, partsAt } from "./valibotParts.js"

interface PathStep {
  readonly key: PropertyKey
  readonly type: string
  readonly origin?: string
  readonly input: unknown
  readonly value: unknown
}

interface ValibotIssue extends StandardIssue, Readonly<Record<"kind" | "type" | "received", string>> {
  readonly path?: ReadonlyArray<PathStep> | undefined
  readonly input: unknown
  readonly expected: string | null
  readonly issues?: ReadonlyArray<ValibotIssue> | undefined
}

/** The issues of each member. */
type Split = Array<Array<ValibotIssue>>

const couldRaise = (member: Part, { expected, path = [], type }: ValibotIssue): boolean => {
  const isSource = (part: Part): boolean => isLazy(part) || (part.type === type && (part.expects ?? null) === expected)
  if (partsAt(member, path).some(isSource)) return true
  // A missing or unknown key, an unknown tag and a forwarded check are raised by the part that is handed the parent.
  const isParent = ({ entries, expects, type: own }: Part): boolean => {
    if (own !== type) return false
    if (entries === undefined) return !expects || own === "variant"
    const isUnknownKey = expected === "never"
    const isDeclared = path.at(-1)!.key in entries
    return expects !== expected && isDeclared !== isUnknownKey
  }
  return path.length > 0 && partsAt(member, path.slice(0, -1)).some(isParent)
}

/** The indexes at which the issues of a member may end, if they begin at `start`. */
const possibleEnds = (member: Part, issues: ReadonlyArray<ValibotIssue>, start: number): Array<number> => {
  // All the issues of one member under one key share the object that is the first step of their paths.
  const firstSteps = new Map<unknown, PathStep | undefined>()
  // An object checks its entries in order. The actions of a pipe come afterwards, and may be about any of them.
  const keys = Object.keys(member.pipe === undefined ? (member.entries ?? {}) : {})
  let lastPosition = 0
  const ends: Array<number> = []
  for (let index = start; index < issues.length && couldRaise(member, issues[index]!); index++) {
    const step = issues[index]!.path?.[0]
    const isOfAnotherMember = firstSteps.has(step?.key) && firstSteps.get(step?.key) !== step
    const mixesLevels = (step === undefined) !== (issues[start]!.path === undefined)
    const position = keys.indexOf(String(step?.key))
    const isOutOfOrder = position >= 0 && position < lastPosition
    if (isOfAnotherMember || mixesLevels || isOutOfOrder) break
    lastPosition = Math.max(lastPosition, position)
    firstSteps.set(step?.key, step)
    const isStepFinished = step === undefined || issues[index + 1]?.path?.[0] !== step
    if (isStepFinished) ends.push(index + 1)
  }
  return ends
}

/** The ways to split the issues among the members. It gives no more than two, which is enough to show a doubt. */
const splitsOf = (issues: ReadonlyArray<ValibotIssue>, members: ReadonlyArray<Part>): Array<Split> => {
  // If some members have passed the check of types, Valibot lists only their issues. Otherwise each member has one.
  const mayBeSilent = issues.every(({ kind }) => kind !== "schema")
  /** The ways to split the first so many issues among the members so far. */
  let splitsByEnd = new Map<number, Array<Split>>([[0, [[]]]])
  for (const member of members) {
    const extended = new Map<number, Array<Split>>()
    for (const [start, splits] of splitsByEnd) {
      for (const end of [...(mayBeSilent ? [start] : []), ...possibleEnds(member, issues, start)]) {
        const longer = splits.map((split) => [...split, issues.slice(start, end)])
        extended.set(end, [...(extended.get(end) ?? []), ...longer].slice(0, 2))
      }
    }
    splitsByEnd = extended
  }
  return splitsByEnd.get(issues.length) ?? []
}

const hasDefaultMessage = ({ expected, message, received }: ValibotIssue): boolean =>
  message === `Invalid type: Expected ${expected} but received ${received}`

/** Under a translation, a new union of the members' tags gives the message that names them all in that language. */
const translateTag = (union: Part, value: unknown, key: PropertyKey): string | undefined => {
  const tags = union.options!.flatMap((member) => fieldAt(member, key) ?? [])
  if (tags.length < union.options!.length) return undefined
  const result = union.reference(tags)["~standard"].validate(Reflect.get(value as object, key))
  return "then" in result ? undefined : result.issues?.[0]?.message
}

export const valibot = (schema: unknown): Vendor<ValibotIssue> => {
  let declared: Array<Part> | undefined
  /** For an issue inside a union, the member that raised it. Its path starts there. */
  const origins = new WeakMap<ValibotIssue, unknown>()
  const positionsInSets = new WeakMap<object, Map<unknown, number>>()

  const partsOf = (issue: ValibotIssue): Array<Part> => partsAt(origins.get(issue) ?? schema, issue.path ?? [])

  /** The declared unions that could have raised an issue. Behind a `lazy`, any union of the whole schema could have. */
  const unionsOf = (issue: ValibotIssue): Array<Part> => {
    const here = partsOf(issue)
    if (here.some(isLazy)) declared ??= allParts(schema)
    const parts = here.some(isLazy) ? declared! : here
    return parts.filter(({ expects, type }) => type === "union" && expects === issue.expected)
  }

  const takeApart = (issue: ValibotIssue): FailedUnion<ValibotIssue> | "in doubt" | undefined => {
    const { input: value, issues = [] } = issue
    const inside = issues.filter((own) => own.path !== undefined || own.type === "union")
    if (issue.type !== "union" || inside.length === 0) return undefined
    const fits = unionsOf(issue).flatMap((union) => splitsOf(issues, union.options!).map((split) => ({ union, split })))
    const [fit] = fits
    const hasOwnWords = !hasDefaultMessage(issue) && (fit === undefined || fits.some(({ union }) => union.message))
    if (hasOwnWords) return undefined
    if (fit === undefined) {
      // Of a union that is declared inside a getter, only issues under one and the same step are sure to be one member's.
      const isOneMember = new Set(inside.map((own) => own.path?.[0] ?? own)).size === 1
      if (!isOneMember) return "in doubt"
      for (const own of inside) origins.set(own, { kind: "schema", type: "lazy" })
      return { members: [{ issues: inside }], value }
    }
    if (fits.length > 1) return "in doubt"
    const members = fit.union.options!.map((member, i) => {
      for (const own of fit.split[i]!) origins.set(own, member)
      return { issues: fit.split[i]!, fields: fieldsOf(member, Array.isArray(value)) }
    })
    if (hasDefaultMessage(issue)) return { members, value }
    return { members, value, describeTag: (key) => translateTag(fit.union, value, key) }
  }

  /** A missing key is an issue of the object that lacks it. */
  const isWorded = (issue: ValibotIssue): boolean => {
    if (hasDefaultMessage(issue)) return false
    const isMissingKey = issue.path?.at(-1)?.origin === "key" && issue.received === "undefined"
    const parts = isMissingKey ? partsAt(origins.get(issue) ?? schema, issue.path.slice(0, -1)) : partsOf(issue)
    return parts.some(({ message, type }) => type === issue.type && message)
  }

  return {
    union: takeApart,
    details: (issue) => ({
      isWorded: isWorded(issue),
      isMismatch: issue.kind === "schema" && issue.type !== "union"
    }),
    sawValue: ({ input }) => isValue(input),
    // A member of a set has no key, so it gets its position.
    keyOf: ({ input, key, type, value }: PathStep) => {
      if (type !== "set") return key
      const set = input as Set<unknown>
      if (!positionsInSets.has(set))
        positionsInSets.set(set, new Map(Array.from(set, (member, index) => [member, index])))
      return positionsInSets.get(set)!.get(value)
    }
  }
}
