import iconv from "iconv-lite"
import { isUtf8 } from "node:buffer"
import { InputError } from "../shared/cli.js"

const startsWith = (bytes: Buffer, ...mark: Array<number>): boolean => mark.every((byte, i) => bytes[i] === byte)

const encodingOf = (bytes: Buffer): string => {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32"
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return "utf-16le"
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return "utf-16be"
  if (isUtf8(bytes)) return "utf-8"
  // Windows-1252 text is hardly ever valid UTF-8 by chance, so a file that is partly valid has been damaged or mixed.
  if (/[^\0-\x7f\ufffd]/.test(bytes.toString("utf-8"))) {
    throw new InputError({ message: "the file mixes UTF-8 with another encoding; save it as UTF-8" })
  }
  return "windows-1252"
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with `\n` for every line end. */
export const decodeText = (bytes: Buffer): string => {
  // The `TextDecoder` of Node 20.20 reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  const text = iconv.decode(bytes, encodingOf(bytes))
  if (text.includes("\0")) throw new InputError({ message: "this is not a text file; save it as CSV or JSON" })
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
}
