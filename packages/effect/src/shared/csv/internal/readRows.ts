/** Feeds any kind of source to a `Reader`, as a stream. */

import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { hasProperty, isIterable } from "effect/Predicate"
import * as Stream from "effect/Stream"
import { catchCause, flattenArrays, isStream, paginate } from "#seam/stream"
import { fromIterable, isAsyncIterable, toStream } from "../../decode/internal/pages/source.js"
import { preview } from "../../internal/text.js"
import { type BlobLike, CsvError, type Row, type Source } from "../model.js"
import { Reader } from "./reader.js"
import type { Settings } from "./settings.js"

type Piece = string | Uint8Array

/** A longer chunk is read in pieces of this many bytes or characters, so that few rows are in memory at a time. */
const pieceLength = 32_768

/** Each read of a `Blob` has to wait, so it is read in larger parts. */
const blobPartLength = 1_048_576

/** These tests hold for the bytes of another realm too, as under Jest or from a frame. */
const toPiece = (chunk: unknown): Piece | undefined => {
  if (typeof chunk === "string") return chunk
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  return Object.prototype.toString.call(chunk) === "[object ArrayBuffer]"
    ? new Uint8Array(chunk as ArrayBuffer)
    : undefined
}

const isBlob = (u: unknown): u is BlobLike => hasProperty(u, "size") && hasProperty(u, "slice")

const fromBlob = (blob: BlobLike): Stream.Stream<ArrayBufferLike> =>
  paginate(0, (start: number) => {
    const end = start + blobPartLength
    const part = Effect.promise(() => blob.slice(start, end).arrayBuffer())
    return Effect.map(part, (buffer) => [[buffer], end < blob.size ? Option.some(end) : Option.none()] as const)
  })

const toChunks = <E, R>(caller: string, source: Source<E, R>): Stream.Stream<unknown, E, R> => {
  if (toPiece(source) !== undefined) return Stream.succeed(source)
  if (isBlob(source)) return fromBlob(source)
  if (isStream(source) || isAsyncIterable(source) || isIterable(source)) {
    return toStream(caller, source as Stream.Stream<unknown, E, R> | Iterable<unknown>, 1)
  }
  throw new TypeError(
    `${caller}: expected a string, bytes, a Blob, or a Stream or iterable of chunks, got ${preview(source)}`
  )
}

function* piecesOf(whole: Piece): Generator<Piece> {
  for (let start = 0; start < whole.length; start += pieceLength) {
    yield typeof whole === "string"
      ? whole.slice(start, start + pieceLength)
      : whole.subarray(start, start + pieceLength)
  }
}

export const readRows = <E, R>(settings: Settings, source: Source<E, R>): Stream.Stream<Row, E | CsvError, R> => {
  const chunks = toChunks(settings.caller, source)
  return Stream.suspend(() => {
    const reader = new Reader(settings)
    const rowsAfter = (step: () => void): Stream.Stream<Row, CsvError> => {
      try {
        step()
      } catch (error) {
        return error instanceof CsvError ? Stream.fail(error) : Stream.die(error)
      }
      return flattenArrays(Stream.succeed(reader.takeRows()))
    }
    const readPiece = (piece: Piece): Stream.Stream<Row, CsvError> => rowsAfter(() => reader.write(piece))
    const readChunk = (chunk: unknown): Stream.Stream<Row, CsvError> => {
      const piece = toPiece(chunk)
      if (piece === undefined) {
        return Stream.die(new TypeError(`${settings.caller}: a chunk must be a string or bytes, got ${preview(chunk)}`))
      }
      return piece.length <= pieceLength
        ? readPiece(piece)
        : Stream.flatMap(fromIterable(piecesOf(piece), 1), readPiece)
    }
    const lastRows = Stream.suspend(() => rowsAfter(() => reader.end()))
    const rows = Stream.concat(Stream.flatMap(chunks, readChunk), lastRows)
    // Whether the file or its source is at fault, the rows that the reader still has come before the failure.
    return catchCause(rows, (cause) =>
      Stream.concat(
        rowsAfter(() => reader.abandon()),
        Stream.failCause(cause)
      )
    )
  })
}
