/**
 * The benchmarks are compiled once, against Effect 3. A process for Effect 4 gets the other packages from a resolve
 * hook, and finds here what Effect 4 calls by other names.
 */

import { Applicatives } from "@traversa/effect"
import * as effect from "effect"
import type { Effect, Either, Schema } from "effect"

export const isEffect4 = "Result" in effect

/** The member of a module that has one of these names, with the type of the first. */
const either = <M extends object, K extends keyof M>(module: M, name: K, other: string): M[K] =>
  module[(isEffect4 ? other : name) as K]

const Results = either(effect, "Either", "Result")

export const Result = {
  all: Results.all,
  liftPredicate: Results.liftPredicate,
  map: Results.map,
  merge: Results.merge,
  isSuccess: either(Results, "isRight", "isSuccess"),
  succeed: either(Results, "right", "succeed"),
  fail: either(Results, "left", "fail"),
  applicative: either(Applicatives, "either", "result")
}

export const validateAll = either(effect.Effect, "validateAll", "validate")
export const toResult = either(effect.Effect, "either", "result")
export const yieldNow = isEffect4
  ? (effect.Effect.yieldNow as unknown as Effect.Effect<void>)
  : effect.Effect.yieldNow()

const unsafeMake = either(effect.Deferred, "unsafeMake", "makeUnsafe")
const noFiber = (effect as Partial<typeof effect>).FiberId?.none as effect.FiberId.FiberId
export const makeDeferred = <A>(): effect.Deferred.Deferred<A> => unsafeMake<A>(noFiber)

export const makeSemaphore: typeof Effect.unsafeMakeSemaphore = isEffect4
  ? (effect as unknown as { Semaphore: { makeUnsafe: never } }).Semaphore.makeUnsafe
  : effect.Effect.unsafeMakeSemaphore

/** Effect's own decoder of a value, with all errors. */
export const resultDecoder = <A>(schema: Schema.Schema<A>): ((input: unknown) => Either.Either<A, never>) =>
  either(effect.Schema, "decodeUnknownEither", "decodeUnknownResult")(schema, { errors: "all" }) as never

/** The same as an effect. */
export const effectDecoder = <A>(schema: Schema.Schema<A>): ((input: unknown) => Effect.Effect<A, unknown>) =>
  either(effect.Schema, "decodeUnknown", "decodeUnknownEffect")(schema, { errors: "all" })

/** Adds a check that is an effect. */
export const checkEffect = <A>(schema: Schema.Schema<A>, check: () => Effect.Effect<boolean>): Schema.Schema<A> => {
  if (!isEffect4) return effect.Schema.filterEffect(schema, check)
  const { Schema: Schema4, SchemaGetter } = effect as unknown as {
    Schema: { decode: (getters: object) => (self: unknown) => never }
    SchemaGetter: Record<"checkEffect" | "passthrough", (check?: unknown) => unknown>
  }
  return Schema4.decode({ decode: SchemaGetter.checkEffect(check), encode: SchemaGetter.passthrough() })(schema)
}

/** Effect's own decoder of an array with all errors, and the paths of the issues in its result. */
export const arrayDecoder = (
  row: Schema.Schema<any>
): {
  readonly decode: (rows: unknown) => Either.Either<unknown, unknown>
  readonly paths: (error: never) => Array<unknown>
} => {
  type Issues = ReadonlyArray<{ readonly path: unknown }>
  const { SchemaIssue } = effect as unknown as {
    SchemaIssue: { makeFormatterStandardSchemaV1: () => (issue: unknown) => { issues: Issues } }
  }
  const format = (error: effect.ParseResult.ParseError): Issues =>
    isEffect4
      ? SchemaIssue.makeFormatterStandardSchemaV1()(error.issue).issues
      : effect.ParseResult.ArrayFormatter.formatErrorSync(error)
  return {
    decode: resultDecoder(effect.Schema.Array(row)),
    paths: (error) => format(error).map(({ path }) => path)
  }
}

/** `@effect/typeclass`, which loads only beside Effect 3. */
export const typeclass = isEffect4
  ? undefined
  : {
      traverse: (await import("@effect/typeclass/data/Array")).Traversable.traverse,
      option: (await import("@effect/typeclass/data/Option")).Applicative,
      either: (await import("@effect/typeclass/data/Either")).Applicative
    }

interface Encoding {
  readonly Csv: { readonly decodeSchema: (schema: unknown) => (options: { readonly headers: true }) => never }
}

// The name is in a variable, because Effect 3 has no such module for the compiler to find.
const encodingModule = "effect/encoding"
const encoding = isEffect4 ? ((await import(encodingModule)) as Encoding) : undefined

/** The rows of a file by Effect 4's own CSV reader. */
export const decodeWithEffectCsv = (
  row: Schema.Schema<any>,
  bytes: effect.Stream.Stream<Uint8Array>
): effect.Stream.Stream<unknown> =>
  effect.Stream.pipeThroughChannel(bytes, encoding!.Csv.decodeSchema(row)({ headers: true })) as never
