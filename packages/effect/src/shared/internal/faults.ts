/** The rule, for every schema library, by which a union that no member matched is narrowed to a place inside it. */

import type { Facts, Finding, Issue } from "./outcome.js"
import { preview } from "./text.js"

/** An issue that has not been put into words yet, since most members of a union will not be heard. */
export interface Fault<Text = string> extends Pick<Issue, "kind" | "path"> {
  readonly facts: Facts
  readonly describe: () => Text | string
  /** The literals that would have done. */
  readonly literals?: ReadonlyArray<unknown> | undefined
  /** The value is not the literal by which the member is known. */
  readonly isTag?: boolean
  /** The value is not even of the right type, and the message is the library's own. */
  readonly isMismatch?: boolean
  /** The message is known to be the user's. */
  readonly isWorded?: boolean
}

export type Faults<Text = string> = ReadonlyArray<Fault<Text>>

export const under = <Text>(path: ReadonlyArray<PropertyKey>, faults: Faults<Text>): Faults<Text> =>
  path.length === 0 ? faults : faults.map((fault) => ({ ...fault, path: path.concat(fault.path) }))

const isOwnKey = (fault: Fault<unknown>): boolean => fault.path.length === 1

export const expectedTag = (key: PropertyKey, kind: Issue["kind"], tags: ReadonlyArray<unknown>): Fault<never> => ({
  kind,
  path: [key],
  facts: { tags },
  literals: tags,
  isTag: true,
  describe: () => `Expected ${tags.map(preview).join(" | ")}`
})

/** If each member wants other literals at one key, that key is the tag, and it is all that can be blamed. */
const unknownTag = <Text>(members: ReadonlyArray<Faults<Text>>): Fault<Text> | undefined => {
  const misses = members.map(
    (faults) => new Map(faults.flatMap((fault) => (isOwnKey(fault) && fault.literals ? [[fault.path[0]!, fault]] : [])))
  )
  for (const [key, { kind }] of misses[0]!) {
    if (!misses.every((atKey) => atKey.has(key))) continue
    const faults = misses.map((atKey) => atKey.get(key)!)
    const tags = [...new Set(faults.flatMap((fault) => fault.literals!))]
    if (faults.every((fault) => fault.literals!.length === tags.length)) continue
    return faults.find((fault) => fault.isWorded) ?? expectedTag(key, kind, tags)
  }
  return undefined
}

const fewest = <Text>(
  members: ReadonlyArray<Faults<Text>>,
  counts: (fault: Fault<Text>) => boolean
): ReadonlyArray<Faults<Text>> => {
  const totals = members.map((faults) => faults.filter(counts).length)
  const least = totals.reduce((a, b) => Math.min(a, b))
  return members.filter((_, i) => totals[i] === least)
}

const isSamePlace = (self: Pick<Issue, "path">, that: Pick<Issue, "path">): boolean =>
  self.path.length === that.path.length && self.path.every((key, depth) => key === that.path[depth])

/**
 * The faults inside the value, given those of each member with paths that start at it. Among several members that got
 * inside, one with a wrong tag is out. Then the fewest missing or unknown keys decide, and then the fewest faults. There
 * is no answer if no member got inside, or if those that are left blame different places.
 */
export const narrow = <Text>(members: ReadonlyArray<Faults<Text>>): Faults<Text> | undefined => {
  const inside = members.filter((faults) => faults.some((fault) => fault.path.length > 0))
  if (inside.length <= 1) return inside[0]
  const tag = unknownTag(inside)
  if (tag !== undefined) return [tag]
  const isWrongTag = (fault: Fault<Text>): boolean => isOwnKey(fault) && fault.isTag === true
  const isWrongKey = (fault: Fault<Text>): boolean => isOwnKey(fault) && fault.kind !== "Invalid"
  const left = fewest(fewest(fewest(inside, isWrongTag), isWrongKey), () => true)
  const first = left[0]!
  if (left.length === 1) return first.some(isWrongTag) ? first.filter(isWrongTag) : first
  const isAgreed = left.every((faults) => faults.every((fault, i) => isSamePlace(fault, first[i]!)))
  return isAgreed ? first.flatMap((_, i) => left.map((faults) => faults[i]!)) : undefined
}

/**
 * Effect has no one issue for a union: it lists those of the members. `own` is the union's message, or what it expects.
 * Members that took the value for one of theirs, or that have a message of the user's, speak before that.
 */
export const ofEffectUnion = <Text>(members: ReadonlyArray<Faults<Text>>, own: Fault<Text>): Faults<Text> => {
  const spoken = narrow(members) ?? members.flat().filter((fault) => fault.isMismatch !== true)
  const isOverruled = own.isWorded === true && !spoken.some((fault) => fault.isWorded)
  return spoken.length === 0 || isOverruled ? [own] : spoken
}

/** Members that agree say the same thing at the same place, one after the other. Once is enough. */
export const toFindings = (faults: Faults<unknown>, messages: ReadonlyArray<string>): Array<Finding> =>
  faults.flatMap((fault, i) =>
    messages[i] === messages[i - 1] && isSamePlace(fault, faults[i - 1]!)
      ? []
      : [{ kind: fault.kind, path: fault.path, message: messages[i]!, facts: fault.facts }]
  )

export const inWords = (faults: Faults): Array<Finding> =>
  toFindings(
    faults,
    faults.map((fault) => fault.describe())
  )
