import * as Effect from "effect/Effect"
import { type Outcome, Pending } from "../../internal/outcome.js"

/**
 * The outcome that comes of a promise. The caller may stop before it waits for that, so a rejection is marked as handled
 * here. It still reaches whoever does wait.
 */
export const awaiting = <A>(answer: PromiseLike<A>, finish: (settled: A) => Outcome): Pending => {
  // The outcome is wrapped in an array, since a decoded value that is itself a promise would otherwise be awaited too.
  const promise = answer.then((settled) => [finish(settled)] as const)
  promise.then(undefined, () => undefined)
  const effect = Effect.promise(() => promise)
  return new Pending(
    Effect.map(effect, ([outcome]) => outcome),
    promise
  )
}

export const toEffect = (outcome: Outcome): Effect.Effect<Outcome, never, unknown> =>
  outcome instanceof Pending ? outcome.effect : Effect.succeed(outcome)
