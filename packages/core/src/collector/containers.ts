import type * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import * as LazyList from "../LazyList.js"
import * as Tree from "../Tree.js"
import { valuesByKey } from "./internal/valuesByKey.js"
import { gathering, keyed } from "./internal/parts.js"
import type { Collector } from "./model.js"
import { counting } from "./reduce.js"

/**
 * The elements in order.
 *
 * @category gathering
 */
export const toArray = <A>(): Collector<A, Array<A>> => gathering((values: Array<A>) => values)

/**
 * The elements in order, as a `LazyList`.
 *
 * @category gathering
 */
export const toLazyList = <A>(): Collector<A, LazyList.LazyList<A>> =>
  gathering((values: Array<A>) => LazyList.fromIterable(values))

/**
 * The first element as the root, and the others as its leaves.
 *
 * @category gathering
 */
export const toTree = <A>(): Collector<A, Tree.Tree<A>> => gathering((values: Array<A>) => Tree.fromIterable(values))

/**
 * The distinct elements. It holds one of each.
 *
 * @category gathering
 */
export const toSet = <A>(): Collector<A, HashSet.HashSet<A>> =>
  keyed(
    (a: A) => a,
    counting(),
    (entries) => HashSet.fromIterable(Array.from(entries, ([a]) => a))
  )

/**
 * A value under each key. Values that share a key go through `combine`, which must be associative; without it the last
 * one stays, as in `new Map`.
 *
 * @example
 * ```ts
 * const stock = Collector.toMap((word: string) => word[0], (word) => word.length, (a, b) => a + b)
 * assert.deepStrictEqual(HashMap.get(Collector.collect(["ant", "ape"], stock), "a"), Option.some(6))
 * ```
 *
 * @category gathering
 */
export const toMap = <A, K, V>(
  key: (a: A) => K,
  value: (a: A) => V,
  combine: (earlier: V, later: V) => V = (_, later) => later
): Collector<A, HashMap.HashMap<K, V>> => valuesByKey(key, value, combine)

/**
 * The strings joined, with an optional prefix and suffix around them.
 *
 * @category gathering
 */
export const joining = (separator = "", prefix = "", suffix = ""): Collector<string, string> =>
  gathering((parts: Array<string>) => prefix + parts.join(separator) + suffix)
