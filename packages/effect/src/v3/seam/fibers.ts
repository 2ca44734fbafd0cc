/** What the scheduler needs of Effect 3's runtime. */

import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Runtime from "effect/Runtime"
import type { RuntimeFlags } from "effect/RuntimeFlags"
import * as Scheduler from "effect/Scheduler"
import type { Concurrency } from "effect/Types"
import type { Crew, InBatch } from "../../shared/internal/crew.js"

/** How effects are run. Both options mean what they do for `Effect.forEach`. */
export interface Options {
  /** How many effects may run at once. The default is one. */
  readonly concurrency?: Concurrency | undefined
  /** Whether their requests are batched. A batch needs all the elements, so the input must be finite. */
  readonly batching?: boolean | "inherit" | undefined
}

export const namedBounds: ReadonlyArray<unknown> = ["unbounded", "inherit"]

/** Reads the options as they stand for the calling fiber. Only Effect's own `forEach` can batch requests. */
export const withLimit = <E, R>(
  { batching, concurrency = 1 }: Options,
  f: (limit: number, inBatch?: InBatch) => Effect.Effect<void, E, R>
): Effect.Effect<void, E, R> =>
  Effect.withFiberRuntime((fiber) => {
    const bound = concurrency === "inherit" ? fiber.getFiberRef(FiberRef.currentConcurrency) : concurrency
    const inBatch: InBatch = (tasks, run) =>
      Effect.forEach(tasks, (task) => Effect.suspend(() => run(task)), { concurrency: bound, batching: true })
    const batches = batching === "inherit" ? fiber.getFiberRef(FiberRef.currentRequestBatchingEnabled) : batching
    return f(bound === "unbounded" ? Infinity : bound, batches ? inBatch : undefined)
  })

/** Members of a fiber that its public type leaves out. `getFiberRefs` copies all the refs, so reads go to the field. */
interface Internals extends Fiber.RuntimeFiber<void> {
  readonly _fiberRefs?: FiberRefs.FiberRefs
  readonly currentRuntimeFlags: RuntimeFlags
  setFiberRefs(refs: FiberRefs.FiberRefs): void
}

const agreesWith = (self: FiberRefs.FiberRefs, that: FiberRefs.FiberRefs): boolean => {
  for (const [ref, stack] of self.locals) if (stack[0][1] !== FiberRefs.getOrDefault(that, ref)) return false
  return true
}

const watch = <A, E, R>(f: (isUntouched: () => boolean) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime((current) => {
    const fiber = current as unknown as Internals
    const flags = fiber.currentRuntimeFlags
    let known = fiber.getFiberRefs()
    return f(() => {
      const [before, now] = [known, fiber._fiberRefs ?? fiber.getFiberRefs()]
      known = now
      // A span or a provided service replaces the refs and then puts the old values back.
      return (
        flags === fiber.currentRuntimeFlags && (now === before || (agreesWith(now, before) && agreesWith(before, now)))
      )
    })
  })

type Timer = (task: () => void) => void

/** Taken at import, so that a test which fakes timers later does not bring a traversal to a halt. */
const { setImmediate, setTimeout } = globalThis as unknown as {
  readonly setImmediate?: Timer
  readonly setTimeout: Timer
}

/** Effect's own scheduler lets timers fire only once in 2,048 yields. This one does so each time. */
const afterTimers = /* @__PURE__ */ Scheduler.make((task) => (setImmediate ?? setTimeout)(task))

/** As in `Effect.forEach`, what a task forks belongs to the caller, and what it sets reaches the caller at the end. */
export const withCrew = <E, R>(f: (crew: Crew<R>) => Effect.Effect<void, E, R>): Effect.Effect<void, E, R> =>
  Effect.transplant((graft) =>
    Effect.flatMap(Effect.runtime<R>(), (runtime) =>
      Effect.withFiberRuntime((caller) => {
        const ended: Array<Internals> = []
        // A worker's refs are merged into those of the one before, so that a million workers are not all kept.
        const keep = (worker: Internals): void => {
          const last = ended.at(-1)
          if (last?.currentRuntimeFlags !== worker.currentRuntimeFlags) ended.push(worker)
          else last.setFiberRefs(FiberRefs.joinAs(last.getFiberRefs(), last.id(), worker.getFiberRefs()))
        }
        return f({
          start: (effect, onEnd) => {
            const worker = Runtime.runFork(runtime, graft(effect))
            worker.addObserver(() => {
              keep(worker as Internals)
              onEnd()
            })
            return worker
          },
          // The signal waits its turn, so a task that is already on its way to fail still does.
          interrupt: (fiber) => {
            const worker = fiber as Internals
            worker.currentScheduler.scheduleTask(() => worker.unsafeInterruptAsFork(caller.id()), 0, worker)
          },
          watch,
          pause:
            caller.currentScheduler instanceof Scheduler.MixedScheduler
              ? Effect.withScheduler(Effect.yieldNow(), afterTimers)
              : Effect.yieldNow(),
          tasksPerTurn: 512,
          inherit: Effect.suspend(() => Effect.forEach(ended, Fiber.inheritAll, { discard: true }))
        })
      })
    )
  )
