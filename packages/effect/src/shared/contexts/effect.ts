import { characteristics } from "@traversa/core/Seq"
import * as Effect from "effect/Effect"
import type { Options } from "#seam/fibers"
import type { Context, Job } from "../engine/context.js"
import { withoutGaps } from "../engine/elements.js"
import { replayable } from "../engine/replay.js"
import { isSequential, perform } from "../scheduler/perform.js"

type Visit<A, B, E, R> = (a: A, index: number) => Effect.Effect<B, E, R>

/** The commonest case has nothing to schedule. It reads the array in place, and ends early if that shrinks. */
const inOrder = <A, B, C, E, R>(
  elements: ReadonlyArray<A>,
  { discard, f, finish }: Job<A, Effect.Effect<B, E, R>, B, C>
): Effect.Effect<C, E, R> => {
  const length = elements.length
  const values = new Array<B>(discard ? 0 : length)
  let index = 0
  const all = Effect.whileLoop({
    while: () => index < length && index < elements.length,
    body: () => f(elements[index] as A, index),
    step: (result) => {
      if (!discard) values[index] = result
      index++
    }
  })
  return Effect.map(all, () => finish(index < values.length ? values.slice(0, index) : values))
}

/** A task is just an index, which spares an object and an iterator's result for each element. */
const overArray = <A, B, E, R>(
  elements: ReadonlyArray<A>,
  f: Visit<A, B, E, R>,
  values: Array<B> | undefined,
  options: Options | undefined
): Effect.Effect<void, E, R> => {
  const length = elements.length
  let taken = 0
  return perform<number, B, E, R>(
    {
      kind: "array",
      take: () => (taken < length ? taken++ : undefined),
      run: (index) => f(elements[index] as A, index),
      complete: (index, result) => {
        if (values !== undefined) values[index] = result
      },
      compare: (a, b) => a - b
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
      kind: "lazy",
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
      },
      compare: (a, b) => a.index - b.index
    },
    options
  )
  return Effect.onError(all, () => Effect.sync(() => iterator.return?.()))
}

export const effect = (options: Options | undefined): Context<Effect.EffectTypeLambda> => ({
  of: Effect.succeed,
  map: (self, f) => Effect.map(self, f),
  run: <A, R, E, B, C>(given: Job<A, Effect.Effect<B, E, R>, B, C>) => {
    const job = withoutGaps(given, "an Effect")
    const { discard, f, finish } = job
    const elements = replayable(job)
    const isPlain = isSequential(options)
    return Effect.suspend(() => {
      if (isPlain && Array.isArray(elements)) return inOrder(elements as Array<A>, job)
      // As in `Effect.forEach`, a concurrent run has its own copy of a collection, which its tasks cannot change.
      const isCollection = !isPlain && (Array.isArray(elements) || characteristics(elements).hasDefiniteSize)
      const copy = isCollection ? Array.from(elements) : undefined
      const values = discard ? undefined : new Array<B>(copy?.length ?? 0)
      const all = copy
        ? overArray(copy, f, values, options)
        : overIterator(elements[Symbol.iterator](), f, values, options)
      return Effect.map(all, () => finish(values ?? []))
    })
  }
})
