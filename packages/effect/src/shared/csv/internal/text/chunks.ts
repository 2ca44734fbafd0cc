/** Any kind of source as a stream of chunks. */

import { hasProperty, isFunction } from "effect/Predicate"
import * as Stream from "effect/Stream"
import { tagOf } from "../../../internal/builtIns.js"
import { preview } from "../../../internal/text.js"
import { isReadline } from "../../../sources/platformStreams.js"
import { isSource, toSource, toStream, type WithSource, withStream } from "../../../sources/source.js"
import type { BlobLike, Source } from "../../model.js"

export type Chunk = string | Uint8Array

/** These tests hold for the bytes of another realm too, as under Jest or from a frame. */
export const toChunk = (chunk: unknown): Chunk | undefined => {
  if (typeof chunk === "string") return chunk
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  return tagOf(chunk) === "ArrayBuffer" ? new Uint8Array(chunk as ArrayBuffer) : undefined
}

export const sliceChunk = (whole: Chunk, start: number, end: number): Chunk =>
  typeof whole === "string" ? whole.slice(start, end) : whole.subarray(start, end)

const isBlob = (u: unknown): u is BlobLike => hasProperty(u, "stream") && isFunction(u.stream) && hasProperty(u, "size")

const fromBlob = (caller: string, blob: BlobLike): Stream.Stream<unknown> =>
  Stream.suspend(() => toStream(caller, blob.stream() as unknown as AsyncIterable<unknown>))

/** Checks a source at the call. */
export const toChunks = <E, R>(caller: string, source: Source<E, R>): WithSource<unknown, E, R> => {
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
