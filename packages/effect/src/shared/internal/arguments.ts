import { preview } from "./text.js"

/** Checks a bound, which may be `Infinity`. */
export const requireBound = (caller: string, name: string, value: number): number => {
  if (value > 0 && (Number.isInteger(value) || value === Infinity)) return value
  throw new RangeError(`${caller}: ${name} must be a positive integer, got ${preview(value)}`)
}
