import * as Legacy from "@effect/schema/Schema"
import { describe, expect, it } from "@effect/vitest"
import { Tree } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import { toStandard } from "@traversa/effect/LegacySchema"
import { Context, Effect, Either, Option, Schema, Stream } from "effect"
import * as v from "valibot"
import { z } from "zod"
import { million, repeatedly, runInSmallHeap, tracked, upTo } from "../../core/test/support.js"

const places = (issues) => issues.map(({ kind, path }) => `${kind} ${path.join(".")}`)
const faults = (result) => places(Either.getOrThrow(Either.flip(result)))
const row = (id, parent, size = 1) => ({ id, parent, size })
const links = { id: "id", parentId: "parent" }

const effectRow = (S) =>
  S.Struct({
    id: S.NumberFromString,
    parent: S.NullOr(S.NumberFromString),
    size: S.Number.annotations({ message: () => "no size" })
  })
const zodId = z.string().regex(/^\d+$/).transform(Number)
const valibotId = v.pipe(v.string(), v.digits(), v.transform(Number))

/** The same row in each library, with ids that turn from text into numbers, and a check that has to wait. */
const libraries = {
  "effect/Schema": [
    effectRow(Schema),
    (check) => Schema.Number.pipe(Schema.filterEffect((n) => Effect.promise(() => check(n))))
  ],
  "@effect/schema": [
    toStandard(effectRow(Legacy)),
    (check) => toStandard(Legacy.Number.pipe(Legacy.filterEffect((n) => Effect.promise(() => check(n)))))
  ],
  Zod: [
    z.object({ id: zodId, parent: zodId.nullable(), size: z.number("no size") }),
    (check) => z.number().refine(check)
  ],
  Valibot: [
    v.object({ id: valibotId, parent: v.nullable(valibotId), size: v.number("no size") }),
    (check) => v.pipeAsync(v.number(), v.checkAsync(check))
  ]
}

describe.each(Object.entries(libraries))("with %s", (name, [Row, waiting]) => {
  const forest = Decode.forest(Row, links)

  it("decodes a value, or gives each fault once with its custom message", () => {
    expect(Decode.value(Row)(row("1", null))).toEqual(Either.right(row(1, null)))
    const result = Decode.value(Row)({ parent: true, size: "x" })
    expect([faults(result), result.left[2].message]).toEqual([
      ["Missing id", "Invalid parent", "Invalid size"],
      "no size"
    ])
  })

  it("gives the container back, or issues that start with the index or key", () => {
    expect(Decode.each(Row)(new Map([["a", row("1", null)]]))).toEqual(Either.right(new Map([["a", row(1, null)]])))
    expect(faults(Decode.each(Row)([row("x", null), row("1", null), null]))).toEqual(["Invalid 0.id", "Invalid 2"])
    expect(faults(Decode.each(Row)({ a: row("1", "x") }))).toEqual(["Invalid a.parent"])
    const { issues, values } = Decode.partition(Row)([row("x", null), row("1", null)].values())
    expect([values, places(issues)]).toEqual([[row(1, null)], ["Invalid 0.id"]])
  })

  it("builds a forest", () => {
    const roots = Either.getOrThrow(forest([row("2", "1"), row("01", null), row("3", null)]))
    expect(roots.map(Tree.toLispString((r) => String(r.id)))).toEqual(["(1 2)", "3"])
  })

  it.each([
    [
      "four different faults",
      [
        row("1", null),
        row("2", "1", "x"),
        row("3", "2"),
        row("3", "1"),
        row("5", "9"),
        row("6", "7"),
        row("7", "6"),
        row("8", "5")
      ],
      ["Invalid 1.size", "DuplicateId 3.id", "MissingParent 4.parent", "Cycle 5.parent"]
    ],
    ["the children of a bad root", [row("1", null, "x"), row("2", "1"), row("3", "001")], ["Invalid 0.size"]],
    ["the children of an id of the wrong type", [row(1, null), row("2", "1")], ["Invalid 0.id"]],
    [
      "a bad row under a bad row",
      [row("1", null), row("2", "01", "x"), row("3", "2", "x")],
      ["Invalid 1.size", "Invalid 2.size"]
    ],
    ["two bad ids that look alike", [row("x", null), row("x", null)], ["Invalid 0.id", "Invalid 1.id"]],
    ["a bad row's missing parent", [row("1", null), row("2", "9", "x")], ["Invalid 1.size", "MissingParent 1.parent"]],
    ["a bad row's duplicate id", [row("1", null), row("1", null, "x")], ["Invalid 1.size", "DuplicateId 1.id"]],
    ["a cycle through a bad row", [row("1", "2"), row("2", "1", "x")], ["Cycle 0.parent", "Invalid 1.size"]]
  ])("reports causes and no echoes: %s", (_, rows, expected) => {
    expect(faults(forest(rows))).toEqual(expected)
    expect(faults(Effect.runSync(Effect.either(Decode.forestEffect(Row, links)(rows))))).toEqual(expected)
  })

  it("refuses an asynchronous schema in a synchronous form", () => {
    expect(() => Decode.each(waiting(async () => true))([1])).toThrow(
      "Decode.each: the schema is asynchronous; use Decode.eachEffect"
    )
  })

  it.live("runs an asynchronous schema within the bound, and keeps the order", () =>
    Effect.gen(function* () {
      const [running, seen] = [new Set(), { most: 0 }]
      const Even = waiting(async (n) => {
        seen.most = Math.max(seen.most, running.add(n).size)
        await new Promise((resolve) => setTimeout(resolve, 12 - n))
        running.delete(n)
        return n % 2 === 0
      })
      const expected = ["Invalid 1", "Invalid 3", "Invalid 5"]
      const { issues, values } = yield* Decode.partitionEffect(Even, { concurrency: 3 })(upTo(6))
      expect([values, places(issues), seen.most], name).toEqual([[0, 2, 4], expected, 3])
      expect(faults(yield* Effect.either(Decode.eachEffect(Even)(upTo(6))))).toEqual(expected)
      expect(yield* Decode.valueEffect(Even)(2)).toBe(2)
      for (const concurrency of [1, 3]) {
        seen.most = 0
        const rows = yield* Stream.runCollect(Decode.stream(Even, { concurrency })(Stream.range(0, 5)))
        expect([[...rows].flatMap((r) => (Either.isRight(r) ? r.right : faults(r))), seen.most]).toEqual([
          [0, "Invalid 1", 2, "Invalid 3", 4, "Invalid 5"],
          concurrency
        ])
      }
    })
  )
})

describe("forest", () => {
  it("follows renamed fields, Option parents and root marks", () => {
    const Renamed = Schema.Struct({
      id: Schema.propertySignature(Schema.Lowercase).pipe(Schema.fromKey("code")),
      parent: Schema.propertySignature(Schema.OptionFromNonEmptyTrimmedString).pipe(Schema.fromKey("up")),
      size: Schema.Number
    })
    const rows = [
      { code: "A", up: "", size: "x" },
      { code: "B", up: "a", size: 1 },
      { code: "C", up: "z", size: 1 }
    ]
    expect(faults(Decode.forest(Renamed, links)(rows))).toEqual(["Invalid 0.size", "MissingParent 2.up"])
    const Row = libraries.Zod[0]
    expect(
      faults(
        Decode.forest(Row, { ...links, isRoot: (r) => r.parent === 0 })([
          row("1", "0", "x"),
          row("2", "1"),
          row("3", "0")
        ])
      )
    ).toEqual(["Invalid 0.size"])
    expect(Decode.forest(Row, { ...links, orphans: "root" })([row("1", "9")]).right).toHaveLength(1)
  })

  it("says what is wrong in words", () => {
    const ring = upTo(20).map((i) => row(String(10 + i), String(10 + ((i + 1) % 20))))
    const { left } = Decode.forest(libraries.Zod[0], links)([row("1", "1"), row("1", "9"), ...ring])
    expect(Decode.report(left).split("\n")).toEqual([
      "[0].parent: 1 is its own parent",
      "[1].id: 1 is already the id of row 0",
      "[1].parent: no row has the id 9",
      "[2].parent: these ids are their own ancestors: 10 → 11 → 12 → 13 → 14 → 15 → 16 → 17 → … 12 more → 10"
    ])
  })

  it.live.each([
    ["bush", (i) => (i - 1) >> 2],
    ["chain", (i) => i - 1]
  ])("decodes, builds and traverses a %s of a million rows", ([, parentOf]) =>
    Effect.gen(function* () {
      const Row = Schema.Struct({ id: Schema.Number, parent: Schema.NullOr(Schema.Number), size: Schema.Number })
      const [root] = yield* Decode.forest(Row, links)(upTo(million).map((i) => row(i, i === 0 ? null : parentOf(i))))
      const sizes = yield* IO.traverse(root, (r) => Effect.succeed(r.size), { concurrency: 8 })
      expect(Tree.fold(sizes, (size, below) => below.reduce((a, b) => a + b, size))).toBe(million)
    })
  )
})

it("lets the closest member speak for a union", () => {
  const Shape = Schema.Union(
    Schema.Struct({ kind: Schema.Literal("a"), x: Schema.Number }),
    Schema.Struct({ kind: Schema.Literal("b") })
  )
  const { left } = Decode.each(Schema.NullOr(Shape))([{ kind: "a", x: "" }, { kind: "c" }])
  expect(places(left)).toEqual(["Invalid 0.x", "Invalid 1.kind"])
  expect(Decode.value(Schema.NullOr(Schema.Number))("x").left[0].message).toBe('Expected number | null, actual "x"')
})

it("keeps excess properties and effectful messages", () => {
  const Strict = Schema.Struct({
    n: Schema.Number.annotations({ message: () => Effect.succeed("later") })
  }).annotations({ parseOptions: { onExcessProperty: "error" } })
  const { left } = Decode.value(Strict)({ n: "", extra: 1 })
  expect([places(left), left[1].message]).toEqual([["Unexpected extra", "Invalid n"], "later"])
})

it.effect("provides services to a schema, and can run twice on a generator", () =>
  Effect.gen(function* () {
    const Limit = Context.GenericTag("Limit")
    const Bounded = Schema.Number.pipe(Schema.filterEffect((n) => Effect.map(Limit, (limit) => n < limit)))
    const decoding = Effect.either(Decode.eachEffect(Bounded)(tracked(3)[0]))
    expect(faults(yield* Effect.provideService(decoding, Limit, 2))).toEqual(["Invalid 2"])
    expect(yield* Effect.provideService(decoding, Limit, 3)).toEqual(Either.right([0, 1, 2]))
  })
)

it("refuses what is no schema, and a bad limit", () => {
  expect(() => Decode.each(Legacy.Number)).toThrow("toStandard")
  expect(() => Decode.each({})).toThrow("expected an effect/Schema or a Standard Schema")
  expect(() => Decode.each(Schema.Number, { maxIssues: 0 })).toThrow(
    "Decode.each: maxIssues must be a positive integer, got 0"
  )
})

describe("maxIssues", () => {
  const cut = (n) => ({ kind: "Truncated", path: [], message: `the report was cut: ${n} more issues are not shown` })

  it("cuts and says so, but only when there are more", async () => {
    const rows = ["a", 1, "b", "c", 2, "d"]
    const options = { maxIssues: 2 }
    const streamed = [
      ...(await Effect.runPromise(Stream.runCollect(Decode.stream(Schema.Number, options)(Stream.fromIterable(rows)))))
    ]
    for (const issues of [
      Decode.each(Schema.Number, options)(rows).left,
      Decode.partition(Schema.Number, options)(rows).issues,
      Decode.value(Schema.Array(Schema.Number), options)(rows).left,
      streamed.flatMap((r) => r.left ?? [])
    ])
      expect([places(issues), issues[2]]).toEqual([["Invalid 0", "Invalid 2", "Truncated "], cut(2)])
    expect(streamed.flatMap((r) => Option.toArray(Either.getRight(r)))).toEqual([1, 2])
    expect(Decode.each(Schema.Number, { maxIssues: 4 })(rows).left).toHaveLength(4)
    expect(
      Decode.forest(libraries.Zod[0], { ...links, maxIssues: 1 })(upTo(4).map(() => row("1", null))).left[1]
    ).toEqual(cut(2))
  })

  it.each([
    ["i % 1000 === 0", "4995000 5000 4999000"],
    ["true", "0 10001 Truncated"]
  ])("streams 5 million rows in a 128 MB heap, bad where %s", async (isBad, expected) => {
    const code = `import * as Decode from "@traversa/effect/Decode"
      import { Effect, Schema, Stream } from "effect"
      const rows = Stream.map(Stream.range(0, 5e6 - 1), (i) => ({ n: ${isBad} ? "x" : i }))
      let [good, bad, last] = [0, 0]
      await rows.pipe(
        Decode.stream(Schema.Struct({ n: Schema.Number }), { maxIssues: 10000 }),
        Stream.runFold(0, (_, row) => (row._tag === "Right" ? good++ : (bad++, (last = row.left[0])))),
        Effect.runPromise
      )
      console.log(good, bad, last.path[0] ?? last.kind)`
    expect(await runInSmallHeap(code, new URL("..", import.meta.url))).toBe(expected)
  })
})

describe("report", () => {
  const line = (path, message) => Decode.report([{ kind: "Invalid", path, message }])

  it("escapes what the data holds", () => {
    expect(line([0, "a\nb", "é", Symbol("\u001b")], "x\r\n\u001b[2J\u009b\u202e")).toBe(
      '[0]["a\\nb"].é[Symbol(\\u001b)]: x\\r\\n\\u001b[2J\\u009b\\u202e'
    )
    expect(Decode.report({ rowLabel: () => "a\nb" })([{ kind: "Invalid", path: [0], message: "m" }])).toBe("a\\nb: m")
  })

  it("shortens huge messages, keys and paths, between characters", () => {
    expect(line([], "😀".repeat(million))).toMatch(/^(😀){112}…(😀){37}$/u)
    expect(line(["k".repeat(million)], "m")).toHaveLength(48)
    expect(line(upTo(million), "m")).toBe(
      "[0][1][2][3][4][5]…(999988 more)…[999994][999995][999996][999997][999998][999999]: m"
    )
  })

  it("describes a huge, deep or cyclic value without printing it", () => {
    const ring = {}
    ring.next = ring
    const { left } = Decode.each(Schema.Number)([
      upTo(million),
      repeatedly(100_000, {}, (next) => ({ next })),
      ring,
      "x".repeat(million)
    ])
    expect(left.map(({ message }) => message.slice(24, 50))).toEqual([
      "an array of length 1000000",
      "a large object",
      "a large object",
      `"${"x".repeat(25)}`
    ])
    expect(left[3].message.length).toBeLessThan(300)
  })
})
