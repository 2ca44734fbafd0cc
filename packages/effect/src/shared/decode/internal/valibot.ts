/**
 * Valibot lists the issues of all members of a union in one array, and does not say where a member ends. The declared
 * `options` and `entries` of the union tell that. No getter of a `lazy` is called: what is behind one may be anything.
 */

import { isValue, type StandardIssue, type Vendor } from "./standard.js"

type Step = { readonly key: PropertyKey; readonly type: string; readonly input: unknown; readonly value: unknown }

interface Issue extends StandardIssue, Readonly<Record<"type" | "received", string>> {
  readonly path?: ReadonlyArray<Step> | undefined
  readonly input: unknown
  readonly expected: string | null
  readonly issues?: ReadonlyArray<Issue> | undefined
}

/** A schema, or an action in a pipe. */
interface Part extends Partial<Readonly<Record<"wrapped" | "item" | "rest" | "key" | "value", Part>>> {
  readonly type: string
  readonly expects?: string | null
  readonly message?: unknown
  readonly pipe?: ReadonlyArray<Part>
  readonly options?: ReadonlyArray<Part>
  readonly entries?: Readonly<Record<PropertyKey, Part>>
  readonly items?: Readonly<Record<PropertyKey, Part>>
}

const isPart = (u: unknown): u is Part => typeof u === "object" && u !== null && "kind" in u

/** The parts, and all that can be reached from them. */
const closure = (parts: ReadonlyArray<unknown>, next: (part: Part) => ReadonlyArray<unknown>): Array<Part> => {
  const all = new Set(parts.filter(isPart))
  for (const part of all) for (const other of next(part)) if (isPart(other)) all.add(other)
  return [...all]
}

const alongside = ({ options = [], pipe = [], wrapped }: Part): Array<unknown> => [
  wrapped,
  ...pipe.slice(1),
  ...options
]
const below = ({ item, key, rest, value }: Part): Array<unknown> => [item, rest, key, value]

const isLazy = (part: Part): boolean => part.type === "lazy"

/** The parts that are handed the value at the path. */
const partsAt = (schema: unknown, path: ReadonlyArray<Step>): Array<Part> =>
  path.reduce(
    (parts, { key }) =>
      closure(
        parts.flatMap((part) => (isLazy(part) ? part : ((part.entries ?? part.items)?.[key] ?? below(part)))),
        alongside
      ),
    closure([schema], alongside)
  )

const couldRaise = (member: Part, { expected, path = [], type }: Issue): boolean => {
  const isSource = (part: Part): boolean => isLazy(part) || (part.type === type && (part.expects ?? null) === expected)
  // A missing key, an unknown tag and a forwarded check are raised by the object that has the key.
  const isOwner = ({ entries, expects, type: own }: Part): boolean =>
    own === type &&
    (entries
      ? expects !== expected && path.at(-1)!.key in entries !== (expected === "never")
      : !expects || own === "variant")
  return partsAt(member, path).some(isSource) || (path.length > 0 && partsAt(member, path.slice(0, -1)).some(isOwner))
}

/** A member's issues under one key share the first step of their paths. Another step with that key is a later member's. */
const split = (issues: ReadonlyArray<Issue>, options: ReadonlyArray<Part>): Array<Array<Issue>> | undefined => {
  let end = 0
  const members = options.map((option) => {
    const [start, steps] = [end, new Map<unknown, Step | undefined>()]
    for (; end < issues.length && couldRaise(option, issues[end]!); end++) {
      const step = issues[end]!.path?.[0]
      if ((steps.get(step?.key) ?? step) !== step || (end > start && !step !== !issues[start]!.path)) break
      steps.set(step?.key, step)
    }
    return issues.slice(start, end)
  })
  return end === issues.length ? members : undefined
}

const isDefault = ({ expected, message, received }: Issue): boolean =>
  message === `Invalid type: Expected ${expected} but received ${received}`

/** Valibot gives the literals only as they are written. */
const literalsOf = ({ expected, type }: Issue): Array<unknown> | undefined =>
  ["literal", "picklist", "enum"].includes(type)
    ? Array.from(
        expected!.matchAll(/"(.*?)"(?= \| |\)?$)|[^ |()]+/g),
        ([text, quoted]) =>
          quoted ?? (Number.isNaN(Number(text)) ? { true: true, false: false }[text] : Number(text)) ?? text
      )
    : undefined

const anything = { kind: "schema", type: "lazy" }

const everyPart = (part: Part): Array<unknown> => [
  ...alongside(part),
  ...below(part),
  ...Object.values(part.entries ?? part.items ?? {})
]

export const valibot = (schema: unknown): Vendor<Issue> => {
  let declared: Array<Part> | undefined
  const owners = new WeakMap<Issue, Part>()
  const positions = new WeakMap<object, Map<unknown, number>>()
  return {
    members: (issue) => {
      const { expected, issues = [], path = [], type } = issue
      if (type !== "union") return undefined
      const here = partsAt(owners.get(issue) ?? schema, path)
      if (here.some(isLazy)) declared ??= closure([schema], everyPart)
      const all = (here.some(isLazy) ? declared! : here).flatMap((union) => {
        const members = union.type === type && union.expects === expected ? split(issues, union.options!) : undefined
        return members ? [{ union, members, sizes: members.map((own) => own.length) }] : []
      })
      // Members that passed the check of types hide the others, but mostly every member has an issue.
      const fits = all.some(({ sizes }) => !sizes.includes(0)) ? all.filter(({ sizes }) => !sizes.includes(0)) : all
      if (!isDefault(issue) && (fits.length === 0 || fits.some(({ union }) => union.message))) return undefined
      // Of a union that is declared inside a getter, only issues under one and the same step are sure to be one member's.
      const inside = issues.filter((own) => own.path)
      if (fits.length === 0) return new Set(inside.map((own) => own.path![0])).size === 1 ? [inside] : undefined
      if (new Set(fits.map(({ sizes }) => sizes.join())).size > 1) return undefined
      const { members, union } = fits[0]!
      members.forEach((own, i) =>
        own.forEach((part) => owners.set(part, fits.length > 1 ? anything : union.options![i]!))
      )
      return members
    },
    details: (issue) => ({ isWorded: issue.type !== "object" && !isDefault(issue), literals: literalsOf(issue) }),
    sawValue: ({ input }) => isValue(input),
    // A member of a set has no key, so it gets its position.
    keyOf: ({ input, key, type, value }: Step) => {
      if (type !== "set") return key
      const set = input as Set<unknown>
      if (!positions.has(set)) positions.set(set, new Map(Array.from(set, (member, index) => [member, index])))
      return positions.get(set)!.get(value)
    }
  }
}
