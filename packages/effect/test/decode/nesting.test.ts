import { expect, it } from "@effect/vitest"
import { Decode, Validation } from "@traversa/effect"
import { Effect, Exit, pipe } from "effect"
import fc from "fast-check"
import { reasonsOf, Result, S, toResult, yieldNow } from "#version"
import { check, errorOf, faults, places, timed, upTo } from "../support.js"

const invalid = (message) => Validation.toEffect(Decode.invalid(message))

const { document } = fc.letrec((tie) => ({
  document: fc.oneof(
    { maxDepth: 4 },
    fc.integer({ min: -9, max: 9 }),
    fc.array(tie("document"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "__proto__"), tie("document"), { noNullPrototype: true }),
    fc.array(tie("document"), { maxLength: 2 }).map((values) => new Map(values.map((value, i) => [`${i}.yml`, value])))
  )
}))

const entriesOf = (self) => (Array.isArray(self) || self instanceof Map ? [...self.entries()] : Object.entries(self))

const negatives = (self, path = []) =>
  typeof self === "number"
    ? upTo(self < 0 ? 1 : 0).map(() => ({ kind: "Invalid", path, message: String(self) }))
    : entriesOf(self).flatMap(([key, value]) => negatives(value, [...path, key]))

it("gives one flat list in element order at any depth and concurrency, or else the document", async () => {
  const leaf = (n) => (n < 0 ? Decode.invalid(String(n)) : Validation.succeed(n))
  const atOnce = (self) => (typeof self === "number" ? leaf(self) : Decode.traverse(self, atOnce))
  const property = fc.asyncProperty(document, fc.constantFrom(1, 2, "unbounded"), async (self, concurrency) => {
    const late = (n) =>
      Effect.andThen(
        Effect.forEach(upTo(Math.abs(n)), () => yieldNow),
        Validation.toEffect(leaf(n))
      )
    const waiting = (self) =>
      typeof self === "number" ? late(self) : Decode.traverseEffect(self, waiting, { concurrency })
    const issues = negatives(self)
    const expected = issues.length > 0 ? Result.fail(issues) : Result.succeed(self)
    for (const result of [atOnce(self), await Effect.runPromise(toResult(waiting(self)))]) {
      expect([result._tag, Result.merge(result)]).toEqual([expected._tag, Result.merge(expected)])
    }
  })
  await check(property, 200)
})

it("mixes with the forms that take a schema, data-first and data-last", () => {
  const sizes = Decode.traverse((list) => Decode.each(S.Int)(list))
  expect(faults(Decode.all({ sizes: sizes({ a: ["1", "x"] }), n: Decode.value(S.Int)("y") }))).toEqual([
    "Invalid sizes.a.1",
    "Invalid n"
  ])
  const checked = Decode.allEffect([
    Decode.valueEffect(S.Int)("x"),
    pipe(
      { a: ["1", "x"] },
      Decode.traverseEffect((list) => Decode.eachEffect(S.Int)(list), { concurrency: 2 })
    )
  ])
  expect(places(Effect.runSync(Effect.flip(checked)))).toEqual(["Invalid 0", "Invalid 1.a.1"])
})

it("gives f the key, and a struct the values of its fields", () => {
  expect(Decode.traverse({ a: 1 }, (_, key) => Validation.succeed(key))).toEqual(Validation.succeed({ a: "a" }))
  const keyed = Decode.traverseEffect(new Map([["k", 1]]), (_, key) => Effect.succeed(key))
  expect(Effect.runSync(Decode.allEffect({ keyed, n: Effect.succeed(1) }))).toEqual({
    keyed: new Map([["k", "k"]]),
    n: 1
  })
})

const issue = { kind: "Invalid", path: [], message: "no" }

it.each([
  [new Error("down")],
  [undefined],
  [issue],
  [[]],
  [[null]],
  [[issue, "text"]],
  [[{ ...issue, kind: "Fatal" }]],
  [[{ ...issue, path: "a" }]],
  [[{ ...issue, message: 1 }]]
])("stops at the failure %j, which is no list of issues, and keeps it as it is", (error) => {
  const seen = []
  const visit = (n) => (seen.push(n) && n === 1 ? Effect.fail(error) : invalid("no"))
  const nested = Decode.traverseEffect({ a: upTo(3) }, (list) => Decode.traverseEffect(list, visit))
  expect(Effect.runSync(Effect.flip(nested))).toBe(error)
  expect(seen).toEqual([0, 1])
})

it("lets a defect through", () => {
  const exit = Effect.runSyncExit(Decode.allEffect([invalid("no"), Effect.die("bug")]))
  expect(Exit.isFailure(exit) && reasonsOf(exit.cause)).toMatchObject({ errors: [], defects: ["bug"] })
})

it.effect("keeps a bound on concurrency", () =>
  Effect.gen(function* () {
    const second = Effect.sleep("1 second")
    const [, traversed] = yield* timed(Decode.traverseEffect(upTo(6), () => second, { concurrency: 3 }))
    const [, all] = yield* timed(Decode.allEffect([second, second], { concurrency: 2 }))
    expect([traversed, all]).toEqual([2, 1])
  })
)

it("nests deeper than the stack", async () => {
  const below = (depth) => (depth === 0 ? invalid("no") : Decode.traverseEffect([depth - 1], below))
  const [{ path }] = await Effect.runPromise(Effect.flip(below(12_000)))
  expect(path).toHaveLength(12_000)
})

it("names a bad argument", () => {
  expect(() => Decode.traverseEffect([], invalid, { concurrency: 0 })).toThrow("Decode.traverseEffect: concurrency")
  expect(() => Decode.allEffect([], { concurrency: 0 })).toThrow("Decode.allEffect: concurrency")
  expect(() => Decode.allEffect({ a: undefined })).toThrow('Expected an Effect for the key "a"')
  expect(() => Decode.traverse({ a: 1 }, () => Result.fail("text"))).toThrow('for the key "a"')
  expect(() => Decode.traverse({ a: 1 }, () => undefined)).toThrow('for the key "a"')
})

it("reports a long first key whole, up to the limit of a message", () => {
  const reportAt = (...path) => Decode.report([{ ...issue, path }])
  const file = `${"folder/".repeat(20)}build.yml`
  expect(reportAt(file, "k".repeat(99))).toMatch(new RegExp(`^\\["${file}"\\]\\["k{30}…k{10}"\\]: no$`))
  expect(reportAt("f".repeat(9999))).toMatch(/^\["f{225}…f{75}"\]: no$/)
  expect(reportAt(...Array(20).fill(file)).split(file)).toHaveLength(2)
  expect(errorOf(Decode.all([Decode.invalid("no")]))).toEqual([{ ...issue, path: [0] }])
})
