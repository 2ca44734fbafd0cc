import type { Decodable } from "#seam/schema"
import type { StandardSchema } from "../decode/model.js"
import type { CellType, Column, Columns } from "./model.js"

type InputOf<S> =
  S extends Decodable<any, infer I, any>
    ? I
    : S extends StandardSchema<unknown>
      ? NonNullable<S["~standard"]["types"]>["input"]
      : never

/** These look at every member of a union. */
type KeyOf<I> = I extends unknown ? keyof I : never
type FieldOf<I, K> = I extends unknown ? (K extends keyof I ? I[K] : never) : never
type OptionalKeyOf<I, K> = I extends unknown ? (K extends keyof I ? (object extends Pick<I, K> ? K : never) : K) : never

/** A field of a few literal strings takes text, and no date. */
type TypeFor<V> = unknown extends V
  ? CellType
  : V extends string
    ? "text" | (string extends V ? "date" : "2000-01-01" extends V ? "date" : never)
    : V extends number
      ? "number"
      : V extends boolean
        ? "boolean"
        : never

type ColumnFor<V> =
  | TypeFor<V>
  | (Column & { readonly type: TypeFor<V>; readonly nullable?: (null extends V ? boolean : false) | undefined })

type ColumnsOf<I, Optional = OptionalKeyOf<I, KeyOf<I>>> = {
  readonly [K in Exclude<KeyOf<I>, Optional>]: ColumnFor<FieldOf<I, K>>
} & {
  readonly [K in Extract<KeyOf<I>, Optional>]?: ColumnFor<FieldOf<I, K>>
}

/**
 * The columns that suit a schema, for `satisfies`. It refuses a key that the schema's input lacks, a missing required one,
 * and a type of cell that the field cannot take.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const Product = Schema.Struct({ sku: Schema.String, price: Schema.Number })
 * const columns = { sku: "text", price: { type: "number", units: ["$"] } } satisfies Csv.ColumnsFor<typeof Product>
 * const rows = await Effect.runPromise(Stream.runCollect(Csv.table(Product, { columns })("sku,price\ntea,$3\n")))
 * assert.deepStrictEqual(Csv.report(rows), "")
 * ```
 *
 * @category models
 */
export type ColumnsFor<S> = unknown extends InputOf<S> ? Columns : ColumnsOf<InputOf<S>>
