/** Short cuts for the dates that programs write. Each gives what `readDate` would, or else `undefined`. */

import { type DateOrder, exists, isoDate } from "./dates.js"

const isoTimestamp =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/

const yearLast = /^\d\d([-/.])\d\d\1\d{4}$/

/** The number that two digits of a text make. This spares making a string of each part. */
const twoDigits = (text: string, at: number): number => 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48

const existsAt = (text: string, year: number, month: number, day: number): boolean =>
  exists(100 * twoDigits(text, year) + twoDigits(text, year + 2), twoDigits(text, month), twoDigits(text, day))

const hyphen = 45

/** Puts the year first. Making the text from its codes is much quicker than slicing and joining. */
const toIsoDate = (text: string, month: number, day: number): string =>
  String.fromCharCode(
    text.charCodeAt(6),
    text.charCodeAt(7),
    text.charCodeAt(8),
    text.charCodeAt(9),
    hyphen,
    text.charCodeAt(month),
    text.charCodeAt(month + 1),
    hyphen,
    text.charCodeAt(day),
    text.charCodeAt(day + 1)
  )

const readDay = (text: string, order: DateOrder | undefined): string | undefined => {
  if (text.charCodeAt(4) === hyphen) return isoDate.test(text) && existsAt(text, 0, 5, 8) ? text : undefined
  if (order === undefined || !yearLast.test(text)) return undefined
  const month = order === "dmy" ? 3 : 0
  const day = 3 - month
  return existsAt(text, 6, month, day) ? toIsoDate(text, month, day) : undefined
}

/** `order` is that of the file, once it is certain. */
export const readPlainDate = (text: string, order: DateOrder | undefined, hasTime: boolean): string | undefined => {
  if (text.length === "YYYY-MM-DD".length) {
    const day = readDay(text, order)
    return day !== undefined && hasTime ? `${day}T00:00:00` : day
  }
  // The splitter joins such a cell from two slices. Reading a digit makes it flat, without which a pattern is slow.
  if (!hasTime || !existsAt(text, 0, 5, 8) || !isoTimestamp.test(text)) return undefined
  return text[10] === "T" ? text : `${text.slice(0, 10)}T${text.slice(11)}`
}
