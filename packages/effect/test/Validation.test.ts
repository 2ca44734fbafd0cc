import { LazyList, Option } from "@traversa/core"
import { Validation as V } from "@traversa/effect"
import { Effect, Either } from "effect"
import { expect, it } from "vitest"
import { million, upTo } from "../../core/test/support.js"

const even = V.fromPredicate(
  (n) => n % 2 === 0,
  (n) => `${n} is odd`
)

it("converts options, eithers and lazy lists", () => {
  expect([Option.some(0), Option.none()].map(V.fromOption(() => "e"))).toEqual([V.succeed(0), V.fail("e")])
  expect([Either.right(0), Either.left(["a", "b"])].map(V.fromEither)).toEqual([
    V.succeed(0),
    Either.left([["a", "b"]])
  ])
  const lists = [LazyList.range(1), LazyList.empty()]
  expect(lists.map(V.fromLazyList(() => "e"))).toEqual([V.succeed(1), V.fail("e")])
  expect(lists.map((list) => Either.fromOption(LazyList.head(list), () => "e"))).toEqual([
    Either.right(1),
    Either.left("e")
  ])
})

it("adds up errors in order, and keeps an error that is an array whole", () => {
  expect(V.zipWith(even(1), even(3), Math.max)).toEqual(Either.left(["1 is odd", "3 is odd"]))
  expect(even(2).pipe(V.zipWith(even(4), Math.max))).toEqual(V.succeed(4))
  expect(V.all({ a: V.fail([1]), b: even(2), c: Either.left([2, 3]) })).toEqual(Either.left([[1], 2, 3]))
  expect(
    V.mapError(
      V.traverse([1, 3], (n) => even(n)),
      (e) => e[0]
    )
  ).toEqual(Either.left(["1", "3"]))
  expect(V.partition([1, 2, 3], (n) => (n > 2 ? V.fail([n]) : even(n)))).toEqual([["1 is odd", [3]], [2]])
})

it("can be yielded in Effect.gen", () => {
  expect(
    Effect.runSync(
      Effect.flip(
        Effect.gen(function* () {
          return yield* even(1)
        })
      )
    )
  ).toEqual(["1 is odd"])
})

it("gathers a million errors, from many elements or from one", () => {
  const all = V.traverse(upTo(million), V.fail)
  expect([all.left.length, V.sequence([all, all]).left.length]).toEqual([million, 2 * million])
})
