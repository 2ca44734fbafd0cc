/** Decodes a stream of inputs into pages of rows. Every failure comes after the rows before it. */

import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { batches, catchCause, paginate } from "#seam/stream"
import { type Outcome, Pending } from "../../../internal/outcome.js"
import { toEffect } from "../awaiting.js"
import type { Decoder, WithDecoder } from "../decoder.js"
import { pageSize, pump } from "./pump.js"

export interface Paging<I, Row> {
  readonly concurrency?: number | "unbounded" | undefined
  readonly ordered?: boolean | undefined
  /** The part of an input to decode. */
  readonly select?: ((input: I) => unknown) | undefined
  /** Called for each input, in the order in which the rows come out. Without a row, the input is left out. */
  readonly toRow: (outcome: Outcome, input: I, index: number) => Row | undefined
  /** Whether no more rows are wanted. */
  readonly isDone?: () => boolean
}

/**
 * Passes on whole runs of rows that decode at once. A row that has to wait, or whose schema throws, ends the run, so
 * that the rows before it get out first.
 */
const inRuns = <I, Row>(
  decode: (input: I) => Outcome,
  inputs: ReadonlyArray<I>,
  offset: number,
  { isDone, toRow }: Paging<I, Row>
): Stream.Stream<Array<Row>, never, unknown> => {
  let index = 0
  let page: Array<Row> = []
  let held: Pending | undefined
  const add = (outcome: Outcome): void => {
    const row = toRow(outcome, inputs[index] as I, offset + index++)
    if (row !== undefined) page.push(row)
  }
  const hasMore = (): boolean => index < inputs.length && isDone?.() !== true
  const run = (): void => {
    try {
      while (held === undefined && page.length < pageSize && hasMore()) {
        const outcome = decode(inputs[index] as I)
        if (outcome instanceof Pending) held = outcome
        else add(outcome)
      }
    } catch (error) {
      held = new Pending(Effect.die(error))
    }
  }
  const resume = (outcome: Outcome): void => {
    held = undefined
    add(outcome)
  }
  const step = (): Effect.Effect<unknown, never, unknown> => {
    if (held === undefined) return Effect.sync(run)
    if (held.promise === undefined) return Effect.map(held.effect, resume)
    return pump(held.promise, ([outcome]) => {
      try {
        resume(outcome)
      } catch (error) {
        held = new Pending(Effect.die(error))
      }
      run()
      return held?.promise
    })
  }
  return paginate(undefined, () =>
    Effect.map(step(), () => {
      const full = page.length > 0 ? [page] : []
      page = []
      return [full, held !== undefined || hasMore() ? Option.some(undefined) : Option.none()] as const
    })
  )
}

/** A failure waits its turn, or it would interrupt the rows before it. No row is started after one. */
const sideBySide = <I, Row, E, R>(
  decode: (input: I) => Outcome,
  inputs: Stream.Stream<I, E, R>,
  { concurrency, ordered, toRow }: Paging<I, Row>
): Stream.Stream<Array<Row>, E, unknown> => {
  let count = 0
  let broken: Exit.Exit<Outcome> | undefined
  let ofSource: Cause<E> | undefined
  const source = catchCause(inputs, (cause) => {
    ofSource = cause
    return Stream.empty
  })
  const decoded = Stream.mapEffect(
    Stream.map(source, (input) => [input, count++] as const),
    ([input, index]) =>
      Effect.map(Effect.exit(Effect.suspend(() => broken ?? toEffect(decode(input)))), (exit) => {
        if (Exit.isFailure(exit)) broken ??= exit
        return Effect.map(exit, (outcome) => toRow(outcome, input, index))
      }),
    { concurrency: concurrency === Infinity ? "unbounded" : concurrency, unordered: ordered === false }
  )
  return Stream.concat(
    Stream.mapEffect(
      decoded,
      Effect.map((row) => (row === undefined ? [] : [row]))
    ),
    Stream.suspend(() => (ofSource === undefined ? Stream.empty : Stream.failCause(ofSource)))
  )
}

export const decodePages = <I, Row, E, R>(
  inputs: Stream.Stream<I, E, R>,
  withDecoder: WithDecoder,
  paging: Paging<I, Row>
): Stream.Stream<Array<Row>, E, unknown> => {
  const { concurrency = 1, select } = paging
  const start = (decoder: Decoder): Stream.Stream<Array<Row>, E, unknown> => {
    const decode = select === undefined ? decoder : (input: I) => decoder(select(input))
    if (concurrency !== 1) return sideBySide(decode, inputs, paging)
    let count = 0
    return Stream.flatMap(batches(inputs), (batch) => {
      const offset = count
      count += batch.length
      return inRuns(decode, batch, offset, paging)
    })
  }
  return Stream.unwrap(withDecoder((decoder) => Effect.succeed(start(decoder))))
}
