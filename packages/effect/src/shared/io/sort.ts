import * as LazyList from "@traversa/core/LazyList"
import * as Seq from "@traversa/core/Seq"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type { Order } from "effect/Order"
import type { Options } from "#seam/fibers"
import { checkOptions } from "../scheduler/perform.js"
import { requireBound } from "../internal/arguments.js"
import { traverse } from "./traverse.js"

/**
 * How `sortLazyList` shares out its work.
 *
 * @category models
 */
export interface SortOptions<in out A, out E, out R> extends Options {
  /** Sorts one run by the same order, for instance on a worker. It may change the array. */
  readonly sortRun: (run: Array<A>) => Effect.Effect<Iterable<A>, E, R>
  /** The number of elements in a run. The default is 10,000. */
  readonly runSize?: number | undefined
}

/**
 * Sorts a finite list under a strategy: `sortRun` sorts its runs, and they are merged as the result is read. The sort
 * is stable if `sortRun` is. A run that comes back with another length is a defect.
 *
 * @example
 * ```ts
 * const ascending = Order.make<number>((a, b) => (a < b ? -1 : a > b ? 1 : 0))
 * const sortRun = (run: Array<number>) => Effect.sync(() => run.sort(ascending))
 * const sorted = IO.sortLazyList(LazyList.make(3, 1, 2), ascending, { sortRun, runSize: 2, concurrency: 2 })
 * assert.deepStrictEqual([...(await Effect.runPromise(sorted))], [1, 2, 3])
 * ```
 *
 * @category Java counterparts
 */
export const sortLazyList: {
  <A, E, R>(
    order: Order<NoInfer<A>>,
    options: SortOptions<A, E, R>
  ): (self: LazyList.LazyList<A>) => Effect.Effect<LazyList.LazyList<A>, E, R>
  <A, E, R>(
    self: LazyList.LazyList<A>,
    order: Order<NoInfer<A>>,
    options: SortOptions<A, E, R>
  ): Effect.Effect<LazyList.LazyList<A>, E, R>
} = /* @__PURE__ */ dual(3, <A, E, R>(self: LazyList.LazyList<A>, order: Order<A>, options: SortOptions<A, E, R>) => {
  if (typeof options?.sortRun !== "function") {
    throw new TypeError(`IO.sortLazyList: the option sortRun must be a function, got ${typeof options?.sortRun}`)
  }
  const { runSize = 10_000, sortRun } = checkOptions("IO.sortLazyList", options)
  const size = Math.min(requireBound("IO.sortLazyList", "runSize", runSize), Number.MAX_SAFE_INTEGER)
  const sortChecked = (run: Array<A>): Effect.Effect<LazyList.LazyList<A>, E, R> => {
    const length = run.length
    return Effect.map(sortRun(run), (result) => {
      const sorted = Array.from(result)
      if (sorted.length === length) return LazyList.fromIterable(sorted)
      throw new Error(`IO.sortLazyList: sortRun returned ${sorted.length} elements for a run of ${length}`)
    })
  }
  const mergeAll = (runs: ReadonlyArray<LazyList.LazyList<A>>): LazyList.LazyList<A> => {
    if (runs.length <= 1) return runs[0] ?? LazyList.empty()
    const half = runs.length >>> 1
    return LazyList.mergeSorted(mergeAll(runs.slice(0, half)), mergeAll(runs.slice(half)), order)
  }
  // The runs are cut anew each time, since `sortRun` may have changed them.
  return Effect.suspend(() => Effect.map(traverse(Seq.grouped(self, size), sortChecked, options), mergeAll))
})
