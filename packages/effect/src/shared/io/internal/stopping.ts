import * as Effect from "effect/Effect"
import { preview } from "../../internal/text.js"

export const requireStopWhen = <T>(caller: string, stopWhen: T): T => {
  if (stopWhen === undefined || Effect.isEffect(stopWhen)) return stopWhen
  throw new TypeError(`${caller}: stopWhen must be an effect, got ${preview(stopWhen)}`)
}

/** Runs `stopWhen` beside a run, and calls `stop` when it ends. Its defect ends the run, and the end of the run interrupts it. */
export const watching = <A, R, R2>(
  run: Effect.Effect<A, never, R>,
  stopWhen: Effect.Effect<unknown, never, R2>,
  stop: () => void
): Effect.Effect<A, never, R | R2> => {
  const watch = Effect.flatMap(Effect.ensuring(Effect.orDie(stopWhen), Effect.sync(stop)), () => Effect.never)
  // In an uninterruptible region the run would otherwise wait for it for ever.
  return Effect.raceFirst(Effect.interruptible(watch), run)
}
