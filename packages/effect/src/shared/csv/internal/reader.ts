/** One reading of a file: chunks become text, the text shows the header, and the records below it go to a consumer. */

import { pageSize } from "../../sources/page.js"
import { Body } from "./rows/body.js"
import type { Consumer, Steps } from "./rows/consumer.js"
import { errorAt, TextFault } from "./errors.js"
import type { Settings } from "./options/settings.js"
import { lastLine } from "./splitting/splitter.js"
import { ChunkDecoder } from "./text/chunkDecoder.js"
import { sliceChunk } from "./text/chunks.js"
import { Text } from "./text/text.js"
import { HeaderSearch } from "./top/headerSearch.js"
import type { Waiting } from "./top/readings.js"
import type { Found, Top } from "./top/top.js"

/**
 * A longer chunk is read in pieces of this many bytes or characters. The rows of a piece are alive together, and with many
 * more of them V8 moves rows to its old generation, which is slow to clear.
 */
const pieceLength = 16_384

/** A step ends when it has read this many cells, however few records those are. */
const cellsPerStep = 16_384

/** Goes on until the work is done, needs more text, or has read enough for one step. */
const stepOf = <A>(work: Waiting<A>): IteratorResult<number | undefined, A> => {
  for (let cells = 0; ;) {
    const step = work.next()
    if (step.done === true || step.value === undefined) return step
    // Judging a record costs as much as reading several cells, also if it has only one.
    cells += step.value + 8
    if (cells >= cellsPerStep) return step
  }
}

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
      yield* this.read(this.decoder.write(sliceChunk(chunk, start, start + pieceLength)))
    }
  }

  *end(): Steps {
    yield* this.read(this.decoder.end())
    this.text.state = "complete"
    yield* this.advance()
    yield* this.below!.consumer.end()
  }

  /** After a failure, gives what it can of the whole lines before it. A further fault among those is not reported. */
  *abandon(): Steps {
    this.text.state = "cut off"
    try {
      try {
        if (this.search !== undefined) yield* this.advance()
      } finally {
        yield* this.below?.consumer.abandon() ?? []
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
      throw errorAt(line, error.fault)
    }
  }

  /** Reads all the text that has come. That is much at once only after a wait for a quote to close, or for the first rows. */
  private *advance(): Steps {
    while (this.searchOn()) yield
    while (this.below !== undefined) {
      const more = this.readPage(this.below.body, this.below.consumer)
      if (more === undefined) return
      yield* more
      yield
    }
  }

  /** Takes one step of the search for the header, and gives whether another can follow without more text. */
  private searchOn(): boolean {
    const { search } = this
    if (search === undefined) return false
    // A search that throws is over too.
    this.search = undefined
    const step = stepOf(search.steps)
    if (step.done !== true) {
      this.search = search
      return step.value !== undefined
    }
    const { rest, ...top } = step.value
    this.below = { body: new Body(this.text, top, rest, this.settings), consumer: this.makeConsumer(top) }
    return false
  }

  /** Gives nothing if the text has no more. Otherwise it gives what the consumer has to do before the next page. */
  private readPage(body: Body, consumer: Consumer): Iterable<void> | undefined {
    let cells = 0
    for (let count = 0; count < pageSize && cells < cellsPerStep; count++) {
      const entry = consumer.isDone ? undefined : body.next()
      if (entry === undefined) return undefined
      if (entry === "left out") continue
      cells += entry.raw.length
      const work = consumer.write(entry)
      if (work !== undefined) return work
    }
    return []
  }
}
