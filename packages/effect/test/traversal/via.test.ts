import { describe, expect, it } from "@effect/vitest"
import { Option, Seq } from "@traversa/core"
import { Applicatives as A, Decode, IO, Trampoline, Traversables, Traverse, Validation } from "@traversa/effect"
import { Effect } from "effect"
import { Result, S, sides } from "#version"
import { plain, throughInstances } from "../instances.js"
import { errorOf, faults, large, places, timed, upTo } from "../support.js"

describe.each(Object.entries(throughInstances))("a %s", (_, [make, list, given]) => {
  const of = (xs) => given(make(xs))
  const run = Effect.runSync

  it("comes back as the instance's own type from every function", () => {
    const { done } = Trampoline
    const { succeed } = Validation
    const results = [
      run(IO.traverse(of([1, 2, 3]), Effect.succeed)),
      run(IO.validate(of([1, 2, 3]), Effect.succeed)),
      run(IO.sequence(of([1, 2, 3].map(Effect.succeed)))),
      run(IO.validateAll(of([1, 2, 3].map(Effect.succeed)))),
      Result.getOrThrow(Validation.traverse(of([1, 2, 3]), succeed)),
      Result.getOrThrow(Validation.all(of([1, 2, 3].map(succeed)))),
      Trampoline.run(Trampoline.traverse(of([1, 2, 3]), done)),
      Trampoline.run(Trampoline.sequence(of([1, 2, 3].map(done)))),
      Result.getOrThrow(Decode.each(S.Int)(of(["1", "2", "3"]))),
      run(Decode.eachEffect(S.Int)(of(["1", "2", "3"]))),
      Result.getOrThrow(Decode.all(of([1, 2, 3].map(succeed)))),
      Result.getOrThrow(Decode.traverse(of([1, 2, 3]), succeed)),
      run(Decode.traverseEffect(of([1, 2, 3]), Effect.succeed)),
      run(Decode.allEffect(of([1, 2, 3].map(Effect.succeed))))
    ]
    for (const result of results) expect(plain(result)).toEqual(plain(make([1, 2, 3])))
  })

  it("gives f the index, and all errors in order", () => {
    const positive = (n, index) => (n > 0 ? Effect.succeed(n) : Effect.fail(index))
    expect(run(Effect.flip(IO.validate(of([0, 1, 0]), positive)))).toEqual([0, 2])
    expect(run(IO.partition(of([0, 1, 0]), positive))).toEqual(sides([1], [0, 2]))
    expect(errorOf(Validation.traverse(of([7, 8]), Validation.fail))).toEqual([7, 8])
    expect(faults(Decode.each(S.Int)(of(["1", "x", "y"])))).toEqual(["Invalid 1", "Invalid 2"])
    expect(places(Decode.partition(S.Int)(of(["x", "1"])).issues)).toEqual(["Invalid 0"])
  })

  it.effect("keeps one bound on concurrency", () =>
    Effect.gen(function* () {
      const [, seconds] = yield* timed(IO.traverse(of(upTo(9)), () => Effect.sleep("1 second"), { concurrency: 3 }))
      expect(seconds).toBe(3)
    })
  )

  it("calls f no more after a failure, on each run", () => {
    const seen = []
    const visit = (n) => (seen.push(n) && n === 1 ? Effect.fail(n) : Effect.void)
    const failing = Effect.flip(IO.traverse(of(upTo(5)), visit))
    expect([run(failing), run(failing), seen]).toEqual([1, 1, [0, 1, 0, 1]])
  })

  it("may have very many elements", async () => {
    const result = await Effect.runPromise(IO.traverse(of(upTo(large)), Effect.succeed, { concurrency: 4 }))
    expect(Seq.equals(list(result), upTo(large))).toBe(true)
  })

  it("cannot be filtered", () =>
    expect(() => Traverse.traverseFilterMap(A.identity)(of([1]), Option.some)).toThrow(
      "Traverse.traverseFilterMap: what Traverse.via gives cannot be filtered"
    ))
})

it("gives the index also where the container has keys", () =>
  expect(Traverse.traverse(A.identity)(Traverse.via(Traversables.record, { a: 7 }), (_, key) => key)).toEqual({ a: 0 }))

it("takes undefined for a container, and not for a call that is data-last", () => {
  const nullable = Traversables.make({ toArray: (self) => (self === undefined ? [] : [self]), rebuild: (_, [x]) => x })
  expect(Traverse.sequence(A.option)(Traverse.via(nullable, undefined))).toEqual(Option.some(undefined))
})

it.each([[[1]], [undefined], [A.option]])("refuses what is no Traversable (%#)", (instance) =>
  expect(() => Traverse.via(instance, [1])).toThrow("Traverse.via: the first argument must be a Traversable")
)
