import type { Collector } from "@traversa/core/Collector"
import * as Effect from "effect/Effect"
import type { Consumer } from "../internal/consumer.js"
import { withPacer } from "./pacer.js"

/** The step of a collector is mostly much smaller than that of checking a row. */
const sizeOfStep = 1 / 8

/** Starts one run of a collector, which pauses whenever it has had the thread for a while. */
export const consumerOf = <A, R>({ finish, isDone, start, step }: Collector<A, R>): Effect.Effect<Consumer<A, R>> =>
  withPacer((pacer) => {
    let state = start()
    const feed = (batch: ReadonlyArray<A>, used: number): Array<A> | Effect.Effect<Array<A>> => {
      while (used < batch.length && !isDone(state)) {
        state = step(state, batch[used++] as A)
        if (pacer.allows(sizeOfStep)) continue
        return Effect.flatMap(pacer.pause(), () => {
          const rest = feed(batch, used)
          return Array.isArray(rest) ? Effect.succeed(rest) : rest
        })
      }
      return batch.slice(used)
    }
    const consumer: Consumer<A, R> = {
      isDone: () => isDone(state),
      feed: (batch) => feed(batch, 0),
      finish: () => finish(state)
    }
    return Effect.succeed(consumer)
  })
