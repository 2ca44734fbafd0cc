import type { Row } from "../model.js"

/**
 * The line of each row by its index, for the message about a duplicate. Most rows are on the line after the one before,
 * so only those that are not take any memory.
 */
export class LineIndex {
  private count = 0
  private expectedLine = -1
  /** The rows from which on the lines are consecutive again, and their lines. */
  private readonly indexes: Array<number> = []
  private readonly lines: Array<number> = []

  readonly note = (row: Row): Row => {
    if (row.line !== this.expectedLine) {
      this.indexes.push(this.count)
      this.lines.push(row.line)
    }
    this.count++
    this.expectedLine = row.line + 1
    return row
  }

  lineOf(index: number): number {
    let low = 0
    let high = this.indexes.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.indexes[middle]! <= index) low = middle
      else high = middle - 1
    }
    return this.lines[low]! + index - this.indexes[low]!
  }
}
