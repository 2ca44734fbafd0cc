/** The rule, for every schema library, by which one member speaks for a union that no member matched. */

import type { Issue } from "./outcome.js"

/**
 * What a fault says about how well a value fits. It is not of the `type`; it is not the one literal that a `tag` must
 * be; it is none of the literals of a `choice`; a key is missing or unknown, which is its `shape`; or it is of the
 * right type and has a `flaw`.
 */
export type Misfit = "type" | "tag" | "choice" | "shape" | "flaw"

/** An issue that has not been put into words yet, since most members of a union will not be heard. */
export interface Fault<Text = string> extends Pick<Issue, "kind" | "path"> {
  readonly misfit: Misfit
  /** The literals that a tag or a choice would have taken, as they are written. */
  readonly expected?: ReadonlyArray<string> | undefined
  readonly describe: () => Text | string
}

type Faults<Text> = ReadonlyArray<Fault<Text>>

export const under = <Text>(path: ReadonlyArray<PropertyKey>, faults: Faults<Text>): Array<Fault<Text>> =>
  faults.map((fault) => ({ ...fault, path: path.concat(fault.path) }))

const isLiteral = ({ misfit }: Fault<unknown>): boolean => misfit === "tag" || misfit === "choice"

/** The value as a whole is not what the member takes. */
const isMismatch = (fault: Fault<unknown>): boolean =>
  fault.path.length === 0 && (fault.misfit === "type" || isLiteral(fault))

/** How much a fault counts against a member: at one of the member's own keys, and further down. */
const weights: Record<Misfit, readonly [own: number, nested: number]> = {
  tag: [1e9, 3],
  shape: [1000, 2],
  choice: [999, 1.5],
  type: [1, 1],
  flaw: [1, 1]
}

const distance = (faults: Faults<unknown>): number =>
  faults.reduce((sum, { misfit, path }) => sum + weights[misfit][path.length > 1 ? 1 : 0], 0)

/** If each member wants other literals at one key, that key is the tag, and it is all that can be blamed. */
const unknownTag = <Text>(members: ReadonlyArray<Faults<Text>>): Fault<Text> | undefined => {
  const misses = members.map((faults) => faults.filter((fault) => fault.path.length === 1 && isLiteral(fault)))
  for (const first of misses[0]!) {
    const atKey = misses.map((faults) => faults.find((fault) => fault.path[0] === first.path[0])?.expected)
    if (atKey.includes(undefined)) continue
    const expected = [...new Set((atKey as Array<ReadonlyArray<string>>).flat())]
    if (atKey.every((literals) => literals!.length === expected.length)) continue
    return { ...first, misfit: "tag", expected, describe: () => `Expected ${expected.join(" | ")}` }
  }
  return undefined
}

/**
 * The faults of the member that came closest, given those of each with paths that start at the union's value. A member
 * that its tag rules out comes last. If the value is like no member, the union's own fault stands.
 */
export const closest = <Text>(
  members: ReadonlyArray<Faults<Text>>,
  own: Pick<Fault<Text>, "describe" | "kind">
): Faults<Text> => {
  const near = members.filter((faults) => !faults.every(isMismatch))
  if (near.length === 0) {
    const all = members.flat()
    const misfit = all.length > 0 && all.every(isLiteral) ? "choice" : "type"
    return [{ ...own, path: [], misfit, expected: all.flatMap((fault) => fault.expected ?? []) }]
  }
  if (near.length === 1) return near[0]!
  const tag = unknownTag(near)
  if (tag !== undefined) return [tag]
  const distances = near.map(distance)
  const best = near[distances.indexOf(distances.reduce((least, next) => Math.min(least, next)))]!
  const wrongTags = best.filter((fault) => fault.misfit === "tag" && fault.path.length === 1)
  return wrongTags.length > 0 ? wrongTags : best
}
