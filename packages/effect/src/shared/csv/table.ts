import * as Stream from "effect/Stream"
import { prepareTable } from "../decode/internal/table/pipeline.js"
import type { AnySchema, Services, Type } from "../decode/model.js"
import type { TableRow, TableStreamOptions, TooManyRejected } from "../decode/table/model.js"
import type { CheckedReferences, CheckedUnique, QueryError, QueryServices } from "../decode/table/queryTypes.js"
import { headingOf } from "./internal/cells/fields.js"
import { LineIndex } from "./internal/lineIndex.js"
import { readRows } from "./internal/feed.js"
import { toSettings } from "./internal/options/settings.js"
import { wordEmptyCells } from "./internal/rows/emptyCells.js"
import { factsInFile, findingsOf } from "./internal/rows/facts.js"
import { toChunks } from "./internal/text/chunks.js"
import type { Cells, Columns, CsvError, Options, Row, Source } from "./model.js"

/**
 * Reads a CSV file and checks its rows, as `Decode.tableStream` does. It takes the options of `read`, and those of
 * `Decode.tableStream` except `row`. The schema is given the `cells`, so it can be the one that you have for JSON. A row is
 * also rejected if it has too many cells or one that is not of its column's type, repeats the header, or holds totals.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const Product = Schema.Struct({ sku: Schema.String, price: Schema.Number })
 * const check = Csv.table(Product, { columns: { sku: "text", price: "number" }, unique: ["sku"] })
 * const rows = await Effect.runPromise(Stream.runCollect(check("SKU,Price\ntea,3\ntea,4\n")))
 * assert.deepStrictEqual(Csv.report(rows), 'line 3, SKU: "tea" is already the SKU of line 2')
 * ```
 *
 * @category reading
 */
export const table = <
  S extends AnySchema<any>,
  const C extends Columns | undefined = undefined,
  Refs = unknown,
  Limit extends number | undefined = undefined,
  Unique = unknown
>(
  schema: S,
  options?: Options<C> &
    TableStreamOptions<Type<S>, any, CheckedReferences<Refs, Type<S>>, CheckedUnique<Unique, Type<S>>> & {
      readonly stopAfter?: Limit | undefined
      readonly row?: never
    }
): (<E = never, R = never>(
  source: Source<E, R>
) => Stream.Stream<
  TableRow<Type<S>, Row<Cells<C>>>,
  E | CsvError | QueryError<Refs, Unique> | (Limit extends number ? TooManyRejected : never),
  R | Services<S> | QueryServices<Refs, Unique>
>) => {
  const settings = toSettings("Csv.table", options)
  if (options?.row !== undefined)
    throw new TypeError("Csv.table: there is no option row; the schema is given the cells")
  const tableOptions = options as TableStreamOptions<any, Row, unknown, unknown> | undefined
  const start = prepareTable("Csv.table", schema, { ...tableOptions, row: ({ cells }: Row) => cells })
  const mayNameOtherRows = tableOptions?.unique !== undefined || tableOptions?.references !== undefined
  return (source) => {
    const withChunks = toChunks(settings.caller, source)
    // The decoder has dropped the types that the schema gives.
    return withChunks((chunks) => {
      const rows = readRows(settings, chunks)
      const lines = new LineIndex()
      const inputs = mayNameOtherRows ? Stream.map(rows, lines.note) : rows
      const lineOf = (index: PropertyKey): number => lines.lineOf(Number(index))
      return start(inputs, {
        findingsOf: (row) => (row.issues.length === 0 ? undefined : findingsOf(row)),
        factsOf: (row, finding) => factsInFile(row, finding, lineOf),
        headingOf,
        reword: wordEmptyCells,
        rowLabel: (index) => `line ${lineOf(index)}`
      }).rows
    }) as never
  }
}
