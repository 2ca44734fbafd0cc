import { describe, expect, it } from "@effect/vitest"
import { Decode, Validation } from "@traversa/effect"
import { Effect, Stream } from "effect"
import * as v from "valibot"
import { z } from "zod"
import * as mini from "zod/mini"
import { z as z3 } from "zod3"
import { reasonsOf, Result, S } from "#version"
import { errorOf, faults, upTo } from "../support.js"

describe("paths and kinds", () => {
  it.each([z, z3])("a key that a step has renamed is not called missing, %#", (z) => {
    const Renamed = z.preprocess((row) => ({ age: row.Age }), z.object({ age: z.number().min(1) }))
    expect([{ Age: "x" }, { Age: 0 }, {}].flatMap((row) => faults(Decode.value(Renamed)(row)))).toEqual([
      "Invalid age",
      "Invalid age",
      "Missing age"
    ])
    expect(faults(Decode.value(z.object({ n: z.coerce.number(), u: z.union([z.string(), z.number()]) }))({}))).toEqual([
      "Missing n",
      "Missing u"
    ])
  })

  it("the members of sets and the keys of maps are property keys", () => {
    const pathOf = (schema, input) => errorOf(Decode.value(schema)(input))[0].path
    expect(pathOf(v.set(v.number()), new Set([1, "x"]))).toEqual([1])
    expect(pathOf(v.map(v.any(), v.number()), new Map([[{ k: 1 }, "x"]]))).toEqual(['{"k":1}'])
    expect(pathOf(v.map(v.any(), v.number()), new Map([[null, "x"]]))).toEqual(["null"])
  })

  it.live("a Valibot union is found behind pipes, records and checks that wait", () =>
    Effect.gen(function* () {
      const members = [
        v.strictObject({ a: v.pipe(v.string(), v.email()) }),
        v.object({ b: v.optional(v.string()), c: v.tuple([v.number()]) })
      ]
      const Json = v.record(v.string(), v.pipe(v.string(), v.transform(JSON.parse), v.union(members)))
      expect(faults(Decode.value(Json)({ k: '{"c":["x"]}' }))).toEqual(["Invalid k.c.0"])
      const issues = yield* Effect.flip(Decode.valueEffect(v.unionAsync(members))({ c: ["x"] }))
      expect(issues.map(({ path }) => path)).toEqual([["c", 0]])
    })
  )
})

describe("options", () => {
  const Row = S.Struct({ a: S.Number })
  const input = { a: 1, extra: 2 }

  it("are kept from a schema that was made a Standard Schema", () => {
    expect(faults(Decode.value(S.toStandard(Row, { onExcessProperty: "error" }))(input))).toEqual(["Invalid extra"])
    expect(faults(Decode.value(S.toStandard(S.Array(S.Number), { errors: "first" }))(["", ""]))).toEqual(["Invalid 0"])
  })

  it.live("can be given as parseOptions, but not for another library", () =>
    Effect.gen(function* () {
      const parseOptions = { onExcessProperty: "error" }
      expect(faults(Decode.each(Row, { parseOptions })([input]))).toEqual(["Unexpected 0.extra"])
      expect((yield* Decode.partitionEffect(Row, { parseOptions })([input])).values).toEqual([])
      expect(() => Decode.each(z.number(), { parseOptions })).toThrow(
        "Decode.each: parseOptions is for an effect/Schema"
      )
    })
  )
})

describe("checks that wait or throw", () => {
  it.each([(f) => z.number().refine(f), (f) => mini.number().check(mini.refine(f))])(
    "Zod 4 runs one once for a row, within the bound, %#",
    async (make) => {
      const log = { calls: 0, running: 0, most: 0 }
      const Slow = make(async (n) => {
        log.calls++
        log.most = Math.max(log.most, ++log.running)
        await new Promise((resolve) => setTimeout(resolve, 1))
        log.running--
        return n !== 5
      })
      const { issues } = await Effect.runPromise(Decode.partitionEffect(Slow, { concurrency: 3 })(upTo(12)))
      expect([log, Decode.report(issues)]).toEqual([{ calls: 12, running: 0, most: 3 }, "[5]: Invalid input"])
    }
  )

  it.each([z, z3])("what a Zod transform throws is thrown on, %#", async (z) => {
    const Json = z.string().transform((text) => JSON.parse(text))
    expect(() => Decode.value(Json)("{oops")).toThrow(SyntaxError)
    const { cause } = await Effect.runPromiseExit(Decode.valueEffect(Json)("{oops"))
    expect(reasonsOf(cause).defects).toEqual([expect.any(SyntaxError)])
  })

  it("a synchronous form does not pass over a member that waits, or hide a defect", () => {
    const Lookup = S.checkEffect(S.String, () => Effect.promise(async () => true))
    expect(() => Decode.value(S.Union([Lookup, S.String]))("a")).toThrow("the schema is asynchronous")
    expect(() => Decode.value(S.checkEffect(S.String, () => Effect.sync(() => JSON.parse(""))))("a")).toThrow(
      SyntaxError
    )
    expect(Decode.value(S.checkEffect(S.String, () => Effect.sync(() => true)))("a")).toEqual(Result.succeed("a"))
  })

  const bug = (n) => n !== 3 || JSON.parse("")
  it.live.each([
    [1, S.check(S.Number, bug)],
    [1, z.number().refine(bug)],
    [4, S.check(S.Number, bug)],
    [
      4,
      S.checkEffect(S.Number, (n) =>
        Effect.delay(
          Effect.sync(() => bug(n)),
          8 - 2 * n
        )
      )
    ]
  ])("a stream gives the rows before one whose schema throws, at concurrency %s", ([concurrency, Buggy]) =>
    Effect.gen(function* () {
      const seen = []
      const rows = Decode.stream(Buggy, { concurrency })(Stream.make(1, 2, 3, 4))
      const { cause } = yield* Effect.exit(
        Stream.runForEach(rows, (row) => Effect.sync(() => seen.push(Result.getOrThrow(row))))
      )
      expect([seen, reasonsOf(cause).defects]).toEqual([[1, 2], [expect.any(SyntaxError)]])
    })
  )
})

it("a form mixes checks by hand and by schema, and gives its messages by field", () => {
  const form = Decode.all({
    name: Validation.all([Decode.invalid("is empty"), Decode.invalid("is taken")]),
    address: Decode.value(z.object({ zip: z.string("give a zip") }))({}),
    "odd key": Decode.all([Validation.succeed(1), Decode.invalid("is unknown")])
  })
  expect([...Decode.byField(errorOf(form))]).toEqual([
    ["name", ["is empty", "is taken"]],
    ["address.zip", ["give a zip"]],
    ['["odd key"][1]', ["is unknown"]]
  ])
  expect(Decode.all(new Map([["a", Validation.succeed(1)]]))).toEqual(Result.succeed(new Map([["a", 1]])))
})
