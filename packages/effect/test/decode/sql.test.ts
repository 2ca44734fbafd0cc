/** Tables and statistics beside PostgreSQL, as PGlite. */

import { PGlite } from "@electric-sql/pglite"
import { Collector, Option } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { Effect, Schema, Stream } from "effect"
import fc from "fast-check"
import { afterAll, beforeAll, expect, it } from "vitest"
import { flattenArrays } from "#version"
import { check } from "../support.js"

let db
beforeAll(async () => {
  db = await PGlite.create()
}, 60_000)
afterAll(() => db.close())

it("accepts the rows that inserts one by one would, and for the same reason rejects the others", async () => {
  await db.exec(`create table shelf (id int primary key); insert into shelf values (0), (1);
    create table item (sku text unique, day timestamptz, line int, shelf int references shelf, unique (day, line))`)
  const cell = (values) => fc.option(values, { freq: 5 })
  const row = fc.record({
    sku: cell(fc.constantFrom("", "a", "A", "b", "c", "d")),
    day: cell(fc.nat(1).map((n) => new Date(n * 1000))),
    line: cell(fc.nat(2)),
    shelf: cell(fc.nat(2))
  })
  const table = Decode.table(Schema.Unknown, { unique: ["sku", ["day", "line"]], references: { shelf: [0, 1] } })
  const kinds = { 23505: "Duplicate", 23503: "UnknownReference" }
  const property = fc.asyncProperty(fc.array(row, { maxLength: 15 }), async (rows) => {
    await db.exec("delete from item")
    const refused = []
    for (const [index, { day, line, shelf, sku }] of rows.entries()) {
      await db
        .query("insert into item values ($1, $2, $3, $4)", [sku, day, line, shelf])
        .catch(({ code }) => refused.push([index, kinds[code]]))
    }
    expect(table(rows).rejected.map(({ index, issues }) => [index, issues[0].kind])).toEqual(refused)
  })
  await check(property, 80)
})

it("accepts rows in an order in which they insert, under every kind of key, and rejects only rows that do not", async () => {
  await db.exec(`create table bin (aisle int, slot int, primary key (aisle, slot)); insert into bin values (0, 0), (1, 1);
    create table staff (id int primary key, email text, boss int references staff, aisle int, slot int,
      foreign key (aisle, slot) references bin);
    create unique index on staff (lower(email))`)
  const cell = (values, freq = 3) => fc.option(values, { freq })
  const row = fc.record({
    id: fc.nat(11),
    email: cell(fc.constantFrom("a", "A", "b", "B", "c", "stored", "Stored"), 2),
    boss: cell(fc.nat(11), 5),
    aisle: cell(fc.nat(1), 2),
    slot: cell(fc.nat(1), 2)
  })
  const query = (sql) => (keys) =>
    Effect.promise(async () => (await db.query(sql, [keys], { rowMode: "array" })).rows.flat())
  const storedIds = query("select id from staff where id = any($1)")
  const optionsWith = (ids, emails) => ({
    unique: [
      { fields: ["id"], taken: ids },
      { fields: ["email"], by: ({ email }) => email?.toLowerCase(), taken: emails }
    ],
    references: [
      {
        fields: ["aisle", "slot"],
        known: [
          [0, 0],
          [1, 1]
        ]
      },
      { fields: ["boss"], key: ["id"], known: ids }
    ]
  })
  const withQueries = optionsWith(storedIds, query("select lower(email) from staff where lower(email) = any($1)"))
  const insert = ({ aisle, boss, email, id, slot }) =>
    db.query("insert into staff values ($1, $2, $3, $4, $5)", [id, email, boss, aisle, slot])
  const kinds = { 23505: ["Duplicate"], 23503: ["UnknownReference", "Cycle"] }

  const property = fc.asyncProperty(
    fc.array(row, { maxLength: 14, size: "max" }),
    fc.integer({ min: 1, max: 6 }),
    async (rows, size) => {
      await db.exec("delete from staff; insert into staff (id, email) values (0, 'STORED')")
      // Each pause ends a batch, so the queries of later batches see the rows that were inserted from earlier ones.
      const chunks = Stream.tap(Stream.grouped(Stream.fromIterable(rows), size), () => Effect.sleep(12))
      const verdicts = []
      const save = (verdict) =>
        Effect.promise(async () => {
          verdicts.push(verdict)
          if (verdict._tag === "Accepted") return insert(verdict.value)
          const code = await insert(verdict.input).then(
            () => "inserted",
            (error) => error.code
          )
          expect(
            verdict.issues.some(({ kind }) => kinds[code]?.includes(kind)),
            code
          ).toBe(true)
        })
      await Effect.runPromise(
        Stream.runForEach(Decode.tableStream(Schema.Unknown, withQueries)(flattenArrays(chunks)), save)
      )
      expect(verdicts.map(({ index }) => index).sort((a, b) => a - b)).toEqual([...rows.keys()])
      const atOnce = Decode.table(Schema.Unknown, optionsWith([0], ["stored"]))(rows)
      expect(verdicts.filter(({ _tag }) => _tag === "Accepted")).toEqual(atOnce.accepted)
      expect(verdicts.filter(({ _tag }) => _tag === "Rejected")).toEqual(atOnce.rejected)
    }
  )
  await check(property, 100)
})

it.each([
  ["date", "2026-03-31", "2026-04-01", "a Date"],
  ["bigint", 7, 8, undefined],
  ["bigint", "7", "8", "a number"],
  ["bigint", "9007199254740993", "9007199254740995", "a number"],
  ["numeric", 1.5, 2.5, "a string"],
  ["uuid", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", "b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", undefined]
])("lets no duplicate into a %s column that holds %j", async (type, stored, fresh, driversType) => {
  await db.exec(`drop table if exists stored; create table stored (key ${type})`)
  await db.query("insert into stored values ($1)", [stored])
  const select = (sql, keys) =>
    Effect.promise(async () => (await db.query(sql, [keys], { rowMode: "array" })).rows.flat())
  const storedValues = (keys) => select("select key from stored where key = any($1)", keys)
  const askedKeys = (keys) => {
    const sql = `select place::int from unnest($1::text[]) with ordinality as asked (text, place)
      where exists (select from stored where key = text::${type})`
    return Effect.map(select(sql, keys.map(String)), (places) => places.map((place) => keys[place - 1]))
  }
  const rejectedBy = async (taken, first = stored) => {
    const check = Decode.tableEffect(Schema.Unknown, { unique: [{ fields: ["key"], taken }] })
    const { rejected } = await Effect.runPromise(check([{ key: first }, { key: fresh }]))
    return rejected.map(({ index }) => index)
  }

  if (driversType === undefined) expect(await rejectedBy(storedValues)).toEqual([0])
  else await expect(rejectedBy(storedValues)).rejects.toThrow(`but its query gave ${driversType}`)
  expect(await rejectedBy(askedKeys)).toEqual([0])
  if (type === "uuid") expect(await rejectedBy(askedKeys, stored.toUpperCase())).toEqual([0])
})

it("gives the aggregates of SQL, also from parts", async () => {
  const fractions = [0, 0.1, 0.5, 0.75, 1]
  const both = Collector.all([Collector.statistics(), Collector.quantiles(fractions)])
  const numbers = fc.array(fc.integer({ min: -9999, max: 9999 }), { minLength: 1, maxLength: 30 })
  const property = fc.asyncProperty(numbers, fc.constantFrom(0, 1e12), fc.nat(30), async (small, base, cut) => {
    const values = small.map((n) => base + n / 8)
    const { rows } = await db.query(
      `select count(*)::int, sum(n)::float8, min(n)::float8, max(n)::float8, avg(n)::float8 as mean, var_pop(n)::float8 as variance,
        percentile_cont($2::float8[]) within group (order by n) as quantiles from unnest($1::numeric[]) as n`,
      [values.map((n) => n.toFixed(3)), fractions]
    )
    const parts = [values.slice(0, cut), values.slice(cut)].map(Collector.partial(both))
    for (const result of [Collector.collect(values, both), Collector.combine(parts, both)]) {
      const [statistics, quantiles] = result.map(Option.getOrThrow)
      const { quantiles: expected, ...aggregates } = rows[0]
      const pairs = [
        ...Object.keys(aggregates).map((name) => [statistics[name], aggregates[name]]),
        ...quantiles.map((q, i) => [q, expected[i]])
      ]
      for (const [ours, theirs] of pairs)
        expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(1e-12 * Math.max(1, Math.abs(theirs)))
    }
  })
  await check(property, 80)
})
