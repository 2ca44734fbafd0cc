import { InputError } from "../shared/cli.js"

type Mark = "." | ","
type Row = Record<string, unknown>

const notations: Record<Mark, RegExp> = {
  ".": /^[+-]?(\d*|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^[+-]?(\d*|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i
}

/** The text in JavaScript's notation, if it is a number with this decimal mark. */
const read = (text: string, mark: Mark): string | undefined =>
  notations[mark].test(text) ? text.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "").replace(",", ".") : undefined

/**
 * Rewrites the sizes with a decimal point and no thousands separators. `1,234` can be read both ways, so the other
 * sizes must show which mark the file uses. Only a point in a comma-separated file needs no such proof.
 */
export const normaliseSizes = (rows: Array<Row>, lines: ReadonlyArray<number>, delimiter: string): Array<Row> => {
  const sizes = rows.map((row) => (typeof row["size"] === "string" ? row["size"].replace("−", "-") : ""))
  const proofOf = (mark: Mark, other: Mark): number =>
    sizes.findIndex((size) => read(size, mark) !== undefined && read(size, other) === undefined)
  const quote = (index: number): string => `"${sizes[index]!}" on line ${lines[index]!}`

  const [point, comma] = [proofOf(".", ","), proofOf(",", ".")]
  if (point >= 0 && comma >= 0) {
    throw new InputError({ message: `the sizes mix decimal marks: ${quote(point)} and ${quote(comma)}` })
  }
  if (point < 0 && comma < 0) {
    const unclear = sizes.findIndex(
      (size) => read(size, ".") !== read(size, ",") && (delimiter !== "," || size.includes(","))
    )
    if (unclear >= 0) {
      const advice = "write it with no thousands separator, or with a fourth decimal"
      throw new InputError({ message: `the size ${quote(unclear)} is ambiguous; ${advice}` })
    }
  }
  const mark = comma >= 0 ? "," : "."
  return rows.map((row, i) => (sizes[i] === "" ? row : { ...row, size: read(sizes[i]!, mark) ?? row["size"] }))
}
