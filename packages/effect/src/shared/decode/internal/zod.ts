/**
 * Zod's standard `validate` tries a schema synchronously, swallows whatever that throws, and starts again
 * asynchronously. So checks run twice, and a real error passes for a wait. Zod 4 has a way in beneath it, read by shape.
 */

import { hasProperty } from "effect/Predicate"
import type { Outcome } from "../../internal/outcome.js"
import type { StandardResult, StandardSchema } from "../model.js"
import { awaiting } from "./awaiting.js"
import { reject } from "./standardIssues.js"

interface Payload {
  readonly value: unknown
  readonly issues: ReadonlyArray<{ readonly input?: unknown }>
}

interface Zod4 extends StandardSchema<unknown> {
  readonly _zod: { run: (payload: Payload, context: object) => Payload | Promise<Payload> }
  readonly clone: () => Zod4
}

/** Whether Zod threw this because a synchronous parse met a promise. */
export const isZodAsyncError = (error: unknown): boolean =>
  hasProperty(error, "message") &&
  /^(Encountered Promise during|Async\w* \w+ encountered during|Synchronous parse encountered)/.test(
    String(error.message)
  )

/** Runs a Zod 4 schema once, and gives an outcome. If it may wait, it gives a `Pending` only where a check did wait. */
export const zodDecoder = (input: unknown, mayWait: boolean): ((value: unknown) => Outcome) | undefined => {
  if (!hasProperty(input, "_zod") || !hasProperty(input._zod, "run") || !hasProperty(input, "clone")) return undefined
  const schema = input as unknown as Zod4
  // Only Zod can word its raw issues. A private copy of the schema that passes its input on unchecked makes it do so.
  const wording = schema.clone()
  wording._zod.run = ({ value }) => value as Payload
  const finish = (value: unknown, payload: Payload): Outcome => {
    if (payload.issues.length === 0) return payload.value
    const { issues = [] } = wording["~standard"].validate(payload) as StandardResult<unknown>
    return reject(
      schema,
      value,
      issues.map((issue, i) => Object.assign(issue, { input: payload.issues[i]!.input }))
    )
  }
  const internals = schema._zod
  return (value) => {
    const payload = internals.run({ value, issues: [] }, { async: mayWait, reportInput: true })
    return "then" in payload ? awaiting(payload, (settled) => finish(value, settled)) : finish(value, payload)
  }
}
