/**
 * Fibers start, resume and take interrupts on their caller's stack, so nested pools would overflow it. Past some depth
 * an action waits for the outermost one to return. A yield would do too, but it splits batches and fails `runSync`.
 */

export class Nesting {
  private depth = 0
  private readonly waiting: Array<() => void> = []

  run(action: () => void): void {
    if (this.depth >= 32) return void this.waiting.push(action)
    this.depth++
    try {
      action()
      while (this.depth === 1 && this.waiting.length > 0) for (const next of this.waiting.splice(0)) next()
    } finally {
      this.depth--
    }
  }
}

const byThread = /* @__PURE__ */ new WeakMap<object, Nesting>()

export const nestingOf = (thread: object): Nesting =>
  byThread.get(thread) ?? byThread.set(thread, new Nesting()).get(thread)!
