/** One reading of a file: chunks become text, the text shows the header, and the records below it go to a consumer. */

import { pageSize } from "../../sources/page.js"
import { Body, type Entry } from "./body.js"
import { errorAt, TextFault } from "./errors.js"
import type { Settings } from "./settings.js"
import { lastLine } from "./splitter.js"
import { ChunkDecoder } from "./text/chunkDecoder.js"
import { slicePiece } from "./text/pieces.js"
import { Text } from "./text/text.js"
import { type Found, HeaderSearch, type Top } from "./top/headerSearch.js"
import type { Waiting } from "./top/readings.js"

/**
 * A longer chunk is read in pieces of this many bytes or characters. The rows of a piece are alive together, and with many
 * more of them V8 moves rows to its old generation, which is slow to clear.
 */
const pieceLength = 16_384

export interface Consumer {
  /** Whether it wants no more. */
  readonly isDone: boolean
  write(entry: Entry): void
  end(): void
  /** The reading has failed, and it is to give what it can of the entries that it has. */
  abandon(): void
}

/** Work that yields after each short step, so that its caller can hand on the results and let timers fire. */
export type Steps = Generator<void, void>

export class Reader {
  private readonly text = new Text()
  private readonly decoder: ChunkDecoder
  /** It is dropped when it has ended, since it holds the start of the text, and so all the rest. */
  private search: { readonly state: HeaderSearch; readonly steps: Waiting<Found> } | undefined
  private below: { readonly body: Body; readonly consumer: Consumer } | undefined = undefined

  constructor(
    private readonly settings: Settings,
    private readonly makeConsumer: (top: Top) => Consumer
  ) {
    this.decoder = new ChunkDecoder(settings)
    const state = new HeaderSearch(this.text, settings)
    this.search = { state, steps: state.find() }
  }

  get encoding(): string | undefined {
    return this.decoder.encoding
  }

  *write(chunk: string | Uint8Array): Steps {
    for (let start = 0; start < chunk.length; start += pieceLength) {
      if (start > 0) yield
      yield* this.read(this.decoder.write(slicePiece(chunk, start, start + pieceLength)))
    }
  }

  *end(): Steps {
    yield* this.read(this.decoder.end())
    this.text.state = "complete"
    yield* this.advance()
    this.below!.consumer.end()
  }

  /** After a failure, gives what it can of the whole lines before it. A further fault among those is not reported. */
  *abandon(): Steps {
    this.text.state = "cut off"
    try {
      try {
        if (this.search !== undefined) yield* this.advance()
      } finally {
        this.below?.consumer.abandon()
      }
    } catch {
      // The first failure is the one that the stream ends with.
    }
  }

  private *read(pieces: Iterable<string>): Steps {
    try {
      for (const piece of pieces) {
        this.text.append(piece)
        yield* this.advance()
        if (this.below?.consumer.isDone === true) return
      }
    } catch (error) {
      if (!(error instanceof TextFault)) throw error
      const line = this.below?.body.splitter.currentLine ?? lastLine(this.text, this.search!.state.place)
      throw errorAt(error.kind, line, error.message)
    }
  }

  /** Reads all the text that has come. That is much at once only after a wait for a quote to close. */
  private *advance(): Steps {
    this.findHeader()
    while (this.below !== undefined && this.readPage(this.below.body, this.below.consumer)) yield
  }

  private findHeader(): void {
    const { search } = this
    if (search === undefined) return
    // A search that throws is over too.
    this.search = undefined
    const step = search.steps.next()
    if (step.done === true) {
      const { rest, ...top } = step.value
      this.below = { body: new Body(this.text, top, rest, this.settings), consumer: this.makeConsumer(top) }
    } else {
      this.search = search
    }
  }

  /** Gives whether there may be more. */
  private readPage(body: Body, consumer: Consumer): boolean {
    for (let count = 0; count < pageSize; count++) {
      const entry = consumer.isDone ? undefined : body.next()
      if (entry === undefined) return false
      if (entry !== "left out") consumer.write(entry)
    }
    return true
  }
}
