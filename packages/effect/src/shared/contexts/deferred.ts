/** Contexts that compute later, synchronously. None nests calls, however its values were put together. */

import * as Lazy from "@traversa/core/Lazy"
import type { TypeLambda } from "effect/HKT"
import type { Context, Job } from "../engine/context.js"
import { replayable } from "../engine/replay.js"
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
): ((...args: ReadonlyArray<unknown>) => B) => {
  const self = (...args: ReadonlyArray<unknown>): B => T.run(steps(args))
  self[body] = steps
  return self
}

const call = <B>(self: Program<B>, args: ReadonlyArray<unknown>): T.Trampoline<B> => {
  const steps = self[body]
  return steps === undefined ? T.done(self(...(args as never))) : T.suspend(() => steps(args))
}

/** Calls each function of a job with these arguments. It is a plain loop, and yields only for one of our own programs. */
function* readAll<A, B, C>(
  elements: Iterable<A>,
  { discard, f, finish }: Job<A, Program<B>, B, C>,
  args: ReadonlyArray<unknown>
): Generator<T.Trampoline<B>, C, B> {
  const values: Array<B> = []
  let index = 0
  for (const a of elements) {
    const self = f(a, index++)
    const value = self[body] === undefined ? self(...(args as never)) : yield call(self, args)
    if (!discard) values.push(value)
  }
  return finish(values)
}

/** The same for functions that each get the state which the one before has left. */
function* threadAll<A, S, B, C>(
  elements: Iterable<A>,
  { discard, f, finish }: Job<A, ((state: S) => readonly [B, S]) & Program<readonly [B, S]>, B, C>,
  state: S
): Generator<T.Trampoline<readonly [B, S]>, readonly [C, S], readonly [B, S]> {
  const values: Array<B> = []
  let index = 0
  for (const a of elements) {
    const self = f(a, index++)
    const result = self[body] === undefined ? self(state) : yield call(self, [state])
    if (!discard) values.push(result[0])
    state = result[1]
  }
  return [finish(values), state]
}

export const reader: Context<ReaderTypeLambda> = {
  of: (a) => () => a,
  map: (self, f) => program((args) => T.map(call(self, args), f)),
  run: (job) => {
    const elements = replayable(job)
    return program((args) => T.coroutine(() => readAll(elements, job, args)))
  }
}

export const state: Context<StateTypeLambda> = {
  of: (a) => (s) => [a, s],
  map: (self, f) => program((args) => T.map(call(self, args), ([a, s]) => [f(a), s] as const)),
  run: <A, S, B, C>(job: Job<A, (state: S) => readonly [B, S], B, C>) => {
    const elements = replayable(job)
    return program((args) => T.coroutine(() => threadAll(elements, job, args[0] as S)))
  }
}
