/** From the bytes of a file to its text, piece by piece. `Csv` does this itself, so it is for JSON and rare encodings. */

import iconv from "iconv-lite"
import { isAscii, isUtf8 } from "node:buffer"
import { InputError, note } from "../shared/cli.js"

const startsWith = (bytes: Buffer, ...mark: Array<number>): boolean => mark.every((byte, i) => bytes[i] === byte)

export const markedEncoding = (bytes: Buffer): string | undefined => {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32"
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return "utf-16le"
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return "utf-16be"
  return undefined
}

interface Decoder {
  write(bytes: Buffer): string
  end(): string | undefined
}

/** The `TextDecoder` of Node 20.20 reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes. */
const decoderFor = (encoding: string): Decoder => {
  const decoder = iconv.getDecoder(encoding)
  const checked = (text = ""): string => {
    if (!text.includes("\ufffd")) return text
    throw new InputError({
      message: `the text is not all ${encoding}; name its encoding with --encoding, or save it as UTF-8`
    })
  }
  return { write: (bytes) => checked(decoder.write(bytes)), end: () => checked(decoder.end()) }
}

/** UTF-8, or Windows-1252 if the first bytes that are not ASCII are not UTF-8 either. */
const unmarkedDecoder = (): Decoder => {
  let isLegacy: boolean | undefined
  let held = Buffer.alloc(0)
  const decode = (bytes: Buffer): string => {
    if (isAscii(bytes)) return bytes.toString()
    if (isLegacy !== true && isUtf8(bytes)) {
      isLegacy = false
      return bytes.toString()
    }
    // Windows-1252 text is hardly ever valid UTF-8 by chance, so a file that is partly valid is mixed, or is neither.
    if (isLegacy === false || /[^\0-\x7f\ufffd]/.test(bytes.toString())) {
      throw new InputError({
        message: "the file mixes UTF-8 with another encoding, or is in one that needs --encoding"
      })
    }
    const text = decoderFor("windows-1252").write(bytes)
    if (isLegacy === undefined)
      note("the file is not UTF-8, so Windows-1252 is a guess; if names look wrong, use --encoding")
    isLegacy = true
    return text
  }
  return {
    write: (next) => {
      // A piece may end inside a character, so the last of its bytes that are not ASCII wait for the next piece.
      const bytes = Buffer.concat([held, next])
      let end = bytes.length
      while (end > bytes.length - 3 && (bytes[end - 1]! & 0xc0) === 0x80) end--
      end = bytes[end - 1]! >= 0xc0 ? end - 1 : bytes.length
      held = bytes.subarray(end)
      return decode(bytes.subarray(0, end))
    },
    end: () => decode(held)
  }
}

const withNewlines = (text: string): string => {
  if (text.includes("\0")) throw new InputError({ message: "this is not a text file; save it as CSV or JSON" })
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
}

/** The text, with `\n` for every kind of line end. */
export async function* decodeText(pieces: AsyncIterable<Buffer>, encoding: string | undefined): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  /** Carriage returns that a line feed may yet follow. */
  let held = ""
  for await (const bytes of pieces) {
    const isFirst = decoder === undefined
    const known = isFirst ? (encoding ?? markedEncoding(bytes)) : undefined
    decoder ??= known === undefined ? unmarkedDecoder() : decoderFor(known)
    const text = held + decoder.write(bytes)
    let end = text.length
    while (text[end - 1] === "\r") end--
    held = text.slice(end)
    yield withNewlines(text.slice(isFirst && text.startsWith("\ufeff") ? 1 : 0, end))
  }
  yield withNewlines(held + (decoder?.end() ?? ""))
}
