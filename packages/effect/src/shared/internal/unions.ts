/**
 * The rule, for every schema library, by which a union that no member matched is narrowed to places inside the value. The
 * issues are those of the member that was meant. That is the one whose tag the value has, or else the one that declares
 * the value's keys. Where that leaves a doubt, the union keeps its own issue, since a guess could blame a good cell.
 */

import type { Fields } from "./declarations.js"
import { type Fault, type Faults, isSamePlace } from "./faults.js"
import { preview } from "./text.js"

/** A member of a union that takes the type of the value, and so may be the one that was meant. */
export interface Member<Text> {
  /** These are unknown if its declaration cannot be read. */
  readonly fields: Fields | undefined
  /** A fault at or below one key, if it has any. This is asked only about keys at which some member wants literals. */
  readonly faultAt: (key: PropertyKey) => Fault<Text> | undefined
  /** All its faults, with paths that start at the value. */
  readonly faults: () => Faults<Text>
}

export const memberWith = <Text>(fields: Fields | undefined, faults: Faults<Text>): Member<Text> => ({
  fields,
  faultAt: (key) => faults.find(({ path }) => path[0] === key),
  faults: () => faults
})

/** The fault of a member at a key where it wants literals, as read from the value itself. It is never reported. */
export const literalFault = (fields: Fields, value: object, key: PropertyKey): Fault<never> | undefined => {
  const literals = fields.get(key)!
  if (literals.includes(Reflect.get(value, key))) return undefined
  return { kind: key in value ? "Invalid" : "Missing", path: [key], facts: {}, literals, describe: () => "is invalid" }
}

/** A key at which several members want literals, and not all the same ones. */
interface Tag {
  readonly key: PropertyKey
  /** Every literal that one of them takes. */
  readonly literals: ReadonlyArray<unknown>
  /** Every member wants literals here, and no two take the same one. */
  readonly isDiscriminant: boolean
}

/** The possible tags in groups, the most trustworthy first. `_tag` is the name that Effect gives to tags. */
const tagsOf = <Text>(members: ReadonlyArray<Member<Text>>): Array<Array<Tag>> => {
  const wanted = new Map<PropertyKey, Array<ReadonlyArray<unknown>>>()
  for (const { fields = [] } of members) {
    for (const [key, literals] of fields) {
      if (literals === undefined) continue
      if (!wanted.has(key)) wanted.set(key, [])
      wanted.get(key)!.push(literals)
    }
  }
  const tags = Array.from(wanted).flatMap(([key, lists]): Array<Tag> => {
    const all = lists.flat()
    const literals = [...new Set(all)]
    if (lists.every((list) => list.length >= literals.length)) return []
    return [{ key, literals, isDiscriminant: lists.length === members.length && literals.length === all.length }]
  })
  return [tags.filter(({ key }) => key === "_tag"), tags.filter(({ isDiscriminant }) => isDiscriminant), tags]
}

/** What is known of a union: the members that may have been meant, or else that the value has a tag of no member. */
interface Shortlist<Text> {
  readonly members: ReadonlyArray<Member<Text>>
  readonly unknownTag?: Tag
}

/** A member stays if it takes the value at some tag, and rejects it at none. So tags that disagree leave no member. */
const byTag = <Text>(members: ReadonlyArray<Member<Text>>): Shortlist<Text> => {
  if (members.length <= 1) return { members }
  for (const tags of tagsOf(members)) {
    const accepting = new Set<Member<Text>>()
    const rejecting = new Set<Member<Text>>()
    let unknownTag: Tag | undefined
    for (const tag of tags) {
      const having = members.filter(({ fields }) => fields === undefined || fields.get(tag.key) !== undefined)
      const against = new Set(having.filter((member) => member.faultAt(tag.key) !== undefined))
      if (against.size === members.length) unknownTag ??= tag
      if (against.size === 0 || against.size === having.length) continue
      for (const member of having) {
        if (against.has(member)) rejecting.add(member)
        else accepting.add(member)
      }
    }
    if (accepting.size > 0) return byTag(members.filter((member) => accepting.has(member) && !rejecting.has(member)))
    if (unknownTag !== undefined) return { members, unknownTag }
  }
  return { members }
}

/** A member stays unless another declares all the keys of the value that it declares, and more of them. */
const byKeys = <Text>(members: ReadonlyArray<Member<Text>>, value: unknown): ReadonlyArray<Member<Text>> => {
  if (typeof value !== "object" || value === null || members.some(({ fields }) => fields === undefined)) return members
  const present = members.map(({ fields }) => [...fields!.keys()].filter((key) => key in value))
  const isOutdone = (keys: ReadonlyArray<PropertyKey>): boolean =>
    members.some(({ fields }, i) => present[i]!.length > keys.length && keys.every((key) => fields!.has(key)))
  return members.filter((_, i) => !isOutdone(present[i]!))
}

/** The faults of members that all blame the same places, place by place. It does not matter then which was meant. */
const agreedFaults = <Text>(members: ReadonlyArray<Member<Text>>): Faults<Text> | undefined => {
  const all = members.map((member) => member.faults())
  const [first] = all
  const agrees = (faults: Faults<Text>): boolean =>
    faults.length === first!.length && faults.every((fault, i) => isSamePlace(fault, first![i]!))
  return all.every(agrees) ? first?.flatMap((_, i) => all.map((faults) => faults[i]!)) : undefined
}

/** The index of the struct that a value was meant for, by their declarations alone. It is -1 if there is a doubt. */
export const meantByValue = (structs: ReadonlyArray<Fields>, value: unknown): number => {
  if (typeof value !== "object" || value === null) return -1
  const members = structs.map((fields): Member<never> => ({
    fields,
    faultAt: (key) => literalFault(fields, value, key),
    faults: () => []
  }))
  const { members: tagged, unknownTag } = byTag(members)
  const left = unknownTag === undefined ? byKeys(tagged, value) : []
  return left.length === 1 ? members.indexOf(left[0]!) : -1
}

export interface Narrowed<Text> {
  /** The faults to report, unless there is a doubt. */
  readonly faults: Faults<Text> | undefined
  /** The members among which the doubt is. */
  readonly tied: ReadonlyArray<Member<Text>>
}

/** `describeTag` gives the library's own words for an unknown tag at a key, if it has some that name all the tags. */
export const narrow = <Text>(
  members: ReadonlyArray<Member<Text>>,
  value: unknown,
  describeTag?: (key: PropertyKey) => string | undefined
): Narrowed<Text> => {
  const { members: tagged, unknownTag } = byTag(members)
  if (unknownTag === undefined) {
    const tied = byKeys(tagged, value)
    return { faults: agreedFaults(tied), tied }
  }
  const { key, literals } = unknownTag
  const faults = tagged.map((member) => member.faultAt(key)!)
  const tags = [...new Set(faults.flatMap((fault, i) => fault.literals ?? tagged[i]!.fields?.get(key) ?? literals))]
  const ours: Fault<Text> = {
    kind: faults[0]!.kind,
    path: [key],
    facts: { tags },
    literals: tags,
    isStock: describeTag === undefined,
    describe: () => describeTag?.(key) ?? `Expected ${tags.map(preview).join(" | ")}`
  }
  return { faults: [faults.find((fault) => fault.isWorded) ?? ours], tied: [] }
}
