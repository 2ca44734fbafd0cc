import type { Stream } from "effect/Stream"
import { readRows } from "./internal/feed.js"
import { toSettings } from "./internal/options/settings.js"
import { toChunks } from "./internal/text/chunks.js"
import type { Cells, Columns, CsvError, Options, Row, Source } from "./model.js"

/**
 * Reads a CSV file as a stream of rows, in constant memory. It finds the delimiter, the header below a title, and the
 * notation of numbers and dates, and fails where the file leaves a doubt. Blank rows are passed over. It rejects no row:
 * look at `issues`, or use `table`.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const rows = Csv.read({ columns: { name: "text", price: "number" } })("Name;Price\ntea;3,50\n\nrice;\n")
 * const cells = Array.from(await Effect.runPromise(Stream.runCollect(rows)), (row) => [row.line, row.cells])
 * assert.deepStrictEqual(cells, [[2, { name: "tea", price: 3.5 }], [4, { name: "rice" }]])
 * ```
 *
 * @category reading
 */
export const read = <const C extends Columns | undefined = undefined>(
  options?: Options<C>
): (<E = never, R = never>(source: Source<E, R>) => Stream<Row<Cells<C>>, E | CsvError, R>) => {
  const settings = toSettings("Csv.read", options)
  return <E, R>(source: Source<E, R>) => {
    const withChunks = toChunks(settings.caller, source)
    // The reader drops the types that the columns give.
    return withChunks((chunks) => readRows(settings, chunks)) as Stream<Row<Cells<C>>, E | CsvError, R>
  }
}
