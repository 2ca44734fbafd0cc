/** From the bytes of a file to its text. What is decided here never depends on where the chunks end. */

import type { CsvError } from "../model.js"
import { errorAt, rowTooLong } from "./errors.js"
import { markedEncoding, refuseOtherFormats, unmarkedUtf16 } from "./signatures.js"
import { maxRowLength } from "./syntax.js"

interface TextDecoder {
  readonly encoding: string
  decode(bytes?: Uint8Array, options?: { readonly stream: boolean }): string
}

/** Every platform has this class, but the standard library of TypeScript declares it only with the DOM. */
declare const TextDecoder: new (
  name: string,
  options: { readonly fatal: boolean; readonly ignoreBOM: true }
) => TextDecoder

export const makeTextDecoder = (name: string, fatal = false): TextDecoder =>
  new TextDecoder(name, { fatal, ignoreBOM: true })

/** Where text goes. The text before a fault is written first, so that `line` is then the line of the fault. */
export interface TextSink {
  readonly write: (text: string) => void
  readonly line: () => number
  readonly onGuess: (message: string) => void
}

export interface ByteSink {
  readonly write: (bytes: Uint8Array) => void
  readonly end: () => void
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d

const concat = (pieces: ReadonlyArray<Uint8Array>): Uint8Array => {
  const all = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    all.set(piece, offset)
    offset += piece.length
  }
  return all
}

const notAll = (encoding: string, sink: TextSink): CsvError =>
  errorAt("Encoding", sink.line(), `the text is not all ${encoding}; save it as UTF-8, or set the option encoding`)

/** Decodes an encoding that is known, other than UTF-8. */
const inEncoding = (encoding: string, sink: TextSink): ByteSink => {
  // The strict decoder says whether there is a fault, and the lenient one gives the text before it.
  const strict = makeTextDecoder(encoding, true)
  const lenient = makeTextDecoder(encoding)
  const decode = (bytes: Uint8Array, stream: boolean): void => {
    const text = lenient.decode(bytes, { stream })
    try {
      strict.decode(bytes, { stream })
    } catch {
      sink.write(text.split("\ufffd", 1)[0]!)
      throw notAll(encoding, sink)
    }
    sink.write(text)
  }
  return { write: (bytes) => decode(bytes, true), end: () => decode(new Uint8Array(), false) }
}

/** Hands on whole lines, and at the end what is left. */
const inWholeLines = (onLines: (bytes: Uint8Array) => void, sink: TextSink): ByteSink => {
  let held: Array<Uint8Array> = []
  let heldLength = 0
  return {
    write: (bytes) => {
      let end = bytes.length
      while (end > 0 && !isLineEnd(bytes[end - 1]!)) end--
      const firstLength = heldLength + (end === 0 ? bytes.length : bytes.findIndex(isLineEnd))
      if (firstLength > maxRowLength) throw rowTooLong(sink.line())
      if (end > 0) {
        onLines(concat([...held, bytes.subarray(0, end)]))
        held = []
        heldLength = 0
      }
      // This is a copy, because a source may fill the same buffer again.
      held.push(new Uint8Array(bytes.subarray(end)))
      heldLength += bytes.length - end
    },
    end: () => onLines(concat(held))
  }
}

/**
 * Decodes UTF-8. With `mayGuess`, the first line that is not ASCII decides: if it is no UTF-8, the file is taken for
 * Windows-1252. A whole line of that is hardly ever valid UTF-8 by chance, so lines of both kinds are a fault.
 */
const inUtf8 = (mayGuess: boolean, sink: TextSink): ByteSink => {
  const strict = makeTextDecoder("utf-8", true)
  const lenient = makeTextDecoder("utf-8")
  let encoding: "utf-8" | "windows-1252" | undefined = mayGuess ? undefined : "utf-8"
  let legacy: TextDecoder | undefined

  const asUtf8 = (bytes: Uint8Array): string | undefined => {
    const text = lenient.decode(bytes)
    // A throw is slow, and needed only to tell a replacement character that the file itself has from a fault.
    if (!text.includes("\ufffd")) return text
    if (!bytes.includes(0xef)) return undefined
    try {
      return strict.decode(bytes)
    } catch {
      return undefined
    }
  }
  const writeLine = (line: Uint8Array): void => {
    const text = asUtf8(line)
    if (text?.length === line.length) return sink.write(text)
    if (text === undefined && !mayGuess) throw notAll("utf-8", sink)
    const own = text === undefined ? "windows-1252" : "utf-8"
    if (encoding !== undefined && own !== encoding) {
      const reason = "the file mixes UTF-8 with another encoding, or is in a third; set the option encoding"
      throw errorAt("Encoding", sink.line(), reason)
    }
    encoding = own
    if (text !== undefined) return sink.write(text)
    if (legacy === undefined) {
      legacy = makeTextDecoder(own)
      sink.onGuess("the file is not UTF-8, so Windows-1252 is a guess; if names look wrong, set the option encoding")
    }
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1, which has no euro sign and no curly quotes.
    sink.write(legacy.decode(line, { stream: true }))
  }
  const writeLines = (bytes: Uint8Array): void => {
    const text = asUtf8(bytes)
    const isAscii = text?.length === bytes.length
    if (text !== undefined && (isAscii || encoding !== "windows-1252")) {
      if (!isAscii) encoding = "utf-8"
      return sink.write(text)
    }
    let start = 0
    for (let end = 1; end <= bytes.length; end++) {
      if (end < bytes.length && !isLineEnd(bytes[end - 1]!)) continue
      writeLine(bytes.subarray(start, end))
      start = end
    }
  }
  return inWholeLines(writeLines, sink)
}

/** The most bytes that are looked at to find the encoding, if no line has ended by then. */
const maxHeadLength = 256

/** A byte-order mark comes before the option, so that a file of rejects reads back with the options of its original. */
export const decodeBytes = (named: string | undefined, sink: TextSink): ByteSink => {
  let head: Uint8Array = new Uint8Array()
  let decoder: ByteSink | undefined
  /** The first line, and one more byte, which in UTF-16 may be the other half of its line end. */
  const headLength = (): number => {
    const lineEnd = head.subarray(0, maxHeadLength).findIndex(isLineEnd)
    return lineEnd < 0 ? maxHeadLength : lineEnd + 2
  }
  const start = (): ByteSink => {
    refuseOtherFormats(head)
    const known = markedEncoding(head) ?? named ?? unmarkedUtf16(head.subarray(0, headLength()))
    const encoding = known && makeTextDecoder(known).encoding
    const chosen =
      encoding === undefined || encoding === "utf-8" ? inUtf8(encoding === undefined, sink) : inEncoding(encoding, sink)
    chosen.write(head)
    return chosen
  }
  return {
    write: (bytes) => {
      if (decoder !== undefined) return decoder.write(bytes)
      head = concat([head, bytes])
      if (head.length >= headLength()) decoder = start()
    },
    end: () => {
      decoder ??= start()
      decoder.end()
    }
  }
}
