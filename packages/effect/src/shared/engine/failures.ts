import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import { failWithAll, withoutInterrupts } from "#seam/effect"

/** The failures of tasks that ran side by side. The first stops the others, so only its interruption counts. */
export class Failures<Task, E> {
  isStopped = false
  private readonly found: Array<{ readonly task: Task | undefined; readonly cause: Cause<E> }> = []

  constructor(private readonly compare: (self: Task, that: Task) => number) {}

  /** Without a task, it is the input that threw. */
  add(task: Task | undefined, cause: Cause<E>): void {
    const kept = this.isStopped ? withoutInterrupts(cause) : cause
    this.isStopped = true
    if (kept !== undefined) this.found.push({ task, cause: kept })
  }

  /** Fails with all of them in element order, if there are any. */
  report(): Effect.Effect<void, E> {
    const inOrder = this.found.sort(({ task: a }, { task: b }) =>
      a === undefined ? 1 : b === undefined ? -1 : this.compare(a, b)
    )
    return inOrder.length === 0 ? Effect.void : failWithAll(inOrder.map(({ cause }) => cause))
  }
}
