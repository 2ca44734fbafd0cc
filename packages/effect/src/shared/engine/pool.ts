/**
 * Runs tasks side by side as `Effect.forEach` does, but takes each only when there is room for it. An array goes this
 * way too: `Effect.forEach` does not say whose failure is whose, and overflows the stack when it is nested.
 */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import { constVoid } from "effect/Function"
import { callback, withoutInterrupts, yieldNow } from "#seam/effect"
import { withCrew } from "#seam/fibers"
import type { Crew, Restore, Worker } from "../internal/crew.js"
import { Failures } from "./failures.js"
import { type Nesting, nestingOf } from "./nesting.js"
import { Pace } from "./pace.js"
import type { Work } from "./work.js"

class Pool<Task, B, E, R> {
  private readonly workers = new Set<Worker>()
  private readonly failures: Failures<Task, E>
  private readonly nesting: Nesting
  private readonly pace: Pace
  private readonly isSharing: boolean
  private isFilling = false
  private isInterrupting = false
  private onIdle: () => void = constVoid

  constructor(
    private readonly work: Work<Task, B, E, R>,
    private readonly limit: number,
    private readonly crew: Crew<R>
  ) {
    this.failures = new Failures(work.compare)
    this.isSharing = crew.recycler !== undefined && limit < Infinity
    this.nesting = nestingOf(crew.thread)
    this.pace = new Pace(crew, crew.patience(work.source, limit), () => this.wake())
  }

  /** If the caller is interrupted, so are the tasks, and it waits for them. */
  run(restore: Restore): Effect.Effect<void, E> {
    const { crew, failures } = this
    const untilIdle = (onInterrupt?: Effect.Effect<void, E>): Effect.Effect<void> =>
      callback((resume) => {
        this.onIdle = () => resume(Effect.void)
        this.wake()
        return onInterrupt as Effect.Effect<void> | undefined
      })
    const cancel = Effect.suspend(() => {
      failures.isStopped = true
      return Effect.flatMap(untilIdle(), () => failures.report())
    })
    return Effect.flatMap(restore(untilIdle(cancel)), () => (failures.isStopped ? failures.report() : crew.inherit))
  }

  private wake(): void {
    if (!this.isFilling) this.nesting.run(() => this.fill())
  }

  /** Starts tasks while there is room. Each runs until it has to wait, before the next is taken. */
  private fill(): void {
    const { failures, workers } = this
    this.isFilling = true
    let task: Task | undefined
    try {
      for (; workers.size < this.limit && (task = this.take()) !== undefined; task = undefined) this.employ(task)
    } catch (error) {
      failures.add(task, Cause.die(error))
    }
    if (failures.isStopped && !this.isInterrupting) {
      this.isInterrupting = true
      for (const worker of Array.from(workers)) this.crew.interrupt(worker)
    }
    this.isFilling = false
    if (workers.size === 0 && (failures.isStopped || !this.pace.isPaused)) this.onIdle()
  }

  private take(): Task | undefined {
    return this.failures.isStopped || !this.pace.allows(this.workers.size) ? undefined : this.work.take()
  }

  private employ(task: Task): void {
    const post = this.isSharing ? { task } : undefined
    const started = this.crew.start(post === undefined ? this.work.run(task) : this.runSeveral(post))
    if (started._tag === undefined) this.follow(post ?? { task }, started)
    else if (post === undefined && started._tag === "Success") this.work.complete(task, started.value as B)
    else this.settle(post ?? { task }, started)
  }

  private follow(post: Post<Task>, worker: Worker): void {
    this.workers.add(worker)
    this.crew.observe(worker, (exit: Exit<unknown, E>) => {
      this.workers.delete(worker)
      this.settle(post, exit)
      this.wake()
    })
  }

  private settle({ task }: Post<Task>, exit: Exit<unknown, E>): void {
    try {
      if (exit._tag === "Failure") {
        if (task !== undefined || withoutInterrupts(exit.cause) !== undefined) this.failures.add(task, exit.cause)
      } else if (task !== undefined) this.work.complete(task, exit.value as B)
    } catch (error) {
      this.failures.add(task, Cause.die(error))
    }
  }

  /** Task after task on one fiber, with the yield that `Effect.forEach` makes. It resets the fiber's count of operations. */
  private runSeveral(post: Post<Task>): Effect.Effect<void, E, R> {
    const { complete, run } = this.work
    const next = Effect.flatMap(yieldNow(), (): Effect.Effect<unknown, E, R> => {
      post.task = this.take()
      return post.task === undefined ? Effect.void : run(post.task)
    })
    let goesOn = true
    return this.crew.recycler!((isAsNew) =>
      Effect.whileLoop({
        while: () => goesOn,
        body: () => (post.task === undefined ? next : run(post.task)),
        step: (result) => {
          if (post.task === undefined) return void (goesOn = false)
          complete(post.task, result as B)
          post.task = undefined
          if (this.workers.size < this.limit) this.wake()
          goesOn = isAsNew()
        }
      })
    )
  }
}

/** What a worker is doing. Between two tasks it has none, so interrupting it then fails nothing. */
interface Post<Task> {
  task: Task | undefined
}

/** As in `Effect.forEach`, a failure interrupts the other tasks and waits for them. */
export const inPool = <Task, B, E, R>(work: Work<Task, B, E, R>, limit: number): Effect.Effect<void, E, R> =>
  Effect.uninterruptibleMask((restore) =>
    withCrew(restore, (crew: Crew<R>) => new Pool(work, limit, crew).run(restore))
  )
