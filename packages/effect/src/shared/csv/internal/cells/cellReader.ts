/** Gives the cells of one file their types. */

import type { Notice, Options } from "../../model.js"
import { noticeOf, type Tell } from "../errors.js"
import { type DateOrder, readDate, whyNoDate } from "./dates.js"
import { type CellFormat, isBareText } from "./format.js"
import { narrow } from "./fullWidth.js"
import { cite, dates, type Example, inDoubt, Notation, numbers } from "./notation.js"
import { type DecimalMark, isHeldExactly, markOf, readNumber, whyNoNumber } from "./numbers.js"
import { readPlainDate } from "./plainDates.js"
import { readPlainNumber } from "./plainNumbers.js"

/** Why a cell is not of its type. */
export class Mismatch {
  constructor(readonly reason: string) {}
}

export type CellValue = string | number | boolean | Mismatch | typeof inDoubt

/** A notation that is known. */
export type Choices = Pick<Options, "decimal" | "dates">

const booleans = /* @__PURE__ */ new Map([
  ...["true", "yes", "1", "t", "y"].map((word) => [word, true] as const),
  ...["false", "no", "0", "f", "n"].map((word) => [word, false] as const)
])

const readBoolean = (text: string): boolean | Mismatch =>
  booleans.get(narrow(text).toLowerCase()) ?? new Mismatch("is not true, false, yes, no, 1 or 0")

export class CellReader {
  private readonly numbers: Notation<DecimalMark>
  private readonly dates: Notation<DateOrder>
  private firstDoubtfulComma: Example | undefined = undefined

  constructor(
    private readonly given: Choices,
    private readonly delimiter: string,
    private readonly tell: Tell
  ) {
    // Programs that write semicolons mostly write a decimal comma, so one decimal point there may well be a slip.
    this.numbers = new Notation(numbers, given.decimal, delimiter === ";" ? "." : undefined)
    this.dates = new Notation(dates, given.dates)
  }

  /** A short cut for the cells that most files have. It gives what `read` would, or else `undefined`. */
  readPlain(cell: string, { hasTime, type }: CellFormat): string | number | boolean | undefined {
    if (type === "text") return isBareText(cell) ? cell : undefined
    if (type === "number") return readPlainNumber(cell, this.numbers.certainChoice)
    return type === "date" ? readPlainDate(cell, this.dates.certainChoice, hasTime) : booleans.get(cell.toLowerCase())
  }

  /** `own` is the notation of this cell alone, which a file of rejects may state. */
  read(text: string, line: number, format: CellFormat, own: Choices | undefined): CellValue {
    switch (format.type) {
      case "text":
        return text
      case "number":
        return this.readNumber(text.trim(), line, format, own?.decimal)
      case "date":
        return this.readDate(text.trim(), line, format, own?.dates)
      case "boolean":
        return readBoolean(text.trim())
    }
  }

  /** Whether a cell that was in doubt can be read now. */
  knowsNotation({ type }: CellFormat): boolean {
    return (type === "number" ? this.numbers : this.dates).isKnown
  }

  /**
   * Settles the doubt about a cell that can wait no longer, or throws. Only a point in a comma-separated file needs no
   * proof, since programs that write a decimal comma use semicolons.
   */
  settle(doubt: Example, { type }: CellFormat): void {
    if (type === "date") throw this.dates.doubtAbout(doubt)
    if (this.delimiter !== ",") throw this.numbers.doubtAbout(doubt)
    if (this.firstDoubtfulComma !== undefined) throw this.numbers.doubtAbout(this.firstDoubtfulComma)
    this.numbers.assume(".", doubt)
    const reason = `the point in ${cite(doubt)} is taken as decimal, which is a guess`
    this.tell(noticeOf("decimal", doubt.line, reason, "if it is not, set the option decimal"))
  }

  end(): void {
    for (const guess of [this.numbers.guess(), this.dates.guess()]) {
      if (guess !== undefined) this.tell(guess)
    }
  }

  /** One notice for each notation that the cells so far have left open. */
  questions(): Array<Notice> {
    return [this.numbers.question(), this.dates.question()].filter((question) => question !== undefined)
  }

  private readNumber(text: string, line: number, format: CellFormat, own: DecimalMark | undefined): CellValue {
    const written = own === undefined ? this.numbers.read(text, line, format) : readNumber(text, own, format)
    if (written === undefined) return new Mismatch(whyNoNumber(text, own ?? this.given.decimal, format))
    if (written === inDoubt) {
      if (text.includes(",")) this.firstDoubtfulComma ??= { text, line }
      return inDoubt
    }
    const value = Number(written)
    return isHeldExactly(written, value) ? value : new Mismatch("is too large for a number to hold exactly")
  }

  private readDate(text: string, line: number, format: CellFormat, own: DateOrder | undefined): CellValue {
    const date = own === undefined ? this.dates.read(text, line, format) : readDate(text, own, format)
    return date ?? new Mismatch(whyNoDate(text, own ?? this.given.dates, format))
  }
}

/** The notation in which a text has given this value, if the other would not give the same. */
export const choiceFor = (text: string, value: unknown, format: CellFormat): Choices | undefined => {
  if (format.type === "number" && readNumber(text, ".", format) !== readNumber(text, ",", format)) {
    return { decimal: markOf(text, value as number, format) }
  }
  if (format.type === "date" && readDate(text, "dmy", format) !== readDate(text, "mdy", format)) {
    return { dates: readDate(text, "dmy", format) === value ? "dmy" : "mdy" }
  }
  return undefined
}
