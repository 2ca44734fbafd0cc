import { describe, expect, it } from "@effect/vitest"
import { Collector, Option } from "@traversa/core"
import { Decode, Validation } from "@traversa/effect"
import { BigDecimal, Chunk, Effect, Schema, Stream } from "effect"
import { vi } from "vitest"
import { S } from "#version"
import { libraries } from "../libraries.js"
import { drain, isEffect4, isScale, places, runInSmallHeap, timed, tracked, upTo } from "../support.js"

const Any = Schema.Unknown
const N = S.Struct({ n: S.Number })
class Address extends Schema.Class("Address")({ lines: S.Array(S.String) }) {}
const rowsOf = (...ns) => ns.map((n) => ({ n }))
const verdicts = (rows) => [...rows].map((row) => (row._tag === "Accepted" ? row.index : places(row.issues).join()))
const inOrder = ({ accepted, rejected }) => [...accepted, ...rejected].sort((a, b) => a.index - b.index)

async function* later(rows) {
  yield* rows
}

describe.each(Object.entries(libraries))("with %s", (_, L) => {
  const Row = L.ready(L.struct({ sku: L.digits, shelf: L.nullable(L.number) }))
  const inputs = [
    ["1", 9],
    ["01", 1],
    ["1", 9],
    ["x", 1],
    ["2", null]
  ].map(([sku, shelf], line) => ({ line, cells: { sku, shelf } }))
  const options = { row: ({ cells }) => cells, unique: ["sku"], references: { shelf: new Set([1]) } }
  const expected = ["UnknownReference 0.shelf", 1, "Duplicate 2.sku,UnknownReference 2.shelf", "Invalid 3.sku", 4]

  it.live("every form gives each row its verdict, with its input", () =>
    Effect.gen(function* () {
      const table = Decode.table(Row, options)(inputs)
      expect([verdicts(inOrder(table)), table.isComplete]).toEqual([expected, true])
      expect(table.accepted[0]).toEqual({ _tag: "Accepted", index: 1, input: inputs[1], value: { sku: 1, shelf: 1 } })
      expect(table.rejected[1].issues[0].message).toBe("1 is already the sku of row 1")
      const references = { shelf: (values) => Effect.succeed(values.filter((n) => n === 1)) }
      for (const more of [{}, { concurrency: 3 }, { references }, { references, concurrency: 3 }]) {
        const effect = Decode.tableEffect(Row, { ...options, ...more })(inputs.values())
        expect([yield* effect, yield* effect]).toEqual([table, table])
        for (const source of [inputs, Stream.fromIterable(inputs), later(inputs)]) {
          expect((yield* drain(Decode.tableStream(Row, { ...options, ...more })(source))).rows).toEqual(inOrder(table))
        }
      }
    })
  )
})

it.each([
  [new Date(5), new Date(5), new Date(6)],
  [NaN, NaN, "NaN"],
  [0, -0, "0"],
  ["__proto__", "__proto__", "a longer string than twelve"],
  [Option.some(1), 1n, "1"],
  [2 ** 60, 2n ** 60n, 2n ** 60n + 1n],
  [Chunk.of([1]), Chunk.of([1]), Chunk.of([2])],
  [new Address({ lines: ["a"] }), new Address({ lines: ["a"] }), new Address({ lines: ["b"] })],
  [
    { a: [1], b: 2 },
    { b: 2, a: [1] },
    { a: ["1"], b: 2 }
  ],
  [new Uint8Array([1, 2]), new Uint8Array([1, 2]), new Uint8Array([12])],
  [BigDecimal.make(10n, 1), BigDecimal.make(1n, 0), BigDecimal.make(1n, 1)],
  [new URL("https://example.com/a"), new URL("https://example.com/a"), new URL("https://example.com/b")]
])("compares keys by value, alone and as part of one, %#", (...values) => {
  for (const key of ["n", ["n", "n"]])
    expect(verdicts(inOrder(Decode.table(Any, { unique: [key] })(rowsOf(...values))))).toEqual([0, "Duplicate 1.n", 2])
  expect(verdicts(inOrder(Decode.table(Any, { references: { n: [values[0], "other"] } })(rowsOf(...values))))).toEqual([
    0,
    1,
    "UnknownReference 2.n"
  ])
})

it("takes nothing for no duplicate and no reference, and does not run two cells together", () => {
  const blanks = rowsOf(null, null, undefined, undefined, Option.none(), Option.none())
  expect(Decode.table(Any, { unique: ["n", ["n", "m"]], references: { n: [] } })(blanks).rejected).toEqual([])
  expect(
    Decode.table(Any, { unique: [["a", "b"]] })([
      { a: 'x","', b: "y" },
      { a: "x", b: '","y' }
    ]).rejected
  ).toEqual([])
})

it("refuses bad arguments at the call", () => {
  expect(() => Decode.table(N, { unique: "n" })).toThrow("Decode.table: unique must be an array")
  expect(() => Decode.table(N, { references: { n: "abc" } })).toThrow("the reference n must give a collection")
  expect(() => Decode.table(N, { references: { n: Effect.succeed } })).toThrow("use Decode.tableEffect")
  expect(() => Decode.tableStream(N, { stopAfter: 0 })).toThrow("stopAfter must be a positive integer, got 0")
  expect(() => Decode.table(N)(Stream.empty)).toThrow("use Decode.tableStream")
})

it.live.each([{}, { concurrency: 4 }, { references: { n: Effect.succeed } }])(
  "stops, and closes its source, with %o",
  (more) =>
    Effect.gen(function* () {
      const options = { row: (n) => ({ n: n % 2 === 0 ? n : "odd" }), stopAfter: 2 }
      const [source, log] = tracked()
      expect([Decode.table(N, options)(source).isComplete, log]).toEqual([false, { pulled: 4, closed: true }])
      const table = yield* Decode.tableEffect(N, { ...options, ...more })(tracked()[0])
      expect([table.isComplete, inOrder(table).length]).toEqual([false, 4])
      for (const wrap of [(rows) => rows, later]) {
        const [source, log] = tracked()
        const { errors, rows } = yield* drain(Decode.tableStream(N, { ...options, ...more })(wrap(source)))
        expect(rows).toHaveLength(4)
        // Effect 4 does not wait for an async generator to close while a read of it is under way.
        if (isEffect4 && wrap === later && more.concurrency) yield* Effect.sleep(1)
        expect(log.closed).toBe(true)
        expect(log.pulled).toBeLessThanOrEqual(1024)
        expect(errors[0]).toBeInstanceOf(Error)
        expect(errors[0]).toMatchObject({ _tag: "TooManyRejected", message: "stopped after 2 rejected rows" })
      }
    })
)

it.live.each([{}, { concurrency: 4 }, { concurrency: 4, ordered: false }, { references: { n: Effect.succeed } }])(
  "fails after the rows before a failure of the source, with %o",
  (options) =>
    Effect.gen(function* () {
      const Slow = S.Struct({ n: S.checkEffect(S.Number, () => Effect.delay(Effect.succeed(true), 1)) })
      function* broken() {
        yield* rowsOf(1, 2)
        throw "down"
      }
      for (const source of [
        broken(),
        later(broken()),
        Stream.concat(Stream.fromIterable(rowsOf(1, 2)), Stream.fail("down"))
      ]) {
        const { defects, errors, rows } = yield* drain(Decode.tableStream(Slow, options)(source))
        expect([rows.length, [...errors, ...defects]]).toEqual([2, ["down"]])
      }
    })
)

// The test's clock stands still, so no batch is cut short by time.
it.effect("makes one query for a batch, and fails after the batches before", () =>
  Effect.gen(function* () {
    const sizes = []
    const query = (values) => (sizes.push(values.length) > 2 ? Effect.fail("down") : Effect.succeed(values))
    const check = Decode.tableStream(N, { references: { n: query } })
    const { errors, rows } = yield* drain(check(upTo(3000).map((i) => ({ n: i % 7 }))))
    expect(sizes).toEqual([7, 7, 7])
    expect(rows).toHaveLength(2048)
    expect(errors).toEqual(["down"])
  })
)

it.effect("makes one query also for rows that come one by one", () =>
  Effect.gen(function* () {
    const query = vi.fn(Effect.succeed)
    const single = Stream.rechunk(Stream.fromIterable(rowsOf(...upTo(50))), 1)
    const rows = drain(Decode.tableStream(N, { references: { n: query } })(single))
    expect(Effect.runSync(rows).rows).toHaveLength(50)
    expect((yield* rows).rows).toHaveLength(50)
    expect(query.mock.calls).toEqual([[upTo(50)], [upTo(50)]])
  })
)

it.live("does not wait for a full batch while the source is open", () =>
  Effect.gen(function* () {
    const open = Stream.concat(Stream.make({ n: 1 }), Stream.never)
    const rows = Decode.tableStream(N, { references: { n: Effect.succeed } })(open)
    expect(verdicts(yield* Stream.runCollect(Stream.take(rows, 1)))).toEqual([0])
  })
)

it.effect.each([
  [true, [0, "Duplicate 1.n"]],
  [false, [1, "Duplicate 0.n"]]
])("gives a key to the first row, or with ordered: %s to the first to finish", ([ordered, expected]) =>
  Effect.gen(function* () {
    const Slow = S.Struct({
      n: S.Number,
      wait: S.checkEffect(S.Number, (ms) => Effect.delay(Effect.succeed(true), ms))
    })
    const rows = Decode.tableStream(Slow, { unique: ["n"], concurrency: 2, ordered })([
      { n: 1, wait: 9000 },
      { n: 1, wait: 1 }
    ])
    for (let run = 0; run < 2; run++)
      expect(verdicts((yield* timed(Stream.runCollect(rows)))[0].value)).toEqual(expected)
  })
)

it("sums up by field and kind, in parts as in one pass", () => {
  const rows = inOrder(Decode.table(N, { unique: ["n"] })(rowsOf(1, 1, ..."abcd", 2)))
  const whole = Collector.collect(rows, Decode.summary())
  expect([
    whole.accepted,
    whole.rejected,
    whole.groups.map(({ count, examples, field, kind }) => [field, kind, count, places(examples)])
  ]).toEqual([
    2,
    5,
    [
      ["n", "Invalid", 4, ["Invalid 2.n", "Invalid 3.n", "Invalid 4.n"]],
      ["n", "Duplicate", 1, ["Duplicate 1.n"]]
    ]
  ])
  for (const cut of upTo(rows.length)) {
    const parts = [rows.slice(0, cut), rows.slice(cut)].map(Collector.partial(Decode.summary()))
    expect(Collector.combine(structuredClone(parts), Decode.summary())).toEqual(whole)
  }
})

it.runIf(isScale).each([
  [10_000_000, "`k${i}`", 1400, "10000000"],
  [17_000_000, "i", 2000, "Decode.tableStream: the unique n has more keys than the 16777216 that a Map can hold"]
])("streams %i unique keys", async (count, key, megabytes, expected) => {
  const code = `import * as Decode from "@traversa/effect/Decode"
    import { Effect, Schema, Stream } from "effect"
    function* rows() { for (let i = 0; i < ${count}; i++) yield { n: ${key} } }
    const all = Stream.runCount(Decode.tableStream(Schema.Unknown, { unique: ["n"] })(rows()))
    console.log(await Effect.runPromise(all).catch((error) => error.message))`
  expect(await runInSmallHeap(code, new URL("../..", import.meta.url), megabytes)).toBe(expected)
})

it.live.each([{}, { concurrency: 3 }, { references: { n: Effect.succeed } }])(
  "counts rows on from one chunk of a stream to the next, with %o",
  (options) =>
    Effect.gen(function* () {
      const chunks = Stream.rechunk(Stream.fromIterable(rowsOf(0, 1, "x", 3, "y")), 2)
      const { rows } = yield* drain(Decode.tableStream(N, options)(chunks))
      expect(verdicts(rows)).toEqual([0, 1, "Invalid 2.n", 3, "Invalid 4.n"])
      const validations = yield* drain(Decode.stream(N, options)(chunks))
      expect(places(validations.rows.flatMap(Validation.errors))).toEqual(["Invalid 2.n", "Invalid 4.n"])
    })
)

it.live("starts no row after a defect, while an earlier row is still waiting", () =>
  Effect.gen(function* () {
    const started = []
    const Buggy = S.checkEffect(S.Number, (n) => {
      started.push(n)
      return n === 1 ? Effect.die("bug") : Effect.delay(Effect.succeed(true), 20)
    })
    const { defects, rows } = yield* drain(Decode.tableStream(Buggy, { concurrency: 3 })(upTo(8)))
    expect(defects).toEqual(["bug"])
    expect(verdicts(rows)).toEqual([0])
    expect(started).toEqual([0, 1])
  })
)

it.live("makes no query for a batch that has no value to ask about", () =>
  Effect.gen(function* () {
    const query = vi.fn(Effect.succeed)
    const Nullable = S.Struct({ n: S.NullOr(S.Number) })
    const { accepted } = yield* Decode.tableEffect(Nullable, { references: { n: query } })(rowsOf(null, "bad"))
    expect(accepted).toHaveLength(1)
    expect(query).not.toHaveBeenCalled()
  })
)

it("names the first row of a duplicate with rowLabel", () => {
  const { rejected } = Decode.table(N, { unique: ["n"], rowLabel: (index) => `line ${index + 2}` })(rowsOf(7, 7))
  expect(rejected[0].issues[0].message).toBe("7 is already the n of line 2")
})

it("gives message each issue with its facts, and keeps the words for which it gives nothing", () => {
  const message = ({ kind }, { fields, id, otherRow }) =>
    kind === "Duplicate" ? `${fields} ${id} ${otherRow}` : undefined
  const { rejected } = Decode.table(N, { unique: ["n"], references: { n: [7] }, message })(rowsOf(7, 7, 8))
  expect(rejected.map(({ issues }) => issues[0].message)).toEqual(["n 7 0", "8 is not a known n"])
})

it.each([null, undefined, Option.none()])("gives no key to a row with %j in one of the key's fields", (blank) => {
  const rows = [
    { a: 1, b: blank },
    { a: 1, b: blank },
    { a: blank, b: 1 },
    { a: blank, b: 1 }
  ]
  expect(Decode.table(Any, { unique: [["a", "b"]] })(rows).rejected).toEqual([])
})

it("keeps the issues of one kind at two fields apart in a summary", () => {
  const { rejected } = Decode.table(S.Struct({ a: S.Number, b: S.Number }))([{ a: 1 }, {}])
  const { groups } = Collector.collect(rejected, Decode.summary())
  expect(groups.map(({ count, field }) => `${field}: ${count}`)).toEqual(["b: 2", "a: 1"])
})
