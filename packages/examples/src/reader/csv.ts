/** Reads a CSV file with `Csv`, into the same rows as the JSON readers give. */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Either, Option, Stream } from "effect"
import { InputError, note } from "../shared/cli.js"
import { type Layout, type Row, underHeadings, Unreadable } from "./columns.js"

/** `Csv` names its options, and the user of a program has its flags. */
const forUser = (message: string): string =>
  message
    .replace("set the option encoding", "use --encoding")
    .replace(/; if that is several headings, set the option delimiter|, or set the option delimiter/, "")
    .replace(
      /(ambiguous); set the option decimal.*/,
      "$1; write it with no thousands separator, or with a fourth decimal"
    )
    .replace(/; set the option decimal.*/, "")

/**
 * The key of a column in `cells`. A key is also a heading that matches, so it has to be the one that the user named. The
 * numbers get an underscore, which does not count in a heading, if another column has their heading as text.
 */
const keyOf = ({ columns, numeric }: Layout, column: string): string => {
  const heading = columns[column]![0]!
  const isShared = Object.entries(columns).some(([other, [first]]) => other !== column && first === heading)
  return column === numeric && isShared ? `${heading}_` : heading
}

const columnsOf = (layout: Layout, required: ReadonlyArray<string>): Csv.Columns => {
  const requiredKeys = required.map((column) => keyOf(layout, column))
  const entries = Object.entries(layout.columns).map(([column, [, ...headings]]): [string, Csv.Column] => {
    const key = keyOf(layout, column)
    return [
      key,
      { type: column === layout.numeric ? "number" : "text", headings, optional: !requiredKeys.includes(key) }
    ]
  })
  return Object.fromEntries(entries)
}

/** Text has one spelling of each accent, and one kind of line end. */
const evenOut = (cell: unknown): unknown =>
  typeof cell === "string" ? cell.replace(/\r\n?/g, "\n").trim().normalize() : cell

/** A number is written as JSON has it, since the file of rejects does not show which decimal mark the original used. */
const originalOf = ({ cells, header, raw }: Csv.Row): unknown => {
  const values = raw.map((cell) => cell.trim())
  for (const { key, position } of header.columns) {
    if (typeof cells[key] === "number") values[position] = String(cells[key])
  }
  return underHeadings(header.headings, values)
}

const rowMaker = (layout: Layout): ((source: Csv.Row) => Row) => {
  const keys = Object.keys(layout.columns).map((column) => [column, keyOf(layout, column)] as const)
  let columns: Array<string> | undefined
  return (source) => {
    columns ??= keys.flatMap(([column, key]) =>
      source.header.columns.some((found) => found.key === key) ? [column] : []
    )
    const cells: Record<string, unknown> = {}
    for (const [column, key] of keys) {
      if (Object.hasOwn(source.cells, key)) cells[column] = evenOut(source.cells[key])
    }
    const overflow = source.issues.find(({ path }) => path.length === 0)
    return {
      place: `line ${source.line}`,
      cells: overflow === undefined ? cells : new Unreadable(forUser(overflow.message)),
      columns,
      original: () => originalOf(source),
      csv: source
    }
  }
}

/** `head` is the start of `source`. It is read first, to see which of the layout's sets of columns the header has. */
export const readCsv = (
  head: string,
  source: Csv.Source<InputError>,
  layout: Layout,
  encoding: string | undefined
): Stream.Stream<Row, InputError> => {
  const fits = (columns: Csv.Columns): Effect.Effect<boolean> =>
    Effect.map(
      Effect.either(Stream.runHead(Csv.read({ columns })(head))),
      (first) => Either.isRight(first) || first.left.kind !== "Header"
    )
  const onGuess = (message: string): void => {
    if (message.includes("Windows-1252")) note(forUser(message))
  }
  const candidates = layout.required.map((required) => columnsOf(layout, required))
  const rows = Effect.map(Effect.findFirst(candidates, fits), (fitting) => {
    const columns = Option.getOrElse(fitting, () => candidates[0]!)
    return Csv.read({ columns, encoding, onGuess })(source)
  })
  return Stream.unwrap(rows).pipe(
    Stream.mapError(({ message }) => new InputError({ message: forUser(message) })),
    Stream.map(rowMaker(layout))
  )
}
