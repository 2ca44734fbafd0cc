/** Feeds the chunks of a file to a `Reader`, as a stream. */

import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { catchCause, fromPull } from "#seam/stream"
import { preview } from "../../internal/text.js"
import { pullInSteps } from "../../scheduler/inSteps.js"
import { longStep, type Pacer, withPacer } from "../../scheduler/pacer.js"
import { flatMapPages, type Pull } from "../../sources/flatMapPages.js"
import { CsvError, type Row } from "../model.js"
import { Reader } from "./reader.js"
import type { Steps } from "./rows/consumer.js"
import { Rows } from "./rows/rows.js"
import type { Settings } from "./options/settings.js"
import { toChunk } from "./text/chunks.js"

/** Makes the reader of one run, which gives its results to `emit`. */
type MakeReader<A> = (emit: (result: A) => void) => Reader

const toFailure = (error: unknown): Effect.Effect<never, CsvError> =>
  error instanceof CsvError ? Effect.fail(error) : Effect.die(error)

const resultsOf = <A, E, R>(
  caller: string,
  chunks: Stream.Stream<unknown, E, R>,
  makeReader: MakeReader<A>,
  pacer: Pacer
): Stream.Stream<A, E | CsvError, R> => {
  let currentPage: Array<A>
  const reader = makeReader((result) => currentPage.push(result))
  const pullOf = (steps: Steps): Pull<A, CsvError, never> => {
    const step = (page: Array<A>): boolean => {
      currentPage = page
      return steps.next().done !== true
    }
    return pullInSteps(pacer, { step, size: 1, weight: longStep, onThrow: toFailure })
  }
  const run = (steps: Steps): Stream.Stream<A, CsvError> => fromPull(pullOf(steps))
  const readChunk = (given: unknown): Pull<A, CsvError, never> => {
    const chunk = toChunk(given)
    if (chunk === undefined) throw new TypeError(`${caller}: a chunk must be a string or bytes, got ${preview(given)}`)
    return pullOf(reader.write(chunk))
  }
  const all = Stream.concat(flatMapPages(chunks, readChunk), run(reader.end()))
  // Whether the file or its source is at fault, the results that the reader still has come before the failure.
  return catchCause(all, (cause) => Stream.concat(run(reader.abandon()), Stream.failCause(cause)))
}

export const feed = <A, E, R>(
  caller: string,
  chunks: Stream.Stream<unknown, E, R>,
  makeReader: MakeReader<A>
): Stream.Stream<A, E | CsvError, R> =>
  Stream.unwrap(withPacer((pacer) => Effect.succeed(resultsOf(caller, chunks, makeReader, pacer))))

export const readRows = <E, R>(
  settings: Settings,
  chunks: Stream.Stream<unknown, E, R>
): Stream.Stream<Row, E | CsvError, R> =>
  feed(settings.caller, chunks, (emit) => new Reader(settings, (top) => new Rows(top, settings, emit)))
