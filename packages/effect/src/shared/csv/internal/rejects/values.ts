/**
 * Writes a number or date so that it has one reading, since the rows that showed the file's notation may not be among the
 * rejects.
 */

import type { CellFormat } from "../cells/format.js"
import { writeNumber } from "../cells/numbers.js"
import { guard, guardValue } from "./guards.js"

/** A spreadsheet saves 0.0 as 0, so it is the value that must not count as empty, and not only its text. */
const guardNumber = (written: string, value: number, empty: ReadonlyArray<string>): string => {
  if (!empty.some((text) => text !== "" && Number(text.replace(",", ".")) === value)) return guardValue(written)
  let padded = written
  do padded = padded.replace(/\d/, "0$&")
  while (empty.includes(padded))
  return guard(padded)
}

const guardDate = (date: string, empty: ReadonlyArray<string>): string | undefined => {
  if (!empty.includes(date)) return guardValue(date)
  const others = ["/", "."].map((mark) => date.replace("-", mark).replace("-", mark))
  const other = others.find((text) => !empty.includes(text))
  return other && guard(other)
}

/**
 * `text` is what `value` was read from. A value that would then be among the `empty` cells is spelt in another way. This
 * gives nothing if the cell has to stay as it is.
 */
export const writeValue = (
  text: string,
  value: unknown,
  format: CellFormat,
  empty: ReadonlyArray<string>
): string | undefined => {
  if (format.type === "date") return guardDate(value as string, empty)
  if (format.type !== "number") return text
  const written = writeNumber(text, value as number, format)
  return written && guardNumber(written, value as number, empty)
}
