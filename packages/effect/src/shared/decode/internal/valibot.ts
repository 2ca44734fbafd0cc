/**
 * Valibot lists the issues of all members of a union in one array, member after member, and does not say where one
 * ends. Its schemas are plain objects, so a member's issues are told by whether that member could have raised them.
 */

import type { RichIssue, Segment } from "./richIssue.js"

/** A schema, or an action in a pipe. */
interface Part {
  readonly type?: string
  readonly expects?: unknown
  readonly requirement?: unknown
  readonly pipe?: ReadonlyArray<Part>
  readonly wrapped?: Part
  readonly getter?: (input: unknown) => Part
  readonly options?: ReadonlyArray<Part>
  readonly entries?: Readonly<Record<PropertyKey, Part>>
  readonly items?: Readonly<Record<PropertyKey, Part>>
  readonly item?: Part
  readonly rest?: Part
  readonly key?: Part
  readonly value?: Part
}

type Step = Exclude<Segment, PropertyKey | null>

const stepsOf = (issue: RichIssue): ReadonlyArray<Step> => (issue.path ?? []) as ReadonlyArray<Step>

/** The part, and all those that it hands the same value to. */
const unwrap = (part: Part | undefined, input: unknown): Array<Part> => {
  if (part === undefined) return []
  const options = /^(union|variant|intersect)$/.test(part.type ?? "") ? part.options! : []
  const inner = [part.wrapped, part.getter?.(input), ...(part.pipe?.slice(1) ?? []), ...options]
  return [part, ...inner.flatMap((next) => unwrap(next, input))]
}

const childOf = (part: Part, { key, origin }: Step): Part | undefined =>
  (part.entries ?? part.items)?.[key as PropertyKey] ??
  part.item ??
  part.rest ??
  (origin === "key" ? part.key : part.value)

const partsAt = (schema: Part, steps: ReadonlyArray<Step>, input: unknown): Array<Part> =>
  steps
    .reduce(
      (parts, step) => parts.flatMap((part) => unwrap(part, step.input)).flatMap((part) => childOf(part, step) ?? []),
      [schema]
    )
    .flatMap((part) => unwrap(part, input))

const couldRaise = (member: Part, issue: RichIssue): boolean => {
  const steps = stepsOf(issue)
  const isSource = ({ expects = null, requirement, type }: Part): boolean =>
    type === issue.type && expects === issue.expected && requirement === issue.requirement
  if (partsAt(member, steps, issue.input).some(isSource)) return true
  const last = steps.at(-1)
  if (last === undefined) return false
  // A missing key, an unknown key or tag, and a forwarded check are raised by the object that has the key.
  return partsAt(member, steps.slice(0, -1), last.input).some((part) => {
    if (part.type !== issue.type) return false
    if (part.entries === undefined) return part.type === "variant" || (issue.kind !== "schema" && isSource(part))
    const entry = part.entries[last.key as PropertyKey]
    const isRequired = entry !== undefined && !/optional|nullish/.test(entry.type ?? "")
    return last.origin === "key" && (issue.expected === "never" ? entry === undefined : isRequired)
  })
}

interface Member {
  readonly schema: Part
  readonly issues: ReadonlyArray<RichIssue>
}

const split = (issues: ReadonlyArray<RichIssue>, options: ReadonlyArray<Part>): Array<Member> | undefined => {
  const members: Array<Member> = []
  let end = 0
  for (const schema of options) {
    const start = end
    const seen = new Set<string>()
    for (; end < issues.length && couldRaise(schema, issues[end]!); end++) {
      const { expected, type } = issues[end]!
      // The same issue again is that of a later member.
      const name = JSON.stringify([type, expected, stepsOf(issues[end]!).map(({ key }) => String(key))])
      if (seen.size === seen.add(name).size) break
    }
    if (end > start) members.push({ schema, issues: issues.slice(start, end) })
  }
  return end === issues.length ? members : undefined
}

/** The members that failed, or none if the union that raised the issue cannot be found in the schema. */
export const membersOf = (issue: RichIssue, schema: unknown): Array<Member> => {
  for (const part of partsAt(schema ?? {}, stepsOf(issue), issue.input)) {
    const members = part.type === "union" ? split(issue.issues!, part.options!) : undefined
    if (members !== undefined) return members
  }
  return []
}
