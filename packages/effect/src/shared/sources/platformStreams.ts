/**
 * The streams of the web and of Node as async iterables that can be left at any time. Their own iterators close only after
 * the read that is under way, which for a stalled upload is never.
 */

import { constVoid } from "effect/Function"
import { hasProperty, isFunction } from "effect/Predicate"

interface WebStream<A> {
  getReader(): {
    read(): Promise<IteratorResult<A>>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

interface NodeStream<A> extends AsyncIterable<A> {
  destroy(): unknown
}

const hasMethod = (u: unknown, name: PropertyKey): boolean => hasProperty(u, name) && isFunction(u[name])

const isWebStream = (u: unknown): u is WebStream<unknown> => hasMethod(u, "getReader")

const isNodeStream = (u: unknown): u is NodeStream<unknown> =>
  [Symbol.asyncIterator, "pipe", "destroy"].every((name) => hasMethod(u, name))

const ended: IteratorResult<never> = { done: true, value: undefined }

/** An iterator over `read`. `close` is told whether the last read has been answered. */
const closable = <A>(
  read: () => Promise<IteratorResult<A>>,
  close: (isIdle: boolean) => Promise<unknown> | undefined
): AsyncIterator<A> => {
  let isIdle = false
  return {
    next: () => {
      isIdle = false
      return read().finally(() => {
        isIdle = true
      })
    },
    return: async () => {
      await close(isIdle)
      return ended
    }
  }
}

/** This needs no async iterator, which Safari's streams lack. */
const readWebStream = <A>(stream: WebStream<A>): AsyncIterator<A> => {
  const reader = stream.getReader()
  return closable(
    () => reader.read(),
    () => {
      // A stream that has failed rejects this again, and one half of a `tee` answers only when the other is cancelled too.
      reader.cancel().catch(constVoid)
      reader.releaseLock()
      return undefined
    }
  )
}

const readNodeStream = <A>(stream: NodeStream<A>): AsyncIterator<A> => {
  const iterator = stream[Symbol.asyncIterator]()
  return closable(
    () => iterator.next(),
    (isIdle) => {
      // Node's own way to leave a request keeps its socket open, so that a handler can still answer.
      if (isIdle) return iterator.return?.()
      stream.destroy()
      return undefined
    }
  )
}

/** The source as an async iterable, if it is one or is a web stream. */
export const toAsyncIterable = (source: unknown): AsyncIterable<unknown> | undefined => {
  if (isWebStream(source)) return { [Symbol.asyncIterator]: () => readWebStream(source) }
  if (isNodeStream(source)) return { [Symbol.asyncIterator]: () => readNodeStream(source) }
  return hasProperty(source, Symbol.asyncIterator) ? (source as AsyncIterable<unknown>) : undefined
}
