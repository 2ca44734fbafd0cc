import * as BigDecimal from "effect/BigDecimal"
import { tagOf } from "./builtIns.js"

type Primitive = number | bigint | string | boolean

const comparable = (value: unknown): Primitive | undefined => {
  const type = typeof value
  if (type === "object" && tagOf(value) === "Date") return (value as Date).getTime()
  return type === "number" || type === "bigint" || type === "string" || type === "boolean"
    ? (value as Primitive)
    : undefined
}

const wins = (sign: 1 | -1, a: Primitive, b: Primitive): boolean =>
  (sign > 0 ? a > b : a < b) || (Number.isNaN(a) && !Number.isNaN(b))

/**
 * Whether `candidate` replaces `best` in a search for the greatest (`sign` 1) or least (-1) value. The earlier of two
 * equal values stays, and `NaN` beats everything, as in `Math.max`.
 */
export const beats = (caller: string, sign: 1 | -1, candidate: unknown, best: unknown): boolean => {
  if (typeof candidate === "number" && typeof best === "number") return wins(sign, candidate, best)
  if (BigDecimal.isBigDecimal(candidate) && BigDecimal.isBigDecimal(best)) {
    return BigDecimal.Order(candidate, best) === sign
  }
  const a = comparable(candidate)
  const b = comparable(best)
  if (a === undefined || b === undefined || typeof candidate !== typeof best) {
    throw new TypeError(`${caller}: ${typeof best} and ${typeof candidate} have no natural order`)
  }
  return wins(sign, a, b)
}
