/** Groups the rows of a stream for a query. However the source ends, the rows before that come first. */

import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Stream } from "effect/Stream"
import { withCanWait } from "#seam/host"
import { fromPull, withScope } from "#seam/stream"
import { Condition } from "../scheduler/condition.js"
import { pageSize } from "./page.js"
import { readAhead, type Receiver } from "./readAhead.js"

/** For how many milliseconds, on the fiber's clock, rows that arrive one by one wait for others to share their query. */
const batchMillis = 10

class Batcher<A, E> implements Receiver<A, E> {
  readonly wantsInput = new Condition(() => this.rows.length < pageSize)
  private readonly rows: Array<A> = []
  private exit: Exit<void, E> | undefined = undefined
  private readonly hasAny = new Condition(() => this.rows.length > 0 || this.exit !== undefined)
  private readonly isFull = new Condition(() => this.needsNoMore())

  constructor(private readonly canWait: () => boolean) {}

  supply(chunk: ReadonlyArray<A>): void {
    for (const row of chunk) this.rows.push(row)
    this.tell()
  }

  endInput(exit: Exit<void, E>): void {
    this.exit = exit
    this.tell()
  }

  /** Gives one batch, or `undefined` at the end. */
  next(): Effect.Effect<[Array<A>] | undefined, E> {
    const filled = Effect.flatMap(this.hasAny.wait(), () => this.fill())
    return Effect.flatMap(filled, () => this.take())
  }

  private needsNoMore(): boolean {
    return this.rows.length >= pageSize || this.exit !== undefined
  }

  private tell(): void {
    this.hasAny.check()
    this.isFull.check()
  }

  /** Under `runSync` no timer can fire, so only the count decides. */
  private fill(): Effect.Effect<unknown> {
    if (this.needsNoMore() || !this.canWait()) return this.isFull.wait()
    return Effect.timeoutOption(Effect.interruptible(this.isFull.wait()), batchMillis)
  }

  private take(): Effect.Effect<[Array<A>] | undefined, E> {
    if (this.rows.length === 0) return Effect.as(this.exit!, undefined)
    const batch = this.rows.splice(0, pageSize)
    this.wantsInput.check()
    return Effect.succeed([batch])
  }
}

export const inBatches = <A, E, R>(rows: Stream<A, E, R>): Stream<Array<A>, E, R> =>
  withScope((scope) =>
    withCanWait((canWait) => {
      const batcher = new Batcher<A, E>(canWait)
      const batches = fromPull(() => batcher.next())
      return Effect.as(readAhead(rows, batcher, scope), batches)
    })
  )
