/** Feeds any kind of source to a `Reader`, as a stream. */

import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { catchCause, paginate } from "#seam/stream"
import { preview } from "../../internal/text.js"
import { type Pacer, withPacer } from "../../scheduler/pacer.js"
import { CsvError, type ReadableStreamLike, type Row, type Source } from "../model.js"
import { Reader, type Steps } from "./reader.js"
import { Rows } from "./rows.js"
import type { Settings } from "./settings.js"
import { toChunks, toPiece } from "./text/pieces.js"

/** Makes the reader of one run, which gives its results to `emit`. */
type MakeReader<A> = (emit: (result: A) => void) => Reader

const resultsOf = <A, E, R>(
  caller: string,
  chunks: Stream.Stream<unknown, E, R>,
  makeReader: MakeReader<A>,
  pacer: Pacer
): Stream.Stream<A, E | CsvError, R> => {
  let results: Array<A> = []
  const reader = makeReader((result) => results.push(result))
  const takeStep = (steps: Steps): Effect.Effect<readonly [Array<A>, Option.Option<Steps>], CsvError> => {
    try {
      const { done } = steps.next()
      const page = results
      results = []
      return Effect.succeed([page, done === true ? Option.none() : Option.some(steps)])
    } catch (error) {
      return error instanceof CsvError ? Effect.fail(error) : Effect.die(error)
    }
  }
  const run = (steps: Steps): Stream.Stream<A, CsvError> =>
    paginate(steps, () => Effect.suspend(() => pacer.longStep(() => takeStep(steps))))
  const readChunk = (chunk: unknown): Stream.Stream<A, CsvError> => {
    const piece = toPiece(chunk)
    if (piece !== undefined) return run(reader.write(piece))
    return Stream.die(new TypeError(`${caller}: a chunk must be a string or bytes, got ${preview(chunk)}`))
  }
  const all = Stream.concat(Stream.flatMap(chunks, readChunk), run(reader.end()))
  // Whether the file or its source is at fault, the results that the reader still has come before the failure.
  return catchCause(all, (cause) => Stream.concat(run(reader.abandon()), Stream.failCause(cause)))
}

export const feed = <A, E, R>(
  caller: string,
  source: Source<E, R> | ReadableStreamLike,
  makeReader: MakeReader<A>
): Stream.Stream<A, E | CsvError, R> => {
  const chunks = toChunks(caller, source)
  return Stream.unwrap(withPacer((pacer) => Effect.succeed(resultsOf(caller, chunks, makeReader, pacer))))
}

export const readRows = <E, R>(
  settings: Settings,
  source: Source<E, R> | ReadableStreamLike
): Stream.Stream<Row, E | CsvError, R> =>
  feed(settings.caller, source, (emit) => new Reader(settings, (top) => new Rows(top, settings, emit)))
