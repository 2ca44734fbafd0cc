import { LazyList, Seq, Tree } from "@traversa/core"
import { Applicatives, Decode, IO, Trampoline, Traverse, Validation } from "@traversa/effect"
import { Array as Arr, Chunk, Effect, Iterable, Option, Schema } from "effect"
import { uniq } from "lodash-es"
import { z } from "zod"
import * as generators from "./generators.js"
import { withCallbacks } from "./loop.js"
import { arrayDecoder, Result, typeclass } from "./version.js"
import { upTo } from "./workload.js"

/**
 * Sends other containers, contexts, elements and callbacks through the functions that are measured, and through the
 * peers'. V8 then compiles them as it does in a real program, and not for one call site.
 */
export const useEverything = (): void => {
  const callbacks: Array<(a: unknown) => unknown> = [(a) => a, (a) => [a], (a) => ({ a }), (a) => typeof a, () => 0.5]
  const predicates: Array<(a: unknown) => boolean> = [
    () => true,
    (a) => a !== 1,
    (a) => a !== "",
    (a) => a !== null,
    Boolean
  ]
  const numbers = upTo(500)
  for (let round = 0; round < 30; round++) {
    const [f, predicate] = [callbacks[round % 5]!, predicates[round % 5]!]
    const values = numbers.map((n) => f(n))
    const iterables = [
      values,
      new Set(values),
      Tree.fromIterable(values),
      LazyList.fromIterable(values),
      Chunk.fromIterable(values)
    ]
    for (const container of [...iterables, { ...values }, new Map(values.entries()), Option.some(1)]) {
      Traverse.traverse(Applicatives.option)(container, round % 2 ? Option.some : (a) => Option.some(f(a)))
      Traverse.traverse(Result.applicative)(container, round % 2 ? Result.succeed : (a) => Result.succeed(f(a)))
      Traverse.traverse(Applicatives.array)(container, (a) => [a])
      Validation.traverse(container, (a) => (round % 2 ? Validation.fail(a) : Validation.succeed(a)))
      Trampoline.run(
        Trampoline.traverse(container, (a) =>
          Trampoline.flatMap(
            Trampoline.map(
              Trampoline.suspend(() => Trampoline.done(a)),
              f
            ),
            Trampoline.done
          )
        )
      )
      Effect.runSync(IO.traverse(container, (a) => Effect.succeed(f(a)), { concurrency: 1 + (round % 2) }))
      Decode.each(round % 2 ? Schema.Unknown : Schema.Number)(container)
    }
    typeclass?.traverse(typeclass.option)(values, Option.some)
    typeclass?.traverse(typeclass.either)(values, Result.succeed)
    Option.all(values.map(Option.some))
    Result.all(values.map(Result.succeed))
    Option.all({ [`key${round}`]: Option.some(round), other: Option.some(f) })
    Result.all({ [`key${round}`]: Result.succeed(round), other: Result.succeed(f) })
    Arr.groupBy(values, (a) => typeof f(a))
    Seq.groups(values, (a) => typeof f(a))
    uniq(values)
    Seq.toArray(Seq.distinct(values))
    Decode.each(round % 2 ? z.unknown() : z.object({ a: z.number() }))(values)
    for (const value of values.slice(0, 50)) (round % 2 ? z.unknown() : z.object({ a: z.number() })).safeParse(value)
    Effect.runSync(Effect.forEach(values, (a) => Effect.succeed(f(a)), { concurrency: 1 + (round % 2) }))
    arrayDecoder(Schema.Number).decode(values)
    Tree.build(numbers, { id: (n) => n, parentId: (n) => (n === 0 ? null : n >> 1) })
    Tree.build(values, { id: f, parentId: () => null, partial: true })
    for (const source of iterables) {
      const last = (_: unknown, a: unknown): unknown => f(a)
      const list = LazyList.flatMap(LazyList.fromIterable(source), LazyList.of)
      LazyList.reduce(LazyList.take(LazyList.filter(LazyList.map(list, f), predicate), 400), 0, last)
      Seq.reduce(Seq.take(Seq.filter(Seq.map(source, f), predicate), 400), 0, last)
      Seq.reduce(Seq.map(Seq.take(Seq.filter(Seq.zip(source, numbers), predicate), 400), f), 0, last)
      Iterable.reduce(Iterable.take(Iterable.filter(Iterable.map(source, f), predicate), 400), 0, last)
      Iterable.reduce(
        Iterable.map(Iterable.take(Iterable.filter(Iterable.zip(source, numbers), predicate), 400), f),
        0,
        last
      )
      withCallbacks(400, f, () => predicate(round) || true, 0, last)
      generators.reduce(generators.take(generators.filter(generators.map(source, f), predicate), 400), 0, last)
    }
  }
}
