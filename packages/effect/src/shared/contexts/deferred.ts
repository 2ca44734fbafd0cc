/** Contexts that compute later, synchronously. None nests calls, however its values were put together. */

import * as Lazy from "@traversa/core/Lazy"
import type { TypeLambda } from "effect/HKT"
import type { Context, Job } from "../engine/context.js"
import { replayable } from "../engine/replay.js"
import { inOrder } from "../trampoline/context.js"
import * as T from "../trampoline/machine.js"
import { identity } from "./eager.js"

export const lazy: Context<Lazy.LazyTypeLambda> = {
  of: Lazy.of,
  map: (self, f) => Lazy.map(self, f),
  run: <A, B, C>(job: Job<A, Lazy.Lazy<B>, B, C>) => {
    const source = replayable(job)
    // A chain of `flatMap`s would be held to its end, so a traversal that keeps nothing is a plain loop.
    if (job.discard) {
      return Lazy.make(() => identity.run({ ...job, elements: source, f: (a, index) => Lazy.force(job.f(a, index)) }))
    }
    return Lazy.suspend(() => {
      const elements = Array.from(source)
      const values: Array<B> = []
      const from = (index: number): Lazy.Lazy<C> =>
        index === elements.length
          ? Lazy.of(job.finish(values))
          : Lazy.flatMap(job.f(elements[index] as A, index), (value) => {
              values[index] = value
              return from(index + 1)
            })
      return from(0)
    })
  }
}

type Arguments<In> = In extends ReadonlyArray<unknown> ? In : ReadonlyArray<unknown>

/**
 * A function of any arguments, as an argument to a type class.
 *
 * @category models
 */
export interface ReaderTypeLambda extends TypeLambda {
  readonly type: (...args: Arguments<this["In"]>) => this["Target"]
}

/**
 * A function from a state to a value and the next state, as an argument to a type class.
 *
 * @category models
 */
export interface StateTypeLambda extends TypeLambda {
  readonly type: (state: this["In"]) => readonly [this["Target"], this["In"]]
}

/**
 * A function that these contexts made carries its body as a trampoline, so that calling one from another is no call.
 */
const body: unique symbol = Symbol.for("@traversa/effect/body")

type Program<B> = ((...args: never) => B) & { [body]?: (args: ReadonlyArray<unknown>) => T.Trampoline<B> }

const program = <B>(
  steps: (args: ReadonlyArray<unknown>) => T.Trampoline<B>
): ((...args: ReadonlyArray<unknown>) => B) =>
  Object.assign((...args: ReadonlyArray<unknown>) => T.run(steps(args)), { [body]: steps })

const call = <B>(self: Program<B>, args: ReadonlyArray<unknown>): T.Trampoline<B> => {
  const steps = self[body]
  return steps === undefined ? T.done(self(...(args as never))) : T.suspend(() => steps(args))
}

export const reader: Context<ReaderTypeLambda> = {
  of: (a) => () => a,
  map: (self, f) => program((args) => T.map(call(self, args), f)),
  run: (job) => {
    const elements = replayable(job)
    return program((args) =>
      T.coroutine(() => inOrder(elements, { ...job, f: (a, index) => call(job.f(a, index), args) }))
    )
  }
}

export const state: Context<StateTypeLambda> = {
  of: (a) => (s) => [a, s],
  map: (self, f) => program((args) => T.map(call(self, args), ([a, s]) => [f(a), s] as const)),
  run: <A, S, B, C>(job: Job<A, (state: S) => readonly [B, S], B, C>) => {
    const elements = replayable(job)
    return program((args) => {
      let current = args[0] as S
      const advance = ([value, next]: readonly [B, S]): B => {
        current = next
        return value
      }
      return T.coroutine(() =>
        inOrder(elements, {
          ...job,
          f: (a, index) => T.map(call(job.f(a, index), [current]), advance),
          finish: (values) => [job.finish(values), current] as const
        })
      )
    })
  }
}
