/** Reads the declarations of Valibot's schemas. No getter of a `lazy` is called: what is behind one may be anything. */

import { type Declaration, entriesOf, makeFieldReader } from "../../../internal/declarations.js"
import type { StandardSchema } from "../../model.js"

/** A schema, or an action in a pipe. */
export interface Part extends Partial<Readonly<Record<"wrapped" | "item" | "rest" | "key" | "value", Part>>> {
  readonly type: string
  readonly expects?: string | null
  readonly message?: unknown
  /** The function that made it, such as `v.union`. */
  readonly reference: (options: ReadonlyArray<Part>) => StandardSchema<unknown>
  readonly literal?: unknown
  readonly pipe?: ReadonlyArray<Part>
  /** The members of a union or variant, or else the literals of a picklist or enum. */
  readonly options?: ReadonlyArray<Part>
  readonly entries?: Readonly<Record<PropertyKey, Part>>
  readonly items?: ReadonlyArray<Part>
}

const isPart = (u: unknown): u is Part => typeof u === "object" && u !== null && "kind" in u

export const isLazy = (part: Part): boolean => part.type === "lazy"

/** The parts, and all that can be reached from them by `next`. */
const reachable = (parts: ReadonlyArray<unknown>, next: (part: Part) => ReadonlyArray<unknown>): Array<Part> => {
  const all = new Set(parts.filter(isPart))
  for (const part of all) {
    for (const other of next(part)) if (isPart(other)) all.add(other)
  }
  return [...all]
}

/** The parts that are handed the same value as this one. */
const alongside = ({ options = [], pipe = [], wrapped }: Part): Array<unknown> => [
  wrapped,
  ...pipe.slice(1),
  ...options
]

/** The parts that are handed whatever is under a key that this one does not name. */
const below = ({ item, key, rest, value }: Part): Array<unknown> => [item, rest, key, value]

export const fieldAt = ({ entries, items }: Part, key: PropertyKey): Part | undefined =>
  entries === undefined ? items?.[Number(key)] : entries[key]

/** The parts that are handed the value at the path. A `lazy` stands for all that is behind it. */
export const partsAt = (schema: unknown, path: ReadonlyArray<{ readonly key: PropertyKey }>): Array<Part> => {
  let parts = reachable([schema], alongside)
  for (const { key } of path) {
    const inner = parts.flatMap((part) => (isLazy(part) ? part : (fieldAt(part, key) ?? below(part))))
    parts = reachable(inner, alongside)
  }
  return parts
}

export const allParts = (schema: unknown): Array<Part> =>
  reachable([schema], (part) => [
    ...alongside(part),
    ...below(part),
    ...Object.values(part.entries ?? part.items ?? {})
  ])

const declarationOf = (part: Part): Declaration<Part> | undefined => {
  const { entries, items, options, type, wrapped } = part
  if (entries !== undefined) return { is: "struct", fields: entriesOf(entries) }
  if (items !== undefined) return { is: "tuple", fields: items.entries() }
  if (type === "literal") return { is: "literals", values: [part.literal] }
  if (type === "picklist" || type === "enum") return { is: "literals", values: options! }
  if (type === "union" || type === "variant") return { is: "union", members: options! }
  return wrapped && { is: "wrapper", inner: () => wrapped }
}

export const fieldsOf = /* @__PURE__ */ makeFieldReader(declarationOf)
