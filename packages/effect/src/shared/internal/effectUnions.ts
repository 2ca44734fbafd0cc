/** The unions of Effect's schemas, on either version. Effect has no one issue for a union: it lists those of members. */

import type { Fields } from "./declarations.js"
import { type Fault, type Faults, isSamePlace } from "./faults.js"
import { literalFault, type Member, memberWith, narrow } from "./unions.js"

/** One member of a union, as the parser has left it. */
export interface Attempt<Text> {
  /** Its fields, if it is a struct and the value is an object, or a tuple and the value an array. */
  readonly fields: Fields | undefined
  /** These are unknown if the parser has passed over it, because of the value's type or one of its literal fields. */
  readonly faults: Faults<Text> | undefined
  /** Checks the types of the value against it alone, and runs none of its checks and transformations. */
  readonly checkTypes: () => Faults<Text>
}

/**
 * Effect picks members by any literal field, so it may pass over the one that was meant for a spoilt checkbox. Whether a
 * member takes a tag is therefore read from the value itself.
 */
const toMember = <Text>({ checkTypes, faults, fields }: Attempt<Text>, value: object): Member<Text> => {
  if (fields === undefined) return memberWith(fields, faults!)
  let known = faults
  return {
    fields,
    faultAt: (key) => {
      const fault = literalFault(fields, value, key)
      return fault && (faults?.find(({ isWorded, path }) => isWorded && path[0] === key) ?? fault)
    },
    faults: () => {
      known ??= checkTypes()
      return known
    }
  }
}

const takesTheType = <Text>({ faults = [], fields }: Attempt<Text>): boolean =>
  fields !== undefined || faults.some(({ isMismatch, path }) => path.length > 0 || isMismatch !== true)

/** The faults of all tied members, as Effect lists them, unless one of them blames a cell that another accepts. */
const listTied = <Text>(members: ReadonlyArray<Member<Text>>): Faults<Text> => {
  const accepts = (member: Member<Text>, fault: Fault<Text>): boolean =>
    member.fields?.has(fault.path[0]!) !== false && !member.faults().some((own) => isSamePlace(own, fault))
  const all = members.flatMap((member) => member.faults())
  const isDisputed = all.some((fault) => fault.path.length > 0 && members.some((member) => accepts(member, fault)))
  return isDisputed ? [] : all
}

/** `own` is the union's message, or else what it expects. A message of the user's on a member comes before either. */
export const ofEffectUnion = <Text>(
  attempts: ReadonlyArray<Attempt<Text>>,
  value: unknown,
  own: Fault<Text>
): Faults<Text> => {
  const candidates = attempts.filter(takesTheType)
  let spoken: Faults<Text>
  if (
    candidates.some(({ faults = [], fields }) => fields !== undefined || faults.some(({ path }) => path.length > 0))
  ) {
    const members = candidates.map((attempt) => toMember(attempt, value as object))
    const { faults, tied } = narrow(members, value)
    spoken = faults ?? listTied(tied)
  } else {
    spoken = attempts.flatMap(({ faults = [] }) => faults.filter((fault) => fault.isWorded || !fault.isMismatch))
  }
  const isOverruled = own.isWorded === true && !spoken.some((fault) => fault.isWorded)
  return spoken.length === 0 || isOverruled ? [own] : spoken
}
