import { dual, type LazyArg } from "effect/Function"
import type { Option } from "effect/Option"
import type { Order } from "effect/Order"
import { type Elements, elementsOf } from "../internal/elements.js"
import { equals, indexAll, type KeyIndex, lookup, makeNoveltyTest } from "../internal/equality.js"
import type { Seq } from "../internal/sequence.js"
import { skip } from "./internal/frame.js"
import { makeOrderedSet } from "./internal/orderedSet.js"
import { Computed, Plain } from "./internal/pipeline.js"
import * as stages from "./internal/stages.js"

/**
 * Any iterable as a plain sequence of what it iterates over. A traversal then gives an array, even if the iterable is a
 * `Map`, a `Chunk` or a `Tree`. It reads nothing at the call.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.toArray(Seq.fromIterable(new Map([["a", 1]]))), [["a", 1]])
 * ```
 *
 * @category constructors
 */
export const fromIterable = <A>(self: Elements<A>): Seq<A> => new Plain(elementsOf(self))

/**
 * Applies `f` to each element, on each walk.
 *
 * @category mapping
 */
export const map: {
  <A, B>(f: (a: A, index: number) => B): (self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, f: (a: A, index: number) => B): Seq<B>
} = /* @__PURE__ */ dual(2, stages.map)

/**
 * Puts one value in the place of every element.
 *
 * @category mapping
 */
export const as: {
  <B>(value: B): <A>(self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, value: B): Seq<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Iterable<A>, value: B) => stages.map(self, () => value))

/**
 * Calls `f` on each element as it passes.
 *
 * @category mapping
 */
export const tap: {
  <A>(f: (a: NoInfer<A>, index: number) => void): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, f: (a: A, index: number) => void): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, f: (a: A, index: number) => void) =>
  stages.filter(self, (a, index) => {
    f(a, index)
    return true
  })
)

/**
 * The elements that satisfy the predicate.
 *
 * @category filtering
 */
export const filter: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: Elements<A>) => Seq<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A, B extends A>(self: Elements<A>, refinement: (a: A, index: number) => a is B): Seq<B>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, stages.filter)

/**
 * The elements that do not satisfy the predicate.
 *
 * @category filtering
 */
export const reject: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  stages.filter(self, (a, index) => !predicate(a, index))
)

/**
 * The values of the `Some` results of `f`. On Effect 4, Effect's own `filterMap` takes a function that gives a
 * `Result`; this one takes one that gives an `Option` on both versions.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Seq.filterMap(["1", "x", "3"], Option.parseInteger)], [1, 3])
 * ```
 *
 * @category filtering
 */
export const filterMap: {
  <A, B>(f: (a: A, index: number) => Option<B>): (self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, f: (a: A, index: number) => Option<B>): Seq<B>
} = /* @__PURE__ */ dual(2, stages.filterMap)

/**
 * Joins the iterables that `f` returns. For a function that returns an `Option`, use `filterMap`.
 *
 * @category mapping
 */
export const flatMap: {
  <A, B>(f: (a: A, index: number) => Elements<B>): (self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, f: (a: A, index: number) => Elements<B>): Seq<B>
} = /* @__PURE__ */ dual(2, stages.flatMap)

/**
 * The elements, or those of the alternative if there turn out to be none.
 *
 * @category combining
 */
export const orElse: {
  <B>(that: LazyArg<Elements<B>>): <A>(self: Elements<A>) => Seq<A | B>
  <A, B>(self: Elements<A>, that: LazyArg<Elements<B>>): Seq<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, that: LazyArg<Iterable<A>>) =>
  stages.transduce<A, A>(self, () => {
    let empty = true
    return {
      step: (a) => {
        empty = false
        return a
      },
      flush: () => (empty ? that() : [])
    }
  })
)

/**
 * Replaces the first element that is equal to `target`. It goes by value, where `replace` of `effect/Array` takes an
 * index.
 *
 * @category Java counterparts
 */
export const replace: {
  <A, B>(target: A, replacement: B): (self: Elements<A>) => Seq<A | B>
  <A, B>(self: Elements<A>, target: A, replacement: B): Seq<A | B>
} = /* @__PURE__ */ dual(3, <A>(self: Iterable<A>, target: A, replacement: A) =>
  stages.transduce<A, A>(self, () => {
    let found = false
    return {
      step: (a) => {
        if (found || !equals(a, target)) return a
        found = true
        return replacement
      }
    }
  })
)

/**
 * Replaces every element that is equal to `target`.
 *
 * @category Java counterparts
 */
export const replaceAll: {
  <A, B>(target: A, replacement: B): (self: Elements<A>) => Seq<A | B>
  <A, B>(self: Elements<A>, target: A, replacement: B): Seq<A | B>
} = /* @__PURE__ */ dual(3, <A>(self: Iterable<A>, target: A, replacement: A) =>
  stages.map(self, (a) => (equals(a, target) ? replacement : a))
)

/**
 * The elements that are also in `that`, which is read once, into a hash set. Duplicates stay.
 *
 * @category Java counterparts
 */
export const retainAll: {
  <A>(that: Elements<A>): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, that: Elements<A>): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, that: Iterable<A>) => {
  let kept: KeyIndex<A> | undefined
  return stages.filter(self, (a) => {
    if (kept === undefined) kept = indexAll(that)
    return lookup(kept, a) >= 0
  })
})

/**
 * The first of each group of equal elements.
 *
 * @category filtering
 */
export const distinct = <A>(self: Elements<A>): Seq<A> => new stages.Distinct(elementsOf(self))

/**
 * The first element for each key.
 *
 * @category filtering
 */
export const distinctBy: {
  <A>(key: (a: NoInfer<A>) => unknown): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, key: (a: A) => unknown): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, key: (a: A) => unknown) =>
  stages.filterWith(self, () => {
    const isNew = makeNoveltyTest()
    return (a) => isNew(key(a))
  })
)

/**
 * The first of each group of elements that the order ranks equal, in n log n comparisons.
 *
 * @category filtering
 */
export const distinctWith: {
  <B>(order: Order<B>): <A extends B>(self: Elements<A>) => Seq<A>
  <A extends B, B>(self: Elements<A>, order: Order<B>): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, order: Order<A>) =>
  stages.filterWith(self, () => makeOrderedSet(order))
)

/**
 * `initial`, then each result of a fold from the left.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Seq.scan([1, 2, 3], 0, (sum, n) => sum + n)], [0, 1, 3, 6])
 * ```
 *
 * @category mapping
 */
export const scan: {
  <B, A>(initial: B, f: (accumulator: B, a: A) => B): (self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, initial: B, f: (accumulator: B, a: A) => B): Seq<B>
} = /* @__PURE__ */ dual(3, <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A) => B) =>
  stages.concat(
    [initial],
    stages.transduce<A, B>(self, () => {
      let accumulator = initial
      return {
        step: (a) => {
          accumulator = f(accumulator, a)
          return accumulator
        }
      }
    })
  )
)

/**
 * Each result of a fold from the right, ending with `initial`. A walk reads the whole input first.
 *
 * @category mapping
 */
export const scanRight: {
  <B, A>(initial: B, f: (accumulator: B, a: A) => B): (self: Elements<A>) => Seq<B>
  <A, B>(self: Elements<A>, initial: B, f: (accumulator: B, a: A) => B): Seq<B>
} = /* @__PURE__ */ dual(3, <A, B>(self: Iterable<A>, initial: B, f: (accumulator: B, a: A) => B) => {
  const scanAll = (values: ReadonlyArray<A>): Array<B> => {
    const results = new Array<B>(values.length + 1)
    results[values.length] = initial
    for (let i = values.length - 1; i >= 0; i--) results[i] = f(results[i + 1] as B, values[i] as A)
    return results
  }
  if (Array.isArray(self)) return new Computed(() => scanAll(self as Array<A>))
  return stages.transduce<A, B>(self, () => {
    const values: Array<A> = []
    return {
      step: (a) => {
        values.push(a)
        return skip
      },
      flush: () => scanAll(values)
    }
  })
})
