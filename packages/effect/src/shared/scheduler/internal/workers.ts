/**
 * Runs tasks side by side as `Effect.forEach` does, but takes each only when there is room for it. An array goes this
 * way too: `Effect.forEach` does not say whose failure is whose, and overflows the stack when it is nested.
 */

import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import { constVoid } from "effect/Function"
import { callback, withoutInterrupts, yieldNow } from "#seam/effect"
import { waitForWorkers, withExecutor } from "#seam/fibers"
import type { Executor, Restore, Worker } from "../../internal/executor.js"
import type { OpenWork, Work } from "../work.js"
import { Failures } from "./failures.js"
import { type StackGuard, stackGuardOf } from "./stackGuard.js"
import { TimeSlice } from "./timeSlice.js"

/** Holds the task that a worker is running. Between two tasks it is empty, so interrupting the worker fails nothing. */
interface Slot<Task> {
  task: Task | undefined
}

type AnyWork<Task, B, E, R> = Work<Task, B, E, R> & Partial<OpenWork<Task, B, E, R>>

class Workers<Task, B, E, R> {
  private readonly workers = new Set<Worker>()
  private readonly pausedWorkers: Array<(effect: Effect.Effect<void>) => void> = []
  private readonly failures: Failures<Task, E>
  private readonly stackGuard: StackGuard
  private readonly timeSlice: TimeSlice
  private readonly reusesFibers: boolean
  private isFilling = false
  private isInterrupting = false
  private isIdle = false
  /** Resumes the caller, once no worker is left and no task will start. */
  private onIdle: () => void = constVoid

  constructor(
    private readonly work: AnyWork<Task, B, E, R>,
    private readonly limit: number,
    private readonly executor: Executor<R>
  ) {
    this.failures = new Failures(work.compare)
    this.reusesFibers = executor.reuseFiber !== undefined && limit < Infinity
    this.stackGuard = stackGuardOf(executor.stackId)
    const maxTimerDelay = executor.maxTimerDelay(work.kind, limit)
    const patience = { maxTimerDelay, minTasks: 1024, maxTasksOnFrozenClock: 100_000 }
    this.timeSlice = new TimeSlice(executor, patience, () => this.resume())
  }

  /** If the caller is interrupted, so are the tasks, and it waits for them. */
  run(restore: Restore): Effect.Effect<void, E> {
    const { executor, failures } = this
    const conclude = (): Effect.Effect<void, E> => (failures.isStopped ? failures.report() : executor.inheritRefs)
    this.work.connect?.(() => this.wake())
    this.wake()
    // Short tasks have all ended by now, and then there is nothing to wait for.
    if (this.isIdle) return conclude()
    const cancel = (): Effect.Effect<void, E> => {
      failures.isStopped = true
      return Effect.flatMap(this.untilIdle(), () => failures.report())
    }
    // The type allows no error here, but Effect adds one to the cause of the interruption.
    return Effect.flatMap(Effect.onInterrupt(restore(this.untilIdle()), cancel as () => Effect.Effect<void>), conclude)
  }

  private untilIdle(): Effect.Effect<void> {
    return waitForWorkers(this.workers, (resume) => {
      this.onIdle = () => resume(Effect.void)
      this.wake()
      return undefined
    })
  }

  /** Is called whenever something has changed that may let a task start, or end the run. */
  private wake(): void {
    if (!this.isFilling) this.stackGuard.run(() => this.fill())
  }

  private fill(): void {
    const { failures, workers } = this
    this.isFilling = true
    this.startTasks()
    if (failures.isStopped && !this.isInterrupting) {
      this.isInterrupting = true
      for (const worker of Array.from(workers)) this.executor.interrupt(worker)
    }
    this.isFilling = false
    this.isIdle = workers.size === 0 && !this.willResume() && !this.expectsTasks()
    if (this.isIdle) this.onIdle()
  }

  private expectsTasks(): boolean {
    return !this.failures.isStopped && this.work.isOpen?.() === true
  }

  private willResume(): boolean {
    return this.timeSlice.isPaused && !this.failures.isStopped
  }

  private untilResumed(): Effect.Effect<void> {
    return callback((resume) => {
      this.pausedWorkers.push(resume)
    })
  }

  private resume(): void {
    for (const resumeWorker of this.pausedWorkers.splice(0)) resumeWorker(Effect.void)
    this.wake()
  }

  /** Starts tasks while there is room. Each runs until it has to wait, before the next is taken. */
  private startTasks(): void {
    // What is thrown belongs to this task. If there is none, the input has thrown.
    let task: Task | undefined
    try {
      while (this.workers.size < this.limit) {
        task = this.take()
        if (task === undefined) return
        this.start(task)
        task = undefined
      }
    } catch (error) {
      this.failures.add(task, Cause.die(error))
    }
  }

  private take(): Task | undefined {
    if (this.failures.isStopped || !this.timeSlice.allows(this.workers.size)) return undefined
    return this.work.take()
  }

  private start(task: Task): void {
    // A task that has a fiber to itself and succeeds at once needs no slot, which spares an object in the common case.
    const slot = this.reusesFibers ? { task } : undefined
    const started = this.executor.start(slot === undefined ? this.work.run(task) : this.runSeveral(slot))
    if (started._tag === undefined) this.watch(slot ?? { task }, started)
    else if (slot === undefined && started._tag === "Success") this.work.complete(task, started.value as B)
    else this.settle(slot ?? { task }, started)
  }

  private watch(slot: Slot<Task>, worker: Worker): void {
    this.workers.add(worker)
    this.executor.observe(worker, (exit: Exit<unknown, E>) => {
      this.workers.delete(worker)
      this.settle(slot, exit)
      this.wake()
    })
  }

  /** Records the exit of a worker. */
  private settle({ task }: Slot<Task>, exit: Exit<unknown, E>): void {
    try {
      if (exit._tag === "Failure") {
        const wasInterruptedBetweenTasks = task === undefined && withoutInterrupts(exit.cause) === undefined
        if (!wasInterruptedBetweenTasks) this.failures.add(task, exit.cause)
      } else if (task !== undefined) {
        this.work.complete(task, exit.value as B)
      }
    } catch (error) {
      this.failures.add(task, Cause.die(error))
    }
  }

  /**
   * Runs task after task on one fiber. Between two it yields, as `Effect.forEach` does, so that each task gets the whole
   * budget of operations that a fiber may run before it is preempted.
   */
  private runSeveral(slot: Slot<Task>): Effect.Effect<void, E, R> {
    const { complete, run } = this.work
    const takeNext = (): Effect.Effect<unknown, E, R> => {
      slot.task = this.take()
      if (slot.task !== undefined) return run(slot.task)
      // The worker waits out a pause and does not end, because a new fiber costs as much as ten short tasks.
      return this.willResume() ? Effect.flatMap(this.untilResumed(), takeNext) : Effect.void
    }
    const next = Effect.flatMap(yieldNow(), takeNext)
    let goesOn = true
    return this.executor.reuseFiber!((isUnchanged) =>
      Effect.whileLoop({
        while: () => goesOn,
        body: () => (slot.task === undefined ? next : run(slot.task)),
        step: (result) => {
          if (slot.task === undefined) {
            goesOn = false
            return
          }
          complete(slot.task, result as B)
          slot.task = undefined
          if (this.workers.size < this.limit) this.wake()
          goesOn = isUnchanged()
        }
      })
    )
  }
}

/** As in `Effect.forEach`, a failure interrupts the other tasks and waits for them. */
export const onWorkers = <Task, B, E, R>(work: AnyWork<Task, B, E, R>, limit: number): Effect.Effect<void, E, R> =>
  Effect.uninterruptibleMask((restore) =>
    withExecutor(restore, (executor: Executor<R>) => new Workers(work, limit, executor).run(restore))
  )
