/** From a stream of inputs to pages of accepted and rejected rows. The forms of table that can wait all run on this. */

import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { withIsSync } from "#seam/effect"
import { flattenArrays } from "#seam/stream"
import { type Outcome, ParseFailure } from "../../../internal/outcome.js"
import { checkOptions } from "../../../scheduler/perform.js"
import type { AnySchema, RowLabel } from "../../model.js"
import { type TableRow, type TableStreamOptions, TooManyRejected } from "../../table/model.js"
import { type Decoder, toDecoder } from "../decoder.js"
import { decodePages, type Paging } from "../pages/decodePages.js"
import { failingLast, pageSize } from "../pages/page.js"
import { fromIterable } from "../pages/source.js"
import { Constraints } from "./constraints.js"
import { type Candidate, insertBatch } from "./queries.js"
import { toRules } from "./rules.js"
import type { HeadingOf } from "./violations.js"

type Pages<Row> = Stream.Stream<Array<Row>, unknown, unknown>

/** For how many milliseconds, on the fiber's clock, rows that arrive one by one wait for others to share their query. */
const batchMillis = 10

/** Under `runSync` no timer can fire, and Effect 4 cannot run the fibers of `groupedWithin`, so only the count decides. */
const inBatches = <A, R>(rows: Stream.Stream<A, never, R>): Stream.Stream<Iterable<A>, never, R> =>
  Stream.unwrap(
    withIsSync((isSync) =>
      Effect.succeed<Stream.Stream<Iterable<A>, never, R>>(
        isSync ? Stream.grouped(rows, pageSize) : Stream.groupedWithin(rows, pageSize, batchMillis)
      )
    )
  )

const tooManyRejected = (count: number): TooManyRejected =>
  new TooManyRejected({ count, message: `stopped after ${count} rejected ${count === 1 ? "row" : "rows"}` })

/**
 * Fails after the page in which `stopAfter` is reached. It fails while the source is still open, so that the finalizers
 * of the source see a failure, and one that commits does not.
 */
const stopping = <Row>(pages: Pages<Row>, stopAfter: number, isDone: () => boolean): Pages<Row> => {
  if (stopAfter === Infinity) return pages
  return Stream.flatMap(pages, (page) =>
    isDone() ? Stream.concat(Stream.succeed(page), Stream.fail(tooManyRejected(stopAfter))) : Stream.succeed(page)
  )
}

export interface TableRun<I> {
  readonly pages: Pages<TableRow<unknown, I>>
  /** The same rows one by one, in chunks of no more than `pageSize`. */
  readonly rows: Stream.Stream<TableRow<unknown, I>, unknown, unknown>
  /** Whether `stopAfter` has been reached. */
  readonly isDone: () => boolean
}

/** What a reader of files adds to one run. */
export interface FileHooks<I> {
  readonly adapt: (decode: Decoder) => (input: I) => Outcome
  readonly headingOf: HeadingOf<I>
  /** Serves unless the user has given one. */
  readonly rowLabel: RowLabel
}

/** Checks the options at the call, and gives a function that makes one run. */
export const prepareTable = <I>(
  caller: string,
  schema: AnySchema<any>,
  options: TableStreamOptions<any, I, unknown, unknown> = {}
): ((inputs: Stream.Stream<I, unknown, unknown>, hooks?: FileHooks<I>) => TableRun<I>) => {
  const withDecoder = toDecoder(caller, schema, options)
  const rules = toRules(caller, options, true)
  const rulesWithQueries = [...rules.unique, ...rules.references].filter(({ query }) => query !== undefined)
  const { stopAfter } = rules
  const { concurrency, ordered, row: select } = checkOptions(caller, options)
  const selecting = select && ((decode: Decoder) => (input: I) => decode(select(input)))

  const decodeInBatches = (
    inputs: Stream.Stream<I, unknown, unknown>,
    paging: Omit<Paging<I, never>, "addRows">
  ): Stream.Stream<Iterable<Candidate<I>>, unknown, unknown> => {
    // A batch is read before its rows are checked. But the rows that do not decode may be enough to stop by themselves.
    let failures = 0
    const isDone = (): boolean => failures >= stopAfter
    const addRows = (outcome: Outcome, input: I, index: number, page: Array<Candidate<I>>): void => {
      if (outcome instanceof ParseFailure) failures++
      page.push({ outcome, input, index })
    }
    const pages = stopping(decodePages(inputs, withDecoder, { ...paging, addRows, isDone }), stopAfter, isDone)
    return failingLast(flattenArrays(pages), inBatches)
  }

  return (inputs, hooks) => {
    const constraints = new Constraints<I>({ ...rules, rowLabel: rules.rowLabel ?? hooks?.rowLabel }, hooks?.headingOf)
    const { insert, isDone } = constraints
    const paging = { concurrency, ordered, adapt: hooks?.adapt ?? selecting }
    const inserted =
      rulesWithQueries.length > 0
        ? Stream.mapEffect(decodeInBatches(inputs, paging), (batch) =>
            insertBatch(rulesWithQueries, constraints, Array.from(batch))
          )
        : decodePages(inputs, withDecoder, { ...paging, addRows: insert, isDone })
    if (constraints.selfReferences.length === 0) {
      const pages = stopping(inserted, stopAfter, isDone)
      return { pages, rows: flattenArrays(pages), isDone }
    }
    const leftOver = Stream.sync(() => constraints.finish())
    const pages = stopping(Stream.concat(inserted, leftOver), stopAfter, isDone)
    // One row may release any number of others, and users insert a chunk with one statement.
    return { pages, rows: Stream.flatMap(pages, (page) => fromIterable(page)), isDone }
  }
}
