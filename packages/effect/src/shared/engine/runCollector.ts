import type { Collector } from "@traversa/core/Collector"
import * as Effect from "effect/Effect"
import { withPause } from "#seam/fibers"
import type { Consumer } from "../internal/consumer.js"

const millisPerTurn = 10

/** The clock is read only once in this many steps, because reading it costs more than most steps do. */
const stepsPerLook = 64

/** Starts one run of a collector, which pauses whenever it has had the thread for a while. */
export const consumerOf = <A, R>({ finish, isDone, start, step }: Collector<A, R>): Effect.Effect<Consumer<A, R>> =>
  withPause((now, pause) => {
    let state = start()
    let steps = 0
    let due = now() + millisPerTurn
    const feed = (batch: ReadonlyArray<A>, used: number): Array<A> | Effect.Effect<Array<A>> => {
      while (used < batch.length && !isDone(state)) {
        state = step(state, batch[used++] as A)
        steps++
        if (steps % stepsPerLook !== 0 || now() < due) continue
        return Effect.flatMap(pause, () => {
          due = now() + millisPerTurn
          const rest = feed(batch, used)
          return Array.isArray(rest) ? Effect.succeed(rest) : rest
        })
      }
      return batch.slice(used)
    }
    return { isDone: () => isDone(state), feed: (batch) => feed(batch, 0), finish: () => finish(state) }
  })
