import type { Crew } from "../internal/crew.js"

const tasksPerTurn = 1024

/** Under `TestClock`, a pause would let a sleep start after the clock was moved. So only a very long run makes one. */
const tasksPerFrozenTurn = 100_000

/** Tasks that never wait for the event loop would keep a timeout from firing. This makes a long run of them pause. */
export class Pace {
  isPaused = false
  private tasks = 0
  private since = 0

  constructor(
    private readonly crew: Pick<Crew<never>, "afterTimers" | "now">,
    /** For how many milliseconds at most timers may be kept waiting. */
    private readonly patience: number,
    private readonly onResume: () => void
  ) {}

  /** Whether another task may start. If not, `onResume` is called when timers have had their turn. */
  allows(running: number): boolean {
    if (this.isPaused || this.patience === Infinity || ++this.tasks < tasksPerTurn) return !this.isPaused
    if (this.tasks === tasksPerTurn) {
      this.since = this.crew.now()
      this.crew.afterTimers(() => this.reset())
      return true
    }
    // A pause would split the batch of the requests that are waiting, so each running task buys a millisecond.
    const elapsed = this.crew.now() - this.since
    this.isPaused = elapsed > 0 ? elapsed > Math.min(running, this.patience) : this.tasks > tasksPerFrozenTurn
    return !this.isPaused
  }

  private reset(): void {
    const wasPaused = this.isPaused
    this.tasks = 0
    this.isPaused = false
    if (wasPaused) this.onResume()
  }
}
