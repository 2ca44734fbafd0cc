/** Iterables as streams that read a page at a time, give what they have read before they fail, and close their source. */

import { characteristics } from "@traversa/core/Seq"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { hasProperty, isIterable } from "effect/Predicate"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isStream, paginate, withScope } from "#seam/stream"
import { preview } from "../../../internal/text.js"
import { pageSize, pump } from "./pump.js"

export type Source<A, E, R> = Stream.Stream<A, E, R> | Iterable<A> | AsyncIterable<A>

interface Reader<A> {
  /** Adds to the page, and says whether there may be more. */
  readonly read: (page: Array<A>) => Effect.Effect<boolean>
  readonly close: Effect.Effect<unknown>
}

const fromReader = <A>(open: () => Reader<A>): Stream.Stream<A> =>
  withScope((scope) =>
    Effect.suspend(() => {
      const { close, read } = open()
      const pages = paginate(undefined, () =>
        Effect.suspend(() => {
          const page: Array<A> = []
          return Effect.map(read(page), (hasMore) => [page, hasMore ? Option.some(undefined) : Option.none()] as const)
        })
      )
      return Effect.as(Scope.addFinalizer(scope, close), pages)
    })
  )

export const fromIterable = <A>(source: Iterable<A>): Stream.Stream<A> =>
  fromReader(() => {
    const iterator = source[Symbol.iterator]()
    /** What any further read gives, once the iterator has ended or thrown. */
    let end: Effect.Effect<boolean> | undefined
    const fill = (page: Array<A>): boolean => {
      try {
        while (end === undefined && page.length < pageSize) {
          const next = iterator.next()
          if (next.done === true) end = Effect.succeed(false)
          else page.push(next.value)
        }
      } catch (error) {
        end = Effect.die(error)
      }
      return true
    }
    return {
      read: (page) => end ?? Effect.sync(() => fill(page)),
      close: Effect.sync(() => end ?? iterator.return?.())
    }
  })

const fromAsyncIterable = <A>(source: AsyncIterable<A>): Stream.Stream<A> =>
  fromReader(() => {
    const iterator = source[Symbol.asyncIterator]()
    let asked: Promise<IteratorResult<A>> | undefined
    let hasEnded = false
    const ask = (): Promise<IteratorResult<A>> => (asked ??= new Promise((resolve) => resolve(iterator.next())))
    const read = (page: Array<A>): Effect.Effect<boolean> =>
      Effect.map(
        pump(ask(), (next) => {
          asked = undefined
          hasEnded = next.done === true
          return next.done !== true && page.push(next.value) < pageSize ? ask() : undefined
        }),
        () => !hasEnded
      )
    const close = Effect.suspend(() => {
      if (hasEnded) return Effect.void
      const closing = Promise.resolve(iterator.return?.())
      // A generator closes only after the read that is under way, which may never end.
      return asked === undefined ? Effect.promise(() => closing) : Effect.sync(() => closing.catch(() => undefined))
    })
    return { read, close }
  })

export const requireRows = <A>(caller: string, rows: Iterable<A>): Iterable<A> => {
  if (typeof rows === "object" && isIterable(rows) && !isStream(rows)) return rows
  const isLater = isStream(rows) || hasProperty(rows, Symbol.asyncIterator)
  throw new TypeError(
    `${caller}: expected an iterable, got ${isLater ? "a stream; use Decode.tableStream" : preview(rows)}`
  )
}

/** Keeping the rows of an iterator for a second run would take all the memory that a stream saves, so that is refused. */
export const toStream = <A, E, R>(caller: string, rows: Source<A, E, R>): Stream.Stream<A, E, R> => {
  if (isStream(rows)) return rows as Stream.Stream<A, E, R>
  const isAsync = hasProperty(rows, Symbol.asyncIterator)
  const stream = isAsync
    ? fromAsyncIterable(rows as AsyncIterable<A>)
    : fromIterable(requireRows(caller, rows as Iterable<A>))
  const isOneShot = isAsync ? hasProperty(rows, "next") : !characteristics(rows as Iterable<A>).isTraversableAgain
  let runs = 0
  return Stream.suspend(() =>
    isOneShot && runs++ > 0
      ? Stream.die(
          new Error(`${caller}: an earlier run has read this iterator. To run again, make it in Stream.suspend`)
        )
      : stream
  )
}
