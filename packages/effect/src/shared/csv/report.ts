import { requireRows } from "../sources/source.js"
import type { TableRow } from "../decode/table/model.js"
import { reasonsOf, requireChecked } from "./internal/rejects/reasons.js"
import type { Row } from "./model.js"

/**
 * The issues of the rejected ones among some rows of `table`, one to a line and in the order of the file. Each has its
 * line and the file's own heading. Control characters are escaped, as in `Decode.report`.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const columns = { price: { type: "number", headings: ["Unit price"] } } as const
 * const rows = Csv.table(Schema.Struct({ price: Schema.Number }), { columns })("Unit price\n3\nfree\n")
 * const checked = await Effect.runPromise(Stream.runCollect(rows))
 * assert.deepStrictEqual(Csv.report(checked), 'line 3, Unit price: "free" is not a number')
 * ```
 *
 * @category reporting
 */
export const report = (rows: Iterable<TableRow<unknown, Row<unknown>>>): string => {
  const all = Array.from(requireRows("Csv.report", rows, "collect it first"), (row) =>
    requireChecked("Csv.report", row)
  )
  const rejected = all.filter((row) => row._tag === "Rejected").sort((a, b) => a.input.line - b.input.line)
  return rejected.flatMap((row) => reasonsOf(row, `line ${row.input.line}`)).join("\n")
}
