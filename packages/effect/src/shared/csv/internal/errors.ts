/** Errors and notices. Each has its parts as fields, and a message that is made of those. */

import { CsvError, type Notice } from "../model.js"

export interface Fault extends Pick<CsvError, "kind" | "missing" | "option"> {
  readonly reason: string
  /** What the message says after the reason. */
  readonly advice?: string | undefined
}

export const messageOf = ({ advice, reason }: Fault): string => (advice === undefined ? reason : `${reason}; ${advice}`)

const fieldsOf = ({ advice: _advice, ...fields }: Fault): Omit<Fault, "advice"> => fields

/** For a fault that has no line, or whose reason names it. */
export const errorOf = (fault: Fault, line?: number): CsvError =>
  new CsvError({ ...fieldsOf(fault), ...(line !== undefined && { line }), message: messageOf(fault) })

export const errorAt = (line: number, fault: Fault): CsvError =>
  new CsvError({ ...fieldsOf(fault), line, message: `line ${line}: ${messageOf(fault)}` })

/** A fault that is found before the text is split, and so before its line is known. The reader adds that. */
export class TextFault extends Error {
  constructor(readonly fault: Fault) {
    super(fault.reason)
  }
}

/** Two ways to read a file, of which the wrong one loses a row or changes a value. Its reason names its line. */
export interface Doubt extends Fault {
  readonly option: Notice["option"]
  readonly line: number
  readonly advice: string
}

export type Tell = (notice: Notice) => void

export const noticeOf = (option: Notice["option"], line: number, reason: string, advice: string): Notice => ({
  option,
  line,
  reason,
  message: `${reason}; ${advice}`
})
