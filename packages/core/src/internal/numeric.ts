/** A running sum, and the rounding error that it has dropped so far. */
export interface Sum {
  total: number
  error: number
  count: number
}

export const emptySum = (): Sum => ({ total: 0, error: 0, count: 0 })

export const requireNumber = (caller: string, value: unknown): number => {
  if (typeof value === "number") return value
  throw new TypeError(`${caller}: expected a number, got ${value === null ? "null" : typeof value}`)
}

/** Neumaier's step: the low digits that an addition loses are those of its smaller operand. */
const sumError = (a: number, b: number): number => (Math.abs(a) >= Math.abs(b) ? a - (a + b) + b : b - (a + b) + a)

export const addTo = (sum: Sum, n: number, count = 1): Sum => {
  sum.error += sumError(sum.total, n)
  sum.total += n
  sum.count += count
  return sum
}

/** `addTo` for a whole array, in local variables. If not all its elements are numbers, it says so and adds none. */
export const addNumbers = (sum: Sum, values: ReadonlyArray<unknown>): boolean => {
  let { error, total } = sum
  for (let i = 0; i < values.length; i++) {
    const n = values[i]
    if (typeof n !== "number") return false
    error += sumError(total, n)
    total += n
  }
  sum.error = error
  sum.total = total
  sum.count += values.length
  return true
}

export const mergeSums = (left: Sum, right: Sum): Sum => {
  left.error += right.error
  return addTo(left, right.total, right.count)
}

/** Applies a correction, unless an infinity has made it meaningless or it would turn -0 into 0. */
export const corrected = (value: number, error: number): number =>
  error !== 0 && Number.isFinite(error) ? value + error : value

export const totalOf = (sum: Sum): number => corrected(sum.total, sum.error)

const highHalf = (n: number): number => {
  const scaled = n * (2 ** 27 + 1)
  return scaled - (scaled - n)
}

/** What `a * b` loses to rounding, by Dekker's method: halves of 26 bits multiply exactly. */
export const productError = (a: number, b: number): number => {
  const aHigh = highHalf(a)
  const bHigh = highHalf(b)
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
}

/**
 * The mean of one or more numbers. Dividing the rounded total would round twice, by which the mean of three times 0.1
 * would be more than 0.1. So what the division and the sum have each lost is added back.
 */
export const meanOf = ({ count, error, total }: Sum): number => {
  const quotient = total / count
  const remainder = total - quotient * count - productError(quotient, count)
  return corrected(quotient, (remainder + error) / count)
}
