/** Feeds any kind of source to a `Reader`, as a stream. */

import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { catchCause, paginate } from "#seam/stream"
import { preview } from "../../internal/text.js"
import { type Pacer, withPacer } from "../../scheduler/pacer.js"
import { pageSize } from "../../sources/page.js"
import { CsvError, type ReadableStreamLike, type Row, type Source } from "../model.js"
import { slicePiece, toChunks, toPiece } from "./pieces.js"
import { Reader } from "./reader.js"
import type { Settings } from "./settings.js"

/**
 * A longer chunk is read in pieces of this many bytes or characters. The rows of a piece are alive together, and with many
 * more of them V8 moves rows to its old generation, which is slow to clear.
 */
const pieceLength = 16_384

type Rows = Stream.Stream<Row, CsvError>

const rowsFrom = <E, R>(
  chunks: Stream.Stream<unknown, E, R>,
  settings: Settings,
  pacer: Pacer
): Stream.Stream<Row, E | CsvError, R> => {
  const reader = new Reader(settings)
  const rowsAfter = (step: () => void): Effect.Effect<Array<Row>, CsvError> =>
    Effect.suspend(() => {
      try {
        step()
      } catch (error) {
        return error instanceof CsvError ? Effect.fail(error) : Effect.die(error)
      }
      return Effect.succeed(reader.takeRows())
    })
  const lastRows = (step: () => void): Rows =>
    paginate(undefined, () => Effect.map(rowsAfter(step), (rows) => [rows, Option.none()] as const))
  const readChunk = (chunk: unknown): Rows => {
    const whole = toPiece(chunk)
    if (whole === undefined) {
      return Stream.die(new TypeError(`${settings.caller}: a chunk must be a string or bytes, got ${preview(chunk)}`))
    }
    return paginate(0, (start: number) => {
      const end = start + pieceLength
      const read = rowsAfter(() => reader.write(slicePiece(whole, start, end)))
      const next = end < whole.length ? Option.some(end) : Option.none()
      return pacer.step(() => Effect.map(read, (rows) => [rows, next] as const), pageSize)
    })
  }
  const rows = Stream.concat(
    Stream.flatMap(chunks, readChunk),
    lastRows(() => reader.end())
  )
  // Whether the file or its source is at fault, the rows that the reader still has come before the failure.
  return catchCause(rows, (cause) =>
    Stream.concat(
      lastRows(() => reader.abandon()),
      Stream.failCause(cause)
    )
  )
}

export const readRows = <E, R>(
  settings: Settings,
  source: Source<E, R> | ReadableStreamLike
): Stream.Stream<Row, E | CsvError, R> => {
  const chunks = toChunks(settings.caller, source)
  return Stream.unwrap(withPacer((pacer) => Effect.succeed(rowsFrom(chunks, settings, pacer))))
}
