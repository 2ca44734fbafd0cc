/** Iterables and async iterables as streams that lose no row. */

import { characteristics } from "@traversa/core/Seq"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import * as Option from "effect/Option"
import { isIterable } from "effect/Predicate"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isStream, paginate, tapChunks, withScope } from "#seam/stream"
import { preview } from "../internal/text.js"
import { withPacer } from "../scheduler/pacer.js"
import { pageSize } from "./page.js"
import { toAsyncIterable } from "./platformStreams.js"

export type Source<A, E, R> = Stream.Stream<A, E, R> | Iterable<A> | AsyncIterable<A>

/**
 * Reads `size` elements at a time, or fewer if it is time to let timers fire. `Stream.fromIterable` will not do: it leaves
 * an iterator open when the stream is left early, and if the iterator throws, it drops the elements that it has just read.
 */
export const fromIterable = <A>(source: Iterable<A>, size = pageSize): Stream.Stream<A> =>
  withScope((scope) =>
    withPacer((pacer) => {
      const iterator = source[Symbol.iterator]()
      /** How the stream is to end, once the iterator has ended or thrown. */
      let end: Effect.Effect<void> | undefined
      const readPage = (): Array<A> => {
        const page: Array<A> = []
        try {
          while (end === undefined && page.length < size && pacer.allows()) {
            const next = iterator.next()
            if (next.done === true) end = Effect.void
            else page.push(next.value)
          }
        } catch (error) {
          end = Effect.die(error)
        }
        return page
      }
      const pages = paginate(undefined, (): Effect.Effect<readonly [Array<A>, Option.Option<undefined>]> => {
        if (end !== undefined) return Effect.as(end, [[], Option.none()])
        return Effect.map(pacer.pause(), () => [readPage(), Option.some(undefined)])
      })
      const close = Effect.sync(() => {
        if (end === undefined) iterator.return?.()
      })
      return Effect.as(Scope.addFinalizer(scope, close), pages)
    })
  )

export const requireRows = <A>(caller: string, rows: Iterable<A>, advice = "use Decode.tableStream"): Iterable<A> => {
  if (typeof rows === "object" && isIterable(rows) && !isStream(rows)) return rows
  const isLater = isStream(rows) || toAsyncIterable(rows) !== undefined
  throw new TypeError(`${caller}: expected an iterable, got ${isLater ? `a stream; ${advice}` : preview(rows)}`)
}

export const isSource = (u: unknown): u is Source<unknown, unknown, unknown> =>
  isStream(u) || isIterable(u) || toAsyncIterable(u) !== undefined

/** An iterator, a web `ReadableStream`, a Node `Readable` and a `readline` interface each have one of these members. */
const membersOfOneShots = ["next", "getReader", "pause"]

/** The sources that can be read only once, and have given rows. A retry often makes a new stream of the same source. */
const spentSources = /* @__PURE__ */ new WeakSet<object>()

/**
 * Keeping the rows for a second run would take all the memory that a stream saves, so a second run of a spent source is a
 * defect. A source that only wraps a spent one cannot be recognised beforehand. It shows by giving no rows any more.
 */
const refuseSpent = <A>(
  caller: string,
  source: object,
  isOneShot: boolean,
  rows: Stream.Stream<A>
): Stream.Stream<A> => {
  const refusal = (): Stream.Stream<never> =>
    Stream.die(new Error(`${caller}: an earlier run has read this source. To run again, make it in Stream.suspend`))
  let hasRun = false
  let hasGivenRows = false
  return Stream.suspend(() => {
    if (isOneShot && hasRun) return refusal()
    hasRun = true
    const hadRows = hasGivenRows || spentSources.has(source)
    let isEmpty = true
    const watched = tapChunks(rows, () => {
      if (isEmpty && isOneShot) spentSources.add(source)
      isEmpty = false
      hasGivenRows = true
    })
    if (!hadRows) return watched
    const end = Stream.suspend(() => (isEmpty ? refusal() : Stream.empty))
    return Stream.concat(watched, end)
  })
}

/** What an iterable throws is a defect. An iterable that is not async is read `size` elements at a time. */
export const toStream = <A, E, R>(caller: string, source: Source<A, E, R>, size = pageSize): Stream.Stream<A, E, R> => {
  if (isStream(source)) return source
  const later = toAsyncIterable(source) as AsyncIterable<A> | undefined
  if (later !== undefined) {
    const isOneShot = membersOfOneShots.some((name) => name in source)
    return refuseSpent(caller, source, isOneShot, Stream.orDie(Stream.fromAsyncIterable(later, identity)))
  }
  const iterable = requireRows(caller, source as Iterable<A>)
  const rows = fromIterable(iterable, size)
  const { hasDefiniteSize, isTraversableAgain } = characteristics(iterable)
  return hasDefiniteSize ? rows : refuseSpent(caller, source, !isTraversableAgain, rows)
}
