/** From a stream of inputs to pages of accepted and rejected rows. The forms of table that can wait all run on this. */

import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { chunksOf, flattenArrays } from "#seam/stream"
import { type Attempt, type Finding, type Outcome, ParseFailure } from "../../../internal/outcome.js"
import { inSteps } from "../../../scheduler/inSteps.js"
import { type Pacer, withPacer } from "../../../scheduler/pacer.js"
import { checkOptions } from "../../../scheduler/perform.js"
import { inBatches } from "../../../sources/batches.js"
import { pageSize } from "../../../sources/page.js"
import type { AnySchema, RowLabel } from "../../model.js"
import { type TableRow, type TableStreamOptions, TooManyRejected } from "../../table/model.js"
import { type Decoder, toDecoder } from "../decoder.js"
import { decodePages } from "../pages/decodePages.js"
import type { Paging } from "../pages/paging.js"
import { Constraints, type FileWords } from "./constraints.js"
import { rejectWith } from "./knownIssues.js"
import { type Candidate, runQueries } from "./queries.js"
import { toRules } from "./rules.js"

/** Each chunk is a page, which has no more than `pageSize` rows. */
type Pages<Row> = Stream.Stream<Row, unknown, unknown>

/** Puts after each page the rows that `next` then gives, if any. */
const afterEachPage = <Row>(pages: Pages<Row>, next: () => Pages<Row> | undefined): Pages<Row> =>
  Stream.flatMap(chunksOf(pages), (page) => {
    const rows = flattenArrays(Stream.succeed(page))
    const following = next()
    return following === undefined ? rows : Stream.concat(rows, following)
  })

const tooManyRejected = (count: number): TooManyRejected =>
  new TooManyRejected({ count, message: `stopped after ${count} rejected ${count === 1 ? "row" : "rows"}` })

/**
 * Fails after the page in which `stopAfter` is reached. It fails while the source is still open, so that the finalizers
 * of the source see a failure, and one that commits does not.
 */
const stopping = <Row>(pages: Pages<Row>, stopAfter: number, isDone: () => boolean): Pages<Row> => {
  if (stopAfter === Infinity) return pages
  return afterEachPage(pages, () => (isDone() ? Stream.fail(tooManyRejected(stopAfter)) : undefined))
}

/** The pages that `step` fills, a few rows at each call, for as long as it says that there is more to do. */
const pagesOf = <Row>(step: (page: Array<Row>, pacer: Pacer) => boolean): Pages<Row> => {
  const pagesWith = (pacer: Pacer): Pages<Row> =>
    inSteps<Row>(pacer, { step: (page) => step(page, pacer), size: pageSize })
  return Stream.unwrap(withPacer((pacer) => Effect.succeed(pagesWith(pacer))))
}

/**
 * One row may release any number of others. Those that did not fit on its page follow it, before the next page is pulled.
 * The rows that are never released come last.
 */
const withWaitingRows = <I>(
  inserted: Pages<TableRow<unknown, I>>,
  constraints: Constraints<I>
): Pages<TableRow<unknown, I>> => {
  const released = pagesOf<TableRow<unknown, I>>((page, pacer) => {
    constraints.insertReleased(page, pacer)
    return constraints.hasReleased()
  })
  const pages = afterEachPage(inserted, () => (constraints.hasReleased() ? released : undefined))
  const rejected: Array<TableRow<unknown, I>> = []
  const steps = constraints.finish(rejected)
  const leftOver = pagesOf<TableRow<unknown, I>>((page) => {
    const { done } = steps.next()
    page.push(...rejected.splice(0))
    return done !== true
  })
  return Stream.concat(pages, leftOver)
}

export interface TableRun<I> {
  readonly rows: Pages<TableRow<unknown, I>>
  /** Whether `stopAfter` has been reached. */
  readonly isDone: () => boolean
}

/** What a reader of files adds to one run. */
export interface FileHooks<I> extends FileWords<I> {
  /** What the reader has found wrong with an input, if anything. It is then rejected whatever the schema says. */
  readonly findingsOf: (input: I) => ReadonlyArray<Finding> | undefined
  /** Serves unless the user has given one. */
  readonly rowLabel: RowLabel
}

/** Checks the options at the call, and gives a function that makes one run. */
export const prepareTable = <I>(
  caller: string,
  schema: AnySchema<any>,
  options: TableStreamOptions<any, I, unknown, unknown> = {}
): ((inputs: Stream.Stream<I, unknown, unknown>, hooks?: FileHooks<I>) => TableRun<I>) => {
  const decoder = toDecoder(caller, schema, options)
  const rules = toRules(caller, options, true)
  const rulesWithQueries = [...rules.unique, ...rules.references].filter(({ query }) => query !== undefined)
  const { row: select, stopAfter } = rules
  const { concurrency, ordered } = checkOptions(caller, options)

  const decodeInBatches = (
    inputs: Stream.Stream<I, unknown, unknown>,
    paging: Omit<Paging<I, never>, "addRows">
  ): Stream.Stream<Array<Candidate<I>>, unknown, unknown> => {
    // A batch is read before its rows are checked. But the rows that do not decode may be enough to stop by themselves.
    let failures = 0
    const isDone = (): boolean => failures >= stopAfter
    const addRows = (outcome: Outcome, input: I, index: number, page: Array<Candidate<I>>): void => {
      if (outcome instanceof ParseFailure) failures++
      page.push({ outcome, input, index })
    }
    const pages = stopping(decodePages(inputs, decoder, { ...paging, addRows, isDone }), stopAfter, isDone)
    return inBatches(pages)
  }

  return (inputs, hooks) => {
    const constraints = new Constraints<I>({ ...rules, rowLabel: rules.rowLabel ?? hooks?.rowLabel }, hooks)
    const { insert, isDone } = constraints
    const decodeInput = (decode: Decoder, input: I): Attempt => {
      const cells = select === undefined ? input : select(input)
      const found = hooks?.findingsOf(input)
      return found === undefined ? decode(cells) : rejectWith(found, decode, cells)
    }
    const paging = { concurrency, ordered, decodeInput }

    const insertBatch = (batch: ReadonlyArray<Candidate<I>>): Pages<TableRow<unknown, I>> => {
      let next = 0
      const inserted = pagesOf<TableRow<unknown, I>>((page, pacer) => {
        const { index, input, outcome } = batch[next++]!
        insert(outcome, input, index, page, pacer)
        return next < batch.length && !isDone()
      })
      return Stream.unwrap(Effect.as(runQueries(rulesWithQueries, batch, constraints.queried), inserted))
    }
    const inserted =
      rulesWithQueries.length > 0
        ? Stream.flatMap(decodeInBatches(inputs, paging), insertBatch)
        : decodePages(inputs, decoder, { ...paging, addRows: insert, isDone })
    const all = constraints.selfReferences.length === 0 ? inserted : withWaitingRows(inserted, constraints)
    return { rows: stopping(all, stopAfter, isDone), isDone }
  }
}
