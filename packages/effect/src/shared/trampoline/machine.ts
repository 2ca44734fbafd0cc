import * as Effect from "effect/Effect"
import type { TypeLambda } from "effect/HKT"
import { hasProperty } from "effect/Predicate"
import type { Covariant } from "effect/Types"
import { yieldNow } from "#seam/effect"
import { type EffectIterator, effectPrototype, unwrap, type Yielded } from "#seam/trampoline"

export const TypeId: unique symbol = Symbol.for("@traversa/effect/Trampoline")

/**
 * A synchronous computation that recurses on the heap. It is also an `Effect`: run as one, it gives way to other fibers
 * now and then, so it can be interrupted, and what it throws is a defect.
 *
 * @category models
 */
export interface Trampoline<out A> extends Effect.Effect<A> {
  readonly [TypeId]: Covariant<A>
  /** Lets `yield*` take it in `Trampoline.gen` and `Effect.gen`. */
  [Symbol.iterator](): EffectIterator<Trampoline<A>>
}

/**
 * `Trampoline` as an argument to a type class.
 *
 * @category models
 */
export interface TrampolineTypeLambda extends TypeLambda {
  readonly type: Trampoline<this["Target"]>
}

/** Yields trampolines, bare or as `yield*` wraps them, and is resumed with their values. */
type Coroutine<A, Next = unknown> = Generator<Trampoline<unknown> | Yielded<Trampoline<unknown>>, A, Next>

/** `resume` is no trampoline but a place on the stack: a coroutine that has started. */
type Op = "done" | "suspend" | "map" | "flatMap" | "zipWith" | "combine" | "coroutine" | "resume"

/** One shape for every operation keeps the loop's reads fast. */
class Step {
  constructor(
    readonly op: Op,
    readonly first: unknown,
    readonly second: unknown,
    readonly f: unknown
  ) {}
}

const toEffect = (self: Step): Effect.Effect<unknown> => {
  const machine = new Machine(self)
  const slices = Effect.whileLoop({
    while: () => !machine.advance(stepsPerSlice),
    body: yieldNow,
    step: () => undefined
  })
  return Effect.map(
    Effect.onInterrupt(slices, () => Effect.sync(() => machine.abandon())),
    () => machine.value
  )
}

Object.setPrototypeOf(Step.prototype, effectPrototype(toEffect))
Object.defineProperty(Step.prototype, TypeId, { value: TypeId })

/** Effect 3 runs up to 2,048 slices before it lets a timer fire, so slices are short. */
const stepsPerSlice = 1024

const make = <A>(op: Op, first: unknown, second?: unknown, f?: unknown): Trampoline<A> =>
  new Step(op, first, second, f) as unknown as Trampoline<A>

export const done = <A>(value: A): Trampoline<A> => make("done", value)

export const suspend = <A>(f: () => Trampoline<A>): Trampoline<A> => make("suspend", undefined, undefined, f)

export const map = <A, B>(self: Trampoline<A>, f: (a: A) => B): Trampoline<B> => make("map", self, undefined, f)

export const flatMap = <A, B>(self: Trampoline<A>, f: (a: A) => Trampoline<B>): Trampoline<B> =>
  make("flatMap", self, undefined, f)

export const zipWith = <A, B, C>(self: Trampoline<A>, that: Trampoline<B>, f: (a: A, b: B) => C): Trampoline<C> =>
  make("zipWith", self, that, f)

export const coroutine = <A>(start: () => Coroutine<A, never>): Trampoline<A> =>
  make("coroutine", undefined, undefined, start)

export const run = <A>(self: Trampoline<A>): A => {
  const machine = new Machine(self)
  while (!machine.advance(2 ** 29));
  return machine.value as A
}

/** In place of a step to take: hand `value` to the top of the stack. */
const returning = /* @__PURE__ */ new Step("done", undefined, undefined, undefined)

/** Every installed copy of the package gives its steps the same brand and fields. */
const fromAnotherCopy = (value: unknown): Step => {
  if (hasProperty(value, TypeId)) return value as unknown as Step
  throw new TypeError(`Trampoline: expected a Trampoline, got ${typeof value}`)
}

class Machine {
  value: unknown = undefined
  private readonly stack: Array<Step> = []

  constructor(private current: unknown) {}

  /** Takes at most `budget` steps, and tells whether the value is there. */
  advance(budget: number): boolean {
    try {
      return this.loop(budget)
    } catch (error) {
      this.unwind(error)
      return false
    }
  }

  private loop(budget: number): boolean {
    const stack = this.stack
    let { current, value } = this
    for (; budget > 0; budget--) {
      if (current !== returning) {
        const step = current instanceof Step ? current : fromAnotherCopy(current)
        if (step.op === "done") {
          value = step.first
          current = returning
        } else if (step.op === "suspend") {
          current = (step.f as () => unknown)()
        } else if (step.op === "coroutine") {
          stack.push(new Step("resume", (step.f as () => unknown)(), undefined, undefined))
          current = returning
        } else {
          stack.push(step)
          current = step.first
        }
        continue
      }
      const frame = stack.pop()
      if (frame === undefined) {
        this.value = value
        return true
      }
      const f = frame.f as (a: unknown, b?: unknown) => unknown
      if (frame.op === "flatMap") {
        current = f(value)
      } else if (frame.op === "map") {
        value = f(value)
      } else if (frame.op === "zipWith") {
        stack.push(new Step("combine", value, undefined, f))
        current = frame.second
      } else if (frame.op === "combine") {
        value = f(frame.first, value)
      } else {
        current = this.follow(frame, (frame.first as Coroutine<unknown>).next(value))
      }
    }
    this.current = current
    this.value = value
    return false
  }

  private follow(frame: Step, result: IteratorResult<unknown>): unknown {
    if (result.done === true) return done(result.value)
    this.stack.push(frame)
    return unwrap(result.value)
  }

  /** Throws into the innermost coroutine, and then the next, as a call stack would. */
  private unwind(error: unknown): void {
    for (let frame = this.stack.pop(); frame !== undefined; frame = this.stack.pop()) {
      if (frame.op !== "resume") continue
      try {
        this.current = this.follow(frame, (frame.first as Coroutine<unknown>).throw(error))
        return
      } catch (rethrown) {
        error = rethrown
      }
    }
    throw error
  }

  /** Runs the `finally` blocks of the coroutines that will never be resumed. */
  abandon(): void {
    for (let frame = this.stack.pop(); frame !== undefined; frame = this.stack.pop()) {
      if (frame.op === "resume") (frame.first as Coroutine<unknown>).return(undefined)
    }
  }
}
