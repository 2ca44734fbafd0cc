/**
 * Decodes several rows at once. One fiber reads the source, the scheduler runs the rows that have to wait, and the fiber
 * that reads the stream makes pages of the finished ones.
 */

import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import { forkInScope } from "#seam/fibers"
import { fromPull, withScope } from "#seam/stream"
import type { Attempt } from "../../../internal/outcome.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import { performOpen } from "../../../scheduler/perform.js"
import { pageSize } from "../../../sources/page.js"
import { readAhead } from "../../../sources/readAhead.js"
import type { Paging } from "./paging.js"
import { RowsInFlight } from "./rowsInFlight.js"

/** A page has the rows that are ready. A defect ends it, and comes after it. A failure of the source comes last. */
const pagesOf = <I, Row, E>(rows: RowsInFlight<I, E>, pacer: Pacer, paging: Paging<I, Row>): Stream<Row, E> => {
  const { addRows, isDone } = paging
  let defect: Effect.Effect<never> | undefined
  const addNext = (page: Array<Row>): void => {
    const { exit, index, input } = rows.next()
    if (exit._tag === "Success") addRows(exit.value, input, index, page, pacer)
    else defect = Effect.failCause(exit.cause)
  }
  const wantsMore = (): boolean => defect === undefined && isDone?.() !== true
  const nextPage = (): Effect.Effect<Array<Row> | undefined, E> => {
    if (!wantsMore()) return Effect.succeed(undefined)
    if (rows.isOver()) return Effect.as(rows.sourceExit!, undefined)
    const page: Array<Row> = []
    try {
      while (rows.hasNext() && page.length < pageSize && wantsMore() && pacer.allows()) addNext(page)
    } catch (error) {
      defect = Effect.die(error)
    }
    if (wantsMore()) rows.goOn()
    return Effect.succeed(page)
  }
  const whenReady = (): Effect.Effect<void> => Effect.flatMap(rows.hasOutput.wait(), () => pacer.pause())
  return fromPull(() => defect ?? Effect.flatMap(whenReady(), nextPage))
}

export const decodeConcurrently = <I, Row, E, R>(
  decode: (input: I) => Attempt,
  inputs: Stream<I, E, R>,
  pacer: Pacer,
  paging: Paging<I, Row>
): Stream<Row, E, unknown> => {
  const limit = typeof paging.concurrency === "number" ? paging.concurrency : Infinity
  const rows = new RowsInFlight<I, E>(decode, limit, paging.ordered !== false, pacer)
  return withScope((scope) =>
    Effect.gen(function* () {
      // A scope is closed from its last part to its first, so no row is under way when the source closes.
      yield* readAhead(inputs, rows, scope)
      yield* forkInScope(Effect.map(Effect.exit(performOpen(rows, limit)), rows.endWith), scope)
      return pagesOf(rows, pacer, paging)
    })
  )
}
