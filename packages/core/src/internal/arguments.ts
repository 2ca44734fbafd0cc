import { quote } from "./text.js"

export const badArgument = (caller: string, name: string, expected: string, value: unknown): RangeError =>
  new RangeError(`${caller}: ${name} must be ${expected}, got ${quote(value)}`)

export const positiveInteger = (caller: string, name: string, value: number): number => {
  if (Number.isInteger(value) && value > 0) return value
  throw badArgument(caller, name, "a positive integer", value)
}

/** A number of elements, read as Effect reads one: rounded down, and zero when negative. */
export const elementCount = (caller: string, n: number): number => {
  if (typeof n !== "number" || Number.isNaN(n)) throw badArgument(caller, "n", "a number", n)
  return Math.max(0, Math.floor(n))
}

/** As `elementCount`, for a result that is built at once. */
export const finiteCount = (caller: string, n: number): number => {
  if (n === Infinity) throw badArgument(caller, "n", "finite", n)
  return elementCount(caller, n)
}
