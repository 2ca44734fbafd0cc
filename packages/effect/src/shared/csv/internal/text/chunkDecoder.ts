import { preview } from "../../../internal/text.js"
import { TextFault } from "../errors.js"
import type { Settings } from "../settings.js"
import { ByteDecoder } from "./encoding.js"

/** From the chunks of a source, which are all strings or all bytes, to text without its byte-order mark. */
export class ChunkDecoder {
  private bytes: ByteDecoder | undefined = undefined
  private hasStrings = false
  private isAtStart = true

  constructor(private readonly settings: Settings) {}

  /** What the bytes so far have shown. Strings have none. */
  get encoding(): string | undefined {
    return this.bytes?.encoding
  }

  *write(chunk: string | Uint8Array): Generator<string, void> {
    const { caller, encoding, onGuess } = this.settings
    if (typeof chunk === "string") this.hasStrings = true
    else this.bytes ??= new ByteDecoder(encoding, onGuess)
    if (this.hasStrings && this.bytes !== undefined)
      throw new TypeError(`${caller}: the source mixes strings with bytes`)
    yield* this.checked(typeof chunk === "string" ? [chunk] : this.bytes!.decode(chunk, false))
  }

  end(): Generator<string, void> {
    return this.checked(this.bytes?.decode(new Uint8Array(), true) ?? [])
  }

  private *checked(pieces: Iterable<string>): Generator<string, void> {
    for (const piece of pieces) {
      if (piece === "") continue
      const text = this.isAtStart && piece.startsWith("\ufeff") ? piece.slice(1) : piece
      this.isAtStart = false
      const zero = text.indexOf("\0")
      yield zero < 0 ? text : text.slice(0, zero)
      if (zero < 0) continue
      const reason = `this is not a text file, since it has ${preview("\0")}; save it as CSV, or set the option encoding`
      throw new TextFault("NotText", reason)
    }
  }
}
