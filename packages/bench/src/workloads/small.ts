/** Calls that do little each, or that go through a context or container with more to it than an array. */

import { Dag, LazyList } from "@traversa/core"
import { Applicatives, Decode, IO, Trampoline, Traversables, Traverse } from "@traversa/effect"
import { Array as Arr, Effect, Iterable as It, Option, Record } from "effect"
import { z } from "zod"
import { isEffect4, Result } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

export const selecting = (name: "affected" | "needed"): Workload => ({
  title: `\`Dag.${name}\` of 7 nodes among 100,000`,
  prepare: (size) => {
    const among = (count: number): (() => number) => {
      const dependsOn = (n: number): Array<number> =>
        name === "affected" ? (n === 0 ? [] : [n >> 1]) : [2 * n, 2 * n + 1].filter((m) => m > n && m < count)
      const { dag } = Dag.build(upTo(count), { id: (n) => n, dependsOn })
      return () => upTo(100).reduce((sum) => sum + Dag.size(Dag[name](dag, [count >> 3])), 0)
    }
    return { traversa: contender(among(size)), inEffect: { "the same among 1,000": contender(among(size / 100)) } }
  }
})

export const smallBound: Workload = {
  title: "`IO.traverse` of three elements, 16 at a time, many times",
  prepare: (size) => {
    const calls = upTo(size / (isEffect4 ? 5 : 50))
    const task = (n: number): Effect.Effect<number> => Effect.sync(() => n)
    const repeat = (call: () => Effect.Effect<unknown>) => () => Effect.runPromise(Effect.forEach(calls, call))
    return {
      traversa: contender(repeat(() => IO.traverse([1, 2, 3], task, { concurrency: 16 }))),
      inEffect: { "`Effect.forEach`": contender(repeat(() => Effect.forEach([1, 2, 3], task, { concurrency: 16 }))) }
    }
  }
}

export const state: Workload = {
  title: "array through `Applicatives.state`",
  prepare: (size) => {
    const input = upTo(size)
    const step = (n: number) => (sum: number) => [n + sum, sum + 1] as const
    return {
      traversa: contender(
        () => Traverse.traverse(Applicatives.state)(input, step)(0),
        ([values]) => values
      ),
      inEffect: {
        "`Array.mapAccum`": contender(
          () => Arr.mapAccum(input, 0, (sum, n) => [sum + 1, n + sum]),
          ([, values]) => values
        )
      }
    }
  }
}

export const reader: Workload = {
  title: "array through `Applicatives.reader`",
  prepare: (size) => {
    const input = upTo(size)
    const scale = (n: number) => (factor: number) => n * factor
    const loop = (): Array<number> => {
      const values: Array<number> = []
      for (const n of input) values.push(scale(n)(2))
      return values
    }
    return {
      traversa: contender(() => Traverse.traverse(Applicatives.reader)(input, scale)(2)),
      inEffect: { "a loop": contender(loop) }
    }
  }
}

export const flatMap: Workload = {
  title: "`LazyList.flatMap` to pairs",
  prepare: (size) => {
    const input = upTo(size)
    const pair = (n: number): Array<number> => [n, n]
    return {
      traversa: contender(() => LazyList.toArray(LazyList.flatMap(LazyList.fromIterable(input), pair))),
      inEffect: { "`effect/Iterable`": contender(() => Array.from(It.flatMap(input, pair))) }
    }
  }
}

export const compose: Workload = {
  title: "`Traversables.compose` of a `Map`, records and arrays, through Option",
  prepare: (size) => {
    type Fields = Record<string, Array<number>>
    const input = new Map(upTo(Math.ceil(size / 6)).map((n): [number, Fields] => [n, { a: [1, 2, 3], b: [4, 5, 6] }]))
    const f = (n: number): Option.Option<number> => Option.some(n + 1)
    const cells = Traversables.compose(Traversables.map, Traversables.compose(Traversables.record, Traversables.array))
    const entry = ([key, fields]: [number, Fields]): Option.Option<[number, Fields]> =>
      Option.map(Option.all(Record.map(fields, (numbers) => Option.all(numbers.map(f)))), (value) => [key, value])
    const byHand = (): Option.Option<unknown> =>
      Option.map(Option.all(Array.from(input, entry)), (entries) => new Map(entries))
    return {
      traversa: contender(() => cells.traverse(Applicatives.option)(input, f), Option.getOrThrow),
      inEffect: { "`Option.all` by hand": contender(byHand, Option.getOrThrow) }
    }
  }
}

const inTrampoline: (n: number) => Trampoline.Trampoline<number> = Trampoline.fn(function* (n) {
  return n < 2 ? n : (yield* inTrampoline(n - 1)) + (yield* inTrampoline(n - 2))
})

const inEffect: (n: number) => Effect.Effect<number> = Effect.fnUntraced(function* (n) {
  return n < 2 ? n : (yield* inEffect(n - 1)) + (yield* inEffect(n - 2))
})

export const generator: Workload = {
  title: "`Trampoline.fn`, Fibonacci of 23",
  prepare: () => ({
    traversa: contender(() => Trampoline.run(inTrampoline(23))),
    inEffect: { "`Effect.fnUntraced`": contender(() => Effect.runSync(inEffect(23))) }
  })
}

export const value: Workload = {
  title: "`Decode.value(schema)(input)` with Zod, many times",
  prepare: (size) => {
    const Row = z.object({ id: z.number(), name: z.string() })
    const rows = upTo(size).map((id) => ({ id, name: "tea" }))
    return {
      traversa: contender(() => rows.map((row) => Result.merge(Decode.value(Row)(row)))),
      inEffect: { "`safeParse`": contender(() => rows.map((row) => Row.safeParse(row).data)) }
    }
  }
}
