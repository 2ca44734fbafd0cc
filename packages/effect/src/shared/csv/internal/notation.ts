/** Learns from the cells of a file which of two notations it has, for numbers or for dates. */

import { preview } from "../../internal/text.js"
import { CsvError } from "../model.js"
import { type DateOrder, readDate } from "./dates.js"
import { type DecimalMark, readNumber } from "./numbers.js"

export interface Example {
  readonly text: string
  readonly line: number
}

const quote = ({ line, text }: Example): string => `${preview(text)} on line ${line}`

/** In the place of the value of a cell that can be read in both ways. */
export const inDoubt: unique symbol = /* @__PURE__ */ Symbol()

interface Subject<Choice> {
  readonly noun: string
  readonly option: string
  readonly choices: readonly [Choice, Choice]
  readonly conflict: string
  readonly read: (text: string, choice: Choice) => string | undefined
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

  constructor(
    private readonly subject: Subject<Choice>,
    public choice: Choice | undefined
  ) {}

  /**
   * A cell in the one form that the subject has, or `undefined` if it is none. A cell against the choice is also none if
   * the user has made that choice. If the file has, this throws, because the rows before may have been misread.
   */
  read(text: string, line: number): string | undefined | typeof inDoubt {
    const { choices, conflict, read } = this.subject
    if (this.choice !== undefined) {
      const value = read(text, this.choice)
      if (value !== undefined || this.proof === undefined) return value
      if (choices.every((choice) => read(text, choice) === undefined)) return undefined
      throw this.error(line, `${conflict}: ${quote(this.proof)} and ${quote({ text, line })}`)
    }
    const first = read(text, choices[0])
    const second = read(text, choices[1])
    if (first === second) return first
    if (first !== undefined && second !== undefined) return inDoubt
    this.choose(choices[first === undefined ? 1 : 0], { text, line })
    return first ?? second
  }

  choose(choice: Choice, proof: Example): void {
    this.choice = choice
    this.proof = proof
  }

  doubtAbout(example: Example): CsvError {
    return this.error(example.line, `the ${this.subject.noun} ${quote(example)} is ambiguous`)
  }

  private error(line: number, reason: string): CsvError {
    const { choices, option } = this.subject
    const message = `${reason}; set the option ${option} to ${choices.map(preview).join(" or ")}`
    return new CsvError({ kind: "Notation", line, message })
  }
}
