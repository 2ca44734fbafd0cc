import * as Option from "effect/Option"
import { badArgument } from "../internal/arguments.js"
import { addTo, emptySum, meanOf, mergeSums, requireNumber, type Sum, totalOf } from "../internal/numeric.js"
import { allNumbers, named } from "./internal/checks.js"
import { type Collector, make } from "./model.js"

/**
 * What `statistics` says of one or more numbers.
 *
 * @category models
 */
export interface Statistics {
  /** How many there are. */
  readonly count: number
  /** Their sum. */
  readonly sum: number
  /** The least. */
  readonly min: number
  /** The greatest. */
  readonly max: number
  /** Their mean. */
  readonly mean: number
  /** That of the population, as SQL's `var_pop`. For a sample's, multiply by `count / (count - 1)`. */
  readonly variance: number
}

/** The mean is kept as an offset from the first number, so that large numbers do not drown their differences. */
interface Moments {
  readonly of: string
  readonly sum: Sum
  min: number
  max: number
  origin: number
  offset: number
  squares: number
}

/** Chan's rule for the squared deviations of two groups. It is Welford's if the second is one number. */
const absorb = (self: Moments, count: number, min: number, max: number, mean: number, squares: number): void => {
  const before = self.sum.count
  const distance = mean - self.offset
  self.min = before === 0 ? min : Math.min(self.min, min)
  self.max = before === 0 ? max : Math.max(self.max, max)
  self.offset += (distance * count) / (before + count)
  self.squares += squares + (distance * distance * before * count) / (before + count)
}

/**
 * The count, sum, least, greatest, mean and variance of the elements, or of a number for each, in constant memory.
 * `None` if there are none.
 *
 * @example
 * ```ts
 * const { mean, variance } = Option.getOrThrow(Collector.collect([1e9 + 1, 1e9 + 3], Collector.statistics()))
 * assert.deepStrictEqual([mean, variance], [1e9 + 2, 1])
 * ```
 *
 * @category reducing
 */
export function statistics(): Collector<number, Option.Option<Statistics>>
export function statistics<A>(f: (a: A) => number): Collector<A, Option.Option<Statistics>>
export function statistics(f: (a: never) => number = (n) => n): Collector<never, Option.Option<Statistics>> {
  const of = "Collector.statistics"
  return make({
    start: (): Moments => ({ of, sum: emptySum(), min: 0, max: 0, origin: 0, offset: 0, squares: 0 }),
    step: (self, a: never) => {
      const n = requireNumber(of, f(a))
      if (self.sum.count === 0) self.origin = n
      absorb(self, 1, n, n, n - self.origin, 0)
      addTo(self.sum, n)
      return self
    },
    merge: (self, { max, min, offset, origin, squares, sum }) => {
      if (sum.count === 0) return self
      if (self.sum.count === 0) self.origin = origin
      absorb(self, sum.count, min, max, origin - self.origin + offset, squares)
      mergeSums(self.sum, sum)
      return self
    },
    finish: ({ max, min, offset, origin, squares, sum: running }) => {
      const { count } = running
      if (count === 0) return Option.none()
      // The sum of very large numbers may overflow where their mean does not.
      const isFinite = Number.isFinite(min) && Number.isFinite(max)
      const mean = isFinite && !Number.isFinite(running.total) ? origin + offset : meanOf(running)
      return Option.some({ count, sum: totalOf(running), min, max, mean, variance: isFinite ? squares / count : NaN })
    },
    checkPart: named(of, ({ max, min, offset, origin, squares, sum }: Moments) =>
      allNumbers([min, max, origin, offset, squares, sum.total, sum.error])
    )
  })
}

const valueAt = (sorted: Float64Array, fraction: number): number => {
  // `NaN` is sorted last, but has no rank. As for the other statistics, one is enough to make the result `NaN`.
  if (Number.isNaN(sorted.at(-1))) return NaN
  const rank = fraction * (sorted.length - 1)
  const low = sorted[Math.floor(rank)]!
  const high = sorted[Math.ceil(rank)]!
  if (low === high) return low
  const share = rank - Math.floor(rank)
  return Number.isFinite(high - low) ? low + (high - low) * share : low * (1 - share) + high * share
}

/**
 * One exact value for each fraction from 0 to 1, of the elements or of a number for each. Between two of them it
 * interpolates, as SQL's `percentile_cont` does. `None` if there are none, and `NaN` if one is. It holds every number,
 * and sorts them in O(n log n).
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Collector.collect([1, 2, 3, 10], Collector.quantiles([0.5, 1])), Option.some([2.5, 10]))
 * ```
 *
 * @category reducing
 */
export function quantiles<const P extends ReadonlyArray<number>>(
  fractions: P
): Collector<number, Option.Option<{ -readonly [K in keyof P]: number }>>
export function quantiles<const P extends ReadonlyArray<number>, A>(
  fractions: P,
  f: (a: A) => number
): Collector<A, Option.Option<{ -readonly [K in keyof P]: number }>>
export function quantiles(
  given: ReadonlyArray<number>,
  f: (a: never) => number = (n) => n
): Collector<never, Option.Option<Array<number>>> {
  const of = "Collector.quantiles"
  if (!Array.isArray(given)) throw badArgument(of, "fractions", "an array", given)
  const fractions = Array.from<number, number>(given, (p) => {
    if (typeof p === "number" && p >= 0 && p <= 1) return p
    throw badArgument(of, "a fraction", "from 0 to 1", p)
  })
  return make({
    start: () => ({ of, values: [] as Array<number> }),
    step: (self, a: never) => {
      self.values.push(requireNumber(of, f(a)))
      return self
    },
    merge: (self, { values }) => {
      for (let i = 0, length = values.length; i < length; i++) self.values.push(values[i]!)
      return self
    },
    finish: ({ values }) => {
      const sorted = Float64Array.from(values).sort()
      return values.length === 0 ? Option.none() : Option.some(fractions.map((p) => valueAt(sorted, p)))
    },
    checkPart: named(of, ({ values }: { readonly values: ReadonlyArray<unknown> }) => allNumbers(values))
  })
}
