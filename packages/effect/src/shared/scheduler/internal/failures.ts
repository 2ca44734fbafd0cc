import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import { failWithAll, withoutInterrupts } from "#seam/effect"

/**
 * The failures of tasks that ran side by side. The first one makes the run interrupt the other tasks. Those
 * interruptions are no failures of their own, so they are left out.
 */
export class Failures<Task, E> {
  isStopped = false
  private readonly found: Array<{ readonly task: Task | undefined; readonly cause: Cause<E> }> = []

  constructor(private readonly compare: (self: Task, that: Task) => number) {}

  /** The task is `undefined` if it was the input that threw. Such a failure is reported last. */
  add(task: Task | undefined, cause: Cause<E>): void {
    const kept = this.isStopped ? withoutInterrupts(cause) : cause
    this.isStopped = true
    if (kept !== undefined) this.found.push({ task, cause: kept })
  }

  /** Fails with all of them in element order, if there are any. */
  report(): Effect.Effect<void, E> {
    const inOrder = this.found.sort(({ task: self }, { task: that }) => {
      if (self === undefined) return 1
      return that === undefined ? -1 : this.compare(self, that)
    })
    return inOrder.length === 0 ? Effect.void : failWithAll(inOrder.map(({ cause }) => cause))
  }
}
