import { expect, it } from "@effect/vitest"
import { Collector } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { BigDecimal, Effect, Equal, Option, Schema, Stream } from "effect"
import fc from "fast-check"
import { vi } from "vitest"
import { z } from "zod"
import { S } from "#version"
import { check, drain, large, many, places, upTo } from "../support.js"

const Any = Schema.Unknown
const verdicts = (rows) => rows.map((row) => (row._tag === "Accepted" ? row.index : places(row.issues).join()))
const reportOf = ({ rejected }) => Decode.report(rejected.flatMap((row) => row.issues))
const linked = (...pairs) => pairs.map(([id, parent]) => ({ id, parent }))
const hierarchy = { unique: ["id"], references: [{ fields: ["parent"], key: ["id"] }] }

it("compares what by gives, and names the field and its value", () => {
  const unique = [{ fields: ["email"], by: ({ email }) => email?.toLowerCase() }]
  const table = Decode.table(Any, { unique })([{ email: "ann@x" }, { email: "Ann@X" }, {}, {}])
  expect(reportOf(table)).toBe('[1].email: "Ann@X" is already the email of row 0')
})

it.effect("calls a key that is taken a duplicate, and asks a query about the keys that are compared", () =>
  Effect.gen(function* () {
    const taken = vi.fn(() => Effect.succeed(["a"]))
    const unique = [{ fields: ["sku"], by: ({ sku }) => sku.toLowerCase(), taken }]
    const table = yield* Decode.tableEffect(Any, { unique })([{ sku: "A" }, { sku: "a" }, { sku: "B" }])
    expect(taken.mock.calls).toEqual([[["a", "b"]]])
    expect(verdicts(table.rejected)).toEqual(["Duplicate 0.sku", "Duplicate 1.sku"])
    expect(table.rejected[0].issues[0].message).toBe('"A" is already the sku of a stored row')
  })
)

const day = "2026-03-31"
const asUnique = (fields, taken, by) => ({ unique: [{ fields, taken, by }] })

it.live.each([
  [
    (query) => asUnique(["day"], query),
    new Date(day),
    `the unique day was asked for a string, such as "${day}", but its query gave a Date`
  ],
  [
    (query) => asUnique(["n"], query),
    "7",
    'was asked for a number, such as 7, but its query gave a string, such as "7"'
  ],
  [(query) => ({ references: { n: query } }), "7", "the reference n was asked for a number"],
  [
    (query) => asUnique(["day", "n"], query),
    [day, "7"],
    "the unique day and n was asked for a number as n, such as 7, but its query gave a string as n"
  ],
  [(query) => asUnique(["n"], query, ({ n }) => [n]), ["7"], "was asked for a number at [0]"],
  [(query) => asUnique(["n"], query), { n: 7 }, "gave a plain object"],
  [(query) => asUnique(["n"], query), [7], "gave an array"],
  [(query) => asUnique(["n"], query), true, "gave a boolean"],
  [(query) => asUnique(["price"], query), "1.5", "asked for an object that is compared by Equal, such as 1.5, but"]
])("dies if a query answers in a type that it was not asked in: %#", ([options, answer, message]) =>
  Effect.gen(function* () {
    const query = () => Effect.succeed([null, answer])
    const input = [{ day, n: 7, price: BigDecimal.make(15n, 1) }]
    const { defects, rows } = yield* drain(Decode.tableStream(Any, options(query))(input))
    expect(rows).toEqual([])
    expect(defects[0]).toBeInstanceOf(TypeError)
    expect(defects[0].message).toContain(message)
    expect(defects[0].message).toContain("answer with the keys that were asked for, or convert the answers")
  })
)

it.live.each([
  ["a bigint for a number", ["a"], [{ a: 1 }], [1n]],
  ["null and None", ["a"], [{ a: 1 }], [null, Option.none(), 1]],
  ["a type that only a later key has", ["a"], [{ a: "x" }, { a: 1 }], [1]],
  ["keys that were not asked for", ["a"], [{ a: 1 }], [2, 1]],
  [
    "a null in a pair",
    ["a", "b"],
    [{ a: 1, b: "x" }],
    [
      [1, null],
      [1, "x"]
    ]
  ]
])("takes an answer that has %s", ([_, fields, rows, answer]) =>
  Effect.gen(function* () {
    const { rejected } = yield* Decode.tableEffect(
      Any,
      asUnique(fields, () => Effect.succeed(answer))
    )(rows)
    expect(verdicts(rejected)).toEqual([`Duplicate ${rows.length - 1}.a`])
  })
)

it.live("lets a query take its keys apart", () =>
  Effect.gen(function* () {
    const { rejected } = yield* Decode.tableEffect(
      Any,
      asUnique(["a"], (keys) => Effect.succeed(keys.splice(0)))
    )([{ a: 1 }])
    expect(verdicts(rejected)).toEqual(["Duplicate 0.a"])
  })
)

it.live.each([
  {},
  { concurrency: 2 },
  { references: [{ fields: ["parent"], key: ["id"], known: () => Effect.succeed([]) }] }
])("gives the many rows that one row releases before the next row, with %o", (more) =>
  Effect.gen(function* () {
    const rows = [...upTo(2500).map((id) => ({ id, parent: "root" })), { id: "root" }, { id: 2499 }]
    const streamed = yield* drain(Decode.tableStream(Any, { ...hierarchy, ...more })(rows))
    expect(verdicts(streamed.rows)).toEqual([2500, ...upTo(2500), "Duplicate 2501.id"])
  })
)

it("looks for a reference of two fields as a pair", () => {
  const references = [
    {
      fields: ["aisle", "slot"],
      known: [
        ["a", 1],
        ["b", 2n]
      ]
    }
  ]
  const table = Decode.table(Any, { references })([{ aisle: "a", slot: 2 }, { aisle: "b", slot: 2 }, { aisle: "c" }])
  expect(reportOf(table)).toBe('[0].aisle: "a" and 2 are not a known aisle and slot')
})

it.each([
  ["A", ["a"]],
  [1, ["1", 2]],
  [
    ["A", 1],
    [
      ["a", "1"],
      ["b", 2]
    ]
  ]
])("points to by where %j is unknown among %j", (n, known) =>
  expect(reportOf(Decode.table(Any, { references: { n: known } })([{ n }]))).toMatch(/only in type or case, so set by/)
)

it.live.each([
  ["children before their parents", linked([3, 2], [2, 1], [4, 1], [1, null]), [3, 1, 2, 0]],
  ["a row that refers to itself", linked([1, 1], [2, 1]), [0, 1]],
  [
    "a parent that never comes",
    linked([2, 1], [3, 2], [4, null]),
    [2, "UnknownReference 0.parent", "UnknownReference 1.parent"]
  ],
  ["a parent that is rejected", linked([2, 1], [1, "bad"]), ["Invalid 1.parent", "UnknownReference 0.parent"]],
  ["a parent that is rejected and comes again", linked([2, 1], [1, "bad"], [1, null]), ["Invalid 1.parent", 2, 0]],
  [
    "a cycle with a row below it",
    linked([3, 1], [1, 2], [2, 1]),
    ["UnknownReference 0.parent", "Cycle 1.parent", "Cycle 2.parent"]
  ],
  ["a key that is taken during the wait", linked([1, 2], [1, null], [2, null]), [1, 2, "Duplicate 0.id"]]
])("gives the same verdicts in every form for %s", ([_, rows, expected]) =>
  Effect.gen(function* () {
    const Row = S.Struct({ id: S.Number, parent: S.NullOr(S.Number) })
    const table = Decode.table(Row, hierarchy)(rows)
    const withQuery = { ...hierarchy, references: [{ ...hierarchy.references[0], known: () => Effect.succeed([]) }] }
    for (const options of [hierarchy, withQuery, { ...hierarchy, concurrency: 2 }]) {
      const streamed = yield* drain(Decode.tableStream(Row, options)(Stream.rechunk(Stream.fromIterable(rows), 1)))
      expect(verdicts(streamed.rows)).toEqual(expected)
      expect(yield* Decode.tableEffect(Row, options)(rows)).toEqual(table)
    }
  })
)

it("words a cycle and a missing parent, and gives the ids around the cycle", () => {
  const facts = []
  const message = (_, own) => {
    facts.push(own)
  }
  const table = Decode.table(Any, { ...hierarchy, message })(linked(["a", "b"], ["b", "a"], ["c", "x"]))
  expect(reportOf(table).split("\n")).toEqual([
    '[0].parent: "b" is the id of row 1, whose references lead back to this row',
    '[1].parent: "a" is the id of row 0, whose references lead back to this row',
    '[2].parent: "x" is not the id of any accepted row'
  ])
  expect(facts[0]).toEqual({ id: "b", ids: ["b", "a"], otherRow: 1 })
})

const factsOf = (options, rows) => {
  const facts = []
  const message = (_, own) => {
    facts.push(own)
  }
  Decode.table(Any, { ...options, message })(rows)
  return facts
}

it("gives only the ids of one cycle, though the first row reaches it from another", () => {
  const references = ["first", "second"].map((field) => ({ fields: [field], key: ["id"] }))
  const rows = [
    { id: "a", first: "b" },
    { id: "b", first: "c" },
    { id: "c", first: "b", second: "a" }
  ]
  expect(factsOf({ references }, rows)).toEqual([
    { id: "b", ids: ["c", "b"], otherRow: 1 },
    { id: "c", ids: ["c", "b"], otherRow: 2 },
    { id: "b", ids: ["c", "b"], otherRow: 1 },
    { id: "a", ids: ["c", "b"], otherRow: 0 }
  ])
})

it("gives the ids of a cycle from its first row on, and each cycle its own", () => {
  const facts = factsOf(hierarchy, linked([0, 2], [1, 2], [2, 3], [3, 1], [4, 5], [5, 4]))
  expect(facts.map(({ ids }) => ids)).toEqual([undefined, [2, 3, 1], [2, 3, 1], [2, 3, 1], [5, 4], [5, 4]])
})

it("gives the fields among the facts of a duplicate, and of a reference that has several", () => {
  const options = {
    unique: [{ fields: ["a"], taken: [0] }],
    references: [
      { fields: ["b"], known: [1] },
      { fields: ["b", "c"], known: [] }
    ]
  }
  expect(factsOf(options, [{ a: 0 }, { a: 1 }, { a: 1 }, { b: 2, c: 3 }])).toStrictEqual([
    { id: 0, fields: ["a"] },
    { id: 1, otherRow: 1, fields: ["a"] },
    { id: 2 },
    { id: [2, 3], fields: ["b", "c"] }
  ])
})

it.each([
  ["an accepted row", [{ id: "a" }], undefined, true],
  ["a known key", [], ["a"], true],
  ["no key", [{ id: "b" }], ["c"], false]
])("within the table, points to by if %s looks like the one that is missing", (_, others, known, isAdvised) => {
  const table = Decode.table(Any, { references: [{ fields: ["parent"], key: ["id"], known }] })([
    { parent: "A" },
    ...others
  ])
  expect(reportOf(table).includes("set by")).toBe(isAdvised)
})

it("reports only the references that are still not met", () => {
  const references = ["mother", "father"].map((field) => ({ fields: [field], key: ["id"] }))
  const { rejected } = Decode.table(Any, { references })([{ id: 1, mother: 2, father: 3 }, { id: 2 }])
  expect(verdicts(rejected)).toEqual(["UnknownReference 0.father"])
})

it("gives the rows that have waited no verdict after stopAfter", () => {
  const rows = linked([1, 3], [2, 3], [1, null], [3, null])
  const table = Decode.table(Any, { ...hierarchy, stopAfter: 1 })(rows)
  expect(verdicts(table.accepted)).toEqual([2, 3])
  expect(verdicts(table.rejected)).toEqual(["Duplicate 0.id"])
})

it("matches a taken key of two fields that has an Option in it", () => {
  const unique = [{ fields: ["a", "b"], taken: [[Option.some(1), 2]] }]
  const { rejected } = Decode.table(Any, { unique })([
    { a: 1, b: 2 },
    { a: Option.some(1), b: 2 },
    { a: 2, b: 2 }
  ])
  expect(verdicts(rejected)).toEqual(["Duplicate 0.a", "Duplicate 1.a"])
})

it("with two references within the table, agrees with a naive model on who is accepted and who is on a cycle", () => {
  const parent = fc.option(fc.nat(8), { freq: 3 })
  const references = ["mother", "father"].map((field) => ({ fields: [field], key: ["id"] }))
  const property = fc.property(fc.array(fc.tuple(parent, parent), { maxLength: 8, size: "max" }), (parents) => {
    const needs = parents.map((pair, id) => pair.filter((other) => other !== null && other !== id))
    const above = (id) => {
      const found = new Set(needs[id])
      for (const other of found) for (const next of needs[other] ?? []) found.add(next)
      return found
    }
    const isGood = (id) => [id, ...above(id)].every((other) => other < parents.length && !above(other).has(other))
    const { accepted, rejected } = Decode.table(Any, { references })(
      parents.map(([mother, father], id) => ({ id, mother, father }))
    )
    const order = accepted.map(({ index }) => index)
    expect(order.toSorted()).toEqual(upTo(parents.length).filter(isGood))
    for (const id of order) for (const other of needs[id]) expect(order.indexOf(other)).toBeLessThan(order.indexOf(id))
    const onCycle = rejected.filter(({ issues }) => issues.some(({ kind }) => kind === "Cycle"))
    expect(onCycle.map(({ index }) => index)).toEqual(upTo(parents.length).filter((id) => above(id).has(id)))
  })
  check(property, 300)
})

it.each([
  ["a root", null, "Accepted", large],
  ["a missing parent", -1, "UnknownReference", large],
  ["its own start", 0, "Cycle", many]
])("takes a very long chain, children first, that ends in %s", (_, last, expected, length) => {
  const rows = upTo(length).map((id) => ({ id, parent: id === length - 1 ? last : id + 1 }))
  // Under `runSync` there is no pause for timers, which would end a page early.
  const chunks = Effect.runSync(Stream.runCollect(Stream.chunks(Decode.tableStream(Any, hierarchy)(rows))))
  const kinds = [...chunks].flatMap((chunk) => Array.from(chunk, (row) => row.issues?.[0].kind ?? row._tag))
  expect(kinds).toHaveLength(length)
  expect(new Set(kinds)).toEqual(new Set([expected]))
  expect(Math.max(...Array.from(chunks, ({ length }) => length))).toBe(1024)
})

it.live("counts the rows that are rejected at the end towards stopAfter", () =>
  Effect.gen(function* () {
    const rows = linked([1, 9], [2, 9], [3, 9])
    const options = { ...hierarchy, stopAfter: 2 }
    expect(Decode.table(Any, options)(rows)).toMatchObject({ isComplete: false, rejected: { length: 2 } })
    expect(yield* Decode.tableEffect(Any, options)(rows)).toEqual(Decode.table(Any, options)(rows))
    expect((yield* drain(Decode.tableStream(Any, options)(rows))).errors[0].count).toBe(2)
  })
)

it("names a renamed column as the input does, and not by another that has the same value", () => {
  const Row = z
    .object({ qty: z.number(), "Item No": z.number() })
    .transform((row) => ({ qty: row.qty, sku: row["Item No"] }))
  const rows = [1, 1, "x"].map((cell) => ({ qty: 1, "Item No": cell }))
  const { rejected } = Decode.table(Row, { unique: ["sku"] })(rows)
  expect(verdicts(rejected)).toEqual(["Duplicate 1.Item No", "Invalid 2.Item No"])
  expect(rejected[0].issues[0].message).toBe("1 is already the Item No of row 0")
})

it("keeps the field's own name while two renamed columns have the same values", () => {
  const Row = z.object({ A: z.number(), B: z.number() }).transform(({ A, B }) => ({ a: A, b: B }))
  expect(
    verdicts(
      Decode.table(Row, { unique: ["b"] })([
        { A: 1, B: 1 },
        { A: 1, B: 1 }
      ]).rejected
    )
  ).toEqual(["Duplicate 1.b"])
})

it("tells two renamed columns apart by an earlier row, also after a doubt", () => {
  const Row = z.object({ A: z.number(), B: z.number() }).transform(({ A, B }) => ({ a: A, b: B }))
  const same = { A: 1, B: 1 }
  const { rejected } = Decode.table(Row, { unique: ["b"] })([same, same, { A: 2, B: 3 }, same])
  expect(verdicts(rejected)).toEqual(["Duplicate 1.b", "Duplicate 3.B"])
})

it("names a nested cell that a key comes from by its path", () => {
  const Row = z.object({ item: z.object({ no: z.number() }) }).transform(({ item }) => ({ sku: item.no }))
  const table = Decode.table(Row, { unique: ["sku"] })([{ item: { no: 1 } }, { item: { no: 1 } }])
  expect(reportOf(table)).toBe("[1].item.no: 1 is already the item.no of row 0")
})

it("finds no key in a row that is null, and no reference in an entry that is undefined", () => {
  const table = Decode.table(Any, { unique: ["a"], references: { a: undefined } })([null, null, { a: 1 }])
  expect(table.accepted).toHaveLength(3)
})

it("takes one key of by for several fields, in taken and in a reference", () => {
  const by = ({ a, b }) => `${a}-${b}`
  const options = {
    unique: [{ fields: ["a", "b"], by, taken: ["1-1"] }],
    references: [{ fields: ["a", "b"], by, key: ["id"] }]
  }
  const { rejected } = Decode.table(
    Any,
    options
  )([
    { a: 1, b: 1, id: "1-1" },
    { a: 1, b: 2, id: "1-2" }
  ])
  expect(verdicts(rejected)).toEqual(["Duplicate 0.a"])
})

it("blames a cycle only on the references that are on it", () => {
  const references = ["parent", "owner"].map((field) => ({ fields: [field], key: ["id"] }))
  const rows = [{ id: 1, parent: 2, owner: 3 }, ...linked([2, 1], [3, 9])]
  expect(verdicts(Decode.table(Any, { references })(rows).rejected)).toEqual([
    "Cycle 0.parent,UnknownReference 0.owner",
    "Cycle 1.parent",
    "UnknownReference 2.parent"
  ])
})

it("finds a cycle through the first of two waiting rows that have one key", () => {
  const { rejected } = Decode.table(Any, hierarchy)(linked([1, 2], [2, 1], [2, 9]))
  expect(verdicts(rejected)).toEqual(["Cycle 0.parent", "Cycle 1.parent", "UnknownReference 2.parent"])
})

it.live("checks the answer of a query that has emptied its array of keys", () =>
  Effect.gen(function* () {
    const taken = (keys) => Effect.succeed(keys.splice(0).map(String))
    const { defects } = yield* drain(Decode.tableStream(Any, { unique: [{ fields: ["id"], taken }] })([{ id: 1 }]))
    expect(defects[0].message).toContain("was asked for a number, such as 1, but its query gave a string")
  })
)

it("prints a BigDecimal key as its number", () => {
  const rows = [15n, 150n].map((digits, i) => ({ price: BigDecimal.make(digits, i + 1) }))
  expect(reportOf(Decode.table(Any, { unique: ["price"] })(rows))).toBe("[1].price: 1.5 is already the price of row 0")
})

it("does not compare the instances of a class with each other one by one", () => {
  class Cell extends Schema.Class("Cell")({ x: S.Number, y: S.Number }) {}
  let reads = 0
  const counting = (cell) =>
    new Proxy(cell, {
      get: (target, key) => {
        if (key === Equal.symbol) reads++
        return target[key]
      }
    })
  const rows = upTo(2500).map((i) => ({ at: counting(new Cell({ x: i % 50, y: Math.floor(i / 50) })) }))
  expect(Decode.table(Any, { unique: ["at"] })(rows).rejected).toEqual([])
  expect(reads).toBeLessThanOrEqual(2 * rows.length)
})

it("counts rows beside issues in a summary", () => {
  const Row = z.object({ code: z.string().min(3).regex(/\d/) })
  const { groups } = Collector.collect(Decode.table(Row)([{ code: "a" }, { code: "abc" }]).rejected, Decode.summary())
  expect(groups).toMatchObject([{ field: "code", count: 3, rows: 2 }])
})

it.each([
  [{ unique: [null] }, "unique[0] must be a field or an array of fields, got null"],
  [{ unique: [{}] }, "unique[0].fields must be a field or an array of fields"],
  [{ unique: [{ fields: ["a"], by: "lower" }] }, 'unique[0].by must be a function, got "lower"'],
  [{ unique: [{ fields: ["a"], known: [] }] }, 'unique[0] has "known", but must be an object with fields, by, taken'],
  [{ unique: [{ fields: ["a"], taken: "abc" }] }, "the unique a must give a collection"],
  [{ unique: [{ fields: ["a"], taken: Effect.succeed }] }, "the unique a is a query; use Decode.tableEffect"],
  [
    { unique: [{ fields: ["a", "b"], taken: [{ a: 1, b: 2 }] }] },
    "the unique a and b must give an array of 2 values for each key"
  ],
  [{ references: "a" }, "references must be a record or an array of objects"],
  [{ references: ["a"] }, "references[0] must be an object with fields, by, known, key"],
  [{ references: [{ fields: ["a"] }] }, "references[0] must have known, key or both"],
  [{ references: [{ fields: ["a"], key: [] }] }, "references[0].key must be a field or an array of fields"],
  [{ references: [{ fields: ["a"], key: ["b", "c"] }] }, "references[0].key must have as many fields"]
])("refuses %j at the call", (options, message) => {
  expect(() => Decode.table(Any, options)).toThrow(TypeError)
  expect(() => Decode.table(Any, options)).toThrow(`Decode.table: ${message}`)
})
