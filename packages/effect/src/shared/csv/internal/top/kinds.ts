/** What a cell looks like, whatever its column is for. Headings are mostly words, and rows often are not. */

import { readDate } from "../cells/dates.js"
import { anyFormat } from "../cells/format.js"
import { narrow } from "../cells/fullWidth.js"
import { readNumber } from "../cells/numbers.js"
import { readTime } from "../cells/times.js"

/** A year is apart from other numbers, since years often head columns. */
export type Kind = "blank" | "text" | "year" | "number" | "date" | "address"

/** The first columns show as much as all of them would. */
export const maxColumns = 100

export const kindOf = (cell: string | undefined): Kind => {
  const text = narrow(cell?.trim() ?? "")
  if (text === "") return "blank"
  if (!/[\d@:]/.test(text)) return "text"
  if (/^(?:19|20)\d\d$/.test(text)) return "year"
  if (readNumber(text, ".", anyFormat) ?? readNumber(text, ",", anyFormat)) return "number"
  if (readDate(text, "dmy", anyFormat) ?? readDate(text, "mdy", anyFormat) ?? readTime(text)) return "date"
  return /^(?:https?:\/\/|[\w.+-]+@[\w-]+\.)/.test(text) ? "address" : "text"
}

/** Whether a line has a cell that would hardly be a heading. */
export const hasValue = (kinds: ReadonlyArray<Kind>): boolean =>
  kinds.some((kind) => kind === "number" || kind === "date" || kind === "address")

/** Whether a line has a word over a column in which the rows have only numbers, dates or addresses. */
export const namesColumn = (line: ReadonlyArray<Kind>, rows: ReadonlyArray<ReadonlyArray<Kind>>): boolean =>
  line.some((top, position) => {
    const below = rows.map((row) => row[position] ?? "blank").filter((kind) => kind !== "blank")
    return top === "text" && below.length > 0 && !below.includes("text")
  })

export const kindsOf = (cells: ReadonlyArray<string>): Array<Kind> => cells.slice(0, maxColumns).map(kindOf)
