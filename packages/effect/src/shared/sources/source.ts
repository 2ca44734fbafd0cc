/** Iterables and async iterables as streams that lose no row. */

import { characteristics } from "@traversa/core/Seq"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import { isIterable } from "effect/Predicate"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { fromPull, isStream, tapChunks, withScope } from "#seam/stream"
import { preview } from "../internal/text.js"
import { inSteps } from "../scheduler/inSteps.js"
import { withPacer } from "../scheduler/pacer.js"
import { openAsync } from "./openAsync.js"
import { pageSize } from "./page.js"
import { keepErrorForReader, toAsyncIterable } from "./platformStreams.js"

export type Source<A, E, R> = Stream.Stream<A, E, R> | Iterable<A> | AsyncIterable<A>

/**
 * Puts the elements of a source through `use`. The source is opened as soon as the result is run, and is closed when that
 * ends. An operator in `use` may put its first read off to another fiber, and until then nobody else would see to it.
 */
export type WithSource<A, E, R> = <B, E2, R2>(
  use: (elements: Stream.Stream<A, E, R>) => Stream.Stream<B, E2, R2>
) => Stream.Stream<B, E2, R2>

/**
 * Reads `size` elements at a time, or fewer if it is time to let timers fire. `Stream.fromIterable` will not do: it leaves
 * an iterator open when the stream is left early, and if the iterator throws, it drops the elements that it has just read.
 */
export const withIterable =
  <A>(source: Iterable<A>, size = pageSize): WithSource<A, never, never> =>
  (use) =>
    withScope((scope) =>
      withPacer((pacer) => {
        const iterator = source[Symbol.iterator]()
        let isOpen = true
        const step = (page: Array<A>): boolean => {
          // An iterator that throws has closed itself.
          isOpen = false
          const next = iterator.next()
          if (next.done === true) return false
          isOpen = true
          page.push(next.value)
          return true
        }
        const close = Effect.sync(() => {
          if (isOpen) iterator.return?.()
        })
        return Effect.map(Scope.addFinalizer(scope, close), () => use(inSteps(pacer, { step, size })))
      })
    )

/** Through `Stream.fromAsyncIterable`, single rows take a tenth longer on Effect 4, and a third on Effect 3. */
const withAsyncIterable =
  <A>(source: AsyncIterable<A>): WithSource<A, never, never> =>
  (use) =>
    withScope((scope) =>
      Effect.suspend(() => {
        const { close, next } = openAsync(source)
        return Effect.map(Scope.addFinalizer(scope, close), () => use(fromPull(() => next)))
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
  withRows: WithSource<A, never, never>
): WithSource<A, never, never> => {
  const refusal = (): Stream.Stream<never> =>
    Stream.die(new Error(`${caller}: an earlier run has read this source. To run again, make it in Stream.suspend`))
  let hasRun = false
  let hasGivenRows = false
  const watch = (rows: Stream.Stream<A>): Stream.Stream<A> => {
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
  }
  return (use) =>
    Stream.suspend(() => {
      if (isOneShot && hasRun) return refusal()
      hasRun = true
      return withRows((rows) => use(watch(rows)))
    })
}

/** A `Stream` opens and closes what it needs by itself. */
export const withStream =
  <A, E, R>(source: Stream.Stream<A, E, R>): WithSource<A, E, R> =>
  (use) =>
    Stream.suspend(() => use(source))

/**
 * Checks a source at the call. What an iterable throws is a defect. An iterable that is not async is read `size` elements
 * at a time.
 */
export const toSource = <A, E, R>(caller: string, source: Source<A, E, R>, size = pageSize): WithSource<A, E, R> => {
  if (isStream(source)) return withStream(source)
  const later = toAsyncIterable(source) as AsyncIterable<A> | undefined
  if (later !== undefined) {
    keepErrorForReader(source)
    const isOneShot = membersOfOneShots.some((name) => name in source)
    return refuseSpent(caller, source, isOneShot, withAsyncIterable(later))
  }
  const iterable = requireRows(caller, source as Iterable<A>)
  const withRows = withIterable(iterable, size)
  const { hasDefiniteSize, isTraversableAgain } = characteristics(iterable)
  return hasDefiniteSize ? withRows : refuseSpent(caller, source, !isTraversableAgain, withRows)
}

/** The source as a stream, for a caller that reads it on its own fiber. */
export const toStream = <A, E, R>(caller: string, source: Source<A, E, R>): Stream.Stream<A, E, R> =>
  toSource(caller, source)(identity)
