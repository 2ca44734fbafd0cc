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
export const addTo = (sum: Sum, n: number, count = 1): Sum => {
  const total = sum.total + n
  sum.error += Math.abs(sum.total) >= Math.abs(n) ? sum.total - total + n : n - total + sum.total
  sum.total = total
  sum.count += count
  return sum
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
