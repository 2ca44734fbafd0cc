import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding.js"
import * as Effect from "effect/Effect"
import { JsonArray } from "effect/encoding"
import * as Stream from "effect/Stream"
import type { Bytes } from "./bytes.js"
import { isObject, type Layout, namer, type Row, rowMaker, Unreadable } from "./columns.js"
import { type Input, InputError } from "./input.js"

/** As in `Csv`, a byte-order mark comes before the encoding that was named. */
const textOf = (bytes: Bytes, named = "utf-8"): Stream.Stream<string, InputError> =>
  Stream.suspend(() => {
    let decoder: InstanceType<typeof TextDecoder> | undefined
    const decode = (piece: Uint8Array, hasMore: boolean): Effect.Effect<string, InputError> => {
      decoder ??= new TextDecoder(getBOMEncoding(piece) ?? named, { fatal: true })
      const message = `the text is not all ${decoder.encoding}; save it as UTF-8, or use --encoding`
      return Effect.try({
        try: () => decoder!.decode(piece, { stream: hasMore }),
        catch: () => new InputError({ message })
      })
    }
    const rest = Effect.suspend(() => decode(new Uint8Array(), false))
    return Stream.concat(
      Stream.mapEffect(bytes, (piece) => decode(piece, true)),
      Stream.fromEffect(rest)
    )
  })

/** What is not an object stays as it is, for the schema to report. */
const converter = (layout: Layout): ((place: string, value: unknown) => Row) => {
  const namesOf = namer(layout)
  // Rows mostly have the keys of the row before.
  let last: { readonly keys: string; readonly toRow: ReturnType<typeof rowMaker> } | undefined
  return (place, value) => {
    if (!isObject(value) || value instanceof Unreadable) {
      return { place, cells: value, columns: [], original: () => (value instanceof Unreadable ? value.text : value) }
    }
    const keys = JSON.stringify(Object.keys(value))
    if (last?.keys !== keys) last = { keys, toRow: rowMaker(namesOf(Object.keys(value)), Object.keys(value)) }
    return last.toRow(place, Object.values(value))
  }
}

const explain = ({ message, offset }: JsonArray.JsonArrayError): InputError => {
  const place = offset === undefined ? "" : ` at character ${offset + 1}`
  return new InputError({
    message: `it is not a valid JSON array${place} (${message}); for JSON Lines, use --format jsonl`
  })
}

const readArray = (text: Stream.Stream<string, InputError>, layout: Layout): Stream.Stream<Row, InputError> => {
  const toRow = converter(layout)
  return text.pipe(
    Stream.pipeThroughChannel(JsonArray.decodeString<InputError>()),
    Stream.mapError((error) => (error._tag === "InputError" ? error : explain(error))),
    Stream.map((element, index) => toRow(`element ${index}`, element))
  )
}

const parseLine = (text: string): unknown => {
  try {
    return JSON.parse(text)
  } catch (error) {
    return new Unreadable(`is not valid JSON: ${(error as Error).message}`, text)
  }
}

/** Effect's `Ndjson` ends at the first bad line, and here that is one rejected row. */
const readLines = (text: Stream.Stream<string, InputError>, layout: Layout): Stream.Stream<Row, InputError> => {
  const toRow = converter(layout)
  return Stream.zipWithIndex(Stream.splitLines(text)).pipe(
    Stream.filter(([line]) => line.trim() !== ""),
    Stream.map(([line, index]) => toRow(`line ${index + 1}`, parseLine(line)))
  )
}

export const readJson = (bytes: Bytes, { encoding, format }: Input, layout: Layout): Stream.Stream<Row, InputError> =>
  (format === "json" ? readArray : readLines)(textOf(bytes, encoding), layout)
