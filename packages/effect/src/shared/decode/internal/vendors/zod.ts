/** Zod's standard `validate` runs checks twice and takes a throw for a wait, so its own two methods are called. */

import { hasProperty } from "effect/Predicate"
import { messageOf } from "../../../internal/builtIns.js"
import { type Attempt, type Outcome, parsed } from "../../../internal/outcome.js"
import { awaiting } from "../awaiting.js"
import { reject, type Vendor } from "../standard.js"
import { isZod3AsyncError, zod3, type Zod3Schema } from "./zod3.js"
import { isZod4AsyncError, zod4, zod4Params } from "./zod4.js"
import { mayWait } from "./zodWaiting.js"

type Answer = { success: true; data: unknown } | { success: false; error: { issues: ReadonlyArray<never> } }

export interface Zod {
  readonly safeParse: (input: unknown, params?: object) => Answer
  readonly safeParseAsync: (input: unknown, params?: object) => Promise<Answer>
}

export const isZod = (schema: object): schema is Zod => hasProperty(schema, "safeParseAsync")

/** This is the test of the version that Zod's guide for library authors gives. */
const isZod3 = (schema: Zod): schema is Zod & Zod3Schema => !("_zod" in schema)

const typeErrorMessageOf = (error: unknown): string | undefined =>
  hasProperty(error, "name") && error.name === "TypeError" ? messageOf(error) : undefined

/** Whether a synchronous parse has met a promise. */
export const isZodAsyncError = (schema: Zod, error: unknown): boolean =>
  isZod3(schema) ? isZod3AsyncError(schema, error) : isZod4AsyncError(error)

/**
 * The code that Zod 4 compiles for an object takes the promise of a transform for a result, and fails to read the length of
 * its issues. A function of the user's may fail in the same words, so this is only a suspicion.
 */
export const mayBeZodAsyncError = (schema: Zod, error: unknown): boolean =>
  !isZod3(schema) && /\b(?:length|issues)\b/.test(typeErrorMessageOf(error) ?? "") && mayWait(schema, false)

/** The decoders for a caller that cannot wait, and for one that can. The second makes a promise only if it has to. */
export const zodDecoders = (schema: Zod): [now: (input: unknown) => Outcome, later: (input: unknown) => Attempt] => {
  const vendor: Vendor<any> = isZod3(schema) ? zod3(schema) : zod4
  const params = isZod3(schema) ? undefined : zod4Params
  const settle = (input: unknown, answer: Answer): Outcome =>
    answer.success ? parsed(answer.data) : reject(vendor, input, answer.error.issues)
  const now = (input: unknown): Outcome => settle(input, schema.safeParse(input, params))
  // This is found at the first input, since a recursive schema may not be whole before.
  let isAsync: boolean | undefined
  const later = (input: unknown): Attempt => {
    isAsync ??= mayWait(schema, isZod3(schema))
    if (!isAsync) return now(input)
    return awaiting(schema.safeParseAsync(input, params), (answer) => settle(input, answer))
  }
  return [now, later]
}
