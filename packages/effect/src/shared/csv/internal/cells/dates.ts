/** Dates as people write them. */

import type { CellFormat } from "./format.js"
import { narrow } from "./fullWidth.js"
import { isMidnight, readTime } from "./times.js"

export type DateOrder = "dmy" | "mdy"

export const isoDate = /^\d{4}-\d\d-\d\d$/

/** The forms of a date. Where the groups are `first` and `second`, only the order says which is the day. */
const forms = [
  /^(?<year>\d{4})(?<mark>[-/.]) ?(?<month>\d\d?|[a-z]+)\k<mark> ?(?<day>\d\d?)/i,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<first>\d\d?)(?<mark>[-/.]) ?(?<second>\d\d?)\k<mark> ?(?<year>\d{4}|\d\d)/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/.]?\s?(?<month>[a-z]+)\.?[-/,]?\s?(?<year>\d{4}|\d\d)/i,
  /^(?<month>[a-z]+)[-/.]?\s?(?<day>\d\d?)(?:st|nd|rd|th)?(?:[-/.,]\s?|\s)(?<year>\d{4}|\d\d)/i
]

const beforeTime = /^(?:T|,?\s+(?:at\s)?)/i

const months = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december"
]

const monthsByName = /* @__PURE__ */ new Map(
  /* @__PURE__ */ months.flatMap((name, index) =>
    [name, name.slice(0, 3), ...(name === "september" ? ["sept"] : [])].map((word) => [word, index + 1] as const)
  )
)

/** From 1, and 0 for a name that is none. */
export const monthOf = (name: string): number => monthsByName.get(name.toLowerCase()) ?? 0

const daysInMonths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

export const exists = (year: number, month: number, day: number): boolean => {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = month === 2 && isLeapYear ? 29 : (daysInMonths[month - 1] ?? 0)
  return year >= 1 && day >= 1 && day <= days
}

const pad = (part: number, length: number): string => String(part).padStart(length, "0")

const toYear = (digits: string, firstYear: number | undefined): number | undefined => {
  if (digits.length === 4) return Number(digits)
  if (firstYear === undefined) return undefined
  const yearsLater = (Number(digits) - (firstYear % 100) + 100) % 100
  return firstYear + yearsLater
}

const toIso = (parts: Record<string, string>, order: DateOrder, firstYear: number | undefined): string | undefined => {
  const year = toYear(parts["year"]!, firstYear)
  const monthText = parts["month"] ?? parts[order === "dmy" ? "second" : "first"]!
  const month = /^\d/.test(monthText) ? Number(monthText) : monthOf(monthText)
  const day = Number(parts["day"] ?? parts[order === "dmy" ? "first" : "second"])
  if (year === undefined || !exists(year, month, day)) return undefined
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`
}

const dayAfter = (date: string): string | undefined => {
  const next = new Date(`${date}T24:00:00Z`).toISOString().slice(0, 10)
  return isoDate.test(next) ? next : undefined
}

const atTime = (date: string, time: string): string | undefined => {
  if (!time.startsWith("24")) return `${date}T${time}`
  const next = dayAfter(date)
  return next && `${next}T00${time.slice(2)}`
}

/** `rest` is what follows the date in its cell. Without `hasTime` it may only be midnight, since another time would be lost. */
const withTime = (date: string, rest: string, hasTime: boolean): string | undefined => {
  if (rest === "") return hasTime ? `${date}T00:00:00` : date
  const time = beforeTime.test(rest) ? readTime(rest.replace(beforeTime, "")) : undefined
  if (time === undefined) return undefined
  if (hasTime) return atTime(date, time)
  return isMidnight(time) ? date : undefined
}

const readForms = (text: string, order: DateOrder, { firstYear, hasTime }: CellFormat): string | undefined => {
  for (const form of forms) {
    const match = form.exec(text)
    if (match === null) continue
    const date = toIso(match.groups!, order, firstYear)
    return date && withTime(date, text.slice(match[0].length), hasTime)
  }
  return undefined
}

/** China, Japan and Korea put a sign after each part of a date. */
const withSigns = /^(\d{4})\s?[年년]\s?(\d\d?)\s?[月월]\s?(\d\d?)\s?[日일]\s?/

/** Hungary, Croatia and Korea, among others, end a date in a point. */
const withLastPoint = /^(\d+\. ?\d+\. ?\d+)\.(?=,?\s|$)/

/** Turns the other spellings of a date into one of the forms. */
const respell = (text: string): string =>
  narrow(text).replace(withSigns, "$1-$2-$3 ").replace(withLastPoint, "$1").trimEnd()

/** The date as `YYYY-MM-DD`, with its time if the format has one, if the text is a date that exists. */
export const readDate = (text: string, order: DateOrder, format: CellFormat): string | undefined => {
  const date = readForms(text, order, format)
  if (date !== undefined) return date
  const respelt = respell(text)
  return respelt === text ? undefined : readForms(respelt, order, format)
}

/** Why a text is no date. `order` is the one that it was read in, if only one was tried. */
export const whyNoDate = (text: string, order: DateOrder | undefined, format: CellFormat): string => {
  const isDateWith = (other: Partial<CellFormat>): boolean =>
    [order ?? "dmy", order ?? "mdy"].some((order) => readDate(text, order, { ...format, ...other }))
  if (isDateWith({ hasTime: true })) return "is not a plain date: it has a time of day"
  if (isDateWith({ hasTime: true, firstYear: format.firstYear ?? 2000 })) return "has a year of only two digits"
  return order === undefined ? "is not a date" : `is not a date with the ${order === "dmy" ? "day" : "month"} first`
}
