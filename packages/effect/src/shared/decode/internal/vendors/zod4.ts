/** Reads the issues of Zod 4, and the public `def` of its schemas. */

import { type Declaration, entriesOf, makeFieldReader } from "../../../internal/declarations.js"
import { messageOf } from "../../../internal/builtIns.js"
import { isValue, type StandardIssue, type Vendor } from "../standard.js"

interface Zod4Schema {
  readonly def: {
    readonly type: string
    readonly shape?: Readonly<Record<PropertyKey, Zod4Schema>>
    readonly items?: ReadonlyArray<Zod4Schema>
    readonly options?: ReadonlyArray<Zod4Schema>
    readonly values?: ReadonlyArray<unknown>
    readonly entries?: Readonly<Record<string, unknown>>
    readonly innerType?: Zod4Schema
    readonly in?: Zod4Schema
    readonly getter?: () => Zod4Schema
  }
}

interface Zod4Issue extends StandardIssue {
  readonly code: string
  readonly values?: ReadonlyArray<unknown>
  readonly errors?: ReadonlyArray<ReadonlyArray<Zod4Issue>>
  /** Only an error map is given these two: the value, and the schema that raised the issue. */
  readonly input?: unknown
  readonly inst?: Zod4Schema
}

const declarationOf = ({ def }: Zod4Schema): Declaration<Zod4Schema> | undefined => {
  switch (def.type) {
    case "object":
      return { is: "struct", fields: entriesOf(def.shape!) }
    case "tuple":
      return { is: "tuple", fields: def.items!.entries() }
    case "literal":
      return { is: "literals", values: def.values! }
    case "enum":
      return { is: "literals", values: Object.values(def.entries!) }
    case "union":
      return { is: "union", members: def.options! }
    case "pipe":
      return { is: "restriction", inner: def.in! }
    case "lazy":
      return { is: "wrapper", inner: def.getter! }
    default:
      return def.innerType && { is: "wrapper", inner: () => def.innerType! }
  }
}

const fieldsOf = /* @__PURE__ */ makeFieldReader(declarationOf)

/**
 * Zod asks the error map of a parse only about issues for which the schema has no message. Those are kept here, under
 * their `path` and `errors` arrays, which are the same objects in the finished issue.
 */
const unworded = /* @__PURE__ */ new WeakMap<object, Zod4Issue>()

export const zod4Params = {
  // Zod sets this itself in a copy, which takes V8 five times as long if the key is new.
  async: false,
  error: (raw: Zod4Issue): undefined => {
    for (const key of [raw.path, raw.errors]) if (key !== undefined) unworded.set(key, raw)
  }
}

export const zod4: Vendor<Zod4Issue> = {
  union: ({ code, errors }) => {
    const raw = code === "invalid_union" ? unworded.get(errors!) : undefined
    if (raw === undefined) return undefined
    const options = raw.inst?.def.options
    const members = errors!.map((issues, i) => ({
      issues,
      fields: options?.[i] && fieldsOf(options[i], Array.isArray(raw.input))
    }))
    return { members, value: raw.input }
  },
  details: ({ code, path, values }) => ({
    isWorded: path!.length > 0 && !unworded.has(path!),
    isMismatch: code !== "custom" && code !== "invalid_union",
    literals: code === "invalid_value" ? values : undefined
  }),
  sawValue: ({ code, path }) => (unworded.has(path!) ? isValue(unworded.get(path!)!.input) : code.startsWith("too_"))
}

/** The class of Zod's own error cannot be imported here, and a minifier changes its name. Its message stays. */
export const isZod4AsyncError = (error: unknown): boolean =>
  messageOf(error)?.startsWith("Encountered Promise during synchronous parse") === true
