/** Knows a row of totals when it comes, by keeping the sum of each column so far. */

import type { Row } from "../../model.js"
import type { Field } from "../cells/fields.js"
import { anyFormat, type CellFormat, isBlank, textOf } from "../cells/format.js"
import { type DecimalMark, readNumber } from "../cells/numbers.js"
import { readPlainNumber } from "../cells/plainNumbers.js"
import { isTotalLabel } from "./totalLabels.js"

/** Adding in another order than the file's author did gives an error of far less than this, relative to what is added. */
const roundingError = 1e-12

/** The sum of a column, if the file has one of the two decimal marks. */
class Sum {
  /** The number in the row at hand, or `NaN` if it has none. */
  current = NaN
  private total = 0
  private beforeSection = 0
  private magnitude = 0

  /** Whether it has had anything but zeros. */
  get isFed(): boolean {
    return this.magnitude > 0
  }

  /** Whether the number at hand is the sum of all the rows above, or of those since the last total or header. */
  get isMet(): boolean {
    const tolerance = this.magnitude * roundingError
    const difference = this.total - this.current
    return Math.abs(difference) <= tolerance || Math.abs(difference - this.beforeSection) <= tolerance
  }

  add(): void {
    if (Number.isNaN(this.current)) return
    this.total += this.current
    this.magnitude += Math.abs(this.current)
  }

  startSection(): void {
    this.beforeSection = this.total
  }
}

/** The prepared text of each cell of a row that has two readings, if it has any. */
type TextsInDoubt = ReadonlyMap<Field, string> | undefined

/** It is summed for both decimal marks, so that no row has to wait until the file has shown its own. */
class Column {
  readonly withPoint = new Sum()
  readonly withComma = new Sum()
  /** What the first filled cell was, in a column that has no `field`. One of text is not looked at any more. */
  private holds: "numbers" | "text" | undefined = undefined

  /** It has a `field` if the options call it a number. */
  constructor(
    readonly position: number,
    private readonly field: Field | undefined
  ) {}

  get hasNumber(): boolean {
    return !Number.isNaN(this.withPoint.current) || !Number.isNaN(this.withComma.current)
  }

  get holdsText(): boolean {
    return this.holds === "text"
  }

  read({ cells, raw }: Row, inDoubt: TextsInDoubt): void {
    const { field } = this
    if (field === undefined) return this.readUntyped(raw[this.position]!)
    const value = cells[field.key]
    if (typeof value === "number") this.set(value, value)
    else this.readText(inDoubt?.get(field) ?? "", field.format)
  }

  add(): void {
    this.withPoint.add()
    this.withComma.add()
  }

  private readUntyped(cell: string): void {
    const withPoint = readPlainNumber(cell, ".")
    const withComma = readPlainNumber(cell, ",")
    if (withPoint === undefined && withComma === undefined) this.readText(textOf(cell), anyFormat)
    else this.set(withPoint ?? NaN, withComma ?? NaN)
    if (this.holds === undefined && !isBlank(cell)) this.holds = this.hasNumber ? "numbers" : "text"
  }

  private readText(text: string, format: CellFormat): void {
    if (text === "") return this.set(NaN, NaN)
    const numberWith = (mark: DecimalMark): number => Number(readNumber(text.trim(), mark, format))
    this.set(numberWith("."), numberWith(","))
  }

  private set(withPoint: number, withComma: number): void {
    this.withPoint.current = withPoint
    this.withComma.current = withComma
  }
}

export class Totals {
  /** In the order of the file. */
  private columns: Array<Column>
  /** If the options name no column of numbers, any column of the file may be one. */
  private readonly isUntyped: boolean
  /** The width of the widest row so far, if so. */
  private widest = 0

  constructor(fields: ReadonlyArray<Field>) {
    const numbers = fields.filter(({ format }) => format.type === "number").sort((a, b) => a.position - b.position)
    this.columns = numbers.map((field) => new Column(field.position, field))
    this.isUntyped = numbers.length === 0
  }

  /** Gives whether this is a row of totals. If it is not, it is added to the sums. */
  take(row: Row, inDoubt: TextsInDoubt): boolean {
    const { columns } = this
    const count = this.countWithin(row.raw.length)
    let hasText = false
    for (let i = 0; i < count; i++) {
      columns[i]!.read(row, inDoubt)
      hasText ||= columns[i]!.holdsText
    }
    const isTotals = this.hasOnlySums(count) && row.raw.some(isTotalLabel)
    if (isTotals) this.startSection()
    else for (let i = 0; i < count; i++) columns[i]!.add()
    if (hasText) this.columns = columns.filter(({ holdsText }) => !holdsText)
    return isTotals
  }

  /** A subtotal sums the rows from here on. */
  startSection(): void {
    for (const { withComma, withPoint } of this.columns) {
      withPoint.startSection()
      withComma.startSection()
    }
  }

  /** How many of the columns a row of this width reaches. */
  private countWithin(width: number): number {
    const { columns } = this
    while (this.isUntyped && this.widest < width) columns.push(new Column(this.widest++, undefined))
    let count = 0
    while (count < columns.length && columns[count]!.position < width) count++
    return count
  }

  /** Whether each number of the row at hand is a sum, and one of them is the sum of something. */
  private hasOnlySums(count: number): boolean {
    let hasSum = false
    for (let i = 0; i < count; i++) {
      const { hasNumber, withComma, withPoint } = this.columns[i]!
      if (!hasNumber) continue
      if (!withPoint.isMet && !withComma.isMet) return false
      hasSum ||= (withPoint.isMet && withPoint.isFed) || (withComma.isMet && withComma.isFed)
    }
    return hasSum
  }
}
