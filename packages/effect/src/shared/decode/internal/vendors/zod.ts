/** Zod's standard `validate` runs checks twice and takes a throw for a wait, so its own two methods are called. */

import { hasProperty } from "effect/Predicate"
import type { Outcome } from "../../../internal/outcome.js"
import { awaiting } from "../awaiting.js"
import { reject, type Vendor } from "../standard.js"
import { isZod3AsyncError, zod3, type Zod3Schema } from "./zod3.js"
import { isZod4AsyncError, zod4, zod4Params } from "./zod4.js"

type Answer = { success: true; data: unknown } | { success: false; error: { issues: ReadonlyArray<never> } }

export interface Zod {
  readonly safeParse: (input: unknown, params?: object) => Answer
  readonly safeParseAsync: (input: unknown, params?: object) => Promise<Answer>
}

export const isZod = (schema: object): schema is Zod => hasProperty(schema, "safeParseAsync")

/** This is the test of the version that Zod's guide for library authors gives. */
const isZod3 = (schema: Zod): schema is Zod & Zod3Schema => !("_zod" in schema)

/** Whether a synchronous parse has met a promise. */
export const isZodAsyncError = (schema: Zod, error: unknown): boolean =>
  isZod3(schema) ? isZod3AsyncError(schema, error) : isZod4AsyncError(error)

export const zodDecoder = (schema: Zod, isAsync: boolean): ((input: unknown) => Outcome) => {
  const vendor: Vendor<any> = isZod3(schema) ? zod3(schema) : zod4
  const params = isZod3(schema) ? undefined : zod4Params
  const settle = (input: unknown, answer: Answer): Outcome =>
    answer.success ? answer.data : reject(vendor, input, answer.error.issues)
  return isAsync
    ? (input) => awaiting(schema.safeParseAsync(input, params), (answer) => settle(input, answer))
    : (input) => settle(input, schema.safeParse(input, params))
}
