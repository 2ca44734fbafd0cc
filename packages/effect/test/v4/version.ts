/** What the shared tests call by one name on both versions, as Effect 4 has it. */

import { Collectors, Validation } from "@traversa/effect"
import {
  Arbitrary,
  Cause,
  Combiner,
  Context,
  Effect,
  Request,
  RequestResolver,
  Result as R,
  Schema,
  SchemaGetter,
  SchemaIssue,
  SchemaTransformation,
  Stream
} from "effect"
import * as TestClock from "effect/testing/TestClock"
import { seed } from "../../../core/test/support.js"

export { TestClock }

export const Result = { ...R, name: "a Result" }

/** The names of the instances for `Result`, and those that only this version has. */
export const names = { result: "result", flipped: "resultFailure" }
export const ownContexts = () => ({})
export const ownContainers = {}
export const results = Collectors.results
export const fromResult = Validation.fromResult
export const makeCombiner = Combiner.make
export const sides = (values, errors) => [values, errors]

export const { forkChild: fork, forkDetach: forkDetached, result: toResult, yieldNow } = Effect
/** Gives a function that runs an effect as the calling fiber would. */
export const captureRunner = Effect.map(Effect.context(), Effect.runPromiseExitWith)
export const currentFiber = Effect.withFiber(Effect.succeed)
export const acquiring = (acquire, release) => Stream.scoped(Stream.fromEffect(Effect.acquireRelease(acquire, release)))
export const { flattenIterable: flattenArrays, unwrap: unwrapScoped } = Stream
export const onTestClock = Effect.provide(TestClock.layer())
export const makeService = (name) => Context.Service(name)

/** The errors and the defects of a cause in its order, and whether it has an interruption. */
export const reasonsOf = ({ reasons }) => ({
  errors: reasons.filter(Cause.isFailReason).map((reason) => reason.error),
  defects: reasons.filter(Cause.isDieReason).map((reason) => reason.defect),
  isInterrupted: reasons.some(Cause.isInterruptReason)
})

/** A value that belongs to a fiber. */
export const makeLocal = (initial) => {
  const reference = Context.Reference("local", { defaultValue: () => initial })
  return {
    get: Effect.service(reference),
    set: (value) =>
      Effect.withFiber((fiber) => Effect.succeed(fiber.setContext(Context.add(fiber.context, reference, value))))
  }
}

/** An effect that asks for a number and gets it back, with the options under which such requests are batched. */
export const batched = (onBatch) => {
  const resolver = RequestResolver.fromFunctionBatched(
    (entries) => onBatch(entries.length) && entries.map((e) => e.request.n)
  )
  return { ask: (n) => Effect.request(Request.of()({ n }), resolver), options: {} }
}

/** `@effect/schema` needs Effect 3. */
export const legacy = undefined

export const S = {
  ...Schema,
  withMessage: (schema, message) => schema.annotate({ message }),
  check: (schema, predicate, message) => schema.check(Schema.makeFilter(predicate, message && { message })),
  checkEffect: (schema, f) =>
    schema.pipe(Schema.decode({ decode: SchemaGetter.checkEffect(f), encode: SchemaGetter.passthrough() })),
  Int: Schema.NumberFromString.check(Schema.isInt()),
  transform: (f) =>
    Schema.Number.pipe(Schema.decode(SchemaTransformation.transform({ decode: (n) => f(n), encode: (n) => n }))),
  named: (schema, identifier) => schema.annotate({ identifier }),
  toStandard: (schema, parseOptions) => Schema.toStandardSchemaV1(schema, { parseOptions }),
  /** `id` from the lower case of `code`, and an `Option` of a `parent` from `up`. */
  Renamed: Schema.Struct({
    id: Schema.String.pipe(Schema.decode(SchemaTransformation.toLowerCase())),
    parent: Schema.String.pipe(
      Schema.decodeTo(
        Schema.NullOr(Schema.String),
        SchemaTransformation.transform({ decode: (s) => s || null, encode: String })
      ),
      Schema.decodeTo(Schema.OptionFromNullOr(Schema.String))
    ),
    size: Schema.Number
  }).pipe(Schema.encodeKeys({ id: "code", parent: "up" })),
  inJson: (schema) => Schema.fromJsonString(Schema.toCodecJson(schema)),
  equivalence: Schema.toEquivalence,
  formatter: Schema.toFormatter,
  samples: (schema, count) => Effect.runSync(Arbitrary.sampleEffect(Arbitrary.schema(schema), { seed, count })),
  jsonSchema: (schema) => {
    const { definitions, schema: root } = Schema.toJsonSchemaDocument(schema)
    return { ...root, $defs: definitions }
  },
  decodeResult: Schema.decodeUnknownResult,
  encodeResult: Schema.encodeResult,
  /** The issues of a failed result, as Effect's own formatter lists them. */
  issuesOf: (result) => SchemaIssue.makeFormatterStandardSchemaV1()(result.failure.issue).issues
}
