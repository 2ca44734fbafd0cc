/** Dates as people write them. */

export type DateOrder = "dmy" | "mdy"

const iso = /^\d{4}-\d\d-\d\d$/

/** A spreadsheet may write midnight after a date. Any other time would be lost, so it makes the cell no date. */
const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T]0?0:00(?::00)?)?$/
const yearLast = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?: 0?0:00(?::00)?)?$/

const daysInMonths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const exists = (year: number, month: number, day: number): boolean => {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = month === 2 && isLeapYear ? 29 : (daysInMonths[month - 1] ?? 0)
  return year >= 1 && day >= 1 && day <= days
}

const toIso = (year: string, month: string, day: string): string | undefined =>
  exists(Number(year), Number(month), Number(day))
    ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`
    : undefined

/** The number that two digits of a text make. Most dates are in ISO form, and this spares making a string of each part. */
const twoDigits = (text: string, at: number): number => 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48

/** The date as `YYYY-MM-DD`, if the text is one that exists. A year must have four digits. */
export const readDate = (text: string, order: DateOrder): string | undefined => {
  if (iso.test(text)) {
    const year = 100 * twoDigits(text, 0) + twoDigits(text, 2)
    return exists(year, twoDigits(text, 5), twoDigits(text, 8)) ? text : undefined
  }
  const ymd = yearFirst.exec(text)
  if (ymd !== null) return toIso(ymd[1]!, ymd[3]!, ymd[4]!)
  const match = yearLast.exec(text)
  if (match === null) return undefined
  const [, first = "", , second = "", year = ""] = match
  return order === "dmy" ? toIso(year, second, first) : toIso(year, first, second)
}
