/** Tables and statistics beside PostgreSQL, as PGlite. */

import { PGlite } from "@electric-sql/pglite"
import { Collector, Option } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { Schema } from "effect"
import fc from "fast-check"
import { afterAll, beforeAll, expect, it } from "vitest"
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
