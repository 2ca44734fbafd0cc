import * as Stream from "effect/Stream"
import { chunksOf } from "#seam/stream"
import { toStream } from "../sources/source.js"
import type { Rejected, TableRow } from "../decode/table/model.js"
import { writeNumber } from "./internal/numbers.js"
import { reasonsOf, requireChecked } from "./internal/reasons.js"
import { addedHeadings, guard } from "./internal/rejectsFormat.js"
import { delimiters, writeRecords } from "./internal/syntax.js"
import type { Header, Row } from "./model.js"

/**
 * A number or date is written so that it has one reading, since the rows that showed the file's notation may not be among
 * the rejects. All other cells stay as they were.
 */
const cellText = ({ cells, header, issues, raw }: Row<unknown>, position: number): string => {
  const text = raw[position] ?? ""
  const [column, ...others] = header.columns.filter((column) => column.position === position)
  if (column === undefined || others.some(({ type }) => type !== column.type)) return guard(text)
  const value = (cells as Record<string, unknown>)[column.key]
  const wasRead = text.trim() !== "" && issues.every(({ path }) => path.length > 0 && path[0] !== column.key)
  if (wasRead && column.type === "number") return writeNumber(text.trim(), value as number)
  return wasRead && column.type === "date" ? (value as string) : guard(text)
}

/** Cells past the header come last, so that a row which had too many still has, until someone corrects it. */
const toRecord = (row: Rejected<Row<unknown>>): Array<string> => {
  const { header, line, raw } = row.input
  const own = header.headings.map((_, position) => cellText(row.input, position))
  const reasons = guard(reasonsOf(row, "").join("; "))
  return [...own, String(line), reasons, ...raw.slice(own.length).map(guard)]
}

/** Without the byte-order mark, a spreadsheet would not take the file for UTF-8. */
const writeHeader = ({ delimiter, headings }: Header): string => {
  const hint = delimiters.includes(delimiter) ? "" : `sep=${delimiter}\r\n`
  return `\ufeff${hint}${writeRecords([[...headings.map(guard), ...addedHeadings]], delimiter)}`
}

const isSameHeader = (self: Header, that: Header): boolean =>
  self === that || JSON.stringify(self.headings) === JSON.stringify(that.headings)

/**
 * The rejected ones among some rows of `table`, as CSV text for someone to correct: the file's delimiter and all its
 * columns, and then the line and the reasons. Save it as UTF-8. It reads back with the same options, and no cell of it is
 * a formula to a spreadsheet. If no row was rejected it is only the header, and if there were no rows it is empty.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const rows = Csv.table(Schema.Unknown, { columns: { price: "number" } })("name;price\ntea;3\nrice;free\n")
 * const text = await Effect.runPromise(Stream.mkString(Csv.rejects(rows)))
 * assert.deepStrictEqual(text.split("\r\n")[1], 'rice;free;3;"price: ""free"" is not a number"')
 * ```
 *
 * @category reporting
 */
export const rejects = <E = never, R = never>(
  rows: Stream.Stream<TableRow<unknown, Row<unknown>>, E, R> | Iterable<TableRow<unknown, Row<unknown>>>
): Stream.Stream<string, E, R> => {
  const chunks = chunksOf(toStream("Csv.rejects", rows))
  return Stream.suspend(() => {
    let header: Header | undefined
    const write = (chunk: ReadonlyArray<TableRow<unknown, Row<unknown>>>): string => {
      let text = ""
      for (const row of chunk) {
        const own = requireChecked("Csv.rejects", row).input.header
        if (header === undefined) text = writeHeader(own)
        header ??= own
        if (!isSameHeader(header, own))
          throw new TypeError("Csv.rejects: the rows are from files with different headers")
        if (row._tag === "Rejected") text += writeRecords([toRecord(row)], header.delimiter)
      }
      return text
    }
    return Stream.filter(Stream.map(chunks, write), (text) => text !== "")
  })
}
