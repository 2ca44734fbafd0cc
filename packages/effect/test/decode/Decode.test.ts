import { describe, expect, it } from "@effect/vitest"
import { Tree } from "@traversa/core"
import { Decode, IO, Validation } from "@traversa/effect"
import { Effect, Option, Schema, Stream } from "effect"
import { makeService, Result, S, toResult } from "#version"
import { libraries } from "../libraries.js"
import { errorOf, faults, isScale, large, places, repeatedly, runInSmallHeap, tracked, upTo } from "../support.js"

const row = (id, parent, size = 1) => ({ id, parent, size })
const links = { id: "id", parentId: "parent" }

/** A row with ids that turn from text into numbers. */
const rowIn = (L) => L.ready(L.struct({ id: L.digits, parent: L.nullable(L.digits), size: L.numberWith("no size") }))

describe.each(Object.entries(libraries))("with %s", (name, L) => {
  const Row = rowIn(L)
  const { waiting } = L
  const forest = Decode.forest(Row, links)
  // The `validate` of a schema of Effect 3 has an issue for each member of a union, and so two for a nullable cell.
  const placesOf = (result) => (name.includes("as a Standard Schema") ? [...new Set(faults(result))] : faults(result))

  it("decodes a value, or gives each fault once with its custom message", () => {
    expect(Decode.value(Row)(row("1", null))).toEqual(Result.succeed(row(1, null)))
    const result = Decode.value(Row)({ parent: true, size: "x" })
    expect(placesOf(result)).toEqual(["Missing id", "Invalid parent", "Invalid size"])
    expect(errorOf(result).at(-1).message).toBe("no size")
  })

  it("gives the container back, or issues that start with the index or key", () => {
    expect(Decode.each(Row)(new Map([["a", row("1", null)]]))).toEqual(Result.succeed(new Map([["a", row(1, null)]])))
    expect(faults(Decode.each(Row)([row("x", null), row("1", null), null]))).toEqual(["Invalid 0.id", "Invalid 2"])
    expect(placesOf(Decode.each(Row)({ a: row("1", "x") }))).toEqual(["Invalid a.parent"])
    const { issues, values } = Decode.partition(Row)([row("x", null), row("1", null)].values())
    expect([values, places(issues)]).toEqual([[row(1, null)], ["Invalid 0.id"]])
  })

  it("builds a forest", () => {
    const roots = Result.getOrThrow(forest([row("2", "1"), row("01", null), row("3", null)]))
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
  ])("reports causes and no echoes: %s", async (_, rows, expected) => {
    expect(faults(forest(rows))).toEqual(expected)
    expect(faults(await Effect.runPromise(toResult(Decode.forestEffect(Row, links)(rows))))).toEqual(expected)
  })

  if (waiting === undefined) return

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
      expect(faults(yield* toResult(Decode.eachEffect(Even)(upTo(6))))).toEqual(expected)
      expect(yield* Decode.valueEffect(Even)(2)).toBe(2)
      for (const concurrency of [1, 3]) {
        seen.most = 0
        const rows = yield* Stream.runCollect(Decode.stream(Even, { concurrency })(Stream.range(0, 5)))
        expect([[...rows].flatMap((r) => (Result.isSuccess(r) ? Result.getOrThrow(r) : faults(r))), seen.most]).toEqual(
          [[0, "Invalid 1", 2, "Invalid 3", 4, "Invalid 5"], concurrency]
        )
      }
    })
  )
})

describe("forest", () => {
  it("follows renamed fields, Option parents and root marks", () => {
    const rows = [
      { code: "A", up: "", size: "x" },
      { code: "B", up: "a", size: 1 },
      { code: "C", up: "z", size: 1 }
    ]
    expect(faults(Decode.forest(S.Renamed, links)(rows))).toEqual(["Invalid 0.size", "MissingParent 2.up"])
    const Row = rowIn(libraries["Zod 4"])
    expect(
      faults(
        Decode.forest(Row, { ...links, isRoot: (r) => r.parent === 0 })([
          row("1", "0", "x"),
          row("2", "1"),
          row("3", "0")
        ])
      )
    ).toEqual(["Invalid 0.size"])
    expect(Result.getOrThrow(Decode.forest(Row, { ...links, orphans: "root" })([row("1", "9")]))).toHaveLength(1)
  })

  it("says what is wrong in words", () => {
    const ring = upTo(20).map((i) => row(String(10 + i), String(10 + ((i + 1) % 20))))
    const left = errorOf(Decode.forest(rowIn(libraries["Zod 4"]), links)([row("1", "1"), row("1", "9"), ...ring]))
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
  ])("decodes, builds and traverses a %s of very many rows", ([, parentOf]) =>
    Effect.gen(function* () {
      const Row = Schema.Struct({ id: Schema.Number, parent: Schema.NullOr(Schema.Number), size: Schema.Number })
      const [root] = yield* Validation.toEffect(
        Decode.forest(Row, links)(upTo(large).map((i) => row(i, i === 0 ? null : parentOf(i))))
      )
      const sizes = yield* IO.traverse(root, (r) => Effect.succeed(r.size), { concurrency: 8 })
      expect(Tree.fold(sizes, (size, below) => below.reduce((a, b) => a + b, size))).toBe(large)
    })
  )
})

it("lets the closest member speak for a union", () => {
  const Shape = S.Union([S.Struct({ kind: S.Literal("a"), x: S.Number }), S.Struct({ kind: S.Literal("b") })])
  const left = errorOf(Decode.each(Schema.NullOr(Shape))([{ kind: "a", x: "" }, { kind: "c" }]))
  expect(places(left)).toEqual(["Invalid 0.x", "Invalid 1.kind"])
  expect(errorOf(Decode.value(Schema.NullOr(Schema.Number))("x"))[0].message).toMatch(
    /^Expected number \| null(, actual "x")?$/
  )
})

it.effect("provides services to a schema, and can run twice on a generator", () =>
  Effect.gen(function* () {
    const Limit = makeService("Limit")
    const Bounded = S.checkEffect(S.Number, (n) => Effect.map(Limit, (limit) => n < limit))
    const decoding = toResult(Decode.eachEffect(Bounded)(tracked(3)[0]))
    expect(faults(yield* Effect.provideService(decoding, Limit, 2))).toEqual(["Invalid 2"])
    expect(yield* Effect.provideService(decoding, Limit, 3)).toEqual(Result.succeed([0, 1, 2]))
  })
)

it("refuses what is no schema, and a bad limit", () => {
  expect(() => Decode.each({})).toThrow("expected an effect/Schema or a Standard Schema")
  expect(() => Decode.each(Schema.Number, { maxIssues: 0 })).toThrow(
    "Decode.each: maxIssues must be a positive integer, got 0"
  )
})

describe("maxIssues", () => {
  const cut = (n) => ({ kind: "Truncated", path: [], message: `the report was cut: ${n} more issues are not shown` })

  it.live("cuts and says so, but only when there are more", () =>
    Effect.gen(function* () {
      const rows = ["a", 1, "b", "c", 2, "d"]
      const options = { maxIssues: 2 }
      const streamed = [...(yield* Stream.runCollect(Decode.stream(Schema.Number, options)(Stream.fromIterable(rows))))]
      for (const issues of [
        errorOf(Decode.each(Schema.Number, options)(rows)),
        Decode.partition(Schema.Number, options)(rows).issues,
        errorOf(Decode.value(Schema.Array(Schema.Number), options)(rows)),
        streamed.flatMap(Validation.errors)
      ])
        expect([places(issues), issues[2]]).toEqual([["Invalid 0", "Invalid 2", "Truncated "], cut(2)])
      expect(streamed.flatMap((r) => Option.toArray(Result.getSuccess(r)))).toEqual([1, 2])
      expect(errorOf(Decode.each(Schema.Number, { maxIssues: 4 })(rows))).toHaveLength(4)
      expect(
        errorOf(
          Decode.forest(rowIn(libraries["Zod 4"]), { ...links, maxIssues: 1 })(upTo(4).map(() => row("1", null)))
        )[1]
      ).toEqual(cut(2))
    })
  )

  it.runIf(isScale).each([
    ["i % 1000 === 0", "4995000 5000 4999000"],
    ["true", "0 10001 Truncated"]
  ])("streams 5 large rows in a 128 MB heap, bad where %s", async (isBad, expected) => {
    const code = `import * as Decode from "@traversa/effect/Decode"
      import { errors } from "@traversa/effect/Validation"
      import { Effect, Schema, Stream } from "effect"
      const rows = Stream.map(Stream.range(0, 5e6 - 1), (i) => ({ n: ${isBad} ? "x" : i }))
      let [good, bad, last] = [0, 0]
      await rows.pipe(
        Decode.stream(Schema.Struct({ n: Schema.Number }), { maxIssues: 10000 }),
        Stream.map((row) => (errors(row).length === 0 ? good++ : (bad++, (last = errors(row)[0])))),
        Stream.runDrain,
        Effect.runPromise
      )
      console.log(good, bad, last.path[0] ?? last.kind)`
    expect(await runInSmallHeap(code, new URL("../..", import.meta.url))).toBe(expected)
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
    expect(line([], "😀".repeat(large))).toMatch(/^(😀){112}…(😀){37}$/u)
    expect(line([0, "k".repeat(large)], "m")).toHaveLength(51)
    expect(line(upTo(1_000_000), "m")).toBe(
      "[0][1][2][3][4][5]…(999988 more)…[999994][999995][999996][999997][999998][999999]: m"
    )
  })

  it("describes a huge, deep or cyclic value without printing it", () => {
    const ring = {}
    ring.next = ring
    const left = errorOf(
      Decode.each(Schema.Number, { parseOptions: { reportInput: true } })([
        upTo(large),
        repeatedly(100_000, {}, (next) => ({ next })),
        ring,
        "x".repeat(large)
      ])
    )
    expect(left.map(({ message }) => message.replace(/^Expected number, (actual|got) /, "").slice(0, 26))).toEqual([
      `an array of length ${large}`,
      "a large object",
      "a large object",
      `"${"x".repeat(25)}`
    ])
    expect(left[3].message.length).toBeLessThan(300)
  })
})
