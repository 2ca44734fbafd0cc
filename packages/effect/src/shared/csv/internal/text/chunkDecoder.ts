import { TextFault } from "../errors.js"
import { ByteDecoder } from "./encoding.js"
import { zeroFault } from "./signatures.js"

interface Decoding {
  readonly caller: string
  readonly encoding?: string | undefined
}

/** DOS and CP/M end a file with one or more of these. */
const endMark = "\x1a"

/** Fewer zero characters in a row only spoil their row. */
const binaryZeros = "\0\0\0"

/** How many of a character the text ends in. */
const countAtEnd = (text: string, character: string): number => {
  let start = text.length
  while (text[start - 1] === character) start--
  return text.length - start
}

/** From the chunks of a source, which are all strings or all bytes, to text without the marks at its start and end. */
export class ChunkDecoder {
  private bytes: ByteDecoder | undefined = undefined
  private hasStrings = false
  private isAtStart = true
  /** How many end marks the text so far ends in. They are text only if more follows. */
  private heldMarks = 0
  /** The zero characters that the text so far ends in. */
  private lastZeros = ""

  constructor(private readonly settings: Decoding) {}

  /** A source of strings has none. */
  get encoding(): string | undefined {
    return this.bytes?.encoding
  }

  *write(chunk: string | Uint8Array): Generator<string, void> {
    const { caller, encoding } = this.settings
    if (typeof chunk === "string") this.hasStrings = true
    else this.bytes ??= new ByteDecoder(encoding)
    if (this.hasStrings && this.bytes !== undefined)
      throw new TypeError(`${caller}: the source mixes strings with bytes`)
    yield* this.checked(typeof chunk === "string" ? [chunk] : this.bytes!.decode(chunk, false))
  }

  end(): Generator<string, void> {
    return this.checked(this.bytes?.decode(new Uint8Array(), true) ?? [])
  }

  private *checked(pieces: Iterable<string>): Generator<string, void> {
    for (const piece of pieces) {
      const text = this.withoutMarks(piece)
      if (text === "") continue
      const run = (this.lastZeros + text).indexOf(binaryZeros)
      if (run >= 0) {
        yield text.slice(0, Math.max(0, run - this.lastZeros.length))
        throw new TextFault(zeroFault())
      }
      this.lastZeros = "\0".repeat(countAtEnd(this.lastZeros + text, "\0"))
      yield text
    }
  }

  private withoutMarks(piece: string): string {
    const text = this.isAtStart && piece.startsWith("\ufeff") ? piece.slice(1) : piece
    if (piece !== "") this.isAtStart = false
    const marks = countAtEnd(text, endMark)
    if (marks === text.length) {
      this.heldMarks += marks
      return ""
    }
    const held = endMark.repeat(this.heldMarks)
    this.heldMarks = marks
    return held + text.slice(0, text.length - marks)
  }
}
