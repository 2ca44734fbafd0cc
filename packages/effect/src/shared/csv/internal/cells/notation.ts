/** Learns from the cells of a file which of two notations it has, for numbers or for dates. */

import { preview } from "../../../internal/text.js"
import type { CsvError, Notice } from "../../model.js"
import { errorOf, noticeOf } from "../errors.js"
import { type DateOrder, readDate } from "./dates.js"
import type { CellFormat } from "./format.js"
import { type DecimalMark, readNumber } from "./numbers.js"

export interface Example {
  readonly text: string
  readonly line: number
}

export const cite = ({ line, text }: Example): string => `${preview(text)} on line ${line}`

/** In the place of the value of a cell that can be read in both ways. */
export const inDoubt: unique symbol = /* @__PURE__ */ Symbol()

interface Subject<Choice> {
  readonly noun: string
  readonly option: "decimal" | "dates"
  readonly choices: readonly [Choice, Choice]
  readonly conflict: string
  readonly read: (text: string, choice: Choice, format: CellFormat) => string | undefined
}

export const numbers: Subject<DecimalMark> = {
  noun: "number",
  option: "decimal",
  choices: [".", ","],
  conflict: "the numbers mix decimal marks",
  read: readNumber
}

export const dates: Subject<DateOrder> = {
  noun: "date",
  option: "dates",
  choices: ["dmy", "mdy"],
  conflict: "the dates mix the orders of day and month",
  read: readDate
}

export class Notation<Choice> {
  /** The cell that has shown the choice. There is none if the user has given it. */
  private proof: Example | undefined = undefined
  /** It is so once a second cell has shown the choice. One alone may be a slip of the hand. */
  private isCertain: boolean
  /** The first cell that could be read in both ways. */
  private doubtful: Example | undefined = undefined

  /** `unlikely` is a choice that one cell alone cannot make for others. */
  constructor(
    private readonly subject: Subject<Choice>,
    private choice: Choice | undefined,
    private readonly unlikely?: Choice
  ) {
    this.isCertain = choice !== undefined
  }

  /** Whether a cell that has two readings can be read. */
  get isKnown(): boolean {
    return this.isCertain || (this.choice !== undefined && this.choice !== this.unlikely)
  }

  /** The choice, once no further cell can add to what is known of it. */
  get certainChoice(): Choice | undefined {
    return this.isCertain ? this.choice : undefined
  }

  /**
   * A cell in the one form that the subject has, or `undefined` if it is none. A cell against the choice is also none if
   * the user has made that choice. If the file has, this throws, because the rows before may have been misread.
   */
  read(text: string, line: number, format: CellFormat): string | undefined | typeof inDoubt {
    const { choices, conflict, read } = this.subject
    if (this.isCertain) {
      const value = read(text, this.choice!, format)
      if (value !== undefined || this.proof === undefined) return value
    }
    const first = read(text, choices[0], format)
    const second = read(text, choices[1], format)
    if (first === second) return first
    if (first !== undefined && second !== undefined) {
      this.doubtful ??= { text, line }
      if (!this.isKnown) return inDoubt
      return this.choice === choices[0] ? first : second
    }
    const shown = choices[first === undefined ? 1 : 0]
    if (this.proof === undefined) {
      this.choice = shown
      this.proof = { text, line }
    } else if (shown === this.choice) {
      this.isCertain = true
    } else {
      throw this.error(line, `${conflict}: ${cite(this.proof)} and ${cite({ text, line })}`)
    }
    return first ?? second
  }

  /** Takes a choice that no cell has shown. */
  assume(choice: Choice, example: Example): void {
    this.choice = choice
    this.proof = example
    this.isCertain = true
  }

  /** What the user is to be told at the end of the file, if one cell alone has decided for others. */
  guess(): Notice | undefined {
    const { doubtful, proof } = this
    if (this.isCertain || !this.isKnown || proof === undefined || doubtful === undefined) return undefined
    const { noun, option } = this.subject
    const reason = `only ${cite(proof)} shows how to read the ${noun} ${cite(doubtful)}, which is a guess`
    return noticeOf(option, doubtful.line, reason, `if it is wrong, set the option ${option}`)
  }

  /** What the user is to be asked, if a cell so far has two readings and none has shown the choice. */
  question(): Notice | undefined {
    const { doubtful } = this
    if (this.isKnown || doubtful === undefined) return undefined
    return noticeOf(this.subject.option, doubtful.line, this.ambiguity(doubtful), this.advice())
  }

  doubtAbout(example: Example): CsvError {
    return this.error(example.line, this.ambiguity(example))
  }

  private ambiguity(example: Example): string {
    const hint = this.proof === undefined ? "" : `, and ${cite(this.proof)} alone is too little to go by`
    return `the ${this.subject.noun} ${cite(example)} is ambiguous${hint}`
  }

  private advice(): string {
    const { choices, option } = this.subject
    return `set the option ${option} to ${choices.map(preview).join(" or ")}`
  }

  private error(line: number, reason: string): CsvError {
    return errorOf({ kind: "Notation", reason, option: this.subject.option, advice: this.advice() }, line)
  }
}
