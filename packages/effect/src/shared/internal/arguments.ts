import { isIterable } from "effect/Predicate"
import { preview } from "./text.js"

/** Checks a bound, which may be `Infinity`. */
export const requireBound = (caller: string, name: string, value: number): number => {
  if (value > 0 && (Number.isInteger(value) || value === Infinity)) return value
  throw new RangeError(`${caller}: ${name} must be a positive integer, got ${preview(value)}`)
}

/** `Array.from` takes what is no iterable for an empty one, so what it is given goes through this first. */
export const requireIterable = <T extends Iterable<unknown>>(caller: string, name: string, value: T): T => {
  if (typeof value === "string" || isIterable(value)) return value
  throw new TypeError(`${caller}: ${name} must be an iterable, got ${preview(value)}`)
}
