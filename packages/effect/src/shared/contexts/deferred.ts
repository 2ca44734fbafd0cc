/** Contexts that compute later, synchronously. None nests calls, however its values were put together. */

import * as Lazy from "@traversa/core/Lazy"
import type { TypeLambda } from "effect/HKT"
import type { Context, Job } from "../engine/context.js"
import { replayable } from "../engine/replay.js"
import * as T from "../trampoline/machine.js"
import { identity } from "./eager.js"
import { call, callAll, type Convention, program } from "./programs.js"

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

/** Every function gets the same arguments. */
class Reading<B> implements Convention<B, B> {
  constructor(readonly args: ReadonlyArray<unknown>) {}

  invoke(self: (...args: ReadonlyArray<unknown>) => B): B {
    const { args } = this
    // A call that spreads its arguments takes twice as long.
    return args.length === 1 ? self(args[0]) : self(...args)
  }

  receive(value: B): B {
    return value
  }
}

/** Every function gets the state that the one before has left. */
class Threading<S, B> implements Convention<readonly [B, S], B> {
  constructor(public state: S) {}

  get args(): ReadonlyArray<unknown> {
    return [this.state]
  }

  invoke(self: (state: S) => readonly [B, S]): readonly [B, S] {
    return self(this.state)
  }

  receive(result: readonly [B, S]): B {
    this.state = result[1]
    return result[0]
  }
}

export const reader: Context<ReaderTypeLambda> = {
  of: (a) => () => a,
  map: (self, f) => program((args) => T.map(call(self, args), f)),
  run: <A, B, C>(job: Job<A, (...args: never) => B, B, C>) => {
    const elements = replayable(job)
    return program((args) => T.coroutine(() => callAll(elements, job, new Reading<B>(args))))
  }
}

export const state: Context<StateTypeLambda> = {
  of: (a) => (s) => [a, s],
  map: (self, f) => program((args) => T.map(call(self, args), ([a, s]) => [f(a), s] as const)),
  run: <A, S, B, C>(job: Job<A, (state: S) => readonly [B, S], B, C>) => {
    const elements = replayable(job)
    return program((args) => {
      const threading = new Threading<S, B>(args[0] as S)
      const all = T.coroutine(() => callAll(elements, job, threading))
      return T.map(all, (result) => [result, threading.state] as const)
    })
  }
}
