/** Each function of `Validation`, `Decode` and `Csv` that works through many elements, beside the plain way. */

import { Collector, Forest } from "@traversa/core"
import { Decode, Validation } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Array as Arr, Effect, Option, Schema, Stream } from "effect"
import Papa from "papaparse"
import { z } from "zod"
import { effectDecoder, Result, resultDecoder, validateAll } from "../version.js"
import { cells, readersOf, writersOf } from "../workloads/csvCells.js"
import type { Pair, Pairs } from "./pair.js"

const run = Effect.runSync
const lengthOf = (result: ArrayLike<unknown>): number => result.length

export const validations = (xs: Array<number>): Pairs => {
  const valid = (n: number): Validation.Validation<number> => Result.succeed(n)
  const [results, failures, options] = [xs.map(valid), xs.map(Validation.fail), xs.map(Option.some)]
  const add = (a: number, b: number): number => a + b
  const each = <A>(inputs: Array<A>, ours: (input: A) => unknown, theirs: (input: A) => unknown): Pair => [
    () => inputs.map(ours),
    () => inputs.map(theirs)
  ]
  return {
    "Validation.all": [() => Validation.all(results), () => Result.all(results)],
    "Validation.traverse": [() => Validation.traverse(xs, valid), () => Result.all(xs.map(valid))],
    "Validation.partition": [() => Validation.partition(xs, valid), () => Arr.separate(xs.map(valid))],
    "Validation.firstSuccessOf": [
      () => Validation.errors(Validation.firstSuccessOf(failures)),
      () => failures.flatMap(Result.merge)
    ],
    "Validation.zipWith": each(
      results,
      (self) => Validation.zipWith(self, self, add),
      (self) => Result.map(Result.all([self, self]), ([a, b]) => add(a, b))
    ),
    "Validation.mapError": each(
      failures,
      (self) => Validation.mapError(self, String),
      (self) => Result.fail(Result.merge(self).map(String))
    ),
    "Validation.fromOption": each(
      options,
      (self) => Validation.fromOption(self, String),
      (self) => Option.match(self, { onNone: () => Result.fail([""]), onSome: valid })
    ),
    "Validation.fromPredicate": each(
      xs,
      (n) => Validation.fromPredicate(n, Number.isInteger, String),
      (n) => Result.liftPredicate(n, Number.isInteger, (n) => [String(n)])
    )
  }
}

export const decoding = (xs: Array<number>): Pairs => {
  const Row = Schema.Struct({ id: Schema.Number, up: Schema.NullOr(Schema.Number), name: Schema.String })
  type Row = typeof Row.Type
  const rows = xs.map((id): Row => ({ id, up: id === 0 ? null : id >> 2, name: "tea" }))
  const [now, later] = [resultDecoder(Row), effectDecoder(Row)]
  const [value, valueEffect, links] = [
    Decode.value(Row),
    Decode.valueEffect(Row),
    { id: "id", parentId: "up" } as const
  ]
  const [each, partition, forest, table] = [
    Decode.each(Row),
    Decode.partition(Row),
    Decode.forest(Row, links),
    Decode.table(Row)
  ]
  const [eachEffect, partitionEffect] = [Decode.eachEffect(Row), Decode.partitionEffect(Row)]
  const [forestEffect, tableEffect] = [Decode.forestEffect(Row, links), Decode.tableEffect(Row)]
  const [stream, tableStream] = [Decode.stream(Row), Decode.tableStream(Row)]
  const all = (): ReadonlyArray<Row> => Result.merge(Result.all(rows.map((row) => now(row))))
  const allLater = (): Array<Row> => run(validateAll(rows, (row) => later(row)))
  const link = (decoded: ReadonlyArray<Row>): Forest.Forest<Row> =>
    Forest.build(decoded, { id: (row) => row.id, parentId: (row) => row.up }).roots
  const count = (self: Stream.Stream<unknown>): number => run(Stream.runCount(self))
  const countPlain = (): number => count(Stream.map(Stream.fromIterable(rows), (row) => now(row)))
  const [results, effects] = [rows.map(value), rows.map(valueEffect)]
  const issues = xs.map((n): Decode.Issue => ({ kind: "Invalid", path: [n, "name"], message: "is empty" }))
  const placeOf = ({ path }: Decode.Issue): string => `[${String(path[0])}].${String(path[1])}`
  const { rejected } = table(xs.map(() => ({})))
  const summary = Decode.summary()
  const tally = (): number =>
    Object.keys(
      Arr.groupBy(
        rejected.flatMap((row) => row.issues),
        ({ kind, path }) => `${kind} ${path.slice(1).join(".")}`
      )
    ).length
  return {
    "Decode.value": [() => rows.map(value), () => rows.map((row) => now(row))],
    "Decode.valueEffect": [
      () => run(Effect.forEach(rows, valueEffect)),
      () => run(Effect.forEach(rows, (row) => later(row)))
    ],
    "Decode.each": [() => Result.merge(each(rows)), all],
    "Decode.eachEffect": [() => run(eachEffect(rows)), allLater],
    "Decode.partition": [() => partition(rows).values, all],
    "Decode.partitionEffect": [() => run(partitionEffect(rows)).values, allLater],
    "Decode.forest": [() => Result.merge(forest(rows)), () => link(all()), Forest.size],
    "Decode.forestEffect": [() => run(forestEffect(rows)), () => link(allLater()), Forest.size],
    "Decode.table": [() => table(rows).accepted, all, lengthOf],
    "Decode.tableEffect": [() => run(tableEffect(rows)).accepted, allLater, lengthOf],
    "Decode.stream": [() => count(stream(Stream.fromIterable(rows))), countPlain],
    "Decode.tableStream": [() => count(tableStream(rows)), countPlain],
    "Decode.all": [() => Decode.all(results), () => Result.all(results)],
    "Decode.allEffect": [() => run(Decode.allEffect(effects)), () => run(validateAll(effects, (effect) => effect))],
    "Decode.traverse": [() => Result.merge(Decode.traverse(rows, value)), all],
    "Decode.traverseEffect": [() => run(Decode.traverseEffect(rows, valueEffect)), allLater],
    "Decode.report": [
      () => Decode.report(issues),
      () => issues.map((issue) => `${placeOf(issue)}: ${issue.message}`).join("\n")
    ],
    "Decode.byField": [() => Decode.byField(issues).size, () => Object.keys(Arr.groupBy(issues, placeOf)).length],
    "Decode.summary": [() => Collector.collect(rejected, summary).groups.length, tally]
  }
}

export const files = (xs: Array<number>): Pairs => {
  const text = `sku,name,price\n${xs.map((n) => `S${n},Item ${n},free\n`).join("")}`
  const [read, inspect] = [Csv.read(), Csv.inspect()]
  const rows = Array.from(run(Stream.runCollect(Csv.table(z.unknown(), { columns: { price: "number" } })(text))))
  const linesOf = (row: (typeof rows)[number]): Array<string> =>
    row._tag === "Rejected"
      ? row.issues.map(({ message, path }) => `line ${row.input.line}, ${String(path[1])}: ${message}`)
      : []
  const parse = (preview = 0): number => Papa.parse(text, { header: true, skipEmptyLines: true, preview }).data.length
  return {
    ...Object.fromEntries(
      Object.entries(cells).map(([name, cell]) => [`Csv.table, ${name}`, readersOf(cell, xs.length)])
    ),
    "Csv.read": [() => run(Stream.runCount(read(text))), () => parse()],
    "Csv.inspect": [() => run(inspect(text)).rows.length, () => parse(20)],
    "Csv.report": [() => Csv.report(rows), () => rows.flatMap(linesOf).join("\n")],
    "Csv.rejects": writersOf(xs.length)
  }
}
