/** A short cut for the numbers that most files have. It gives the value of what `readNumber` would, or else `undefined`. */

import type { DecimalMark } from "./numbers.js"

/** Up to this many digits, and every power of ten with as many zeros, are held exactly by a double. */
const maxExactDigits = 15

const powersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]

const zero = 48
const hyphen = 45
const point = 46
const comma = 44

/** Digits in groups of three, by the decimal mark that may follow them. */
const grouped: Record<DecimalMark, RegExp> = {
  ".": /^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/,
  ",": /^-?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/
}

/**
 * The value of a short number that has only digits, perhaps a minus, and perhaps this decimal mark between two digits and the
 * other between thousands. It divides one exact number by another, which rounds just as `Number` does.
 */
export const readPlainNumber = (text: string, mark: DecimalMark | undefined): number | undefined => {
  const start = text.charCodeAt(0) === hyphen ? 1 : 0
  const markCode = mark === undefined ? -1 : mark === "." ? point : comma
  if (text.length === start || text.length - start > maxExactDigits) return undefined
  let digits = 0
  let decimals = 0
  let isGrouped = false
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= zero && code <= zero + 9) {
      digits = 10 * digits + (code - zero)
    } else if (code === markCode && decimals === 0 && at > start && at < text.length - 1) {
      decimals = text.length - 1 - at
    } else {
      isGrouped ||= mark !== undefined && grouped[mark].test(text)
      if (!isGrouped) return undefined
    }
  }
  const value = decimals === 0 ? digits : digits / powersOfTen[decimals]!
  return start === 0 ? value : -value
}
