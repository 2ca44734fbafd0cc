import * as Effect from "effect/Effect"
import type { Context, Job } from "../engine/context.js"
import { replayable } from "../engine/replay.js"
import { type Options, perform } from "../engine/scheduler.js"

type Visit<A, B, E, R> = (a: A, index: number) => Effect.Effect<B, E, R>

/** A task is just an index, which spares an object and an iterator's result for each element. */
const overArray = <A, B, E, R>(
  elements: ReadonlyArray<A>,
  f: Visit<A, B, E, R>,
  values: Array<B> | undefined,
  options: Options | undefined
): Effect.Effect<void, E, R> => {
  const length = elements.length
  let taken = 0
  if (values !== undefined) values.length = length
  if (values !== undefined && !options?.batching && (options?.concurrency ?? 1) === 1) {
    // The commonest case has nothing to schedule.
    return Effect.whileLoop({
      while: () => taken < length,
      body: () => f(elements[taken] as A, taken),
      step: (result) => (values[taken++] = result)
    })
  }
  return perform<number, B, E, R>(
    {
      available: () => length - taken,
      take: () => (taken < length ? taken++ : undefined),
      run: (index) => f(elements[index] as A, index),
      complete: (index, result) => {
        if (values !== undefined) values[index] = result
      }
    },
    options
  )
}

const overIterator = <A, B, E, R>(
  iterator: Iterator<A>,
  f: Visit<A, B, E, R>,
  values: Array<B> | undefined,
  options: Options | undefined
): Effect.Effect<void, E, R> => {
  let taken = 0
  let ended = false
  const all = perform<{ readonly value: A; readonly index: number }, B, E, R>(
    {
      available: () => (ended ? 0 : Infinity),
      take: () => {
        const next = ended ? undefined : iterator.next()
        if (next === undefined || next.done === true) {
          ended = true
          return undefined
        }
        // The place is made now: results that arrived out of order would make the array sparse.
        values?.push(undefined as B)
        return { value: next.value, index: taken++ }
      },
      run: ({ index, value }) => f(value, index),
      complete: ({ index }, result) => {
        if (values !== undefined) values[index] = result
      }
    },
    options
  )
  return Effect.onError(all, () => Effect.sync(() => iterator.return?.()))
}

export const effect = (options: Options | undefined): Context<Effect.EffectTypeLambda> => ({
  of: Effect.succeed,
  map: (self, f) => Effect.map(self, f),
  run: <A, R, E, B, C>(job: Job<A, Effect.Effect<B, E, R>, B, C>) => {
    const { discard, f, finish } = job
    const elements = replayable(job)
    return Effect.suspend(() => {
      const values = discard ? undefined : new Array<B>()
      const all = Array.isArray(elements)
        ? overArray(elements as Array<A>, f, values, options)
        : overIterator(elements[Symbol.iterator](), f, values, options)
      return Effect.map(all, () => finish(values ?? []))
    })
  }
})
