/** Functions that call others in a loop, and not on the call stack. The contexts `reader` and `state` are made of them. */

import type { Job } from "../engine/context.js"
import * as T from "../trampoline/machine.js"

/** A function that these contexts made carries its body as a trampoline, so that calling one from another is no call. */
const body: unique symbol = Symbol.for("@traversa/effect/body")

type Arguments = ReadonlyArray<unknown>

type Program<B> = ((...args: never) => B) & { [body]?: (args: Arguments) => T.Trampoline<B> }

export const program = <B>(steps: (args: Arguments) => T.Trampoline<B>): ((...args: Arguments) => B) => {
  const self = (...args: Arguments): B => T.run(steps(args))
  self[body] = steps
  return self
}

export const call = <B>(self: Program<B>, args: Arguments): T.Trampoline<B> => {
  const steps = self[body]
  return steps === undefined ? T.done(self(...(args as never))) : T.suspend(() => steps(args))
}

/** What a context adds to a run of calls. `R` is what one of its functions returns, and `B` the value in that. */
export interface Convention<R, B> {
  /** What the next function is to be given. */
  readonly args: Arguments
  /** Calls a function with those arguments. */
  invoke(self: (...args: Arguments) => R): R
  /** Takes what a function has returned, and gives its value. */
  receive(result: R): B
}

/** One run of a job whose elements give functions. */
class Calls<A, R, B> {
  readonly values: Array<B> = []
  private index = 0

  constructor(
    private readonly job: Job<A, Program<R>, B, unknown>,
    private readonly convention: Convention<R, B>
  ) {}

  /** Calls the function of an element. If that is one of our own programs, it gives its steps instead. */
  visit(a: A): T.Trampoline<R> | undefined {
    const { f } = this.job
    const self = f(a, this.index++)
    if (self[body] !== undefined) return call(self, this.convention.args)
    this.keep(this.convention.invoke(self as (...args: Arguments) => R))
    return undefined
  }

  /** Goes on in an array as far as the next of our own programs. In a generator this loop takes several times as long. */
  visitRest(elements: ReadonlyArray<A>): T.Trampoline<R> | undefined {
    while (this.index < elements.length) {
      const nested = this.visit(elements[this.index] as A)
      if (nested !== undefined) return nested
    }
    return undefined
  }

  keep(result: R): void {
    const value = this.convention.receive(result)
    if (!this.job.discard) this.values.push(value)
  }
}

/** Calls the function of each element in order, and finishes the job. It yields only for one of our own programs. */
export function* callAll<A, R, B, C>(
  elements: Iterable<A>,
  job: Job<A, Program<R>, B, C>,
  convention: Convention<R, B>
): Generator<T.Trampoline<R>, C, R> {
  const calls = new Calls(job, convention)
  if (Array.isArray(elements)) {
    for (let nested = calls.visitRest(elements); nested !== undefined; nested = calls.visitRest(elements)) {
      calls.keep(yield nested)
    }
  } else {
    for (const a of elements) {
      const nested = calls.visit(a)
      if (nested !== undefined) calls.keep(yield nested)
    }
  }
  return job.finish(calls.values)
}
