import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { hasProperty } from "effect/Predicate"
import { runNow } from "#seam/effect"
import { excessWording, isSchema, legacyAdvice, type ParseOptions, parser } from "#seam/schema"
import { type Issue, type Outcome, Pending, Rejected } from "../../internal/outcome.js"
import type { AnySchema, Options, StandardResult, StandardSchema } from "../model.js"
import { awaiting } from "./awaiting.js"
import { reject } from "./standardIssues.js"
import { isZodAsyncError, zodDecoder } from "./zod.js"

/** Any kind of schema, ready to run. What a schema's own code throws, it throws on. */
export type Decoder = (input: unknown) => Outcome

const asynchronous = (caller: string, cause?: unknown): TypeError =>
  new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`, cause === undefined ? {} : { cause })

type Reject = (input: unknown, issues: NonNullable<StandardResult<unknown>["issues"]>, waited: boolean) => Rejected

const fromStandardSchema = ({ "~standard": standard }: StandardSchema<unknown>, onIssues: Reject): Decoder => {
  const settle = (input: unknown, result: StandardResult<unknown>, waited: boolean): Outcome =>
    result.issues ? onIssues(input, result.issues, waited) : result.value
  return (input) => {
    const result = standard.validate(input)
    return "then" in result ? awaiting(result, (settled) => settle(input, settled, true)) : settle(input, result, false)
  }
}

/** For a Standard Schema, a promise is the end of a synchronous form. */
const refusePromises = (caller: string, schema: StandardSchema<unknown>, decode: Decoder): Decoder => {
  const isZod = schema["~standard"].vendor === "zod"
  return (input) => {
    try {
      const outcome = decode(input)
      if (!(outcome instanceof Pending)) return outcome
      // Zod 3 answers with a promise when a check throws, too. Its own parser throws the real error.
      if (isZod && hasProperty(schema, "safeParse")) (schema.safeParse as Decoder)(input)
    } catch (error) {
      throw isZod && isZodAsyncError(error) ? asynchronous(caller, error) : error
    }
    throw asynchronous(caller)
  }
}

/**
 * An Effect schema that was made a Standard Schema hides its options, so only its `validate` can judge a value. That
 * lists a fault once for each member of a union, so a value that it rejects is parsed again to choose among them.
 */
const rejectAsEffect = (schema: Parameters<typeof parser>[0]): Reject => {
  const [lenient, strict] = [parser(schema, undefined), parser(schema, { onExcessProperty: "error" })]
  const placeOf = ({ path }: Issue): string => JSON.stringify(path.map(String))
  return (input, reported, waited) => {
    const { issues } = reject(undefined, input, reported)
    const messages = new Map<string, Array<Issue>>()
    for (const issue of issues) messages.set(placeOf(issue), [...(messages.get(placeOf(issue)) ?? []), issue])
    const parse = issues.some(({ message }) => excessWording.test(message)) ? strict : lenient
    const again = waited ? undefined : parse(input)
    const chosen = (again instanceof Rejected ? again.issues : []).flatMap((issue) => {
      const there = messages.get(placeOf(issue))
      if (there === undefined) return messages.has(placeOf({ ...issue, path: issue.path.slice(0, -1) })) ? [issue] : []
      // Its own message may come from a hook among the options. It stands unless it is huge, or ours only adds to it.
      const { message } = there[0]!
      return [
        there.length > 1 || message.length > 1000 || issue.message.startsWith(message) ? issue : { ...issue, message }
      ]
    })
    return new Rejected(chosen.length > 0 ? chosen : Array.from(messages.values(), (there) => there[0]!))
  }
}

/** The effect of an Effect schema may not need to wait, so a synchronous form tries it. */
const runEffects =
  (caller: string, parse: Decoder): Decoder =>
  (input) => {
    const outcome = parse(input)
    if (!(outcome instanceof Pending)) return outcome
    const exit = runNow(outcome.effect as Effect.Effect<Outcome>)
    if (exit === undefined) throw asynchronous(caller)
    if (exit._tag === "Failure") throw Cause.squash(exit.cause)
    return exit.value
  }

const isStandard = (u: unknown): u is StandardSchema<unknown> =>
  hasProperty(u, "~standard") && hasProperty(u["~standard"], "validate")

/** With `mayWait`, the decoder starts at the call and gives a `Pending` if it has to wait. Without, that is an error. */
export const toDecoder = (
  caller: string,
  schema: AnySchema<any>,
  options: Options | undefined,
  mayWait: boolean
): Decoder => {
  const parseOptions: ParseOptions | undefined = options?.parseOptions
  // A class inherits the member from its parent, whose fields are not its own.
  if (isSchema(schema) && (parseOptions !== undefined || !Object.hasOwn(schema, "~standard") || !isStandard(schema))) {
    const parse = parser(schema, parseOptions)
    return mayWait ? parse : runEffects(caller, parse)
  }
  if (!isStandard(schema)) {
    const isLegacy = hasProperty(schema, Symbol.for("@effect/schema/Schema"))
    throw new TypeError(`${caller}: ${isLegacy ? legacyAdvice : "expected an effect/Schema or a Standard Schema"}`)
  }
  if (parseOptions !== undefined) {
    throw new TypeError(
      `${caller}: parseOptions is for an effect/Schema; set the options of any other in its own library`
    )
  }
  const onIssues: Reject = isSchema(schema) ? rejectAsEffect(schema) : (input, issues) => reject(schema, input, issues)
  const decode = zodDecoder(schema, mayWait) ?? fromStandardSchema(schema, onIssues)
  return mayWait ? decode : refusePromises(caller, schema, decode)
}

export const toEffect = (outcome: Outcome): Effect.Effect<Outcome, never, unknown> =>
  outcome instanceof Pending ? outcome.effect : Effect.succeed(outcome)
