import type { Row } from "../../model.js"

/** How much may wait for a later row to show the notation. Few wide rows can fill the heap as well as many narrow ones. */
const limits = { rows: 10_000, cells: 5_000_000, characters: 100_000_000 }

const lengthOf = ({ raw }: Row): number => raw.reduce((length, cell) => length + cell.length, 0)

/** The first row that has a doubt, and all the rows after it. */
export class HeldRows {
  private readonly rows: Array<Row> = []
  private cells = 0
  private characters = 0

  get isEmpty(): boolean {
    return this.rows.length === 0
  }

  get isFull(): boolean {
    return this.rows.length >= limits.rows || this.cells >= limits.cells || this.characters >= limits.characters
  }

  add(row: Row): void {
    this.rows.push(row)
    this.cells += row.raw.length
    this.characters += lengthOf(row)
  }

  /** Takes out the rows before this one, or all of them if there is none. */
  takeBefore(waiting: Row | undefined): Array<Row> {
    const taken = this.rows.splice(0, waiting === undefined ? Infinity : this.rows.indexOf(waiting))
    for (const row of taken) {
      this.cells -= row.raw.length
      this.characters -= lengthOf(row)
    }
    return taken
  }
}
