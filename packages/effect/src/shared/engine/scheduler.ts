import * as Effect from "effect/Effect"
import { namedBounds, type Options, withLimit } from "#seam/fibers"
import { requireBound } from "../internal/arguments.js"
import type { InBatch } from "../internal/crew.js"
import { inPool } from "./pool.js"
import type { Work } from "./work.js"

export const checkOptions = <O extends Options | undefined>(caller: string, options: O): O => {
  const bound = options?.concurrency ?? 1
  if (!namedBounds.includes(bound)) requireBound(caller, "concurrency", bound as number)
  return options
}

/** Whether the options plainly leave nothing to schedule. */
export const isSequential = (options: Options = {}): boolean =>
  (options.concurrency ?? 1) === 1 && !("batching" in options && options.batching)

/** Runs all the tasks of a `Work`, which must be new. */
export const perform = <Task, B, E, R>(work: Work<Task, B, E, R>, options: Options = {}): Effect.Effect<void, E, R> =>
  withLimit(options, (limit, inBatch) =>
    inBatch !== undefined ? inWaves(work, inBatch) : limit > 1 ? inPool(work, limit) : inTurn(work)
  )

const inTurn = <Task, B, E, R>({
  complete,
  run,
  take
}: Pick<Work<Task, B, E, R>, "complete" | "run" | "take">): Effect.Effect<void, E, R> => {
  let task: Task | undefined
  return Effect.whileLoop({
    while: () => (task = take()) !== undefined,
    body: () => run(task as Task),
    step: (result) => complete(task as Task, result)
  })
}

/** Makes a batch of all the tasks that are ready, again and again. */
const inWaves = <Task, B, E, R>(work: Work<Task, B, E, R>, inBatch: InBatch): Effect.Effect<void, E, R> =>
  inTurn({
    take: () => {
      const wave: Array<Task> = []
      for (let task = work.take(); task !== undefined; task = work.take()) wave.push(task)
      return wave.length > 0 ? wave : undefined
    },
    run: (wave) => inBatch(wave, work.run),
    complete: (wave, results) => wave.forEach((task, i) => work.complete(task, results[i] as B))
  })
