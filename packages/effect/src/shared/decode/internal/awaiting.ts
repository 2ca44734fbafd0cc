import * as Effect from "effect/Effect"
import { type Outcome, Pending } from "../../internal/outcome.js"

/** The outcome that comes of a promise. Nothing may ever run it, so a rejection is marked as handled. */
export const awaiting = <A>(promise: PromiseLike<A>, finish: (settled: A) => Outcome): Pending => {
  promise.then(undefined, () => undefined)
  return new Pending(
    Effect.map(
      Effect.promise(() => promise),
      finish
    )
  )
}
