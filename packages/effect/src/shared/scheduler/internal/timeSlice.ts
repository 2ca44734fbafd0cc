import type { Timers } from "../../internal/executor.js"

/** How long a run may keep timers from firing. */
export interface Patience {
  /** In milliseconds. With `Infinity` it never pauses. */
  readonly maxTimerDelay: number
  /** This many tasks may always start before a pause, so that a shorter run never reads the clock. */
  readonly minTasks: number
  /**
   * How many tasks may start while the clock stands still, as `TestClock` does. A pause there could let a task begin its
   * sleep after the test has moved the clock, and so hang the test.
   */
  readonly maxTasksOnFrozenClock: number
}

/**
 * Tasks that never wait for the event loop would keep timers from firing, and with them every timeout. So a run starts
 * tasks for one time slice, and then pauses until the timers have had their turn.
 */
export class TimeSlice {
  isPaused = false
  private tasks = 0
  /** When the run asked to be told of the timers' next turn. */
  private askedAt = 0

  constructor(
    private readonly timers: Timers,
    private readonly patience: Patience,
    private readonly onResume: () => void
  ) {}

  /** Whether another task may start. If not, `onResume` is called when timers have had their turn. */
  allows(running: number): boolean {
    const { maxTasksOnFrozenClock, maxTimerDelay, minTasks } = this.patience
    if (this.isPaused) return false
    if (maxTimerDelay === Infinity || !this.timers.canPause()) return true
    this.tasks++
    if (this.tasks < minTasks) return true
    if (this.tasks === minTasks) {
      // If the tasks do wait for the event loop, this call comes back soon, and no pause is needed.
      this.askedAt = this.timers.now()
      this.timers.afterTimers(() => this.restart())
      return true
    }
    // Pausing splits a batch of requests, so the more tasks are waiting, the longer we go without a pause.
    const allowedMillis = Math.min(running, maxTimerDelay)
    const elapsed = this.timers.now() - this.askedAt
    this.isPaused = elapsed > 0 ? elapsed > allowedMillis : this.tasks > maxTasksOnFrozenClock
    return !this.isPaused
  }

  private restart(): void {
    const wasPaused = this.isPaused
    this.tasks = 0
    this.isPaused = false
    if (wasPaused) this.onResume()
  }
}
