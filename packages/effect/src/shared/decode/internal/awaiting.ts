import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import { type Attempt, type Outcome, Pending } from "../../internal/outcome.js"

/**
 * The outcome that comes of a promise. The caller may stop before it waits for that, so a rejection is marked as handled
 * here. It still reaches whoever does wait.
 */
export const awaiting = <A>(promise: PromiseLike<A>, toOutcome: (answer: A) => Outcome): Pending => {
  promise.then(undefined, constVoid)
  const effect = Effect.suspend(() =>
    Effect.map(
      Effect.promise(() => promise),
      toOutcome
    )
  )
  return new Pending(effect, { promise, toOutcome })
}

export const toEffect = (attempt: Attempt): Effect.Effect<Outcome, never, unknown> =>
  attempt instanceof Pending ? attempt.effect : Effect.succeed(attempt)
