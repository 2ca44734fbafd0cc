import { CsvError } from "../model.js"
import { maxRowLength } from "./syntax.js"

export const errorAt = (kind: CsvError["kind"], line: number, reason: string): CsvError =>
  new CsvError({ kind, line, message: `line ${line}: ${reason}` })

export const rowTooLong = (line: number): CsvError =>
  errorAt("RowTooLong", line, `a row is longer than ${maxRowLength} characters; a quote may never be closed`)
