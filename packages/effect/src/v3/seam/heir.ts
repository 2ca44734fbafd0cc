/** The `FiberRef`s of a caller and its workers. */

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

export class Heir {
  private readonly before: FiberRefs.FiberRefs
  private joined: FiberRefs.FiberRefs
  private mayShare: boolean | undefined = undefined

  constructor(private readonly caller: Fiber) {
    this.before = this.joined = caller.getFiberRefs()
  }

  /** Joins a worker as it ends, so that a million are not all kept. If a ref's own `join` throws, that is its exit. */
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

  /** Looks at the values that the first worker begins with. One that a ref's `fork` has made must not be shared. */
  readonly inspect = (refs: FiberRefs.FiberRefs): FiberRefs.FiberRefs => {
    const isMadeByFork = (ref: Ref): boolean =>
      !Object.is(FiberRefs.getOrDefault(refs, ref), FiberRefs.getOrDefault(FiberRefs.empty(), ref))
    this.mayShare ??= !changes(refs, this.before).some(isMadeByFork)
    return refs
  }

  /** A worker is as good as new while it has the values that it began with. */
  recycler<A, E, R>(use: (isAsNew: () => boolean) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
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
