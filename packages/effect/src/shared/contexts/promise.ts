import { characteristics } from "@traversa/core/Seq"
import { identity } from "effect/Function"
import type { TypeLambda } from "effect/HKT"
import type { Context, Job } from "../engine/context.js"

/**
 * `Promise` as an argument to a type class.
 *
 * @category models
 */
export interface PromiseTypeLambda extends TypeLambda {
  readonly type: Promise<this["Target"]>
}

/** Marks a rejection as handled. Whoever awaits the promise still gets it. */
const observe = <T>(value: T): T => {
  // By its tag, which a promise from another realm has too. Calling `then` on any other thenable might start it.
  const promise = value as Partial<Promise<unknown>> | null | undefined
  if (promise?.[Symbol.toStringTag] === "Promise") void promise.catch?.(() => undefined)
  return value
}

export const promise: Context<PromiseTypeLambda> = {
  of: (a) => Promise.resolve(a),
  map: (self, f) => self.then(f),
  observe,
  run: async <A, B, C>({ discard, elements, f, finish }: Job<A, Promise<B>, B, C>) => {
    // Promises that exist already may fail while an earlier one is awaited, or after it has failed.
    const source =
      f === identity || characteristics(elements).hasDefiniteSize ? Array.from(elements, observe) : elements
    const values: Array<B> = []
    let index = 0
    for (const a of source) {
      const value = await f(a, index++)
      if (!discard) values.push(value)
    }
    return finish(values)
  }
}
