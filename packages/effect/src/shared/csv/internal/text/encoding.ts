/** From the bytes of a file to its text. What is decided here never depends on where the chunks end. */

import { noticeOf, type Tell, TextFault } from "../errors.js"
import { markedEncoding, refuseOtherFormats, unmarkedUtf16 } from "./signatures.js"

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

interface Decoder {
  readonly encoding: string
  /** Gives the text before a fault, and then throws. It keeps the bytes that it cannot judge yet for the next call. */
  decode(bytes: Uint8Array, isLast: boolean): Generator<string, void>
}

const concat = (first: Uint8Array, second: Uint8Array): Uint8Array => {
  const both = new Uint8Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  return both
}

const encodingFault = (reason: string, advice: string): TextFault =>
  new TextFault({ kind: "Encoding", reason, option: "encoding", advice })

const notAll = (encoding: string): TextFault =>
  encodingFault(`the text is not all ${encoding}`, "save it as UTF-8, or set the option encoding")

/** If its first call has no `stream`, Node 20 reads Windows-1252 as Latin-1, which has no euro sign and no curly quotes. */
const decodeNext = (decoder: TextDecoder, bytes: Uint8Array, isLast: boolean): string =>
  decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "")

/** Decodes an encoding that is known, other than UTF-8. */
const inEncoding = (encoding: string): Decoder => {
  // The strict decoder says whether there is a fault, and the lenient one gives the text before it.
  const strict = makeTextDecoder(encoding, true)
  const lenient = makeTextDecoder(encoding)
  return {
    encoding,
    *decode(bytes, isLast) {
      let text = ""
      try {
        // Node's lenient decoder throws too, if a bad sequence has begun in an earlier chunk and this one is short.
        text = decodeNext(lenient, bytes, isLast)
        decodeNext(strict, bytes, isLast)
      } catch {
        yield text.split("\ufffd", 1)[0]!
        throw notAll(encoding)
      }
      yield text
    }
  }
}

/** The position of the first byte from `start` on that passes the test, or else `end`. */
const findByte = (bytes: Uint8Array, start: number, end: number, test: (byte: number) => boolean): number => {
  let at = start
  while (at < end && !test(bytes[at]!)) at++
  return at
}

const isBeyondAscii = (byte: number): boolean => byte >= 0x80

const endsSample = (byte: number): boolean => byte === 0x0a || byte === 0x0d

/** The most bytes that are judged together. */
const maxSampleLength = 4096

/** Moves an end back to the start of a character of UTF-8, if it may be in the middle of that. */
const beforeLastCharacter = (bytes: Uint8Array, end: number): number => {
  for (let at = end - 1; at >= end - 3 && bytes[at]! >= 0x80; at--) {
    if (bytes[at]! >= 0xc0) return at
  }
  return end
}

/**
 * Decodes UTF-8. With `tell`, the file may be in Windows-1252 instead. That is judged by samples, each from a byte
 * beyond ASCII to the end of its line. A whole sample of Windows-1252 is hardly ever valid UTF-8 by chance, so the first
 * decides, and samples of both kinds are a fault.
 */
class Utf8OrLegacy implements Decoder {
  private readonly strict = makeTextDecoder("utf-8", true)
  private readonly lenient = makeTextDecoder("utf-8")
  private legacy: TextDecoder | undefined = undefined
  private isUtf8: boolean
  private held = new Uint8Array()

  constructor(private readonly tell: Tell | undefined) {
    this.isUtf8 = tell === undefined
  }

  get encoding(): string {
    return this.legacy?.encoding ?? "utf-8"
  }

  *decode(next: Uint8Array, isLast: boolean): Generator<string, void> {
    const bytes = this.held.length === 0 ? next : concat(this.held, next)
    let end = isLast ? bytes.length : beforeLastCharacter(bytes, bytes.length)
    const text = this.asUtf8(bytes.subarray(0, end))
    const needsNoSample = text !== undefined && (this.isUtf8 || text.length === end)
    if (needsNoSample) yield text
    else end = yield* this.decodeBySamples(bytes, isLast)
    // This is a copy, because a source may fill the same buffer again.
    this.held = bytes.slice(end)
  }

  /** Returns how many bytes it has decoded. */
  private *decodeBySamples(bytes: Uint8Array, isLast: boolean): Generator<string, number> {
    for (let done = 0; ;) {
      const start = findByte(bytes, done, bytes.length, isBeyondAscii)
      yield this.lenient.decode(bytes.subarray(done, start))
      const end = findByte(bytes, start, Math.min(bytes.length, start + maxSampleLength), endsSample)
      if (end === start || (end === bytes.length && !isLast)) return start
      done = end - start === maxSampleLength ? beforeLastCharacter(bytes, end) : end
      yield this.decodeSample(bytes.subarray(start, done))
    }
  }

  private decodeSample(sample: Uint8Array): string {
    const text = this.asUtf8(sample)
    if (text !== undefined && this.legacy === undefined) {
      this.isUtf8 = true
      return text
    }
    if (this.tell === undefined) throw notAll("utf-8")
    if (text !== undefined || this.isUtf8) {
      throw encodingFault("the file mixes UTF-8 with another encoding, or is in a third", "set the option encoding")
    }
    if (this.legacy === undefined) {
      this.legacy = makeTextDecoder("windows-1252")
      const reason = "the file is not UTF-8, so Windows-1252 is a guess"
      this.tell(noticeOf("encoding", undefined, reason, "if names look wrong, set the option encoding"))
    }
    return decodeNext(this.legacy, sample, false)
  }

  private asUtf8(bytes: Uint8Array): string | undefined {
    const text = this.lenient.decode(bytes)
    // A throw is slow, and needed only to tell a replacement character that the file itself has from a fault.
    if (!text.includes("\ufffd")) return text
    if (!bytes.includes(0xef)) return undefined
    try {
      return this.strict.decode(bytes)
    } catch {
      return undefined
    }
  }
}

/** The most bytes that are looked at to find the encoding, if no line has ended by then. */
const maxHeadLength = 256

/** The first line, and one more byte, which in UTF-16 may be the other half of its line end. */
const headLength = (bytes: Uint8Array): number => {
  const lineEnd = bytes.subarray(0, maxHeadLength).findIndex(endsSample)
  return lineEnd < 0 ? maxHeadLength : lineEnd + 2
}

/** Decodes the bytes of any file, in the encoding that its start shows. */
export class ByteDecoder implements Decoder {
  private head: Uint8Array = new Uint8Array()
  private decoder: Decoder | undefined = undefined

  constructor(
    private readonly named: string | undefined,
    private readonly tell: Tell
  ) {}

  get encoding(): string {
    return this.decoder?.encoding ?? "utf-8"
  }

  *decode(bytes: Uint8Array, isLast: boolean): Generator<string, void> {
    if (this.decoder !== undefined) return yield* this.decoder.decode(bytes, isLast)
    this.head = concat(this.head, bytes)
    if (!isLast && this.head.length < headLength(this.head)) return
    this.decoder = this.choose(this.head)
    yield* this.decoder.decode(this.head, isLast)
  }

  /** A byte-order mark comes before the option, so that a file of rejects reads back with the options of its original. */
  private choose(head: Uint8Array): Decoder {
    refuseOtherFormats(head)
    const known = markedEncoding(head) ?? this.named ?? unmarkedUtf16(head.subarray(0, headLength(head)))
    if (known === undefined) return new Utf8OrLegacy(this.tell)
    const { encoding } = makeTextDecoder(known)
    return encoding === "utf-8" ? new Utf8OrLegacy(undefined) : inEncoding(encoding)
  }
}
