import { expect, it } from "@effect/vitest"
import { Decode, Schemas, Validation } from "@traversa/effect"
import { type } from "arktype"
import { Effect, Schema, Stream } from "effect"
import * as v from "valibot"
import { vi } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod3"
import { makeLocal, reasonsOf, S } from "#version"
import { errorOf, faults, isEffect4, places, upTo } from "../support.js"

const said = (schema, input, options) => Decode.report(Validation.errors(Decode.value(schema, options)(input)))
const count = S.withMessage(S.Number, "give a count")

it.each([
  [z.union([z.object({ a: z.string() }), z.url()], "mail or link"), { a: 1 }, "mail or link"],
  [v.union([v.object({ email: v.string() }), v.object({ phone: v.string() })], "email or phone"), {}, "email or phone"],
  [type({ a: "string" }).or({ b: "number" }).configure({ message: "a or b" }), { a: 1 }, "a or b"],
  [S.withMessage(S.Union([S.Struct({ a: S.Number }), S.String]), "a or text"), { a: "" }, "a or text"],
  [Schema.UndefinedOr(count), "x", "give a count"],
  [Schema.NullishOr(Schema.NullOr(count)), "x", "give a count"],
  [S.NullOr(S.withMessage(S.Literals(["a", "b"]), "pick one")), 5, "pick one"],
  [
    Schema.UndefinedOr(Schemas.Tree(S.Number, { maxNodes: 1 })),
    { value: 1, children: [{ value: 2, children: [] }] },
    "Expected a tree of at most 1 nodes"
  ]
])("the user's words win, %#", (schema, input, expected) => expect(said(schema, input)).toBe(expected))

it.each([
  [type("number<0 | number>10"), 5],
  [z.union([z.number(), z.null()]), "x"],
  [z.union([z.object({ a: z.number() }), z.object({ b: z.number() })]), {}],
  [v.union([v.object({ a: v.number() }), v.object({ b: v.number() })]), {}]
])("a union with no one place to blame keeps its library's issue, %#", (schema, input) =>
  expect(said(schema, input)).toBe(schema["~standard"].validate(input).issues[0].message)
)

it("null does not speak for a value that is not null", () => {
  const date = Schema.Date.ast._tag === "Declaration" ? Schema.DateFromString : Schema.Date
  expect(said(S.NullOr(date), "z")).toBe(said(date, "z"))
})

it("keeps both checks on a cell of a Valibot union, and calls no getter of its own", () => {
  const cell = v.pipe(
    v.string(),
    v.check(() => false, "one"),
    v.check(() => false, "two")
  )
  expect(said(v.union([v.object({ a: cell, n: v.number() }), v.null()]), { a: "", n: "" })).toMatch(
    /^a: one\na: two\nn: /
  )
  const getter = vi.fn(() => v.any())
  expect([
    faults(Decode.value(v.union([v.null(), v.pipe(v.looseObject({}), v.lazy(getter))]))(undefined)),
    getter.mock.calls
  ]).toEqual([["Invalid "], []])
})

it.live("a Zod 3 check that rejects is a defect, and one that threw leaves no mark", () =>
  Effect.gen(function* () {
    const { cause } = yield* Effect.exit(Decode.valueEffect(z3.string().refine(() => Promise.reject("down")))("x"))
    const decode = Decode.value(z3.string().transform((s) => (s === "?" ? assertNever() : s)))
    const assertNever = () => {
      throw new Error("Encountered a bad token")
    }
    expect(() => decode("?")).toThrow("Encountered a bad token")
    expect([reasonsOf(cause).defects, decode("ok")]).toEqual([["down"], Validation.succeed("ok")])
  })
)

it.live("an Effect schema made standard runs in the caller's fiber if it is given parseOptions", () =>
  Effect.gen(function* () {
    const limit = makeLocal(100)
    const Small = S.Struct({ n: S.checkEffect(S.Number, (n) => Effect.map(limit.get, (most) => n <= most)) })
    const decode = Decode.partitionEffect(S.toStandard(Small), { parseOptions: { onExcessProperty: "error" } })
    const { issues } = yield* Effect.andThen(limit.set(1), decode([{ n: 5 }, { n: 1, x: 1 }, { n: 1 }]))
    expect(places(issues)).toEqual(["Invalid 0.n", "Unexpected 1.x"])
  })
)

it("an Effect schema made standard has the verdict of its validate, whatever rows came before", () => {
  const decode = Decode.value(S.toStandard(S.Struct({ name: S.String })))
  decode({ name: "a", constructor: "Ferrari" })
  expect(decode({ name: "b", isAdmin: true })).toEqual(Validation.succeed({ name: "b" }))
  const strict = S.toStandard(S.Struct({ j: S.inJson(S.Struct({ a: S.Number })) }), { onExcessProperty: "error" })
  expect(faults(Decode.value(strict)({ j: '{"a":1,"x":2}' }))).toEqual(["Invalid j.x"])
})

it("knows that a Zod schema is asynchronous after a minifier has renamed Zod's classes", () => {
  const name = vi.spyOn(z.core.$ZodAsyncError, "name", "get").mockReturnValue("e")
  expect(() =>
    said(
      z.string().refine(async () => true),
      "a"
    )
  ).toThrow("the schema is asynchronous")
  name.mockRestore()
})

it("writes the field of an issue that has no row, where rowLabel gives undefined", () => {
  const issues = errorOf(Decode.all({ name: Decode.invalid("is empty") }))
  expect(Decode.report(issues, { rowLabel: () => undefined })).toBe("name: is empty")
  expect(Decode.report(issues, { rowLabel: (key) => `sheet ${key}` })).toBe("sheet name: is empty")
})

it.runIf(isEffect4)("a check after a renaming gives one issue in a forest", () => {
  const Row = Schema.Struct({ id: S.Number, parent: S.NullOr(S.Number.check(Schema.isGreaterThan(0))) })
  const rows = [
    { id: 1, parent_id: null },
    { id: 2, parent_id: 1 },
    { id: 3, parent_id: -1 }
  ]
  expect(
    errorOf(Decode.forest(Row.pipe(Schema.encodeKeys({ parent: "parent_id" })), { id: "id", parentId: "parent" })(rows))
  ).toHaveLength(1)
})

it.live("every sentence can be translated from its facts", () =>
  Effect.gen(function* () {
    const German = {
      Invalid: ({ source, tags }) => (tags ? `erlaubt: ${tags}` : `${source.code} ${source.minimum}`),
      DuplicateId: ({ id, otherRow }) => `${id} steht schon in ${otherRow}`,
      MissingParent: ({ id, looksLikeRoot }) => `${id} fehlt${looksLikeRoot ? " (Wurzel?)" : ""}`,
      Cycle: ({ ids }) => `Kreis ${ids}`,
      Truncated: ({ count }) => `${count} weitere`
    }
    const message = (issue, facts) => German[issue.kind]?.(facts)
    const Row = z.object({ id: z.number().min(1), parent: z.number().nullable() })
    const rows = [
      [1, null],
      [1, null],
      [2, 0],
      [3, 3],
      [-1, null],
      [-2, null]
    ].map(([id, parent]) => ({ id, parent }))
    const issues = errorOf(Decode.forest(Row, { id: "id", parentId: "parent", maxIssues: 4, message })(rows))
    expect(issues.map((issue) => issue.message)).toEqual([
      "1 steht schon in 0",
      "0 fehlt (Wurzel?)",
      "Kreis 3",
      "too_small 1",
      "1 weitere"
    ])
    expect(
      said(z.union([z.object({ t: z.literal("a") }), z.object({ t: z.literal("b") })]), { t: "c" }, { message })
    ).toBe("t: erlaubt: a,b")
    const [row] = yield* Stream.runCollect(
      Decode.stream(Row, { message: ({ path }) => path.join() })(Stream.make({ parent: 1 }))
    )
    expect(errorOf(row)).toEqual([{ kind: "Missing", path: [0, "id"], message: "0,id" }])
  })
)

it("keeps two long column names apart", () => {
  const names = ["price", "taste"].map(
    (part) => `How satisfied were you with the overall ${part} of the meal that you had today?`
  )
  const Row = z.object(Object.fromEntries(names.map((name) => [name, z.number()])))
  expect([...Decode.byField(errorOf(Decode.value(Row)({}))).keys()]).toEqual(names.map((name) => `["${name}"]`))
})

it("reads no vendor's fields from another library's issues", () => {
  const issues = [{ message: "no", code: "invalid_union", type: "union", errors: 5, issues: 5 }]
  expect(said({ "~standard": { version: 1, vendor: "other", validate: () => ({ issues }) } }, 1)).toBe("no")
})

it.live("streams rows whose Zod schema may wait in order, and gives the early ones before a slow one", () =>
  Effect.gen(function* () {
    let release
    const Slow = z.number().refine(
      (n) =>
        n !== 2500 ||
        new Promise((resolve) => {
          release = () => resolve(true)
        })
    )
    const rows = Stream.map(Decode.stream(Slow)(Stream.fromIterable(upTo(3000))), (row) =>
      Effect.runSync(Validation.toEffect(row))
    )
    const seen = yield* Stream.runCollect(
      Stream.map(rows, (n) => {
        if (n === 2499) release()
        return n
      })
    )
    expect([...seen]).toEqual(upTo(3000))
  })
)
