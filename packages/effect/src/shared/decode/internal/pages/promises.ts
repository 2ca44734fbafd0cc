import * as Effect from "effect/Effect"
import { callback } from "#seam/effect"

/** A promise that has not settled after this many microtasks is taken to be waiting for something outside. */
const maxMicrotasks = 64

/**
 * Awaits one promise after another, for as long as they settle at once. `next` takes a value and gives the next promise,
 * if there is one; it must not throw.
 *
 * A Zod schema that might wait gives a promise for every row, and a step of a stream for each would cost more than the
 * parsing. Effect's operators for grouping would read ahead and need a clock, so this counts microtasks instead. It
 * always waits for the first promise. If a later one is slow or rejects, the effect ends, so that the caller can pass on
 * the rows that it has, and then call again with that promise.
 */
export const awaitQuickPromises = <A>(
  first: PromiseLike<A>,
  next: (value: A) => PromiseLike<A> | undefined
): Effect.Effect<void> =>
  callback((resume) => {
    const resolved = Promise.resolve()
    let isOver = false
    let hasValue = false
    let microtasks = 0
    const end = (result: Effect.Effect<void>): void => {
      isOver = true
      resume(result)
    }
    const countMicrotasks = (): void => {
      if (isOver) return
      microtasks++
      if (microtasks > maxMicrotasks) end(Effect.void)
      else void resolved.then(countMicrotasks)
    }
    const onError = (error: unknown): void => end(hasValue ? Effect.void : Effect.die(error))
    const onValue = (value: A): void => {
      if (isOver) return
      const promise = next(value)
      if (promise === undefined) return end(Effect.void)
      promise.then(onValue, onError)
      microtasks = 0
      if (!hasValue) countMicrotasks()
      hasValue = true
    }
    first.then(onValue, onError)
    return Effect.sync(() => {
      isOver = true
    })
  })
