/** Any kind of source as a stream of chunks. */

import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { hasProperty, isFunction } from "effect/Predicate"
import * as Stream from "effect/Stream"
import { paginate } from "#seam/stream"
import { tagOf } from "../../../internal/builtIns.js"
import { preview } from "../../../internal/text.js"
import { isReadline } from "../../../sources/platformStreams.js"
import { isSource, toSource, toStream, type WithSource, withStream } from "../../../sources/source.js"
import type { BlobLike, ReadableStreamLike, Source } from "../../model.js"

export type Chunk = string | Uint8Array

/** Each read of a `Blob` has to wait, so it is read in large parts. */
const blobPartLength = 1_048_576

/** These tests hold for the bytes of another realm too, as under Jest or from a frame. */
export const toChunk = (chunk: unknown): Chunk | undefined => {
  if (typeof chunk === "string") return chunk
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  return tagOf(chunk) === "ArrayBuffer" ? new Uint8Array(chunk as ArrayBuffer) : undefined
}

export const sliceChunk = (whole: Chunk, start: number, end: number): Chunk =>
  typeof whole === "string" ? whole.slice(start, end) : whole.subarray(start, end)

const isBlob = (u: unknown): u is BlobLike => hasProperty(u, "size") && hasProperty(u, "slice")

/** The `size` of a remote file may be `NaN` or out of date, so it never ends the reading while parts come back full. */
const inSlices = (blob: BlobLike): Stream.Stream<ArrayBufferLike> =>
  paginate(0, (start: number) => {
    const end = start + blobPartLength
    const part = Effect.promise(() => blob.slice(start, end).arrayBuffer())
    return Effect.map(part, (buffer) => {
      const hasMore = end < blob.size || (buffer.byteLength === blobPartLength && end !== blob.size)
      return [[buffer], hasMore ? Option.some(end) : Option.none()] as const
    })
  })

const fromBlob = (caller: string, blob: BlobLike): Stream.Stream<unknown> => {
  if (!hasProperty(blob, "stream") || !isFunction(blob.stream)) return inSlices(blob)
  const streaming = blob as { stream(): AsyncIterable<unknown> }
  return Stream.suspend(() => toStream(caller, streaming.stream()))
}

/** Checks a source at the call. */
export const toChunks = <E, R>(
  caller: string,
  source: Source<E, R> | ReadableStreamLike
): WithSource<unknown, E, R> => {
  if (toChunk(source) !== undefined) return withStream(Stream.succeed(source))
  if (isBlob(source)) return withStream(fromBlob(caller, source))
  if (isReadline(source)) {
    throw new TypeError(`${caller}: readline gives lines without their ends; pass the stream that it reads instead`)
  }
  if (isSource(source)) return toSource(caller, source as Stream.Stream<unknown, E, R> | Iterable<unknown>, 1)
  throw new TypeError(
    `${caller}: expected a string, bytes, a Blob, or a Stream or iterable of chunks, got ${preview(source)}`
  )
}
