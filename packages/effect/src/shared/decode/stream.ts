import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import * as Result from "#seam/result"
import { batches, flattenArrays, paginate } from "#seam/stream"
import type { Validation } from "../contexts/validation.js"
import { checkOptions } from "../engine/scheduler.js"
import { type Outcome, Pending, Rejected } from "../internal/outcome.js"
import { type Decoder, toDecoder, toEffect } from "./internal/decoder.js"
import { maxIssuesOf, Quota } from "./internal/gather.js"
import type { AnySchema, Issue, Options, Services, Type } from "./model.js"

/** What `stream` takes. */
export interface StreamOptions extends Options {
  /** How many rows an asynchronous schema may work on at once. The default is one. Rows keep their order. */
  readonly concurrency?: number | "unbounded" | undefined
}

type Row = Result.Result<unknown, ReadonlyArray<Issue>>

/** Adds the element for the next row, if it gets one. */
type Emit = (outcome: Outcome, into: Array<Row>) => Array<Row>

/**
 * Passes on whole runs of rows that decode at once. A row that has to wait, or whose schema throws, ends the run, so
 * that the rows before it get out first.
 */
const inRuns = (start: Decoder, rows: ReadonlyArray<unknown>, emit: Emit): Stream.Stream<Row, never, unknown> => {
  let index = 0
  type Held = Effect.Effect<Outcome, never, unknown> | undefined
  type Page = readonly [Array<Row>, Option.Option<Held>]
  const run = (): Page => {
    const page: Array<Row> = []
    try {
      while (index < rows.length) {
        const outcome = start(rows[index++])
        if (outcome instanceof Pending) return [page, Option.some(outcome.effect)]
        emit(outcome, page)
      }
      return [page, Option.none()]
    } catch (error) {
      return [page, Option.some(Effect.die(error))]
    }
  }
  return paginate(undefined as Held, (held) =>
    held === undefined
      ? Effect.sync(run)
      : Effect.map(held, (outcome): Page => [emit(outcome, []), Option.some(undefined)])
  )
}

/** A defect waits its turn as an exit, or it would interrupt the rows before it. No row is started after one. */
const sideBySide = <E, R>(
  start: Decoder,
  rows: Stream.Stream<unknown, E, R>,
  concurrency: number | "unbounded",
  emit: Emit
): Stream.Stream<Row, E, unknown> => {
  let broken: Exit.Exit<Outcome> | undefined
  const decode = (row: unknown): Effect.Effect<Exit.Exit<Outcome>, never, unknown> =>
    Effect.map(Effect.exit(Effect.suspend(() => broken ?? toEffect(start(row)))), (exit) => {
      if (Exit.isFailure(exit)) broken ??= exit
      return exit
    })
  const exits = Stream.mapEffect(rows, decode, { concurrency: concurrency === Infinity ? "unbounded" : concurrency })
  return flattenArrays(
    Stream.mapEffect(
      exits,
      Effect.map((outcome) => emit(outcome, []))
    )
  )
}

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
 */
export const stream = <S extends AnySchema<any>>(
  schema: S,
  options?: StreamOptions
): (<E, R>(rows: Stream.Stream<unknown, E, R>) => Stream.Stream<Validation<Type<S>, Issue>, E, R | Services<S>>) => {
  const decoder = toDecoder("Decode.stream", schema, options, true)
  const maxIssues = maxIssuesOf("Decode.stream", options)
  const concurrency = checkOptions("Decode.stream", options)?.concurrency ?? 1
  return <E, R>(rows: Stream.Stream<unknown, E, R>) =>
    Stream.suspend(() => {
      const quota = new Quota(maxIssues)
      let index = 0
      const fail = (issues: Array<Issue>, into: Array<Row>): Array<Row> => {
        if (issues.length > 0) into.push(Result.fail(issues))
        return into
      }
      const emit: Emit = (outcome, into) => {
        const key = index++
        if (outcome instanceof Rejected) return fail(quota.admit(outcome.issues, key), into)
        into.push(Result.succeed(outcome))
        return into
      }
      return Stream.concat(
        concurrency === 1
          ? Stream.flatMap(batches(rows), (batch) => inRuns(decoder, batch, emit))
          : sideBySide(decoder, rows, concurrency, emit),
        Stream.suspend(() => Stream.fromIterable(fail(quota.notice(), [])))
      )
      // The decoder has dropped the types that the schema gives.
    }) as Stream.Stream<never, E, R>
}
