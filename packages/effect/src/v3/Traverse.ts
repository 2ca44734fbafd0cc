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
import type { Bare, Container, IfBare, Key, Value, With } from "../shared/engine/containerTypes.js"
import * as engine from "../shared/engine/context.js"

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
  /** @deprecated A bare `Iterable` may be a map or another container, which the types would not show. Wrap it in `Seq.fromIterable`. */
  <T extends Container, B>(
    self: Bare<T>,
    f: (a: Value<T>, key: Key<T>) => Iterable<B>,
    order: Order.Order<B>,
    ...rest: IfBare<T>
  ): SortedSet.SortedSet<With<T, B>>
  <T extends Container, B>(
    f: (a: Value<T>, key: Key<T>) => Iterable<B>,
    order: Order.Order<B>
  ): (self: T) => SortedSet.SortedSet<With<T, B>>
  <T extends Container, B>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => Iterable<B>,
    order: Order.Order<B>
  ): SortedSet.SortedSet<With<T, B>>
} = /* @__PURE__ */ dual(
  3,
  (self: unknown, f: (a: unknown, key: unknown) => Iterable<unknown>, order: Order.Order<unknown>) => {
    const results = engine.traverse(combinations, open(self), (a, key) => distinctWith(f(a, key), order))
    const byElements = Order.mapInput(Order.array(order), (result) => Arr.fromIterable(open(result).elements))
    return SortedSet.fromIterable(results as Array<unknown>, byElements)
  }
)
