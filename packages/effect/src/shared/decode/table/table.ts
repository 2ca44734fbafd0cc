import * as Effect from "effect/Effect"
import { constVoid, identity } from "effect/Function"
import { forEach } from "effect/Iterable"
import * as Stream from "effect/Stream"
import { chunksOf } from "#seam/stream"
import { replayable } from "../../engine/replay.js"
import { requireRows, toSource, withIterable } from "../../sources/source.js"
import { toSyncDecoder } from "../internal/decoder.js"
import type { AnySchema, Services, Type } from "../model.js"
import { prepareTable } from "../internal/table/pipeline.js"
import { Constraints } from "../internal/table/constraints.js"
import {
  type Accepted,
  type Table,
  type TableEffectOptions,
  type TableOptions,
  type TableRow,
  type TableStreamOptions,
  type TooManyRejected
} from "./model.js"
import type { CheckedReferences, CheckedUnique, QueryError, QueryServices } from "./queryTypes.js"
import { toRules } from "../internal/table/rules.js"

const toTable = <A, I>(pages: ReadonlyArray<ReadonlyArray<TableRow<unknown, I>>>, isComplete: boolean): Table<A, I> => {
  const table: Table<A, I> = { accepted: [], rejected: [], isComplete }
  for (const page of pages) {
    for (const row of page) {
      // The decoder has dropped the type that the schema gives.
      if (row._tag === "Accepted") table.accepted.push(row as Accepted<A, I>)
      else table.rejected.push(row)
    }
  }
  return table
}

/**
 * Checks rows as a database would on insert, and loses none: each is accepted or rejected, with the element that it
 * came from. Constraints apply to rows that decoded, and `null`, `undefined` and `None` break none.
 *
 * @example
 * ```ts
 * const Product = Schema.Struct({ sku: Schema.String, shelf: Schema.Number })
 * const check = Decode.table(Product, { unique: ["sku"], references: { shelf: [1, 2] } })
 * const { rejected } = check([{ sku: "a", shelf: 1 }, { sku: "a", shelf: 2 }, { sku: "b", shelf: 3 }])
 * assert.deepStrictEqual(rejected.map(({ issues }) => issues[0].kind), ["Duplicate", "UnknownReference"])
 * ```
 *
 * @category tables
 */
export const table = <S extends AnySchema, I = any>(
  schema: S,
  options?: TableOptions<Type<S>, I>
): (<T extends I>(rows: Iterable<T>) => Table<Type<S>, T>) => {
  const decode = toSyncDecoder("Decode.table", schema, options)
  const rules = toRules("Decode.table", options as TableOptions<any, I, unknown, unknown>, false)
  const select = options?.row
  return <T extends I>(rows: Iterable<T>) => {
    const constraints = new Constraints<T>(rules)
    const { isDone } = constraints
    const checked: Array<TableRow<unknown, T>> = []
    let index = 0
    for (const input of requireRows("Decode.table", rows)) {
      constraints.insert(decode(select ? select(input) : input), input, index++, checked)
      if (isDone()) break
    }
    forEach(constraints.finish(checked), constVoid)
    return toTable([checked], !isDone())
  }
}

/**
 * An effect that gives the `accepted` and the `rejected` rows. The schema may wait or need services, and keys may come
 * from a query. A query is given the distinct
 * keys of a batch of rows, and gives those that exist.
 *
 * @example
 * ```ts
 * const existing = (shelves: Array<number>) => Effect.succeed(shelves.filter((shelf) => shelf < 3))
 * const check = Decode.tableEffect(Schema.Struct({ shelf: Schema.Number }), { references: { shelf: existing } })
 * const { rejected } = await Effect.runPromise(check([{ shelf: 1 }, { shelf: 3 }]))
 * assert.deepStrictEqual(rejected.map(({ input }) => input), [{ shelf: 3 }])
 * ```
 *
 * @category tables
 */
export const tableEffect = <S extends AnySchema<any>, I = any, Refs = unknown, Unique = unknown>(
  schema: S,
  options?: TableEffectOptions<Type<S>, I, CheckedReferences<Refs, Type<S>>, CheckedUnique<Unique, Type<S>>>
): (<T extends I>(
  rows: Iterable<T>
) => Effect.Effect<Table<Type<S>, T>, QueryError<Refs, Unique>, Services<S> | QueryServices<Refs, Unique>>) => {
  const start = prepareTable("Decode.tableEffect", schema, {
    ...(options as TableEffectOptions<any, I, unknown, unknown>),
    ordered: true
  })
  return <T extends I>(rows: Iterable<T>) => {
    const elements = replayable({ elements: requireRows("Decode.tableEffect", rows), discard: false })
    return Effect.suspend(() => {
      const { isDone, rows } = start(withIterable(elements)(identity))
      // Ending with the page that reaches `stopAfter` leaves out the failure that would come next.
      const collected = Stream.runCollect(Stream.takeUntil(chunksOf(rows), isDone))
      return Effect.map(collected, (all) => toTable(Array.from(all), !isDone()))
    }) as never
  }
}

/**
 * A stream in which each row is accepted or rejected, from a `Stream`, an iterable or an async iterable. It holds
 * only keys, a batch or two of rows, and the rows that wait for a later one. At `stopAfter` it fails with `TooManyRejected`, after the
 * rows up to there. What an iterable throws is a defect, which also comes after the rows before it.
 *
 * @example
 * ```ts
 * const rows = Decode.tableStream(Schema.Struct({ n: Schema.Number }), { unique: ["n"] })([{ n: 1 }, { n: 1 }, {}])
 * const { accepted, rejected } = await Effect.runPromise(Stream.run(rows, Collectors.toSink(Decode.summary())))
 * assert.deepStrictEqual([accepted, rejected], [1, 2])
 * ```
 *
 * @category tables
 */
export const tableStream = <
  S extends AnySchema<any>,
  I = any,
  Refs = unknown,
  Limit extends number | undefined = undefined,
  Unique = unknown
>(
  schema: S,
  options?: TableStreamOptions<Type<S>, I, CheckedReferences<Refs, Type<S>>, CheckedUnique<Unique, Type<S>>> & {
    readonly stopAfter?: Limit | undefined
  }
): (<T extends I, E = never, R = never>(
  rows: Stream.Stream<T, E, R> | Iterable<T> | AsyncIterable<T>
) => Stream.Stream<
  TableRow<Type<S>, T>,
  E | QueryError<Refs, Unique> | (Limit extends number ? TooManyRejected : never),
  R | Services<S> | QueryServices<Refs, Unique>
>) => {
  const start = prepareTable("Decode.tableStream", schema, options as TableStreamOptions<any, I, unknown, unknown>)
  return (rows) => {
    const withInputs = toSource("Decode.tableStream", rows)
    return withInputs((inputs) => start(inputs).rows) as never
  }
}
