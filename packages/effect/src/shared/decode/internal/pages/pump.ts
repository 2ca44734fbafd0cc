import * as Effect from "effect/Effect"
import { callback } from "#seam/effect"

/** The most rows that go from one step of a stream to the next together. */
export const pageSize = 1024

interface Timers {
  readonly setTimeout: (task: () => void, millis: number) => unknown
  readonly clearTimeout: (timer: unknown) => void
}

/** Calls back after real time, whatever the fiber's clock is, and gives a way to cancel that. */
export const after = (millis: number, task: () => void): (() => void) => {
  const timers = globalThis as unknown as Timers
  const timer = timers.setTimeout(task, millis)
  return () => timers.clearTimeout(timer)
}

/**
 * Awaits one promise after another, without the step of a stream that each would cost. `next` takes a value and gives
 * the next promise, if there is one; it must not throw. Once there is a value to pass on, this ends if a promise is slow
 * or rejects, and the caller comes back with that promise.
 */
export const pump = <A>(first: PromiseLike<A>, next: (value: A) => PromiseLike<A> | undefined): Effect.Effect<void> =>
  callback((resume) => {
    let isOver = false
    let cancel: (() => void) | undefined
    const stop = (): void => {
      isOver = true
      cancel?.()
    }
    const end = (result = Effect.void): void => {
      stop()
      resume(result)
    }
    const onError = (error: unknown): void => end(cancel === undefined ? Effect.die(error) : Effect.void)
    const onValue = (value: A): void => {
      if (isOver) return
      const promise = next(value)
      if (promise === undefined) return end()
      cancel ??= after(0, end)
      promise.then(onValue, onError)
    }
    first.then(onValue, onError)
    return Effect.sync(stop)
  })
