import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { hasProperty, isPromiseLike } from "effect/Predicate"
import { runNow } from "#seam/effect"
import { excessWording, isSchema, legacyAdvice, type ParseOptions, parser } from "#seam/schema"
import { type Issue, type Outcome, Pending, Rejected } from "../../internal/outcome.js"
import type { AnySchema, Options, StandardResult, StandardSchema } from "../model.js"
import { reject } from "./standardIssues.js"
import { isZodAsyncError, type Validate, zodValidator } from "./zod.js"

/** Any kind of schema, ready to run. What a schema's own code throws, it throws on. */
export type Decoder = (input: unknown) => Outcome

const ignore = (): undefined => undefined

const asynchronous = (caller: string, cause?: unknown): TypeError =>
  new TypeError(`${caller}: the schema is asynchronous; use ${caller}Effect`, cause === undefined ? {} : { cause })

type Reject = (input: unknown, issues: NonNullable<StandardResult<unknown>["issues"]>, waited: boolean) => Rejected

const fromValidate = (validate: Validate, onIssues: Reject, onPromise?: (input: unknown) => never): Decoder => {
  const settle = (input: unknown, result: StandardResult<unknown>, waited: boolean): Outcome =>
    result.issues ? onIssues(input, result.issues, waited) : result.value
  return (input) => {
    const result = validate(input)
    if (!isPromiseLike(result)) return settle(input, result, false)
    // Nothing may come to await it.
    result.then(undefined, ignore)
    if (onPromise !== undefined) return onPromise(input)
    return new Pending(
      Effect.map(
        Effect.promise(() => result),
        (settled) => settle(input, settled, true)
      )
    )
  }
}

const fromStandardSchema = (
  caller: string,
  schema: StandardSchema<unknown>,
  mayWait: boolean,
  onIssues: Reject
): Decoder => {
  const standard = schema["~standard"]
  const zod = zodValidator(schema, mayWait)
  const validate = zod ?? ((input: unknown) => standard.validate(input))
  if (mayWait) return fromValidate(validate, onIssues)
  const decode = fromValidate(validate, onIssues, (input) => {
    // Zod 3 answers with a promise when a check throws, too. Its own parser throws the real error.
    if (zod === undefined && standard.vendor === "zod" && hasProperty(schema, "safeParse")) {
      ;(schema.safeParse as (input: unknown) => unknown)(input)
    }
    throw asynchronous(caller)
  })
  if (standard.vendor !== "zod") return decode
  return (input) => {
    try {
      return decode(input)
    } catch (error) {
      throw isZodAsyncError(error) ? asynchronous(caller, error) : error
    }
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

const fromEffectSchema = (caller: string, parse: Decoder, mayWait: boolean): Decoder =>
  mayWait
    ? parse
    : (input) => {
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
  if (isSchema(schema)) {
    // A class inherits the member from its parent, whose fields are not its own.
    return parseOptions === undefined && Object.hasOwn(schema, "~standard") && isStandard(schema)
      ? fromStandardSchema(caller, schema, mayWait, rejectAsEffect(schema))
      : fromEffectSchema(caller, parser(schema, parseOptions), mayWait)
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
  return fromStandardSchema(caller, schema, mayWait, (input, issues) => reject(schema, input, issues))
}

export const toEffect = (outcome: Outcome): Effect.Effect<Outcome, never, unknown> =>
  outcome instanceof Pending ? outcome.effect : Effect.succeed(outcome)
