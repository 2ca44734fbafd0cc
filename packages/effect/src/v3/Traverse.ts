/**
 * Runs a function over any container in any context. The container is recognised, so only the context is named.
 *
 * @module
 */

import { distinctWith } from "@traversa/core/Seq"
import * as Arr from "effect/Array"
import { dual } from "effect/Function"
import * as Order from "effect/Order"
import * as SortedSet from "effect/SortedSet"
import { combinations } from "../shared/contexts/cartesian.js"
import { open } from "../shared/engine/containers.js"
import type { Container, Key, NotBare, Value, With } from "../shared/engine/containerTypes.js"
import * as engine from "../shared/engine/context.js"
import { isVia, ViaId } from "../shared/engine/via.js"

export * from "../shared/traversal/traverse.js"

/**
 * Every combination of the choices that `f` gives, as a sorted set. `order` compares elements, and containers compare
 * by their elements from the first on. It has the limit of `Applicatives.array`. `SortedSet.has` goes by `Equal`, so it
 * finds an `Option` or a `Tree` but not an array.
 *
 * @example
 * ```ts
 * const set = Traverse.traverseSortedSet(Option.some(1), (n) => [n, -n, n], Order.number)
 * assert.deepStrictEqual([...set], [Option.some(-1), Option.some(1)])
 * ```
 *
 * @category Java counterparts
 */
export const traverseSortedSet: {
  <T extends Container, B>(
    f: (a: Value<T>, key: Key<T>) => Iterable<B>,
    order: Order.Order<B>
  ): (self: NotBare<T>) => SortedSet.SortedSet<With<T, B>>
  <T extends Container, B>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => Iterable<B>,
    order: Order.Order<B>
  ): SortedSet.SortedSet<With<T, B>>
} = /* @__PURE__ */ dual(
  3,
  (self: unknown, f: (a: unknown, key: unknown) => Iterable<unknown>, order: Order.Order<unknown>) => {
    const results = engine.traverse(combinations, open(self), (a, key) => distinctWith(f(a, key), order))
    const openResult = isVia(self) ? self[ViaId].open : open
    const byElements = Order.mapInput(Order.array(order), (result) => Arr.fromIterable(openResult(result).elements))
    return SortedSet.fromIterable(results as Array<unknown>, byElements)
  }
)
