import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { RuntimeFiber } from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as RuntimeFlagsPatch from "effect/RuntimeFlagsPatch"

type Fiber = RuntimeFiber<unknown, unknown>
type Ref = FiberRef.FiberRef<any>

/** Fields that are not public. They only spare a call of `getFiberRefs`, which copies all the refs, for each task. */
interface Internals {
  readonly _fiberRefs?: FiberRefs.FiberRefs
  readonly currentRuntimeFlags?: RuntimeFlags.RuntimeFlags
}

/** The refs to which `self` gives another value than `that` does. */
const changes = (self: FiberRefs.FiberRefs, that: FiberRefs.FiberRefs): Array<Ref> => {
  const found: Array<Ref> = []
  self.locals.forEach((stack, ref) => {
    const other = that.locals.get(ref)
    if (!Object.is(stack[0][1], other ? other[0][1] : FiberRefs.getOrDefault(that, ref))) found.push(ref)
  })
  return found
}

const flagsIn = (refs: FiberRefs.FiberRefs): RuntimeFlags.RuntimeFlags =>
  FiberRefs.getOrDefault(refs, FiberRef.currentRuntimeFlags)

/** Gathers the `FiberRef` values that workers set, and gives them to the caller at the end, as joining them would. */
export class WorkerRefs {
  private readonly before: FiberRefs.FiberRefs
  private joined: FiberRefs.FiberRefs
  private mayShare: boolean | undefined = undefined

  constructor(private readonly caller: Fiber) {
    this.before = caller.getFiberRefs()
    this.joined = this.before
  }

  /**
   * Takes the values of a worker as soon as it ends, so that the worker need not be kept. If the `join` function of a ref
   * throws, this gives the defect that the worker should end with.
   */
  join(worker: Fiber): Exit.Exit<never> | undefined {
    try {
      this.joined = FiberRefs.joinAs(this.joined, this.caller.id(), worker.getFiberRefs())
      return undefined
    } catch (error) {
      return Exit.die(error)
    }
  }

  /** What `Fiber.inheritAll` would do for each worker in turn. */
  inherit(): Effect.Effect<void> {
    const { before, joined } = this
    const set = (ref: Ref): Effect.Effect<void> => {
      if (ref !== FiberRef.currentRuntimeFlags) return FiberRef.set(ref, FiberRefs.getOrDefault(joined, ref))
      const patch = RuntimeFlags.diff(flagsIn(before), flagsIn(joined))
      const excluded = [RuntimeFlags.Interruption, RuntimeFlags.WindDown]
      return Effect.patchRuntimeFlags(excluded.reduce((rest, flag) => RuntimeFlagsPatch.exclude(rest, flag), patch))
    }
    return Effect.forEach(changes(joined, before), set, { discard: true })
  }

  /**
   * Looks at the values that the first worker begins with, and changes none. A ref may have a `fork` function that makes
   * a new value for each fiber. Two tasks must not see the same one, so then no fiber is reused.
   */
  readonly inspect = (refs: FiberRefs.FiberRefs): FiberRefs.FiberRefs => {
    const isMadeByFork = (ref: Ref): boolean =>
      !Object.is(FiberRefs.getOrDefault(refs, ref), FiberRefs.getOrDefault(FiberRefs.empty(), ref))
    this.mayShare ??= !changes(refs, this.before).some(isMadeByFork)
    return refs
  }

  /** A worker may take another task as long as it has the values that it began with. */
  reuseFiber<A, E, R>(use: (isUnchanged: () => boolean) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return Effect.withFiberRuntime((worker) => {
      const began = worker.getFiberRefs()
      const fields = worker as Internals
      const flags = fields.currentRuntimeFlags
      let checked = began
      return use(() => {
        if (this.mayShare !== true) return false
        if (fields._fiberRefs === checked && flags !== undefined && fields.currentRuntimeFlags === flags) return true
        // A span or a provided service replaces the refs and then puts the old values back.
        checked = worker.getFiberRefs()
        return changes(checked, began).length + changes(began, checked).length === 0
      })
    })
  }
}
