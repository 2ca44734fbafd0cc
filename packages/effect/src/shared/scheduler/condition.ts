import * as Effect from "effect/Effect"
import { callback, yieldNow } from "#seam/effect"

/** Lets one fiber wait until something holds that other code changes. */
export class Condition {
  private resume: ((effect: Effect.Effect<void>) => void) | undefined = undefined

  constructor(private readonly holds: () => boolean) {}

  /**
   * A fiber that has had to wait yields before it goes on. So it never runs in the middle of the code that has woken it, and
   * it finds all the changes of that moment, and not only the first.
   */
  wait(): Effect.Effect<void> {
    if (this.holds()) return Effect.void
    const woken = callback<void>((resume) => {
      this.resume = resume
      this.check()
    })
    return Effect.flatMap(Effect.flatMap(woken, yieldNow), () => this.wait())
  }

  /** Is to be called after each change. */
  check(): void {
    const { resume } = this
    if (resume === undefined || !this.holds()) return
    this.resume = undefined
    resume(Effect.void)
  }
}
