/**
 * Runs tasks side by side. Each must behave as if it had a fiber of its own, but a fiber costs more than most tasks. So
 * a worker takes task after task for as long as none leaves a mark on it, and otherwise makes way for a new one.
 */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import { callback, combineCauses, isInterruptedOnly, yieldNow } from "#seam/effect"
import { withCrew } from "#seam/fibers"
import type { Crew, Worker } from "../internal/crew.js"
import type { Work } from "./work.js"

/** Fibers start, resume and take interrupts on their caller's stack. This counts the pools that are on it. */
let nesting = 0

const nested = (action: () => void): void => {
  nesting++
  try {
    action()
  } finally {
    nesting--
  }
}

/** Goes on from an empty stack if this one is deep. Yielding each time would split batches of requests. */
const unwind = (): Effect.Effect<void> => (nesting < 32 ? Effect.void : yieldNow())

type Restore = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

class Pool<Task, B, E, R> {
  private readonly workers = new Set<Worker>()
  private readonly failures: Array<{ readonly task: Task; readonly cause: Cause.Cause<E> }> = []
  /** The causes that belong to no task: of the caller's interruption, or of an input that threw. */
  private readonly accidents: Array<Cause.Cause<E>> = []
  private isStopped = false
  private isFilling = false
  private isPaused = false
  /** How many more tasks may finish before a pause. */
  private credit: number
  /** An input without a known end could start workers for ever, so the pool pauses whenever their number has doubled. */
  private ceiling = 1024
  private onIdle: () => void = constVoid

  constructor(
    private readonly work: Work<Task, B, E, R>,
    private readonly limit: number,
    private readonly crew: Crew<R>,
    /** Gives a task the interruptibility that the caller had. */
    private readonly restore: Restore
  ) {
    this.credit = crew.tasksPerTurn * limit
  }

  run(): Effect.Effect<void, E> {
    return Effect.matchCauseEffect(this.restore(this.untilIdle()), {
      onSuccess: () => this.outcome(),
      onFailure: (cause) => {
        this.accidents.push(cause)
        const stopping = Effect.flatMap(unwind(), () => {
          nested(() => this.stop())
          return this.untilIdle()
        })
        return Effect.flatMap(stopping, () => this.outcome())
      }
    })
  }

  private untilIdle(): Effect.Effect<void> {
    return callback((resume) => {
      this.onIdle = () => resume(unwind())
      nested(() => this.fill())
    })
  }

  private outcome(): Effect.Effect<void, E> {
    if (!this.isStopped) return this.crew.inherit
    const inOrder = this.failures.sort((a, b) => this.work.compare(a.task, b.task)).map(({ cause }) => cause)
    return Effect.failCause(combineCauses(inOrder.concat(this.accidents)))
  }

  private stop(): void {
    if (this.isStopped) return
    this.isStopped = true
    for (const worker of Array.from(this.workers)) this.crew.interrupt(worker)
  }

  /** Starts workers while there is room and work. Each runs until it has to wait, before the next is started. */
  private fill(): void {
    if (this.isFilling) return
    this.isFilling = true
    try {
      while (!this.isStopped && !this.isPaused && this.workers.size < this.limit && this.work.available() > 0) {
        const isFlooding =
          this.limit === Infinity && this.work.available() === Infinity && this.workers.size >= this.ceiling
        if (isFlooding) this.ceiling *= 2
        if (isFlooding || this.credit <= 0) this.pause()
        else this.employ(this.work.take())
      }
    } catch (error) {
      this.accidents.push(Cause.die(error))
      this.stop()
    }
    this.isFilling = false
    if (this.workers.size === 0) this.onIdle()
  }

  private start(effect: Effect.Effect<void, never, R>): void {
    let hasEnded = false
    let worker: Worker | undefined = undefined
    worker = this.crew.start(effect, () => {
      hasEnded = true
      if (worker !== undefined && this.workers.delete(worker)) nested(() => this.fill())
    })
    if (hasEnded) return
    this.workers.add(worker)
    if (this.isStopped) this.crew.interrupt(worker)
  }

  private pause(): void {
    this.isPaused = true
    this.start(
      Effect.map(this.crew.pause, () => {
        this.isPaused = false
        this.credit = this.crew.tasksPerTurn * this.limit
      })
    )
  }

  private employ(first: Task | undefined): void {
    if (first === undefined) return
    const { available, complete, run, take } = this.work
    let task: Task = first
    let isBusy = true
    // A worker that has made room for others ends, so that `fill` can start them all in their order.
    const isEnough = (): boolean => this.isFilling || this.workers.size >= this.limit || available() <= 1
    const loop = this.crew.watch((isUntouched) =>
      Effect.whileLoop({
        while: () => isBusy && !this.isStopped,
        body: () => run(task),
        step: (result) => {
          complete(task, result)
          const next = --this.credit > 0 && !this.isStopped && isUntouched() && isEnough() ? take() : undefined
          if (next === undefined) isBusy = false
          else task = next
        }
      })
    )
    const onFailure = (cause: Cause.Cause<E>): void => {
      if (!this.isStopped || !isInterruptedOnly(cause)) this.failures.push({ task, cause })
      nested(() => this.stop())
    }
    this.start(Effect.matchCause(this.restore(loop), { onSuccess: constVoid, onFailure }))
  }
}

/** As in `Effect.forEach`, a failure interrupts the other tasks and waits for them. */
export const inPool = <Task, B, E, R>(work: Work<Task, B, E, R>, limit: number): Effect.Effect<void, E, R> =>
  Effect.flatMap(unwind(), () =>
    Effect.uninterruptibleMask((restore) => withCrew((crew: Crew<R>) => new Pool(work, limit, crew, restore).run()))
  )
