/** What the shared tests call by one name on both versions, as Effect 3 has it. */

import * as Legacy from "@effect/schema/Schema"
import * as Semigroup from "@effect/typeclass/Semigroup"
import { Applicatives, Collectors, Validation } from "@traversa/effect"
import { toStandard } from "@traversa/effect/LegacySchema"
import {
  Arbitrary,
  Cause,
  Context,
  Effect,
  Either,
  FastCheck,
  FiberRef,
  JSONSchema,
  List,
  Option,
  ParseResult,
  Pretty,
  Request,
  RequestResolver,
  Runtime,
  Schema,
  Stream,
  TestContext
} from "effect"
import { seed } from "../../../core/test/support.js"

export { TestClock } from "effect"

export const Result = {
  ...Either,
  succeed: Either.right,
  fail: Either.left,
  isResult: Either.isEither,
  isSuccess: Either.isRight,
  getSuccess: Either.getRight,
  name: "an Either"
}

/** The names of the instances for `Result`, and those that only this version has. */
export const names = { result: "either", flipped: "eitherLeft" }
export const ownContexts = (choice, listed) => ({
  list: {
    F: Applicatives.list,
    sample: choice(List.fromIterable),
    run: listed,
    only: List.unsafeHead,
    stop: List.empty
  }
})
export const ownContainers = { list: [List.fromIterable, List.toArray] }
export const results = Collectors.eithers
export const fromResult = Validation.fromEither
export const makeCombiner = Semigroup.make
export const sides = (values, errors) => [errors, values]

export const { either: toResult, fork, forkDaemon: forkDetached } = Effect
/** Gives a function that runs an effect as the calling fiber would. */
export const captureRunner = Effect.map(Effect.runtime(), (runtime) => Runtime.runPromiseExit(runtime))
export const currentFiber = Effect.withFiberRuntime(Effect.succeed)
export const yieldNow = Effect.yieldNow()
export const acquiring = Stream.acquireRelease
export const { flattenIterables: flattenArrays, unwrapScoped } = Stream
export const onTestClock = Effect.provide(TestContext.TestContext)
export const makeService = (name) => Context.GenericTag(name)

/** The errors and the defects of a cause in its order, and whether it has an interruption. */
export const reasonsOf = (cause) => ({
  errors: [...Cause.failures(cause)],
  defects: [...Cause.defects(cause)],
  isInterrupted: Cause.isInterrupted(cause)
})

/** A value that belongs to a fiber. */
export const makeLocal = (initial) => {
  const ref = FiberRef.unsafeMake(initial)
  return { get: FiberRef.get(ref), set: (value) => FiberRef.set(ref, value) }
}

/** An effect that asks for a number and gets it back, with the options under which such requests are batched. */
export const batched = (onBatch) => {
  const resolver = RequestResolver.fromFunctionBatched(
    (requests) => onBatch(requests.length) && requests.map((r) => r.n)
  )
  return { ask: (n) => Effect.request(Request.of()({ n }), resolver), options: { batching: true } }
}

/** `Schema` in the words of Effect 4. The argument may also be `@effect/schema`'s. */
const dialectOf = (S) => ({
  Array: S.Array,
  Boolean: S.Boolean,
  Literal: S.Literal,
  NullOr: S.NullOr,
  Number: S.Number,
  String: S.String,
  Struct: S.Struct,
  suspend: S.suspend,
  optional: S.optional,
  Tuple: (elements) => S.Tuple(...elements),
  FiniteFromString: S.NumberFromString,
  Literals: (literals) => S.Literal(...literals),
  Union: (members) => S.Union(...members),
  withMessage: (schema, message) => schema.annotations({ message: () => message }),
  check: (schema, predicate, message) => schema.pipe(S.filter(predicate, message && { message: () => message })),
  checkEffect: (schema, f) => schema.pipe(S.filterEffect(f))
})

export const legacy = { S: dialectOf(Legacy), toStandard }

export const S = {
  ...dialectOf(Schema),
  Unknown: Schema.Unknown,
  Int: Schema.compose(Schema.NumberFromString, Schema.Int),
  transform: (f) => Schema.transform(Schema.Number, Schema.Number, { decode: (n) => f(n), encode: (n) => n }),
  named: (schema, identifier) => schema.annotations({ identifier }),
  toStandard: Schema.standardSchemaV1,
  /** `id` from the lower case of `code`, and an `Option` of a `parent` from `up`. */
  Renamed: Schema.Struct({
    id: Schema.propertySignature(Schema.Lowercase).pipe(Schema.fromKey("code")),
    parent: Schema.propertySignature(Schema.OptionFromNonEmptyTrimmedString).pipe(Schema.fromKey("up")),
    size: Schema.Number
  }),
  inJson: Schema.parseJson,
  equivalence: Schema.equivalence,
  formatter: Pretty.make,
  samples: (schema, numRuns) => FastCheck.sample(Arbitrary.make(schema), { seed, numRuns }),
  jsonSchema: JSONSchema.make,
  decodeEffect: Schema.decode,
  decodeResult: Schema.decodeUnknownEither,
  encodeResult: Schema.encodeEither,
  /** The issues of a failed result, as Effect's own formatter lists them. */
  issuesOf: (result) => ParseResult.ArrayFormatter.formatErrorSync(Option.getOrThrow(Either.getLeft(result)))
}
