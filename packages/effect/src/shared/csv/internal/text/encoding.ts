/** From the bytes of a file to its text. The result never depends on where the chunks end. */

import { getBOMEncoding, TextDecoder } from "@exodus/bytes/encoding-browser.js"
import { TextFault } from "../errors.js"
import { hasWholeSignature, refuseOtherFormats } from "./signatures.js"

const makeDecoder = (encoding: string): InstanceType<typeof TextDecoder> =>
  new TextDecoder(encoding, { fatal: true, ignoreBOM: true })

export const isKnownEncoding = (name: string): boolean => {
  try {
    makeDecoder(name)
    return true
  } catch {
    return false
  }
}

const concat = (first: Uint8Array, second: Uint8Array): Uint8Array => {
  const both = new Uint8Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  return both
}

/**
 * A decoder that throws does not say where, and has lost its place. So a second one follows it a chunk behind, and can go
 * through a bad chunk byte by byte.
 */
class StrictDecoder {
  private readonly leader: InstanceType<typeof TextDecoder>
  private readonly follower: InstanceType<typeof TextDecoder>

  constructor(
    encoding: string,
    private readonly isMarked: boolean
  ) {
    this.leader = makeDecoder(encoding)
    this.follower = makeDecoder(encoding)
  }

  get encoding(): string {
    return this.leader.encoding
  }

  /** Gives the text before a fault, and then throws. */
  *decode(bytes: Uint8Array, isLast: boolean): Generator<string, void> {
    let text: string
    try {
      text = this.leader.decode(bytes, { stream: !isLast })
    } catch {
      yield this.textBeforeFault(bytes)
      throw this.fault()
    }
    this.follower.decode(bytes, { stream: !isLast })
    yield text
  }

  private textBeforeFault(bytes: Uint8Array): string {
    let text = ""
    try {
      for (const byte of bytes) text += this.follower.decode(Uint8Array.of(byte), { stream: true })
    } catch {
      // This is the fault that the caller is about to report.
    }
    return text
  }

  /** No option overrules a byte-order mark, so none is offered for a file that has one. */
  private fault(): TextFault {
    const reason = `the text is not all ${this.encoding}`
    if (this.isMarked) {
      return new TextFault({
        kind: "Encoding",
        reason,
        advice: "its byte-order mark says that it is, so save it again"
      })
    }
    const advice = "save it as UTF-8, or set the option encoding to its code page"
    return new TextFault({ kind: "Encoding", reason, option: "encoding", advice })
  }
}

/** Decodes the bytes of a file in the encoding of its byte-order mark, or else the one that is named, or else UTF-8. */
export class ByteDecoder {
  private head: Uint8Array = new Uint8Array()
  private decoder: StrictDecoder | undefined = undefined

  constructor(private readonly named: string = "utf-8") {}

  get encoding(): string | undefined {
    return this.decoder?.encoding
  }

  *decode(bytes: Uint8Array, isLast: boolean): Generator<string, void> {
    if (this.decoder !== undefined) return yield* this.decoder.decode(bytes, isLast)
    this.head = concat(this.head, bytes)
    if (!isLast && !hasWholeSignature(this.head)) return
    refuseOtherFormats(this.head)
    // The mark comes before the option, so that a file of rejects reads back with the options of its original.
    const marked = getBOMEncoding(this.head)
    this.decoder = new StrictDecoder(marked ?? this.named, marked !== null)
    yield* this.decoder.decode(this.head, isLast)
  }
}
