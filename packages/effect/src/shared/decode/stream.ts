import * as Stream from "effect/Stream"
import * as Result from "#seam/result"
import type { Validation } from "../validation/model.js"
import { checkOptions } from "../scheduler/perform.js"
import { type Outcome, type Parsed, ParseFailure } from "../internal/outcome.js"
import { toDecoder } from "./internal/decoder.js"
import { quotaOf } from "./internal/gather.js"
import type { AnySchema, Issue, Options, Services, Type } from "./model.js"
import { decodePages } from "./internal/pages/decodePages.js"

/**
 * What `stream` takes.
 *
 * @category models
 */
export interface StreamOptions extends Options {
  /** How many rows an asynchronous schema may work on at once. The default is one. Rows keep their order. */
  readonly concurrency?: number | "unbounded" | undefined
}

type Row = Result.Result<Parsed, ReadonlyArray<Issue>>

/**
 * Decodes a stream of rows in constant memory: a `Validation` for each, whose issues' paths start with the row's index.
 * Past `maxIssues` bad rows are left out while good ones flow on, and a last element says how many issues were cut.
 *
 * @example
 * ```ts
 * const rows = Decode.stream(Schema.Number)(Stream.make(1, "x", 3))
 * const places = Stream.map(rows, (row) => Validation.errors(row).map((issue) => issue.path))
 * assert.deepStrictEqual([...(await Effect.runPromise(Stream.runCollect(places)))], [[], [[1]], []])
 * ```
 *
 * @category decoding
 */
export const stream = <S extends AnySchema<any>>(
  schema: S,
  options?: StreamOptions
): (<E, R>(rows: Stream.Stream<unknown, E, R>) => Stream.Stream<Validation<Type<S>, Issue>, E, R | Services<S>>) => {
  const decoder = toDecoder("Decode.stream", schema, options)
  const makeQuota = quotaOf("Decode.stream", options)
  const concurrency = checkOptions("Decode.stream", options)?.concurrency
  return <E, R>(rows: Stream.Stream<unknown, E, R>) =>
    Stream.suspend(() => {
      const quota = makeQuota()
      const addRows = (outcome: Outcome, _: unknown, index: number, page: Array<Row>): void => {
        if (!(outcome instanceof ParseFailure)) {
          page.push(Result.succeed(outcome))
          return
        }
        const issues = quota.admit(outcome.issues, index)
        if (issues.length > 0) page.push(Result.fail(issues))
      }
      const decoded = decodePages(rows, decoder, { concurrency, addRows })
      const notice = Stream.suspend(() => Stream.fromIterable(quota.notice().map((issue) => Result.fail([issue]))))
      return Stream.concat(decoded, notice)
      // The decoder has dropped the types that the schema gives.
    }) as Stream.Stream<never, E, R>
}
