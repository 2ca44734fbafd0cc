import type { Row } from "../../model.js"

/**
 * How much may wait for a later row to show the notation. Few wide rows can fill the heap as well as many narrow ones. A
 * cell that has an issue or a doubt takes far more memory than another.
 */
const limits = { rows: 10_000, cells: 5_000_000, characters: 100_000_000, faultyCells: 250_000 }

interface Held {
  readonly row: Row
  readonly cells: number
  readonly characters: number
  readonly faultyCells: number
}

/** The first row that has a doubt, and all the rows after it. */
export class HeldRows {
  private readonly rows: Array<Held> = []
  private cells = 0
  private characters = 0
  private faultyCells = 0

  /** Every row may have this many `cells`, however short its line is. */
  constructor(private readonly wantedCells: number) {}

  get isEmpty(): boolean {
    return this.rows.length === 0
  }

  get isFull(): boolean {
    return (
      this.rows.length >= limits.rows ||
      this.cells >= limits.cells ||
      this.characters >= limits.characters ||
      this.faultyCells >= limits.faultyCells
    )
  }

  add(row: Row, doubts: number): void {
    const held = {
      row,
      cells: Math.max(row.raw.length, this.wantedCells),
      characters: row.raw.reduce((length, cell) => length + cell.length, 0),
      faultyCells: row.issues.length + doubts
    }
    this.rows.push(held)
    this.count(held, 1)
  }

  /** Takes out the rows before this one, or all of them if there is none. */
  takeBefore(waiting: Row | undefined): Array<Row> {
    const count = waiting === undefined ? Infinity : this.rows.findIndex(({ row }) => row === waiting)
    const taken = this.rows.splice(0, count)
    for (const held of taken) this.count(held, -1)
    return taken.map(({ row }) => row)
  }

  private count({ cells, characters, faultyCells }: Held, sign: 1 | -1): void {
    this.cells += sign * cells
    this.characters += sign * characters
    this.faultyCells += sign * faultyCells
  }
}
