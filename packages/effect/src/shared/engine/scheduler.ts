import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import type { Concurrency } from "effect/Types"
import { requireBound } from "../internal/arguments.js"

/** How effects are run. Both options mean what they do for `Effect.forEach`. */
export interface Options {
  /** How many effects may run at once. The default is one. */
  readonly concurrency?: Concurrency | undefined
  /** Whether their requests are batched. A batch needs all the elements, so the input must be finite. */
  readonly batching?: boolean | "inherit" | undefined
}

export const checkOptions = <O extends Options | undefined>(caller: string, options: O): O => {
  if (typeof options?.concurrency === "number") requireBound(caller, "concurrency", options.concurrency)
  return options
}

/**
 * Tasks that are taken one at a time. Unlike the input of `Effect.forEach`, which is read whole before anything runs,
 * they may have no end, and completing one may make others available.
 */
export interface Work<Task, B, E, R> {
  /** At most how many tasks could be taken now. */
  readonly available: () => number
  readonly take: () => Task | undefined
  readonly run: (task: Task) => Effect.Effect<B, E, R>
  readonly complete: (task: Task, result: B) => void
}

export const perform = <Task, B, E, R>(
  work: Work<Task, B, E, R>,
  { batching, concurrency = 1 }: Options = {}
): Effect.Effect<void, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const bound = concurrency === "inherit" ? fiber.getFiberRef(FiberRef.currentConcurrency) : concurrency
    if (batching === "inherit" ? fiber.getFiberRef(FiberRef.currentRequestBatchingEnabled) : batching) {
      return inWaves(work, bound)
    }
    return bound === "unbounded" ? inPool(work, Infinity) : bound > 1 ? inPool(work, bound) : inTurn(work)
  })

const inTurn = <Task, B, E, R>({ complete, run, take }: Work<Task, B, E, R>): Effect.Effect<void, E, R> => {
  let task: Task | undefined
  return Effect.whileLoop({
    while: () => (task = take()) !== undefined,
    body: () => run(task as Task),
    step: (result) => complete(task as Task, result)
  })
}

/** Only Effect's own `forEach` can batch requests, so it gets all the tasks that are ready, again and again. */
const inWaves = <Task, B, E, R>(work: Work<Task, B, E, R>, concurrency: Concurrency): Effect.Effect<void, E, R> =>
  inTurn({
    available: work.available,
    take: () => {
      const wave: Array<Task> = []
      for (let task = work.take(); task !== undefined; task = work.take()) wave.push(task)
      return wave.length > 0 ? wave : undefined
    },
    run: (wave) =>
      Effect.forEach(wave, (task) => Effect.suspend(() => work.run(task)), { concurrency, batching: true }),
    complete: (wave, results) => wave.forEach((task, i) => work.complete(task, results[i] as B))
  })

/** How many workers may be forked before any of them has shown that there is work for it. */
const firstRound = 16

/**
 * The calling fiber supervises up to `limit` workers, and forks them only while there are tasks. As in
 * `Effect.forEach`, a failure interrupts the others and waits for them, and what a task forks or sets in a `FiberRef`
 * outlives it.
 */
const inPool = <Task, B, E, R>(work: Work<Task, B, E, R>, limit: number): Effect.Effect<void, E, R> =>
  Effect.transplant((graft) =>
    Effect.uninterruptibleMask((restore) => {
      const wake = Effect.unsafeMakeLatch()
      const workers = new Set<Fiber.RuntimeFiber<void, E>>()
      const succeeded: Array<Fiber.RuntimeFiber<void, E>> = []
      let starting = 0
      let failure: Cause.Cause<E> | undefined

      const needsWorker = (): boolean =>
        workers.size < limit && starting < Math.min(work.available(), Math.max(firstRound, workers.size - starting))
      const take = (): Task | undefined => {
        const task = failure === undefined ? work.take() : undefined
        if (starting === 0 && needsWorker()) wake.unsafeOpen()
        return task
      }
      const record = (cause: Cause.Cause<E>): void => {
        if (failure === undefined) failure = cause
        else if (!Cause.isInterruptedOnly(cause)) failure = Cause.parallel(failure, cause)
      }
      const worker = Effect.suspend(() => {
        starting--
        return restore(inTurn({ ...work, take }))
      }).pipe(
        Effect.onError((cause) => Effect.succeed(record(cause))),
        graft
      )
      const track = (fiber: Fiber.RuntimeFiber<void, E>): void => {
        workers.add(fiber)
        fiber.addObserver((exit) => {
          workers.delete(fiber)
          if (Exit.isSuccess(exit)) succeeded.push(fiber)
          wake.unsafeOpen()
        })
      }
      const supervise = Effect.whileLoop({
        while: () => failure === undefined && workers.size + succeeded.length + work.available() > 0,
        body: (): Effect.Effect<void, never, R> => {
          if (succeeded.length > 0) return Effect.forEach(succeeded.splice(0), Fiber.inheritAll, { discard: true })
          if (needsWorker()) {
            starting++
            return Effect.map(Effect.fork(worker), track)
          }
          wake.unsafeClose()
          return restore(wake.await)
        },
        step: () => undefined
      })
      return Effect.flatMap(Effect.exit(supervise), (exit) => {
        if (Exit.isFailure(exit)) record(exit.cause)
        if (failure === undefined) return Effect.void
        return Effect.zipRight(
          Fiber.interruptAll([...workers]),
          Effect.failCauseSync(() => failure!)
        )
      })
    })
  )
