/**
 * Decodes several rows at once. One fiber reads the source, the scheduler runs the rows that have to wait, and the fiber
 * that reads the stream makes pages of the finished ones.
 */

import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import { forkInScope } from "#seam/fibers"
import { forkScope, fromPull, pullIn, withScope } from "#seam/stream"
import type { Attempt } from "../../../internal/outcome.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import { performOpen } from "../../../scheduler/perform.js"
import { failingLast, pageSize } from "../../../sources/page.js"
import type { Paging } from "./paging.js"
import { RowsInFlight } from "./rowsInFlight.js"

const readSource = <I, R>(
  source: Stream<I, never, R>,
  rows: RowsInFlight<I>,
  scope: Scope
): Effect.Effect<void, never, R> =>
  Effect.flatMap(pullIn(source, scope), (pull) =>
    Effect.whileLoop({
      while: rows.isOpen,
      body: () => Effect.flatMap(rows.wantsInput.wait(), () => pull),
      step: (chunk) => rows.supply(chunk)
    })
  )

/** A page has the rows that are ready. A defect ends it, and comes after it. */
const pagesOf = <I, Row>(rows: RowsInFlight<I>, pacer: Pacer, { addRows, isDone }: Paging<I, Row>): Stream<Row> => {
  let defect: Effect.Effect<never> | undefined
  const addNext = (page: Array<Row>): void => {
    const { exit, index, input } = rows.next()
    if (exit._tag === "Success") addRows(exit.value, input, index, page, pacer)
    else defect = Effect.failCause(exit.cause)
  }
  const wantsMore = (): boolean => defect === undefined && isDone?.() !== true
  const nextPage = (): Array<Row> | undefined => {
    if (rows.isOver() || !wantsMore()) return undefined
    const page: Array<Row> = []
    try {
      while (rows.hasNext() && page.length < pageSize && wantsMore() && pacer.allows()) addNext(page)
    } catch (error) {
      defect = Effect.die(error)
    }
    if (wantsMore()) rows.goOn()
    return page
  }
  const whenReady = (): Effect.Effect<void> => Effect.flatMap(rows.hasOutput.wait(), () => pacer.pause())
  return fromPull(() => defect ?? Effect.map(whenReady(), nextPage))
}

export const decodeConcurrently = <I, Row, E, R>(
  decode: (input: I) => Attempt,
  inputs: Stream<I, E, R>,
  pacer: Pacer,
  paging: Paging<I, Row>
): Stream<Row, E, unknown> => {
  const limit = typeof paging.concurrency === "number" ? paging.concurrency : Infinity
  const rows = new RowsInFlight(decode, limit, paging.ordered !== false, pacer)
  return failingLast(inputs, (source) =>
    withScope((scope) =>
      Effect.gen(function* () {
        // A scope is closed from its last part to its first, so no row and no read is under way when the source closes.
        const sourceScope = yield* forkScope(scope)
        yield* forkInScope(readSource(source, rows, sourceScope), scope)
        yield* forkInScope(Effect.map(Effect.exit(performOpen(rows, limit)), rows.endWith), scope)
        return pagesOf(rows, pacer, paging)
      })
    )
  )
}
