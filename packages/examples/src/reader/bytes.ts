import * as Stream from "effect/Stream"
import { createReadStream } from "node:fs"
import { stat } from "node:fs/promises"
import { cannotRead, type InputError } from "./input.js"

export type Bytes = Stream.Stream<Uint8Array, InputError>

const bytesPerReport = 2_000_000

/** On a terminal a long read shows how far it has come, and leaves no trace of that. */
async function* withProgress(path: string): AsyncGenerator<Buffer> {
  const { size } = await stat(path)
  const show = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
  }
  let [read, reported] = [0, 0]
  try {
    for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
      read += bytes.length
      if (read - reported >= bytesPerReport) {
        reported = read
        // A pipe has no size.
        show(size >= read ? `Reading: ${Math.floor((100 * read) / size)}%` : `Reading: ${Math.floor(read / 1e6)} MB`)
      }
      yield bytes
    }
  } finally {
    if (reported > 0) show("")
  }
}

export const readBytes = (path: string): Bytes =>
  Stream.suspend(() => Stream.fromAsyncIterable(withProgress(path), cannotRead))
