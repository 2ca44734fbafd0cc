/** Decodes a stream of inputs into pages of rows. Every failure comes after the rows before it. */

import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { chunksOf, paginate, pullIn, withScope } from "#seam/stream"
import { type Attempt, type Outcome, Pending } from "../../../internal/outcome.js"
import { longStep, type Pacer, withPacer } from "../../../scheduler/pacer.js"
import { failingLast, pageSize } from "../../../sources/page.js"
import { toEffect } from "../awaiting.js"
import type { Decoder, WithDecoder } from "../decoder.js"
import { awaitQuickPromises } from "./promises.js"

export interface Paging<I, Row> {
  readonly concurrency?: number | "unbounded" | undefined
  readonly ordered?: boolean | undefined
  /** Gives the schema its part of an input. Without it, that is the whole input. */
  readonly decodeInput?: ((decode: Decoder, input: I) => Attempt) | undefined
  /** Is called for each input that has been decoded, in order, and adds any number of rows to the page. */
  readonly addRows: (outcome: Outcome, input: I, index: number, page: Array<Row>, pacer: Pacer) => void
  /** Whether no more rows are wanted. */
  readonly isDone?: () => boolean
}

/** Gives a page, if the step has made one, and whether the chunk is finished. */
type NextPage<Row> = () => Effect.Effect<readonly [pages: Array<Array<Row>>, isFinished: boolean], never, unknown>

/**
 * Decodes one chunk of the source, a row at a time. A page holds the rows that decode without waiting. A row that has to
 * wait, or whose schema throws, ends the page, so that the rows before it get out first. So does a pause for timers.
 */
const decodeChunk = <I, Row>(
  decode: (input: I) => Attempt,
  inputs: ReadonlyArray<I>,
  offset: number,
  pacer: Pacer,
  { addRows, isDone }: Paging<I, Row>
): NextPage<Row> => {
  let index = 0
  let page: Array<Row> = []
  /** The outcome of the input at `index`, if that is not known yet. */
  let pending: Pending | undefined
  const hasMore = (): boolean => index < inputs.length && isDone?.() !== true
  const add = (outcome: Outcome): void => {
    pending = undefined
    addRows(outcome, inputs[index] as I, offset + index, page, pacer)
    index++
  }
  const fillPage = (): void => {
    try {
      while (pending === undefined && page.length < pageSize && hasMore() && pacer.allows()) {
        const attempt = decode(inputs[index] as I)
        if (attempt instanceof Pending) pending = attempt
        else add(attempt)
      }
    } catch (error) {
      pending = new Pending(Effect.die(error))
    }
  }
  const addAndGoOn = (answer: unknown): PromiseLike<unknown> | undefined => {
    try {
      add(pending!.awaited!.toOutcome(answer))
    } catch (error) {
      pending = new Pending(Effect.die(error))
    }
    fillPage()
    return pending?.awaited?.promise
  }
  const step = (): Effect.Effect<void, never, unknown> => {
    if (pending === undefined) return Effect.map(pacer.pause(), fillPage)
    if (pending.awaited === undefined) return Effect.map(pending.effect, add)
    return awaitQuickPromises(pending.awaited.promise, addAndGoOn)
  }
  const takePage = (): readonly [Array<Array<Row>>, boolean] => {
    const pages = page.length > 0 ? [page] : []
    page = []
    return [pages, pending === undefined && !hasMore()]
  }
  return () => Effect.map(step(), takePage)
}

/**
 * It pulls the chunks itself. With `Stream.flatMap`, Effect 3 keeps something of every inner stream for a while, and V8 then
 * puts all the rows into its old generation, which is slow to clear.
 */
const decodeInTurn = <I, Row, E, R>(
  decode: (input: I) => Attempt,
  inputs: Stream.Stream<I, E, R>,
  pacer: Pacer,
  paging: Paging<I, Row>
): Stream.Stream<Array<Row>, E, unknown> => {
  type Step = Effect.Effect<readonly [Array<Array<Row>>, Option.Option<NextPage<Row> | undefined>], E, unknown>
  let count = 0
  const goOn = (nextPage: NextPage<Row>): Step =>
    Effect.map(nextPage(), ([pages, isFinished]) => [pages, Option.some(isFinished ? undefined : nextPage)])
  const start = (chunk: ReadonlyArray<I> | undefined): Step => {
    if (chunk === undefined) return Effect.succeed([[], Option.none()])
    const offset = count
    count += chunk.length
    return goOn(decodeChunk(decode, chunk, offset, pacer, paging))
  }
  const pagesFrom = (pull: Effect.Effect<ReadonlyArray<I> | undefined, E, R>): Stream.Stream<Array<Row>, E, unknown> =>
    paginate(undefined, (nextPage: NextPage<Row> | undefined) =>
      nextPage ? goOn(nextPage) : Effect.flatMap(pull, start)
    )
  return withScope((scope) => Effect.map(pullIn(inputs, scope), pagesFrom))
}

/** The rows that are started between two looks at the clock, where each is a step of a stream. */
const rowsPerLook = 16

/** Gives its elements a few at a time, and pauses between those. A stream is pulled, so that holds back all that follows. */
const paced = <I, R>(inputs: Stream.Stream<I, never, R>, pacer: Pacer): Stream.Stream<I, never, R> =>
  Stream.flatMap(chunksOf(inputs), (chunk) =>
    paginate(0, (start: number) => {
      const end = start + rowsPerLook
      const next = end < chunk.length ? Option.some(end) : Option.none()
      return pacer.step(() => Effect.succeed([chunk.slice(start, end), next] as const), longStep)
    })
  )

/**
 * Decodes several rows at once. The defect of a row is carried as a value until its turn comes, since it would otherwise
 * interrupt the rows before it. No row is started after one.
 */
const decodeConcurrently = <I, Row, E, R>(
  decode: (input: I) => Attempt,
  inputs: Stream.Stream<I, E, R>,
  pacer: Pacer,
  { addRows, concurrency, ordered }: Paging<I, Row>
): Stream.Stream<Array<Row>, E, unknown> => {
  type Decoded = readonly [exit: Exit.Exit<Outcome>, input: I, index: number]
  let count = 0
  let defect: Exit.Exit<Outcome> | undefined
  const decodeRow = ([input, index]: readonly [I, number]): Effect.Effect<Decoded, never, unknown> => {
    const outcome = Effect.suspend(() => defect ?? toEffect(decode(input)))
    return Effect.map(Effect.exit(outcome), (exit) => {
      if (Exit.isFailure(exit)) defect ??= exit
      return [exit, input, index]
    })
  }
  const toPage = ([exit, input, index]: Decoded): Effect.Effect<Array<Row>> =>
    Effect.map(exit, (outcome) => {
      const page: Array<Row> = []
      addRows(outcome, input, index, page, pacer)
      return page
    })
  const options = {
    concurrency: concurrency === Infinity ? "unbounded" : concurrency,
    unordered: ordered === false
  } as const
  return failingLast(inputs, (source) => {
    const numbered = Stream.map(paced(source, pacer), (input) => [input, count++] as const)
    return Stream.mapEffect(Stream.mapEffect(numbered, decodeRow, options), toPage)
  })
}

export const decodePages = <I, Row, E, R>(
  inputs: Stream.Stream<I, E, R>,
  withDecoder: WithDecoder,
  paging: Paging<I, Row>
): Stream.Stream<Array<Row>, E, unknown> => {
  const { concurrency = 1, decodeInput } = paging
  const start = (decoder: Decoder, pacer: Pacer): Stream.Stream<Array<Row>, E, unknown> => {
    const decode = decodeInput === undefined ? decoder : (input: I) => decodeInput(decoder, input)
    return (concurrency === 1 ? decodeInTurn : decodeConcurrently)(decode, inputs, pacer, paging)
  }
  return Stream.unwrap(withDecoder((decoder) => withPacer((pacer) => Effect.succeed(start(decoder, pacer)))))
}
