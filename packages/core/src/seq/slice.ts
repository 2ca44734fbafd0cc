import { dual } from "effect/Function"
import type { Option } from "effect/Option"
import { type Elements, elementsOf } from "../internal/elements.js"
import { elementCount } from "../internal/arguments.js"
import type { Seq } from "../internal/sequence.js"
import * as LazyList from "../LazyList.js"
import { skip, stop } from "./internal/frame.js"
import { disguise, memoise } from "./internal/memo.js"
import { Range } from "./internal/pipeline.js"
import { partitionOf, spanOf } from "./internal/sides.js"
import * as stages from "./internal/stages.js"
import { trim } from "./internal/trim.js"

/**
 * The first `n` elements. The source is closed as soon as it has given the last of them.
 *
 * @category slicing
 */
export const take: {
  (n: number): <A>(self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, n: number): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, n: number) => stages.take(self, elementCount("Seq.take", n)))

/**
 * The last `n` elements. It holds no more than those.
 *
 * @category slicing
 */
export const takeRight: {
  (n: number): <A>(self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, n: number): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, n: number): Iterable<A> => {
  const count = elementCount("Seq.takeRight", n)
  if (count === 0) return []
  if (Array.isArray(self)) return new Range(self as Array<A>, (length) => [Math.max(0, length - count), length])
  return stages.transduce<A, A>(self, () => {
    const ring = new stages.Ring<A>(count)
    return {
      step: (a) => {
        ring.put(a)
        return skip
      },
      flush: () => ring.toArray()
    }
  })
})

/**
 * The elements before the first that fails the predicate.
 *
 * @category slicing
 */
export const takeWhile: {
  <A, B extends A>(refinement: (a: NoInfer<A>, index: number) => a is B): (self: Elements<A>) => Seq<B>
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A, B extends A>(self: Elements<A>, refinement: (a: A, index: number) => a is B): Seq<B>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  stages.transduce<A, A>(self, () => ({ step: (a, index) => (predicate(a, index) ? a : stop) }))
)

/**
 * The elements before the first that satisfies the predicate. Unlike `Stream.takeUntil` of Effect, it leaves out the
 * element that matches.
 *
 * @category Java counterparts
 */
export const takeUntil: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  takeWhile(self, (a, index) => !predicate(a, index))
)

/**
 * All but the first `n` elements.
 *
 * @category slicing
 */
export const drop: {
  (n: number): <A>(self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, n: number): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, n: number) => stages.drop(self, elementCount("Seq.drop", n)))

/**
 * All but the last `n` elements. It reads `n` elements ahead, so the input may be infinite.
 *
 * @category slicing
 */
export const dropRight: {
  (n: number): <A>(self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, n: number): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, n: number) =>
  stages.dropRight(self, elementCount("Seq.dropRight", n))
)

/**
 * The elements from the first that fails the predicate.
 *
 * @category slicing
 */
export const dropWhile: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  stages.dropUntil(self, predicate, false)
)

/**
 * The elements from the first that satisfies the predicate. Unlike `Stream.dropUntil` of Effect, it keeps the element
 * that matches.
 *
 * @category Java counterparts
 */
export const dropUntil: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => Seq<A>
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): Seq<A>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) =>
  stages.dropUntil(self, predicate, true)
)

/**
 * All but the first element, or `None` if there is none. It reads one element at the call, to tell which.
 *
 * @category getters
 */
export const tail = <A>(self: Elements<A>): Option<Seq<A>> => trim(elementsOf(self), "front")

/**
 * All but the last element, or `None` if there is none. It reads one element at the call, to tell which.
 *
 * @category getters
 */
export const init = <A>(self: Elements<A>): Option<Seq<A>> => trim(elementsOf(self), "back")

/**
 * The longest prefix that satisfies the predicate, and the rest. The two share one lazy reading of the source, which is
 * kept in memory and left open, so they can be read in any order even from a generator.
 *
 * @category slicing
 */
export const span: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => [Seq<A>, Seq<A>]
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): [Seq<A>, Seq<A>]
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  if (!Array.isArray(self)) return disguise(LazyList.span(memoise(self), predicate))
  return spanOf(self.slice() as Array<A>, predicate)
})

/**
 * The matches, then the others. The two share one reading of the source, as in `span`.
 *
 * @example
 * ```ts
 * const [even, odd] = Seq.partition([1, 2, 3], (n) => n % 2 === 0)
 * assert.deepStrictEqual([[...even], [...odd]], [[2], [1, 3]])
 * ```
 *
 * @category filtering
 */
export const partition: {
  <A>(predicate: (a: NoInfer<A>, index: number) => boolean): (self: Elements<A>) => [Seq<A>, Seq<A>]
  <A>(self: Elements<A>, predicate: (a: A, index: number) => boolean): [Seq<A>, Seq<A>]
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean) => {
  if (!Array.isArray(self)) return disguise(LazyList.partition(memoise(self), predicate))
  return partitionOf(self.slice() as Array<A>, predicate)
})
