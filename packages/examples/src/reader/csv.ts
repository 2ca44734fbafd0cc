import { CsvError, parse } from "csv-parse"
import { InputError } from "../shared/cli.js"
import { type Layout, namer, type Row, rowMaker, Unreadable } from "./columns.js"
import { Notation } from "./numbers.js"

const delimiters = [",", ";", "\t", "|"]

/** A title may stand above the header, in this many lines. */
export const headerWithin = 100

interface Header {
  readonly line: number
  readonly offset: number
  readonly delimiter: string
}

/** The first line that names the required columns, and the delimiter with which it names the most. */
const findHeader = (text: string, layout: Layout): Header => {
  const namesOf = namer(layout)
  const show = (columns: ReadonlyArray<string>): string =>
    columns.map((column) => layout.columns[column]![0]).join(", ")
  let closest = layout.required[0]!
  let offset = 0
  for (const [index, line] of text.split("\n", headerWithin).entries()) {
    const [best] = delimiters
      .map((delimiter) => ({
        delimiter,
        names: namesOf(line.replaceAll('"', "").split(delimiter)).map(([column]) => column)
      }))
      .sort((a, b) => b.names.length - a.names.length)
    const absent = layout.required.map((set) => set.filter((column) => !best!.names.includes(column)))
    if (absent.some((columns) => columns.length === 0)) return { line: index + 1, offset, delimiter: best!.delimiter }
    if (absent[0]!.length < closest.length) closest = absent[0]!
    offset += line.length + 1
  }
  const wanted = layout.required.map(show).join(" or with ")
  throw new InputError({
    message: `the file neither starts as JSON nor has a header with ${wanted} (no ${show(closest)})`
  })
}

const reasons: Record<string, string> = {
  CSV_QUOTE_NOT_CLOSED: "a quote is never closed",
  CSV_MAX_RECORD_SIZE: "a row is longer than 10 MB; a quote may never be closed"
}

/** The records of each piece of text, with the line on which each starts. A quoted cell may span several. */
async function* records(
  pieces: AsyncIterable<string>,
  { delimiter, line, offset }: Header
): AsyncGenerator<Array<{ readonly line: number; readonly values: Array<string> }>> {
  const found: Array<{ readonly line: number; readonly values: Array<string> }> = []
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: 10_000_000,
    on_record: (values: Array<string>) => {
      found.push({ line, values })
      line += values.join("").split("\n").length
      return null
    }
  })
  const feed = (text: string | undefined): Promise<void> =>
    new Promise((resolve, reject) => {
      const done = (error?: Error | null): void => {
        if (!(error instanceof CsvError)) return error ? reject(error) : resolve()
        reject(new InputError({ message: `line ${line}: ${reasons[error.code] ?? "text follows a closing quote"}` }))
      }
      if (text === undefined) parser.end(done)
      else parser.write(text, done)
    })
  // The callbacks get the errors too.
  parser.on("error", () => undefined)
  for await (const text of pieces) {
    await feed(text.slice(offset))
    offset = 0
    yield found.splice(0)
  }
  await feed(undefined)
  yield found
}

/** The first of the pieces is `head`, which has the header. */
export async function* readCsv(
  head: string,
  pieces: AsyncIterable<string>,
  layout: Layout
): AsyncGenerator<Array<Row>> {
  const header = findHeader(head, layout)
  const notation = new Notation(layout.numeric, header.delimiter)
  let toRow: ReturnType<typeof rowMaker> | undefined
  let width = 0
  for await (const batch of records(pieces, header)) {
    const rows: Array<Row> = []
    for (const { line, values } of batch) {
      const place = `line ${line}`
      if (toRow === undefined) {
        toRow = rowMaker(namer(layout)(values), values, place)
        width = values.length
      } else if (values.slice(width).some((value) => value !== "")) {
        // An unquoted delimiter in a cell, as in 1,5, has pushed the later cells along.
        const reason = `has more cells than the header's ${width}; quote a cell that holds a delimiter`
        rows.push({ ...toRow(place, values), cells: new Unreadable(reason) })
      } else if (!/^\s*(```)?$/.test(values.join(""))) {
        // Neither blank, nor the end of a block that was copied from Markdown.
        rows.push(toRow(place, values))
      }
    }
    yield notation.rewrite(rows)
  }
  yield notation.flush()
}
