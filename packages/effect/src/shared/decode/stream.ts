import { isNonEmptyArray } from "effect/Array"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { Validation } from "../contexts/validation.js"
import { checkOptions } from "../engine/scheduler.js"
import { type Decoder, type Outcome, toDecoder } from "./internal/decoder.js"
import { maxIssuesOf, Quota } from "./internal/gather.js"
import type { AnySchema, Context, Issue, Options, Type } from "./model.js"

/** What `stream` takes. */
export interface StreamOptions extends Options {
  /** How many rows an asynchronous schema may work on at once. The default is one. Rows keep their order. */
  readonly concurrency?: number | "unbounded" | undefined
}

/** Passes on whole runs of rows that decode at once, and each that has to wait as soon as it is ready. */
const decodeChunk = ({ start }: Decoder, rows: ReadonlyArray<unknown>): Stream.Stream<Outcome, never, unknown> =>
  Stream.paginateChunkEffect(0, (from) => {
    const outcomes: Array<Outcome> = []
    const page = (): readonly [Chunk.Chunk<Outcome>, Option.Option<number>] => {
      const next = from + outcomes.length
      return [Chunk.unsafeFromArray(outcomes), next < rows.length ? Option.some(next) : Option.none()]
    }
    while (from + outcomes.length < rows.length) {
      const started = start(rows[from + outcomes.length])
      if (!Either.isEither(started)) {
        return Effect.map(Effect.either(started), (outcome) => (outcomes.push(outcome), page()))
      }
      outcomes.push(started as Outcome)
    }
    return Effect.sync(page)
  })

/**
 * Decodes a stream of rows in constant memory: a `Validation` for each, whose issues' paths start with the row's index.
 * Past `maxIssues` bad rows are left out while good ones flow on, and a last element says how many issues were cut.
 *
 * @example
 * ```ts
 * const rows = Decode.stream(Schema.NumberFromString)(Stream.make("1", "x", "3"))
 * const good = Stream.filterMap(rows, Either.getRight)
 * assert.deepStrictEqual([...(await Effect.runPromise(Stream.runCollect(good)))], [1, 3])
 * ```
 */
export const stream = <S extends AnySchema<any>>(
  schema: S,
  options?: StreamOptions
): (<E, R>(rows: Stream.Stream<unknown, E, R>) => Stream.Stream<Validation<Type<S>, Issue>, E, R | Context<S>>) => {
  const decoder = toDecoder("Decode.stream", schema)
  const maxIssues = maxIssuesOf("Decode.stream", options)
  const concurrency = checkOptions("Decode.stream", options)?.concurrency ?? 1
  return <E, R>(rows: Stream.Stream<unknown, E, R>) =>
    Stream.suspend(() => {
      const quota = new Quota(maxIssues)
      let index = 0
      const failure = (issues: Array<Issue>): Array<Outcome> => (isNonEmptyArray(issues) ? [Either.left(issues)] : [])
      const number = (outcome: Outcome): Array<Outcome> => {
        const key = index++
        return Either.isRight(outcome) ? [outcome] : failure(quota.admit(outcome.left, key))
      }
      const outcomes =
        concurrency === 1
          ? Stream.flatMap(Stream.chunks(rows), (chunk) => decodeChunk(decoder, Chunk.toReadonlyArray(chunk)))
          : Stream.mapEffect(rows, (row) => Effect.either(Effect.suspend(() => decoder.start(row))), {
              concurrency: concurrency === Infinity ? "unbounded" : concurrency
            })
      return Stream.concat(
        Stream.mapChunks(outcomes, (chunk) => Chunk.unsafeFromArray(Chunk.toReadonlyArray(chunk).flatMap(number))),
        Stream.suspend(() => Stream.fromIterable(failure(quota.notice())))
      )
      // The decoder has dropped the types that the schema gives.
    }) as Stream.Stream<never, E, R>
}
