/** Numbers as people write them. */

import { type CellFormat, spaces } from "./format.js"
import { narrow } from "./fullWidth.js"

export type DecimalMark = "." | ","

/** Thousands may be set apart by the other mark, an apostrophe or a space, but by the same one throughout. */
const patternFor = (mark: DecimalMark, other: DecimalMark): RegExp => {
  const grouped = String.raw`[1-9]\d{0,2}([${other}'’${spaces}])\d{3}(?:\3\d{3}){0,110}`
  // In India, commas set the last three digits apart and then every two, as in 1,23,456.50.
  const indian = mark === "." ? String.raw`|[1-9]\d?(?:,\d\d){1,160},\d{3}` : ""
  return new RegExp(String.raw`^([+\-−]?)(\d*|${grouped}${indian})(?:[${mark}](\d+))?([eE][+-]?\d+)?$`)
}

const patterns: Record<DecimalMark, RegExp> = {
  ".": /* @__PURE__ */ patternFor(".", ","),
  ",": /* @__PURE__ */ patternFor(",", ".")
}

const plainPatterns: Record<DecimalMark, RegExp> = { ".": /^-?\d+(?:\.\d+)?$/, ",": /^-?\d+$/ }

const readBare = (text: string, mark: DecimalMark): string | undefined => {
  if (plainPatterns[mark].test(text)) return text
  const match = patterns[mark].exec(text)
  if (match === null) return undefined
  const [, sign = "", whole = "", separator = ",", fraction, exponent = ""] = match
  if (whole === "" && fraction === undefined) return undefined
  const minus = sign === "" || sign === "+" ? "" : "-"
  const digits = whole.replaceAll(separator, "")
  return `${minus}${digits || "0"}${fraction === undefined ? "" : `.${fraction}`}${exponent}`
}

const trimOneLine = (text: string): string => {
  const trimmed = text.trim()
  // A number that shares its cell with another line is no number.
  return /[\r\n]/.test(text) ? text : trimmed
}

const withoutUnits = (text: string, units: ReadonlyArray<string>): string => {
  const before = units.find((unit) => text.startsWith(unit)) ?? ""
  const rest = text.slice(before.length)
  const after = units.find((unit) => rest.endsWith(unit)) ?? ""
  return trimOneLine(rest.slice(0, rest.length - after.length))
}

/** A sign in any of its forms, and what it stands before, after or around. */
const splitSign = (text: string, isAccounting: boolean): readonly [sign: string, rest: string] | undefined => {
  if (/^[+\-−]/.test(text)) return [text[0]!, text.slice(1)]
  if (!isAccounting) return undefined
  if (text.startsWith("(") && text.endsWith(")")) return ["-", text.slice(1, -1)]
  return /[-−]$/.test(text) ? ["-", text.slice(0, -1)] : undefined
}

/** Takes the units off, on either side of the sign, and puts the sign in front. */
const toBare = (text: string, { isAccounting, units }: CellFormat): string => {
  if (units.length === 0 && !isAccounting) return text
  const signed = withoutUnits(text, units)
  const split = splitSign(signed, isAccounting)
  return split === undefined ? signed : split[0] + withoutUnits(trimOneLine(split[1]), units)
}

/** The same for a text or units that may be in full width. */
const toNarrowBare = (text: string, format: CellFormat): string =>
  toBare(narrow(text), { ...format, units: format.units.map(narrow) })

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text)

/** The text in JavaScript's notation, if it is a number with this decimal mark. */
export const readNumber = (text: string, mark: DecimalMark, format: CellFormat): string | undefined =>
  readBare(toBare(text, format), mark) ?? (isAscii(text) ? undefined : readBare(toNarrowBare(text, format), mark))

const isBareNumber = (text: string): boolean => (readBare(text, ".") ?? readBare(text, ",")) !== undefined

/** Why a text is no number. `mark` is the one that it was read with, if only one was tried. */
export const whyNoNumber = (text: string, mark: DecimalMark | undefined, format: CellFormat): string => {
  if (isBareNumber(toNarrowBare(text, format))) return `is not a number with the decimal mark "${mark}"`
  const digits = /\d(?:.*\d)?/s.exec(narrow(text))?.[0]
  return digits !== undefined && isBareNumber(digits) ? "is not a plain number" : "is not a number"
}

/** Whether a double has the whole part of a number in JavaScript's notation, to the last digit. */
export const isHeldExactly = (text: string, value: number): boolean => {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return true
  if (!Number.isFinite(value)) return false
  // An exponent says that the number is rounded already.
  return /e/i.test(text) || BigInt(text.split(".")[0]!) === BigInt(value)
}

/** The decimal mark with which a text has given this value. */
export const markOf = (text: string, value: number, format: CellFormat): DecimalMark =>
  Number(readNumber(text, ".", format)) === value ? "." : ","

/**
 * A number that was read from this text, with the same decimal mark, but so that it cannot be read with the other. A
 * spreadsheet takes any three decimals for a group of thousands, even those of 0.125, and a fourth decimal rules that out.
 */
export const writeNumber = (text: string, value: number, format: CellFormat): string | undefined => {
  if (/^-?\d+$/.test(text) && format.units.length === 0) return text
  const mark = markOf(text, value, format)
  const written = readNumber(text, mark, format)
  return written?.replace(/\.\d{3}(?!\d)/, "$&0").replace(".", mark)
}
