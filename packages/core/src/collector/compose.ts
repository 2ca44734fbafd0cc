import type { NonEmptyArray } from "effect/Array"
import { dual } from "effect/Function"
import * as HashMap from "effect/HashMap"
import { requireIterable } from "../internal/arguments.js"
import { afterFinish, beforeStep, skip } from "./internal/adapters.js"
import { feederOf, gathering, keyed, type Row, sideBySide } from "./internal/parts.js"
import { type Collector, make, partial, type State } from "./model.js"

/**
 * Transforms the result.
 *
 * @category adapting
 */
export const map: {
  <R, S>(f: (result: R) => S): <A>(self: Collector<A, R>) => Collector<A, S>
  <A, R, S>(self: Collector<A, R>, f: (result: R) => S): Collector<A, S>
} = /* @__PURE__ */ dual(2, <A, R, S>(self: Collector<A, R>, f: (result: R) => S) => afterFinish(self, f))

/**
 * Transforms each element on its way to `downstream`.
 *
 * @category adapting
 */
export const mapping = <A, B, R>(f: (a: A) => B, downstream: Collector<NoInfer<B>, R>): Collector<A, R> =>
  beforeStep(f, downstream)

/**
 * Passes on the elements that satisfy the predicate.
 *
 * @category adapting
 */
export function filtering<A, R>(predicate: (a: A) => boolean, downstream: Collector<NoInfer<A>, R>): Collector<A, R>
export function filtering<A, B extends A, R>(
  refinement: (a: A) => a is B,
  downstream: Collector<NoInfer<B>, R>
): Collector<A, R>
export function filtering<A, R>(predicate: (a: A) => boolean, downstream: Collector<A, R>): Collector<A, R> {
  return beforeStep((a: A) => (predicate(a) ? a : skip), downstream)
}

/**
 * Passes on any number of elements for each one.
 *
 * @category adapting
 */
export const flatMapping = <A, B, R>(f: (a: A) => Iterable<B>, downstream: Collector<NoInfer<B>, R>): Collector<A, R> =>
  make({
    ...downstream,
    step: (state: State, a: A) =>
      partial(requireIterable("Collector.flatMapping", "what f gives", f(a)), { ...downstream, start: () => state })
  })

/** Passed to `Array.prototype.map`, a function gets an index in the place of the collector that it may go without. */
const orArray = <A>(downstream: Collector<A, unknown> | number | undefined): Collector<A, unknown> =>
  typeof downstream === "object" ? downstream : gathering((values) => values)

/**
 * Runs `downstream` on the elements of each key. By default it gathers them in an array.
 *
 * @example
 * ```ts
 * const byLength = Collector.groupingBy((word: string) => word.length, Collector.counting())
 * assert.deepStrictEqual(HashMap.get(Collector.collect(["a", "b", "cd"], byLength), 1), Option.some(2))
 * ```
 *
 * @category splitting
 */
export function groupingBy<A, K>(key: (a: A) => K): Collector<A, HashMap.HashMap<K, NonEmptyArray<A>>>
export function groupingBy<A, K, R>(
  key: (a: A) => K,
  downstream: Collector<NoInfer<A>, R>
): Collector<A, HashMap.HashMap<K, R>>
export function groupingBy<A, K>(
  key: (a: A) => K,
  downstream?: Collector<A, unknown>
): Collector<A, HashMap.HashMap<K, unknown>> {
  return keyed(key, orArray(downstream), (entries) => HashMap.fromIterable(entries))
}

/**
 * Groups by a key, and gives an array of `[key, result]` with the keys in the order in which they were first seen.
 *
 * @example
 * ```ts
 * const byLength = Collector.groups((word: string) => word.length, Collector.counting())
 * assert.deepStrictEqual(Collector.collect(["cd", "a", "b"], byLength), [[2, 1], [1, 2]])
 * ```
 *
 * @category splitting
 */
export function groups<A, K>(key: (a: A) => K): Collector<A, Array<[key: K, values: NonEmptyArray<A>]>>
export function groups<A, K, R>(
  key: (a: A) => K,
  downstream: Collector<NoInfer<A>, R>
): Collector<A, Array<[key: K, result: R]>>
export function groups<A, K>(key: (a: A) => K, downstream?: Collector<A, unknown>): Collector<A, Array<[K, unknown]>> {
  return keyed(key, orArray(downstream), (entries) => Array.from(entries))
}

/**
 * Runs `downstream` on the matches and, apart, on the others. The matches come first.
 *
 * @category splitting
 */
export function partitioningBy<A>(predicate: (a: A) => boolean): Collector<A, [Array<A>, Array<A>]>
export function partitioningBy<A, R>(
  predicate: (a: A) => boolean,
  downstream: Collector<NoInfer<A>, R>
): Collector<A, [R, R]>
export function partitioningBy<A>(
  predicate: (a: A) => boolean,
  given?: Collector<A, unknown>
): Collector<A, [unknown, unknown]> {
  const downstream = orArray(given)
  const feed = feederOf(downstream)
  const step = (row: Row, a: A): Row => {
    const side = predicate(a) ? 0 : 1
    row.states[side] = feed(row.states[side]!, a)
    return row
  }
  // The state of the default is the array itself, and adding to it here saves a call that V8 cannot inline.
  const gather = (row: Row, a: A): Row => {
    const side = row.states[predicate(a) ? 0 : 1] as unknown as Array<A>
    side.push(a)
    return row
  }
  const finish = (both: Array<unknown>): [unknown, unknown] => both as [unknown, unknown]
  return sideBySide("Collector.partitioningBy", [downstream, downstream], finish, downstream === given ? step : gather)
}

/**
 * Runs two collectors in one pass, and combines their results. It is done when both are.
 *
 * @example
 * ```ts
 * const summary = Collector.teeing(Collector.summing(), Collector.counting(), (sum, n) => `${sum} in ${n}`)
 * assert.deepStrictEqual(Collector.collect([3, 4], summary), "7 in 2")
 * ```
 *
 * @category splitting
 */
export const teeing: {
  <B, R, L, T>(that: Collector<B, R>, f: (left: L, right: R) => T): <A>(self: Collector<A, L>) => Collector<A & B, T>
  <A, L, R, T>(self: Collector<A, L>, that: Collector<A, R>, f: (left: L, right: R) => T): Collector<A, T>
} = /* @__PURE__ */ dual(3, <A, L, R, T>(self: Collector<A, L>, that: Collector<A, R>, f: (left: L, right: R) => T) =>
  sideBySide<A, T>("Collector.teeing", [self, that], ([left, right]) => f(left as L, right as R))
)
