import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import { namedBounds, type Options, withLimit } from "#seam/fibers"
import { requireBound } from "../internal/arguments.js"
import type { InBatch } from "../internal/executor.js"
import { onWorkers } from "./internal/workers.js"
import type { OpenWork, Work } from "./work.js"

export const checkOptions = <O extends Options | undefined>(caller: string, options: O): O => {
  const bound = options?.concurrency ?? 1
  if (!namedBounds.includes(bound)) requireBound(caller, "concurrency", bound as number)
  return options
}

const mayBatch = (options: Options): boolean => "batching" in options && Boolean(options.batching)

/** Whether only so many effects start together. Otherwise a pause in one would hold back no other, or split a batch. */
export const isBounded = (options: Options = {}): boolean =>
  Number.isFinite(options.concurrency ?? 1) && !mayBatch(options)

/** Whether effects are sure to run one at a time, whatever the settings of the calling fiber are. */
export const isSequential = (options: Options = {}): boolean => (options.concurrency ?? 1) === 1 && !mayBatch(options)

/** Runs all the tasks of a `Work`. That uses the `Work` up, so each run of an effect needs a new one. */
export const perform = <Task, B, E, R>(work: Work<Task, B, E, R>, options: Options = {}): Effect.Effect<void, E, R> =>
  withLimit(options, (limit, inBatch) => {
    if (inBatch !== undefined) return inWaves(work, inBatch)
    return limit > 1 ? onWorkers(work, limit) : inTurn(work)
  })

/** Runs the tasks of an `OpenWork` side by side, until it is no longer open. */
export const performOpen = <Task, B, E, R>(work: OpenWork<Task, B, E, R>, limit: number): Effect.Effect<void, E, R> =>
  onWorkers(work, limit)

const inTurn = <Task, B, E, R>({
  complete,
  run,
  take
}: Pick<Work<Task, B, E, R>, "complete" | "run" | "take">): Effect.Effect<void, E, R> => {
  let task: Task | undefined
  return Effect.whileLoop({
    while: () => {
      task = take()
      return task !== undefined
    },
    body: () => run(task!),
    step: (result) => complete(task!, result)
  })
}

/** Runs all the tasks that are ready as one batch of requests, then those that this has made ready, and so on. */
const inWaves = <Task, B, E, R>(work: Work<Task, B, E, R>, inBatch: InBatch): Effect.Effect<void, E, R> =>
  inTurn({
    take: () => {
      const wave: Array<Task> = []
      for (let task = work.take(); task !== undefined; task = work.take()) wave.push(task)
      return wave.length > 0 ? wave : undefined
    },
    // Each task is completed as soon as it ends, so that its result is not lost if another in its wave dies.
    run: (wave) => inBatch(wave, (task) => Effect.map(work.run(task), (result) => work.complete(task, result))),
    complete: constVoid
  })
