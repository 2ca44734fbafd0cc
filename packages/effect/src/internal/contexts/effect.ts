import * as Effect from "effect/Effect"
import type { Context, Job } from "../engine/context.js"
import { replayable } from "../engine/replay.js"
import { type Options, perform } from "../engine/scheduler.js"

interface Element<A> {
  readonly value: A
  readonly index: number
}

export const effect = (options: Options | undefined): Context<Effect.EffectTypeLambda> => ({
  of: Effect.succeed,
  map: (self, f) => Effect.map(self, f),
  run: <A, R, E, B, C>(job: Job<A, Effect.Effect<B, E, R>, B, C>) => {
    const { discard, f, finish } = job
    const elements = replayable(job)
    return Effect.suspend(() => {
      const iterator = elements[Symbol.iterator]()
      const values: Array<B> = []
      let taken = 0
      let length = Array.isArray(elements) ? elements.length : Infinity
      const all = perform<Element<A>, B, E, R>(
        {
          available: () => length - taken,
          take: () => {
            const next = iterator.next()
            if (next.done === true) {
              length = taken
              return undefined
            }
            // The place is made now: results that arrived out of order would make the array sparse.
            if (!discard) values.push(undefined as B)
            return { value: next.value, index: taken++ }
          },
          run: ({ index, value }) => f(value, index),
          complete: ({ index }, result) => {
            if (!discard) values[index] = result
          }
        },
        options
      )
      const closing = iterator.return ? Effect.onError(all, () => Effect.sync(() => iterator.return?.())) : all
      return Effect.map(closing, () => finish(values))
    })
  }
})
