import * as Option from "effect/Option"

const integer = /^[+-]?\d+$/
const decimal = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/

const parseSigned = (text: string, bits: number): Option.Option<number> =>
  Option.filter(parseInteger(text), (n) => n >= -(2 ** (bits - 1)) && n < 2 ** (bits - 1))

/**
 * Any safe integer: an optional sign, then ASCII digits and nothing else. Past 2^53 a number would lose digits, so that
 * is `None`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Option.parseInteger("3000000000"), Option.some(3_000_000_000))
 * assert.deepStrictEqual(Option.parseInteger("42px"), Option.none())
 * ```
 *
 * @category parsing
 */
export const parseInteger = (text: string): Option.Option<number> => {
  const n = integer.test(text) ? Number(text) : NaN
  return Number.isSafeInteger(n) ? Option.some(n === 0 ? 0 : n) : Option.none()
}

/**
 * An integer from -128 to 127, written as for `parseInteger`.
 *
 * @category Java counterparts
 */
export const parseByte = (text: string): Option.Option<number> => parseSigned(text, 8)

/**
 * An integer from -32,768 to 32,767, written as for `parseInteger`.
 *
 * @category Java counterparts
 */
export const parseShort = (text: string): Option.Option<number> => parseSigned(text, 16)

/**
 * A signed 32-bit integer, as Java's is, written as for `parseInteger`.
 *
 * @category Java counterparts
 */
export const parseInt = (text: string): Option.Option<number> => parseSigned(text, 32)

/**
 * A signed 64-bit integer, written as for `parseInteger`.
 *
 * @category Java counterparts
 */
export const parseLong = (text: string): Option.Option<bigint> => {
  // The rough test comes first because `BigInt` is slow on very long text.
  if (!integer.test(text) || Math.abs(Number(text)) > 2 ** 63) return Option.none()
  const n = BigInt(text)
  return BigInt.asIntN(64, n) === n ? Option.some(n) : Option.none()
}

/**
 * ASCII decimal text with an optional exponent, `NaN` or `Infinity`. No spaces, suffixes or hexadecimal.
 *
 * @category parsing
 */
export const parseDouble = (text: string): Option.Option<number> =>
  decimal.test(text) ? Option.some(Number(text)) : Option.none()

/**
 * The number in a decimal text, rounded to the nearest 32-bit float. It takes the texts that `parseDouble` does.
 *
 * @category Java counterparts
 */
export const parseFloat32 = (text: string): Option.Option<number> =>
  Option.map(parseDouble(text), (n) => (n < 0 ? -toFloat(-n, text) : toFloat(n, text)))

/** Rounding twice goes wrong only when the double lies midway between two floats. Then the digits decide. */
const toFloat = (n: number, text: string): number => {
  const below = Math.fround(n * (1 - Number.EPSILON))
  const above = Math.fround(n * (1 + Number.EPSILON))
  if (!(below < above) || n !== (below + Math.min(above, 2 ** 128)) / 2) return Math.fround(n)
  const [digits = "", exponent = "0"] = text.replace(/^[+-]/, "").split(/e/i)
  const [whole = "", fraction = ""] = digits.split(".")
  const power = BigInt(exponent) - BigInt(fraction.length)
  // Every midpoint is a whole multiple of 2^-150.
  const written = (BigInt(whole + fraction) << 150n) * 10n ** (power > 0n ? power : 0n)
  const midpoint = BigInt(n * 2 ** 150) * 10n ** (power < 0n ? -power : 0n)
  return written === midpoint ? Math.fround(n) : written < midpoint ? below : above
}
