import { CsvError, parse } from "csv-parse/sync"
import { InputError } from "../shared/cli.js"
import { normaliseSizes } from "./numbers.js"
import { columnOf, rowMaker, type Source } from "./source.js"

const delimiters = [",", ";", "\t", "|"]
const required = ["id", "parent", "name"]

/** The first line that names the required columns, and the delimiter with which it does. A title may stand above it. */
const findHeader = (text: string): { readonly index: number; readonly offset: number; readonly delimiter: string } => {
  let closest = required
  let offset = 0
  for (const [index, line] of text.split("\n", 100).entries()) {
    for (const delimiter of delimiters) {
      const columns = line.split(delimiter).map((cell) => columnOf(cell.replaceAll('"', "")))
      const absent = required.filter((column) => !columns.includes(column))
      if (absent.length === 0) return { index, offset, delimiter }
      if (absent.length < closest.length) closest = absent
    }
    offset += line.length + 1
  }
  throw new InputError({
    message: `the file neither starts as JSON nor has a header with id, parent and name (no ${closest.join(", ")})`
  })
}

interface Line {
  readonly line: number
  readonly cells: Array<string>
}

/** Records with the line on which each starts. A quoted cell may span several. */
const records = (text: string, delimiter: string, firstLine: number): Array<Line> => {
  const result: Array<Line> = []
  let line = firstLine
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (cells: Array<string>) => {
        result.push({ line, cells })
        line += cells.join("").split("\n").length
        return null
      }
    })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const reason = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : "text follows a closing quote"
    throw new InputError({ message: `line ${line}: ${reason}` })
  }
  return result
}

export const readCsv = (text: string): Source => {
  const { delimiter, index, offset } = findHeader(text)
  const [header, ...rest] = records(text.slice(offset), delimiter, index + 1) as [Line, ...Array<Line>]
  const body = rest.filter(({ cells }) => cells.some((cell) => cell.trim() !== ""))
  // An unquoted delimiter in a cell, as in 1,5, has pushed the later cells along.
  const width = header.cells.length
  const spilled = body.find(({ cells }) => cells.slice(width).some((cell) => cell !== ""))
  if (spilled !== undefined) {
    const message = `line ${spilled.line} has more cells than the header's ${width}; quote a cell that holds a delimiter`
    throw new InputError({ message })
  }
  const toRow = rowMaker(header.cells, `line ${header.line}`)
  const lines = body.map(({ line }) => line)
  return {
    rows: normaliseSizes(
      body.map(({ cells }) => toRow(cells)),
      lines,
      delimiter
    ),
    lines
  }
}
