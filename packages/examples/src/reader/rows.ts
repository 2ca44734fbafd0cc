import * as Csv from "@traversa/effect/Csv"
import { Chunk, Effect, Stream } from "effect"
import iconv from "iconv-lite"
import { cannotRead, InputError } from "../shared/cli.js"
import { readBytes } from "./bytes.js"
import type { Layout, Row } from "./columns.js"
import { csvOptions, failWith } from "./csv.js"
import { readJsonArray, readJsonLines } from "./json.js"
import { decodeText, markedEncoding } from "./text.js"

/** Enough of the start of a file to tell its format and find a header. */
const headLength = 256_000

const readHead = async (bytes: AsyncIterator<Buffer>): Promise<Buffer> => {
  let head = Buffer.alloc(0)
  while (head.length < headLength) {
    const next = await bytes.next()
    if (next.done === true) break
    head = Buffer.concat([head, next.value])
  }
  return head
}

async function* prepend(head: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield head
  yield* rest
}

/** Tells the format from the content. A title such as `[Draft]` above a CSV header is not JSON. */
const formatOf = (head: string): "JSON Lines" | "JSON array" | "JSON object" | "CSV" => {
  if (/^\s*\{[ \t]*[\r\n]\s*"/.test(head)) return "JSON object"
  if (/^\s*\{\s*["{}]/.test(head)) return "JSON Lines"
  return /^\s*\[\s*([{["\]]|null|$)/.test(head) ? "JSON array" : "CSV"
}

/** `Csv` reads the encodings of `TextDecoder`. The programs take those of `iconv-lite`, which has more. */
const needsIconv = (encoding: string | undefined): boolean => {
  try {
    new TextDecoder(encoding)
    return false
  } catch {
    return true
  }
}

/** What a program makes of a file in either format. `E` is how its own checks may fail. */
export interface Readers<A, E> {
  readonly csv: (
    source: Csv.Source<InputError>,
    options: Csv.Options
  ) => Stream.Stream<A, E | InputError | Csv.CsvError>
  readonly json: (rows: Stream.Stream<Row, InputError>) => Stream.Stream<A, E | InputError>
}

const rowsOf = <A, E>(
  head: Buffer,
  bytes: AsyncIterable<Buffer>,
  layout: Layout,
  named: string | undefined,
  readers: Readers<A, E>
): Stream.Stream<A, E | InputError> => {
  const hasUtf8Mark = head.toString("utf8", 0, 3) === "\ufeff"
  const encoding = hasUtf8Mark ? undefined : (named ?? markedEncoding(head))
  const start = iconv.decode(head, encoding ?? "utf-8")
  const format = formatOf(start)
  if (format === "JSON object") {
    const message = "expected a JSON array, or one object on each line, but an object spans lines"
    return Stream.fail(new InputError({ message }))
  }
  if (format === "CSV") {
    const isForeign = needsIconv(encoding)
    const chunks: AsyncIterable<string | Buffer> = isForeign ? decodeText(bytes, encoding) : bytes
    const source = Stream.fromAsyncIterable(chunks, cannotRead)
    const options = csvOptions(start, layout, isForeign || hasUtf8Mark ? undefined : named)
    const rowsWith = (options: Csv.Options): Stream.Stream<A, E | InputError> => {
      const inspect = Csv.inspect({ ...options, onNotice: undefined })(isForeign ? start : head)
      const explain = (error: E | InputError | Csv.CsvError): Effect.Effect<never, E | InputError> =>
        error instanceof Csv.CsvError ? failWith(layout, error, inspect) : Effect.fail(error)
      return Stream.catchAll(readers.csv(source, options), explain)
    }
    return Stream.unwrap(Effect.map(options, rowsWith))
  }
  const read = format === "JSON array" ? readJsonArray : readJsonLines
  const pages = Stream.fromAsyncIterable(read(decodeText(bytes, encoding), layout), cannotRead)
  return readers.json(Stream.flattenIterables(pages))
}

/** The rows of a CSV, JSON Lines or JSON file, read as they are needed. Only a JSON array is held whole. */
export const readRows = <A, E = never>(
  path: string,
  layout: Layout,
  encoding: string | undefined,
  readers: Readers<A, E>
): Stream.Stream<A, E | InputError> =>
  Stream.unwrapScoped(
    Effect.gen(function* () {
      const bytes = yield* Effect.acquireRelease(
        Effect.sync(() => readBytes(path)),
        (bytes) => Effect.promise(() => bytes.return(undefined))
      )
      const head = yield* Effect.tryPromise({ try: () => readHead(bytes), catch: cannotRead })
      let count = 0
      const rows = Stream.mapChunks(rowsOf(head, prepend(head, bytes), layout, encoding, readers), (chunk) => {
        count += Chunk.size(chunk)
        return chunk
      })
      const end = Stream.suspend(() =>
        count > 0 ? Stream.empty : Stream.fail(new InputError({ message: "the file has no rows" }))
      )
      return Stream.concat(rows, end)
    })
  )
