import * as Effect from "effect/Effect"
import { callback } from "#seam/effect"
import { withTimers } from "#seam/host"
import type { Timers } from "../internal/executor.js"
import { type Patience, TimeSlice } from "./internal/timeSlice.js"

/** A step may be slow, so the clock counts from the first. A pause under a test's clock would serve no timer. */
const patience: Patience = { maxTimerDelay: 10, minTasks: 1, maxTasksOnFrozenClock: Infinity }

/** The clock is read only once in this many small steps, because reading it costs as much as many steps do. */
const stepsPerLook = 8

/** What a step counts for if it may be long by itself, so that the clock is read before each. */
export const longStep = stepsPerLook

/** Lets timers fire during long work that never waits, such as checking the rows of an array. It serves one run. */
export class Pacer {
  private readonly slice: TimeSlice
  private readonly waiting: Array<() => void> = []
  private steps = 0

  constructor(timers: Timers) {
    this.slice = new TimeSlice(timers, patience, () => this.resume())
  }

  /** Counts a step, such as a row, or that many. If it gives `false`, do no more work until `pause` has ended. */
  allows(steps = 1): boolean {
    this.steps += steps
    if (this.steps < stepsPerLook) return true
    const mayGoOn = this.slice.allows(Infinity)
    if (mayGoOn) this.steps = 0
    return mayGoOn
  }

  /** Ends when the timers have had their turn, or at once if no pause is due. */
  pause(): Effect.Effect<void> {
    if (!this.slice.isPaused) return Effect.void
    return callback((resume) => this.afterPause(() => resume(Effect.void)))
  }

  /** `pause` for a caller that is no effect. */
  afterPause(goOn: () => void): void {
    if (this.slice.isPaused) this.waiting.push(goOn)
    else goOn()
  }

  /** Runs a step, after a pause if one is due. */
  step<A, E, R>(run: () => Effect.Effect<A, E, R>, steps = 1): Effect.Effect<A, E, R> {
    if (this.allows(steps)) return run()
    return Effect.flatMap(this.pause(), () => {
      // The step counts towards the next pause. It does not wait for that one too, or newer steps could starve it.
      this.allows(steps)
      return run()
    })
  }

  private resume(): void {
    this.steps = 0
    for (const goOn of this.waiting.splice(0)) goOn()
  }
}

export const withPacer = <A, E, R>(use: (pacer: Pacer) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  withTimers((timers) => use(new Pacer(timers)))
