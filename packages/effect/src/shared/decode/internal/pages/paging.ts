import type { Attempt, Outcome } from "../../../internal/outcome.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import type { Decoder } from "../decoder.js"

/** How a stream of inputs becomes pages of rows. */
export interface Paging<I, Row> {
  readonly concurrency?: number | "unbounded" | undefined
  readonly ordered?: boolean | undefined
  /** Gives the schema its part of an input. Without it, that is the whole input. */
  readonly decodeInput?: ((decode: Decoder, input: I) => Attempt) | undefined
  /** Is called for each input that has been decoded, in order, and adds any number of rows to the page. */
  readonly addRows: (outcome: Outcome, input: I, index: number, page: Array<Row>, pacer: Pacer) => void
  /** Whether no more rows are wanted. */
  readonly isDone?: () => boolean
}
