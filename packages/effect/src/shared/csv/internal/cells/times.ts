/** The time of day that may follow a date. */

/** The last group takes whatever is left, line ends too. If it could fail, a long fraction would take quadratic time. */
const clock = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s?(?:([ap])\.?m\.?)?\s?(.*)$/is

const offset = /^(?:UTC|GMT)?([+-])(\d\d)(?::?(\d\d))?$/i

/** `""` if there is none, and `undefined` if the text is no offset. */
const readOffset = (text: string): string | undefined => {
  if (text === "") return ""
  if (/^(?:Z|UTC|GMT)$/i.test(text)) return "Z"
  const [, sign, hours, minutes = "00"] = offset.exec(text) ?? []
  return Number(hours) < 24 && Number(minutes) < 60 ? `${sign}${hours}:${minutes}` : undefined
}

/** On a clock of 12 hours, 12 comes before 1. On one of 24, the day ends at 24. */
const toHour = (hour: number, half: string | undefined): number | undefined => {
  if (half === undefined) return hour <= 24 ? hour : undefined
  if (half.toLowerCase() === "a") return hour <= 12 ? hour % 12 : undefined
  return hour >= 1 && hour <= 12 ? (hour % 12) + 12 : undefined
}

/** The time as `HH:mm:ss`, and then the fraction and the offset if the text has them. */
export const readTime = (text: string): string | undefined => {
  const match = clock.exec(text)
  if (match === null) return undefined
  const [, hours, minutes, seconds = "00", fraction, half, zone = ""] = match
  const hour = toHour(Number(hours), half)
  const suffix = readOffset(zone)
  const isBareNumber = minutes === undefined && half === undefined
  if (hour === undefined || suffix === undefined || isBareNumber) return undefined
  if (Number(minutes) >= 60 || Number(seconds) >= 60) return undefined
  if (hour === 24 && /[1-9]/.test(`${minutes}${seconds}${fraction ?? ""}`)) return undefined
  const time = [String(hour).padStart(2, "0"), minutes ?? "00", seconds].join(":")
  return `${time}${fraction === undefined ? "" : `.${fraction}`}${suffix}`
}

/** Takes what `readTime` gives. */
export const isMidnight = (time: string): boolean => /^00:00:00(?:\.0+)?(?![.\d])/.test(time)
