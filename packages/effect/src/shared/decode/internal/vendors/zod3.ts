/** Reads the issues of Zod 3. They do not lead back to their schema, so that is found by following their path. */

import { messageOf } from "../../../internal/builtIns.js"
import { type Declaration, entriesOf, makeFieldReader } from "../../../internal/declarations.js"
import type { StandardIssue, Vendor } from "../standard.js"

type Step = (f: () => unknown) => Zod3Schema

/** The public members by which a schema shows its parts. Each class has only some of them. */
export interface Zod3Schema {
  readonly safeParse: (input: unknown) => { readonly error?: { readonly issues: ReadonlyArray<Zod3Issue> } }
  readonly optional: () => { readonly refine: Step; readonly transform: Step }
  readonly shape?: Readonly<Record<PropertyKey, Zod3Schema>>
  readonly items?: ReadonlyArray<Zod3Schema>
  readonly element?: Zod3Schema
  readonly options?: ReadonlyArray<Zod3Schema>
  readonly enum?: Readonly<Record<string, unknown>>
  readonly value?: unknown
  readonly schema?: Zod3Schema
  readonly unwrap?: () => Zod3Schema
  readonly innerType?: () => Zod3Schema
  readonly removeDefault?: () => Zod3Schema
}

interface Zod3Issue extends StandardIssue {
  readonly code: string
  readonly path: ReadonlyArray<PropertyKey>
  readonly expected?: unknown
  readonly received?: unknown
  readonly options?: ReadonlyArray<unknown>
  readonly unionErrors?: ReadonlyArray<{ readonly issues: ReadonlyArray<Zod3Issue> }>
}

const innerOf = (schema: Zod3Schema): Zod3Schema | undefined =>
  schema.unwrap?.() ?? schema.innerType?.() ?? schema.removeDefault?.() ?? schema.schema

const declarationOf = (schema: Zod3Schema): Declaration<Zod3Schema> | undefined => {
  if (schema.shape !== undefined) return { is: "struct", fields: entriesOf(schema.shape) }
  if (schema.items !== undefined) return { is: "tuple", fields: schema.items.entries() }
  if (schema.enum !== undefined) return { is: "literals", values: Object.values(schema.enum) }
  if ("value" in schema) return { is: "literals", values: [schema.value] }
  if (schema.options !== undefined) return { is: "union", members: schema.options }
  const isWrapper = ["unwrap", "innerType", "removeDefault", "schema"].some((name) => name in schema)
  return isWrapper ? { is: "wrapper", inner: () => innerOf(schema)! } : undefined
}

const fieldsOf = /* @__PURE__ */ makeFieldReader(declarationOf)

const unwrapped = (schema: Zod3Schema): Zod3Schema => {
  const inner = innerOf(schema)
  return inner === undefined ? schema : unwrapped(inner)
}

const isUnion = (schema: Zod3Schema): boolean => schema.options !== undefined && schema.enum === undefined

/** The schemas that may be handed what is under a key. A union has one for each of its members. */
const schemasUnder = (outer: Zod3Schema, key: PropertyKey): Array<Zod3Schema> => {
  const schema = unwrapped(outer)
  if (isUnion(schema)) return schema.options!.flatMap((member) => schemasUnder(member, key))
  const isField = schema.shape !== undefined && Object.hasOwn(schema.shape, key)
  const inner = isField ? schema.shape[key] : (schema.items?.[Number(key)] ?? schema.element)
  return inner === undefined ? [] : [inner]
}

/** The union of that many members at a path, if there is only one. */
const unionAt = (root: Zod3Schema, path: ReadonlyArray<PropertyKey>, size: number): Zod3Schema | undefined => {
  const schemas = path.reduce((outers, key) => outers.flatMap((outer) => schemasUnder(outer, key)), [root])
  const unions = new Set(schemas.map(unwrapped).filter((schema) => isUnion(schema) && schema.options!.length === size))
  return unions.size === 1 ? [...unions][0] : undefined
}

/** Zod 3 does not tell where a message is from. It is not the union's own if a new union with no message gives it too. */
const isGlobalMessage = (message: string, union: Zod3Schema | undefined, value: unknown): boolean => {
  if (message === "Invalid input") return true
  const Union = union?.constructor as { readonly create: (members: []) => Zod3Schema } | undefined
  return Union?.create([]).safeParse(value).error?.issues[0]?.message === message
}

export const zod3 = (root: Zod3Schema): Vendor<Zod3Issue> => {
  /** For an issue inside a union: the member that raised it, and the length of the path to that union. */
  const origins = new WeakMap<Zod3Issue, { readonly schema: Zod3Schema | undefined; readonly depth: number }>()
  return {
    union: (issue, value) => {
      const { message, path, unionErrors } = issue
      if (unionErrors === undefined) return undefined
      const { depth, schema } = origins.get(issue) ?? { schema: root, depth: 0 }
      const union = schema && unionAt(schema, path.slice(depth), unionErrors.length)
      if (!isGlobalMessage(message, union, value)) return undefined
      const members = unionErrors.map(({ issues }, i) => {
        const member = union?.options![i]
        for (const own of issues) origins.set(own, { schema: member, depth: path.length })
        return { issues, fields: member && fieldsOf(member, Array.isArray(value)) }
      })
      return { members, value }
    },
    hasFullPaths: true,
    details: ({ code, expected, options }) => ({
      isMismatch: code !== "custom" && code !== "invalid_union",
      literals: code === "invalid_literal" ? [expected] : options
    }),
    sawValue: ({ code, received }) =>
      code.startsWith("too_") ||
      code === "invalid_string" ||
      ![undefined, "undefined", "nan"].includes(received as string)
  }
}

/** Zod 3 has no class for the error about a promise in a synchronous parse, so it is made to throw its own to compare. */
export const isZod3AsyncError = (schema: Zod3Schema, error: unknown): boolean => {
  const message = messageOf(error)
  if (message === undefined) return false
  const takesNothing = schema.optional()
  return (["refine", "transform"] as const).some((step) => {
    try {
      takesNothing[step](() => Promise.resolve(true)).safeParse(undefined)
      return false
    } catch (own) {
      return messageOf(own) === message
    }
  })
}
