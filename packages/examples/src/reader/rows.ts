import { Chunk, Stream } from "effect"
import { cannotRead, InputError } from "../shared/cli.js"
import { readBytes } from "./bytes.js"
import type { Layout, Row } from "./columns.js"
import { headerWithin, readCsv } from "./csv.js"
import { readJsonArray, readJsonLines } from "./json.js"
import { decodeText } from "./text.js"

/** Enough of the start to tell the format and find a header. */
const readHead = async (text: AsyncIterator<string>): Promise<string> => {
  let head = ""
  while (head.length < 1_000_000 && head.split("\n", headerWithin + 1).length <= headerWithin) {
    const next = await text.next()
    if (next.done === true) break
    head += next.value
  }
  return head
}

async function* prepend(head: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield head
  yield* rest
}

/** Tells the format from the content. A title such as `[Draft]` above a CSV header is not JSON. */
const readerFor = (head: string, pieces: AsyncIterable<string>, layout: Layout): AsyncIterable<Array<Row>> => {
  if (head.trim() === "") throw new InputError({ message: "the file is empty" })
  if (/^\s*\{[ \t]*\n\s*"/.test(head)) {
    throw new InputError({ message: "expected a JSON array, or one object on each line, but an object spans lines" })
  }
  if (/^\s*\{\s*["{}]/.test(head)) return readJsonLines(pieces, layout)
  return /^\s*\[\s*([{["\]]|null|$)/.test(head) ? readJsonArray(pieces, layout) : readCsv(head, pieces, layout)
}

async function* readBatches(path: string, layout: Layout, encoding: string | undefined): AsyncGenerator<Array<Row>> {
  const text = decodeText(readBytes(path), encoding)
  try {
    const head = await readHead(text)
    let count = 0
    for await (const rows of readerFor(head, prepend(head, text), layout)) {
      count += rows.length
      yield rows
    }
    if (count === 0) throw new InputError({ message: "the file has no rows" })
  } finally {
    await text.return(undefined)
  }
}

/** The rows of a CSV, JSON Lines or JSON file, read as they are needed. Only a JSON array is held whole. */
export const readRows = (path: string, layout: Layout, encoding: string | undefined): Stream.Stream<Row, InputError> =>
  Stream.suspend(() => Stream.fromAsyncIterable(readBatches(path, layout, encoding), cannotRead)).pipe(
    Stream.map(Chunk.unsafeFromArray),
    Stream.flattenChunks
  )
