/** Short cuts for the dates that programs write. Each gives what `readDate` would, or else `undefined`. */

import { type DateOrder, exists, isoDate } from "./dates.js"

const isoTimestamp =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/

const yearLast = /^\d\d([-/.])\d\d\1\d{4}$/

/** The number that two digits of a text make. This spares making a string of each part. */
const twoDigits = (text: string, at: number): number => 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48

const existsAt = (text: string, year: number, month: number, day: number): boolean =>
  exists(100 * twoDigits(text, year) + twoDigits(text, year + 2), twoDigits(text, month), twoDigits(text, day))

const readDay = (text: string, order: DateOrder | undefined): string | undefined => {
  if (isoDate.test(text)) return existsAt(text, 0, 5, 8) ? text : undefined
  if (order === undefined || !yearLast.test(text)) return undefined
  const month = order === "dmy" ? 3 : 0
  const day = 3 - month
  if (!existsAt(text, 6, month, day)) return undefined
  return `${text.slice(6)}-${text.slice(month, month + 2)}-${text.slice(day, day + 2)}`
}

/** `order` is that of the file, once it is certain. */
export const readPlainDate = (text: string, order: DateOrder | undefined, hasTime: boolean): string | undefined => {
  if (text.length === "YYYY-MM-DD".length) {
    const day = readDay(text, order)
    return day !== undefined && hasTime ? `${day}T00:00:00` : day
  }
  if (!hasTime || !isoTimestamp.test(text) || !existsAt(text, 0, 5, 8)) return undefined
  return text[10] === "T" ? text : `${text.slice(0, 10)}T${text.slice(11)}`
}
