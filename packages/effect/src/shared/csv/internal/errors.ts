import { CsvError } from "../model.js"

export const errorAt = (kind: CsvError["kind"], line: number, reason: string): CsvError =>
  new CsvError({ kind, line, message: `line ${line}: ${reason}` })

/** A fault that is found before the text is split, and so before its line is known. The reader adds that. */
export class TextFault extends Error {
  constructor(
    readonly kind: CsvError["kind"],
    reason: string
  ) {
    super(reason)
  }
}
