import { Stream } from "effect"
import { createReadStream } from "node:fs"
import { TextDecoder } from "node:util"
import { cannotRead, InputError } from "../shared/cli.js"

/** JSON Lines is UTF-8, but PowerShell redirects output as UTF-16. Other bytes are refused, not replaced. */
const encodingOf = ([first, second]: Uint8Array): string =>
  first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8"

async function* readText(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true })
    yield decoder.decode(bytes, { stream: true })
  }
  yield decoder?.decode() ?? ""
}

/** The lines of a file, read as they are needed. */
export const readLines = (path: string): Stream.Stream<string, InputError> =>
  Stream.suspend(() =>
    Stream.fromAsyncIterable(readText(path), (error) =>
      error instanceof TypeError
        ? new InputError({ message: "the text is not UTF-8; save it as UTF-8" })
        : cannotRead(error)
    )
  ).pipe(Stream.splitLines)
