/** Zod's standard `validate` runs checks twice and takes a throw for a wait, so its own two methods are called. */

import { hasProperty } from "effect/Predicate"
import type { Outcome } from "../../internal/outcome.js"
import { awaiting } from "./awaiting.js"
import { isValue, reject, type StandardIssue, type Vendor } from "./standard.js"

interface ZodIssue extends StandardIssue {
  readonly code: string
  readonly input?: unknown
  readonly expected?: unknown
  readonly received?: unknown
  readonly values?: ReadonlyArray<unknown>
  readonly options?: ReadonlyArray<unknown>
  readonly errors?: ReadonlyArray<ReadonlyArray<ZodIssue>>
  readonly unionErrors?: ReadonlyArray<{ readonly issues: ReadonlyArray<ZodIssue> }>
}

type Answer = { success: true; data: unknown } | { success: false; error: { issues: ReadonlyArray<ZodIssue> } }

export interface Zod {
  readonly safeParse: (input: unknown, params?: object) => Answer
  readonly safeParseAsync: (input: unknown, params?: object) => Promise<Answer>
}

/** Zod 4 asks this error map only where the schema has no message. An issue keeps its `path` and `errors` arrays. */
const unworded = /* @__PURE__ */ new WeakMap<object, ZodIssue>()
const params = {
  // Zod sets this itself in a copy, which takes V8 five times as long if the key is new.
  async: false,
  error: (raw: ZodIssue): undefined => {
    for (const key of [raw.path, raw.errors]) if (key !== undefined) unworded.set(key, raw)
  }
}

const zod4: Vendor<ZodIssue> = {
  members: ({ code, errors }) => (code === "invalid_union" && unworded.has(errors!) ? errors : undefined),
  details: ({ code, path, values }) => ({
    isWorded: path!.length > 0 && !unworded.has(path!),
    literals: code === "invalid_value" ? values : undefined
  }),
  sawValue: ({ code, path }) => (unworded.has(path!) ? isValue(unworded.get(path!)!.input) : code.startsWith("too_"))
}

const zod3: Vendor<ZodIssue> = {
  // Zod 3 does not tell where a message is from, so any but its default is taken for the user's.
  members: ({ message, unionErrors }) => (message === "Invalid input" ? unionErrors?.map(({ issues }) => issues) : []),
  hasFullPaths: true,
  details: ({ code, expected, options }) => ({
    literals: code === "invalid_literal" ? [expected] : code === "invalid_enum_value" ? options : undefined
  }),
  sawValue: ({ code, received }) =>
    code.startsWith("too_") ||
    code === "invalid_string" ||
    ![undefined, "undefined", "nan"].includes(received as string)
}

/** Whether a synchronous parse met a promise. Zod 3 has no class for that, so it is made to throw its own to compare. */
export const isZodAsyncError = (schema: Zod, error: unknown): boolean => {
  if (!(error instanceof Error) || "_zod" in schema) return error?.constructor.name === "$ZodAsyncError"
  const nothing = (schema as unknown as { optional: () => Record<string, (f: () => unknown) => Zod> }).optional()
  return ["refine", "transform"].some((step) => {
    try {
      return !nothing[step]!(() => Promise.resolve(true)).safeParse(undefined)
    } catch (own) {
      return (own as Error).message === error.message
    }
  })
}

export const isZod = (schema: object): schema is Zod => hasProperty(schema, "safeParseAsync")

/** Only running a schema shows whether it waits, so it is parsed asynchronously wherever waiting is possible. */
export const zodDecoder = (schema: Zod, isAsync: boolean): ((input: unknown) => Outcome) => {
  const [vendor, options] = "_zod" in schema ? [zod4, params] : [zod3, undefined]
  const settle = (input: unknown, answer: Answer): Outcome =>
    answer.success ? answer.data : reject(vendor, input, answer.error.issues)
  return isAsync
    ? (input) => awaiting(schema.safeParseAsync(input, options), (answer) => settle(input, answer))
    : (input) => settle(input, schema.safeParse(input, options))
}
