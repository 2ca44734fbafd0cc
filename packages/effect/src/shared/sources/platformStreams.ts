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

/** What a server has been sent. The response that a client reads has a socket too, but no method. */
interface ServerRequest<A> {
  iterator(options: { readonly destroyOnReturn: boolean }): AsyncIterator<A>
  resume(): unknown
}

interface NodeStream<A> extends AsyncIterable<A> {
  destroy(): unknown
  on?(event: "error", listener: () => void): unknown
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

const isServerRequest = <A>(stream: NodeStream<A>): stream is NodeStream<A> & ServerRequest<A> =>
  "socket" in stream && "method" in stream && typeof stream.method === "string" && hasMethod(stream, "iterator")

/**
 * A request keeps its connection, so that the handler can still answer. The rest of its body is read and dropped, because
 * many clients look at the answer only when they have sent it all.
 */
const readServerRequest = <A>(request: ServerRequest<A>): AsyncIterator<A> => {
  const iterator = request.iterator({ destroyOnReturn: false })
  return closable(
    () => iterator.next(),
    () => {
      // This is not waited for, since the iterator closes only after the read that is under way.
      iterator.return?.().then(() => request.resume(), constVoid)
      return undefined
    }
  )
}

const readNodeStream = <A>(stream: NodeStream<A>): AsyncIterator<A> => {
  if (isServerRequest(stream)) return readServerRequest(stream)
  const iterator = stream[Symbol.asyncIterator]()
  return closable(
    () => iterator.next(),
    (isIdle) => {
      if (isIdle) return iterator.return?.()
      stream.destroy()
      return undefined
    }
  )
}

/**
 * The error of a Node stream ends the process if nothing listens for it, and Node's iterator listens only from its first
 * read on. It does find an earlier error, so that needs only to be heard.
 */
export const keepErrorForReader = (source: unknown): void => {
  if (isNodeStream(source)) source.on?.("error", constVoid)
}

/** An interface of `node:readline`, also one that `readLines` gives. */
export const isReadline = (u: unknown): boolean => hasMethod(u, "question") && hasMethod(u, "setPrompt")

/** The source as an async iterable, if it is one or is a web stream. */
export const toAsyncIterable = (source: unknown): AsyncIterable<unknown> | undefined => {
  if (isWebStream(source)) return { [Symbol.asyncIterator]: () => readWebStream(source) }
  if (isNodeStream(source)) return { [Symbol.asyncIterator]: () => readNodeStream(source) }
  return hasProperty(source, Symbol.asyncIterator) ? (source as AsyncIterable<unknown>) : undefined
}
