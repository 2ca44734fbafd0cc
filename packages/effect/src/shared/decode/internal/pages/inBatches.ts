import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Option from "effect/Option"
import type * as Stream from "effect/Stream"
import { callback } from "#seam/effect"
import { forkScope, paginate, pullIn, withScope } from "#seam/stream"
import { after, pageSize } from "./pump.js"

/** For how many milliseconds rows wait for others to join their batch. */
const linger = 10

/**
 * Joins small pages, so that rows which arrive one by one do not each cost a query. `Stream.groupedWithin` would read
 * ahead without being asked, and wait for ever under `TestClock`. This reads only while a batch is wanted.
 */
export const inBatches = <A, E, R>(pages: Stream.Stream<Array<A>, E, R>): Stream.Stream<Array<A>, E, R> =>
  withScope((scope) =>
    Effect.map(
      Effect.flatMap(forkScope(scope), (inner) => pullIn(pages, inner)),
      (pull) => {
        let batch: Array<A> = []
        let end: Exit<unknown, E> | undefined
        let isReading = false
        /** While a batch is wanted, this tells that there are rows, or that the reader has stopped. */
        let notify: (() => void) | undefined
        let hasMore = true
        const reader = Effect.whileLoop({
          while: () => hasMore && notify !== undefined && batch.length < pageSize,
          body: () => pull,
          step: (found) => {
            hasMore = found !== undefined
            for (const page of found ?? []) for (const row of page) batch.push(row)
            notify?.()
          }
        })
        const reading = Effect.map(Effect.exit(reader), (exit) => {
          if (exit._tag === "Failure" || !hasMore) end = exit
          isReading = false
          notify?.()
        })
        const untilFull = callback<void>((resume) => {
          let cancel: (() => void) | undefined
          const finish = (): void => {
            cancel?.()
            notify = undefined
            resume(Effect.void)
          }
          notify = () => {
            if (!isReading) finish()
            else if (batch.length > 0) cancel ??= after(linger, finish)
          }
          notify()
          return Effect.sync(() => cancel?.())
        })
        const next = Effect.suspend(() => {
          if (isReading || end !== undefined) return untilFull
          isReading = true
          notify = () => undefined
          return Effect.andThen(Effect.forkIn(Effect.interruptible(reading), scope), untilFull)
        })
        return paginate(undefined, () =>
          Effect.flatMap(next, (): Effect.Effect<readonly [Array<Array<A>>, Option.Option<undefined>], E> => {
            const full = batch
            batch = []
            if (full.length > 0 || end === undefined) return Effect.succeed([[full], Option.some(undefined)])
            return Effect.as(end, [[], Option.none()])
          })
        )
      }
    )
  )
