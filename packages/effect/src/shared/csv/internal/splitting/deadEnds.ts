/**
 * The line ends that broken records have passed. A record that passes one of them in the same state would go on just as the
 * broken one did, so it can be given up at once. Otherwise a file in which every line opens a quote would take quadratic time.
 */

/** A line end is passed inside a quote, or else after an escape character. */
const inQuote = 1
const outsideQuote = 2

export class DeadEnds {
  private firstLine = 0
  /** For each line from `firstLine` on, the states in which its end has been passed. */
  private states = new Uint8Array()

  has(line: number, isQuoted: boolean): boolean {
    return ((this.states[line - this.firstLine] ?? 0) & (isQuoted ? inQuote : outsideQuote)) !== 0
  }

  /** Notes a broken record from line `first` to line `last`, and forgets the lines before it. `unquoted` is ascending. */
  add(first: number, last: number, unquoted: ReadonlyArray<number>): void {
    const kept = first < this.firstLine ? new Uint8Array() : this.states.subarray(first - this.firstLine)
    this.firstLine = first
    this.states = kept.length >= last - first ? kept : new Uint8Array(last - first)
    if (this.states !== kept) this.states.set(kept)
    let next = 0
    for (let line = first; line < last; line++) {
      const isUnquoted = unquoted[next] === line
      if (isUnquoted) next++
      this.states[line - first]! |= isUnquoted ? outsideQuote : inQuote
    }
  }
}
