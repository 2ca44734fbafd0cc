/** Features that Effect 4 does not have. */

import * as Legacy from "@effect/schema/Schema"
import * as TypeclassArray from "@effect/typeclass/data/Array"
import * as TypeclassEffect from "@effect/typeclass/data/Effect"
import * as TypeclassOption from "@effect/typeclass/data/Option"
import * as TypeclassRecord from "@effect/typeclass/data/Record"
import { describe, expect, it } from "@effect/vitest"
import { Option, Tree } from "@traversa/core"
import { Applicatives as A, Decode, IO, Traversables, Traverse, Validation } from "@traversa/effect"
import { Effect, Either, Fiber, FiberRef, Order, RuntimeFlags, Schema, SortedSet, TestClock } from "effect"
import { many, places, tracked, upTo } from "../support.js"

const { none } = Option

describe("@effect/typeclass", () => {
  it("lends its containers to our contexts", () => {
    expect(TypeclassArray.Traversable.traverse(A.validation)([1, 2], Validation.fail)).toEqual(Either.left([1, 2]))
    expect(TypeclassRecord.Traversable.traverse(A.reader)({ a: 2 }, (n) => (m) => n * m)(3)).toEqual({ a: 6 })
  })

  it("opens a container for our functions", () => {
    const long = Traverse.via(TypeclassArray.Traversable, upTo(many))
    expect(Validation.traverse(long, Validation.succeed)).toEqual(Either.right(upTo(many)))
    const record = Traverse.via(TypeclassRecord.Traversable, { a: 1, b: 2 })
    expect(Validation.traverse(record, Validation.fail)).toEqual(Either.left([1, 2]))
    const sorted = Traverse.traverseSortedSet(
      Traverse.via(Traversables.forest, [Tree.of(1)]),
      (n) => [n, -n],
      Order.number
    )
    expect([...sorted]).toEqual([[Tree.of(-1)], [Tree.of(1)]])
  })

  it("lends its contexts to our containers, without their faults", () => {
    const [source, log] = tracked()
    expect(Traverse.traverse(TypeclassOption.Applicative)(source, (x) => Option.when(x < 999, () => x))).toEqual(none())
    expect(log).toEqual({ pulled: 1000, closed: true })
    expect(Traverse.sequence(TypeclassArray.Applicative)([])).toEqual([[]])
    expect(Traverse.traverse(TypeclassArray.Applicative)(upTo(many), (x) => [x])).toEqual([upTo(many)])
  })

  it.live("keeps the bound of its Effect instance over a long input", () =>
    Effect.gen(function* () {
      let [running, most] = [0, 0]
      const task = () =>
        Effect.sync(() => {
          most = Math.max(most, ++running)
        }).pipe(
          Effect.zipRight(Effect.yieldNow()),
          Effect.map(() => running--)
        )
      yield* Traverse.traverse(TypeclassEffect.getApplicative({ concurrency: 3 }))(upTo(1000), task)
      expect(most).toBe(3)
    })
  )
})

it("Cartesian products go into a sorted set by an order of the elements", () => {
  const set = Traverse.traverseSortedSet([1, 2], (n) => SortedSet.make(Order.number)(n, 0), Order.reverse(Order.number))
  expect([...set]).toEqual([
    [1, 2],
    [1, 0],
    [0, 2],
    [0, 0]
  ])
  expect([...Traverse.traverseSortedSet([1], (n) => [[n], [n]], Order.array(Order.number))]).toEqual([[[1]]])
  expect([...Traverse.traverseSortedSet(none(), () => [], Order.number)]).toEqual([none()])
})

it("keeps excess properties and effectful messages", () => {
  const Strict = Schema.Struct({
    n: Schema.Number.annotations({ message: () => Effect.succeed("later") })
  }).annotations({ parseOptions: { onExcessProperty: "error" } })
  const { left } = Decode.value(Strict)({ n: "", extra: 1 })
  expect([places(left), left[1].message]).toEqual([["Unexpected extra", "Invalid n"], "later"])
})

it("a Validation can be yielded in Effect.gen", () => {
  expect(
    Effect.runSync(
      Effect.flip(
        Effect.gen(function* () {
          return yield* Validation.fail("1 is odd")
        })
      )
    )
  ).toEqual(["1 is odd"])
})

it.effect("keeps what a task forks, sets or acquires, as Effect.forEach does", () =>
  Effect.gen(function* () {
    const ref = FiberRef.unsafeMake(0)
    let open = 0
    const task = () =>
      Effect.acquireRelease(
        Effect.sync(() => open++),
        () => Effect.sync(() => open--)
      ).pipe(
        Effect.zipRight(FiberRef.set(ref, 7)),
        Effect.zipRight(Effect.fork(Effect.delay(Effect.succeed("alive"), 1000)))
      )
    const [fibers, openInScope] = yield* Effect.scoped(
      Effect.map(IO.traverse([1, 2], task, { concurrency: 2 }), (fs) => [fs, open])
    )
    yield* TestClock.adjust(1000)
    expect([yield* Fiber.joinAll(fibers), yield* FiberRef.get(ref), openInScope, open]).toEqual([
      ["alive", "alive"],
      7,
      2,
      0
    ])
  })
)

it("a title or a message around a schema does not bring back an issue for each member", () => {
  const titled = Schema.NullOr(Schema.Struct({ a: Schema.Number })).annotations({ parseIssueTitle: () => "Order" })
  expect(Decode.report(Decode.value(titled)(5).left)).toBe("Expected { readonly a: number } | null, actual 5")
  const Row = Schema.Struct({ a: Schema.Literal(1, 2), b: Schema.Number })
  const messageOf = (override) => Row.annotations({ message: () => ({ message: "bad row", override }) })
  expect(places(Decode.value(messageOf(false))({ a: 3 }).left)).toEqual(["Invalid a", "Missing b"])
  expect(Decode.report(Decode.value(messageOf(true))({ a: 3 }).left)).toBe("bad row")
  expect(() => Decode.each(Legacy.Number)).toThrow("toStandard")
})

it.effect("joins the refs and the runtime flags of all tasks into the caller's", () =>
  Effect.gen(function* () {
    const total = FiberRef.unsafeMake(0, { fork: () => 0, join: (parent, child) => parent + child })
    yield* FiberRef.set(total, 5)
    const task = (n) =>
      n === 7 ? Effect.patchRuntimeFlags(RuntimeFlags.diff(0, RuntimeFlags.OpSupervision)) : FiberRef.set(total, 1)
    const after = (each) =>
      Effect.flatMap(
        Effect.fork(
          Effect.zipRight(
            each(upTo(50), task, { concurrency: "unbounded" }),
            Effect.zip(FiberRef.get(total), Effect.getRuntimeFlags)
          )
        ),
        Fiber.await
      )
    expect(yield* after(IO.traverse)).toEqual(yield* after(Effect.forEach))
  })
)

it("composes another library's Traversable with ours", () => {
  const table = Traversables.compose(TypeclassRecord.Traversable, Traversables.array)
  expect(table.traverse(A.option)({ a: ["1", "2"], b: [] }, Option.parseInteger)).toEqual(
    Option.some({ a: [1, 2], b: [] })
  )
})
