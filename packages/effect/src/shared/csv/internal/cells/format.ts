/** What the options say about the cells of one column, and the text that a cell is read from. */

import { preview } from "../../../internal/text.js"
import type { CellType } from "../../model.js"

export interface CellFormat {
  readonly type: CellType
  readonly isNullable: boolean
  /** The longest come first, so that `US$` is not taken for `$`. */
  readonly units: ReadonlyArray<string>
  readonly isAccounting: boolean
  readonly hasTime: boolean
  readonly firstYear: number | undefined
  readonly prepare: ((text: string) => string) | undefined
}

export const plainFormat = (type: CellType): CellFormat => ({
  type,
  isNullable: false,
  units: [],
  isAccounting: false,
  hasTime: false,
  firstYear: undefined,
  prepare: undefined
})

/** For a cell whose column is not known. It takes more than any one column would. */
export const anyFormat: CellFormat = {
  .../* @__PURE__ */ plainFormat("text"),
  units: ["$", "€", "£", "%"],
  hasTime: true,
  firstYear: 2000
}

/**
 * The spaces of any width, for a class in a pattern. `\p{Zs}` has the same, but needs the flag `u`, with which V8 overflows
 * its stack on a run of millions of characters.
 */
export const spaces = " \u00a0\u1680\u2000-\u200a\u202f\u205f\u3000"

/** These ranges have most letters of the world, and no kind of space. */
const isNoSpace = (code: number): boolean =>
  (code > 0x20 && code < 0xa0) || (code > 0xa0 && code < 0x1680) || (code > 0x3000 && code < 0xfeff)

export const isBlank = (cell: string): boolean => cell === "" || (!isNoSpace(cell.charCodeAt(0)) && cell.trim() === "")

/** Takes the spaces off both ends of a cell, and leaves its line ends unless it is blank. */
const trimSpaces = (cell: string): string => {
  const trimmed = cell.trim()
  if (trimmed.length === cell.length || trimmed === "") return trimmed
  const isSpace = (at: number): boolean => /[^\S\r\n]/.test(cell[at]!)
  let start = 0
  let end = cell.length
  while (isSpace(start)) start++
  while (isSpace(end - 1)) end--
  return cell.slice(start, end)
}

/** Programs write `="007"` so that a spreadsheet keeps the zeros. A formula that does more than that stays as it is. */
const unwrap = (text: string): string => {
  if (text.length < 3 || !text.endsWith('"')) return text
  const parts = text.slice(2, -1).split('""')
  return parts.some((part) => part.includes('"')) ? text : trimSpaces(parts.join('"'))
}

/** Whether a cell is sure to be its own text, with nothing to take off. */
export const isBareText = (cell: string): boolean =>
  cell.length > 0 && isNoSpace(cell.charCodeAt(0)) && isNoSpace(cell.charCodeAt(cell.length - 1)) && cell[0] !== "="

/** What a cell says, which is `""` if it is blank. */
export const textOf = (cell: string): string => {
  const text = trimSpaces(cell)
  return text[0] === "=" && text[1] === '"' ? unwrap(text) : text
}

/** The text of a cell that is not empty, after the user's `prepare`. */
export const prepared = (text: string, { prepare }: CellFormat): string => {
  if (prepare === undefined) return text
  const result: unknown = prepare(text)
  if (typeof result === "string") return trimSpaces(result)
  throw new TypeError(`Csv: prepare must give a string, got ${preview(result)} for ${preview(text)}`)
}

/** Spaces, and the marks of direction and the like that have no width. A joiner is left, since it shapes a letter. */
const unseen = /[\s\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/

/** Takes off both ends of a heading what a person cannot see there. */
export const trimHeading = (heading: string): string => {
  let start = 0
  let end = heading.length
  while (start < end && unseen.test(heading[start]!)) start++
  while (start < end && unseen.test(heading[end - 1]!)) end--
  return heading.slice(start, end)
}
