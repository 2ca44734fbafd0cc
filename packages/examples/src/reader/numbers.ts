import { InputError } from "../shared/cli.js"
import type { Row } from "./columns.js"

type Mark = "." | ","

const notations: Record<Mark, RegExp> = {
  ".": /^[+-]?(\d*|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^[+-]?(\d*|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i
}

/** The text in JavaScript's notation, if it is a number with this decimal mark. */
const read = (text: string, mark: Mark): string | undefined =>
  notations[mark].test(text) ? text.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "").replace(",", ".") : undefined

/** How many rows may wait for the mark to show. */
const patience = 10_000

interface Example {
  readonly text: string
  readonly place: string
}

const quote = ({ place, text }: Example): string => `"${text}" on ${place}`

/**
 * Rewrites the numbers of a column with a decimal point and no thousands separators. `1,234` can be read both ways, so
 * such a row waits until another shows which mark the file uses. Only a point in a comma-separated file needs no proof.
 */
export class Notation {
  private proof: (Example & { readonly mark: Mark }) | undefined
  /** The numbers that can be read both ways, and all the rows from the first of them on. */
  private readonly unclear: Array<Example> = []
  private readonly held: Array<Row> = []

  constructor(
    private readonly column: string,
    private readonly delimiter: string
  ) {}

  /** The rows that need not wait any longer. */
  rewrite(rows: ReadonlyArray<Row>): Array<Row> {
    for (const row of rows) {
      this.held.push(row)
      const example = { text: this.textOf(row), place: row.place }
      const [point, comma] = [read(example.text, "."), read(example.text, ",")]
      if (point === comma) continue
      if (point === undefined || comma === undefined) this.prove(example, point === undefined ? "," : ".")
      else if (this.proof === undefined) this.unclear.push(example)
    }
    return this.proof === undefined && this.unclear.length > 0 && this.held.length < patience ? [] : this.flush()
  }

  /** All the rows that wait. */
  flush(): Array<Row> {
    if (this.proof === undefined && this.unclear.length > 0) {
      const doubtful = this.unclear.find(({ text }) => this.delimiter !== "," || text.includes(","))
      const advice = "write it with no thousands separator, or with a fourth decimal"
      if (doubtful !== undefined)
        throw new InputError({ message: `the number ${quote(doubtful)} is ambiguous; ${advice}` })
      this.prove(this.unclear[0]!, ".")
    }
    return this.held.splice(0).map((row) => {
      const number = read(this.textOf(row), this.proof?.mark ?? ".")
      return number ? { ...row, cells: { ...(row.cells as object), [this.column]: number } } : row
    })
  }

  private textOf({ cells }: Row): string {
    return ((cells as Record<string, string | undefined>)[this.column] ?? "").replace("−", "-")
  }

  private prove(example: Example, mark: Mark): void {
    this.proof ??= { ...example, mark }
    if (this.proof.mark === mark) return
    throw new InputError({ message: `the numbers mix decimal marks: ${quote(this.proof)} and ${quote(example)}` })
  }
}
