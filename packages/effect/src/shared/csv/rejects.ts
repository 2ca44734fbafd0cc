import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { chunksOf } from "#seam/stream"
import type { TableRow } from "../decode/table/model.js"
import { inSteps } from "../scheduler/inSteps.js"
import { longStep, type Pacer, withPacer } from "../scheduler/pacer.js"
import { toStream } from "../sources/source.js"
import { requireChecked } from "./internal/rejects/reasons.js"
import { RejectsWriter } from "./internal/rejects/writer.js"
import { isNoData } from "./internal/rows/faults.js"
import type { Row } from "./model.js"

/** Text is handed on from this length, since short rows under a wide header make far more of it than they took. */
const textLength = 65_536

/** Makes one part of the text at a time, and lets timers fire between two. */
const paced = (parts: Iterator<string>, pacer: Pacer): Stream.Stream<string> => {
  const step = (page: Array<string>): boolean => {
    const next = parts.next()
    if (next.done !== true) page.push(next.value)
    return next.done !== true
  }
  return inSteps(pacer, { step, size: 1, weight: longStep })
}

/**
 * The rejected ones among some rows of `table`, as CSV text for someone to correct: the file's delimiter and all its
 * columns, and then the line and the reasons. Save it as UTF-8. It reads back with the same options, and a spreadsheet
 * neither runs nor changes its text. A row of totals and a repeated header are left out, since they would come back as
 * data. If no row was rejected it is only the header, and if there were no rows it is empty.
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
  const writeAll = (pacer: Pacer): Stream.Stream<string, E, R> => {
    let writer: RejectsWriter | undefined
    function* write(chunk: ReadonlyArray<TableRow<unknown, Row<unknown>>>): Generator<string> {
      let text = ""
      for (const row of chunk) {
        const { header } = requireChecked("Csv.rejects", row).input
        if (writer === undefined) {
          writer = new RejectsWriter(header)
          text = writer.writeHeader()
        }
        writer.use(header)
        if (row._tag === "Rejected" && !isNoData(row.input)) text += writer.writeRow(row)
        if (text.length < textLength) continue
        yield text
        text = ""
      }
      if (text !== "") yield text
    }
    return Stream.flatMap(chunks, (chunk) => paced(write(chunk), pacer))
  }
  return Stream.unwrap(withPacer((pacer) => Effect.succeed(writeAll(pacer))))
}
