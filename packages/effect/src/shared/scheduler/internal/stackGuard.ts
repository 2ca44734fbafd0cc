const maxDepth = 32

/**
 * Keeps nested runs from overflowing the stack. A fiber starts, resumes and is interrupted on the stack of whoever does
 * that to it, so each run inside a task adds frames. Past `maxDepth`, an action is queued, and the outermost one runs it
 * on its way out. Yielding would empty the stack too, but it splits batches of requests and fails under `runSync`.
 */
export class StackGuard {
  private depth = 0
  private readonly queued: Array<() => void> = []

  run(action: () => void): void {
    if (this.depth >= maxDepth) {
      this.queued.push(action)
      return
    }
    this.depth++
    try {
      action()
      while (this.depth === 1 && this.queued.length > 0) {
        for (const next of this.queued.splice(0)) next()
      }
    } finally {
      this.depth--
    }
  }
}

const guards = /* @__PURE__ */ new WeakMap<object, StackGuard>()

/** The one guard that all runs on a call stack share. */
export const stackGuardOf = (stackId: object): StackGuard => {
  const known = guards.get(stackId)
  if (known !== undefined) return known
  const guard = new StackGuard()
  guards.set(stackId, guard)
  return guard
}
