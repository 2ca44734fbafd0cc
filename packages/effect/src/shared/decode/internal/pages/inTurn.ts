/** Decodes one row at a time. */

import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import { fromPull, pullIn, withScope } from "#seam/stream"
import { type Attempt, type Outcome, Pending } from "../../../internal/outcome.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import { pageSize } from "../../../sources/page.js"
import type { Paging } from "./paging.js"
import { awaitQuickPromises } from "./promises.js"

/**
 * A page holds the rows of one chunk of the source that decode without waiting. A row that has to wait, or whose schema
 * throws, ends the page, so that the rows before it get out first. So does a pause for timers.
 */
class PageMaker<I, Row> {
  private inputs: ReadonlyArray<I> = []
  private position = 0
  /** The index of the input at `position` among all. */
  private index = 0
  private page: Array<Row> = []
  /** The outcome of the input at `position`, if that is not known yet. */
  private pending: Pending | undefined = undefined

  constructor(
    private readonly decode: (input: I) => Attempt,
    private readonly pacer: Pacer,
    private readonly paging: Paging<I, Row>
  ) {}

  /** Whether the chunk in hand needs another page. */
  isUnfinished(): boolean {
    return this.pending !== undefined || this.hasMore()
  }

  private hasMore(): boolean {
    return this.position < this.inputs.length && this.paging.isDone?.() !== true
  }

  /** Gives the first page of a chunk, or nothing at the end of the source. */
  readonly start = (chunk: ReadonlyArray<I> | undefined): Array<Row> | undefined => {
    if (chunk === undefined) return undefined
    this.inputs = chunk
    this.position = 0
    this.fill()
    return this.takePage()
  }

  /** Waits for whatever has ended the last page, and gives the next. */
  goOn(): Effect.Effect<Array<Row>, never, unknown> {
    return Effect.map(this.wait(), () => this.takePage())
  }

  private wait(): Effect.Effect<void, never, unknown> {
    const { pending } = this
    if (pending === undefined) return Effect.map(this.pacer.pause(), () => this.fill())
    if (pending.awaited === undefined) return Effect.map(pending.effect, (outcome) => this.add(outcome))
    return awaitQuickPromises(pending.awaited.promise, (answer) => this.addAnswer(answer))
  }

  private fill(): void {
    try {
      while (this.pending === undefined && this.page.length < pageSize && this.hasMore() && this.pacer.allows()) {
        const attempt = this.decode(this.inputs[this.position] as I)
        if (attempt instanceof Pending) this.pending = attempt
        else this.add(attempt)
      }
    } catch (error) {
      this.pending = new Pending(Effect.die(error))
    }
  }

  private add(outcome: Outcome): void {
    this.pending = undefined
    this.paging.addRows(outcome, this.inputs[this.position] as I, this.index, this.page, this.pacer)
    this.position++
    this.index++
  }

  /** Gives the promise of the next row that has one. */
  private addAnswer(answer: unknown): PromiseLike<unknown> | undefined {
    try {
      this.add(this.pending!.awaited!.toOutcome(answer))
    } catch (error) {
      this.pending = new Pending(Effect.die(error))
    }
    this.fill()
    return this.pending?.awaited?.promise
  }

  private takePage(): Array<Row> {
    const { page } = this
    this.page = []
    return page
  }
}

/**
 * It pulls the chunks itself. With `Stream.flatMap`, Effect 3 keeps something of every inner stream for a while, and V8 then
 * puts all the rows into its old generation, which is slow to clear.
 */
export const decodeInTurn = <I, Row, E, R>(
  decode: (input: I) => Attempt,
  inputs: Stream<I, E, R>,
  pacer: Pacer,
  paging: Paging<I, Row>
): Stream<Row, E, unknown> => {
  const maker = new PageMaker(decode, pacer, paging)
  const rowsFrom = (pull: Effect.Effect<ReadonlyArray<I> | undefined, E, R>): Stream<Row, E, unknown> => {
    const fromNextChunk = Effect.map(pull, maker.start)
    return fromPull<Row, E, unknown>(() => (maker.isUnfinished() ? maker.goOn() : fromNextChunk))
  }
  return withScope((scope) => Effect.map(pullIn(inputs, scope), rowsFrom))
}
