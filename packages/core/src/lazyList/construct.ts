import { dual, type LazyArg } from "effect/Function"
import * as Option from "effect/Option"
import type { Elements } from "../internal/elements.js"
import { badArgument, elementCount } from "../internal/arguments.js"
import { type Cell, cellOf, type LazyList, link, linkAll, nil } from "./internal/cell.js"
import { after, concat, defer } from "./internal/concat.js"
import { cellsOf, tabulate } from "./internal/producers.js"

/**
 * The list with no elements.
 *
 * @category constructors
 */
export const empty = <A = never>(): LazyList<A> => nil

/**
 * A list of one element.
 *
 * @category constructors
 */
export const of = <A>(value: A): LazyList<A> => link(value, nil)

/**
 * A list of the arguments. For an array, use `fromIterable`.
 *
 * @category constructors
 */
export const make = <As extends ReadonlyArray<unknown>>(...values: As): LazyList<As[number]> => linkAll(values)

/**
 * An element, then a list that is computed on demand and may refer to the result.
 *
 * @example
 * ```ts
 * const fibs: LazyList.LazyList<number> = LazyList.cons(0, () =>
 *   LazyList.cons(1, () => LazyList.zipWith(fibs, LazyList.drop(fibs, 1), (a, b) => a + b))
 * )
 * assert.deepStrictEqual([...LazyList.take(fibs, 7)], [0, 1, 1, 2, 3, 5, 8])
 * ```
 *
 * @category constructors
 */
export const cons: {
  <B>(tail: LazyArg<LazyList<B>>): <A>(head: A) => LazyList<A | B>
  <A, B = A>(head: A, tail: LazyArg<LazyList<B>>): LazyList<A | B>
} = /* @__PURE__ */ dual(2, <A>(head: A, tail: LazyArg<LazyList<A>>): LazyList<A> => link(head, cellOf(suspend(tail))))

/**
 * A list of which nothing, not even whether it is empty, is computed until it is read.
 *
 * @category constructors
 */
export const suspend = <A>(evaluate: LazyArg<LazyList<A>>): LazyList<A> => defer(() => cellOf(evaluate()))

/**
 * Reads an iterable once, on demand, so a generator becomes a value that can be read again. A string gives its code
 * points, and an array is copied at the call. The iterator is never closed early: a later reader may want the rest.
 *
 * @category constructors
 */
export const fromIterable = <A>(source: Elements<A>): LazyList<A> => cellsOf(source)

/**
 * `f(0)` to `f(n - 1)`. `n` may be `Infinity`.
 *
 * @category constructors
 */
export const makeBy: {
  <A>(f: (index: number) => A): (n: number) => LazyList<A>
  <A>(n: number, f: (index: number) => A): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(n: number, f: (index: number) => A): LazyList<A> =>
  tabulate(elementCount("LazyList.makeBy", n), f)
)

const countFrom = (caller: string, start: number, end: number, length: number): LazyList<number> => {
  if (!Number.isFinite(start)) throw badArgument(caller, "start", "finite", start)
  if (Number.isNaN(length)) throw badArgument(caller, "end", "a number", end)
  return tabulate(length, (index) => start + index)
}

/**
 * Counts up from `start` to `end` inclusive, or for ever. Empty when `end` is below `start`. For another step or
 * direction, use `Enumerator.range`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...LazyList.range(1, 3)], [1, 2, 3])
 * ```
 *
 * @category constructors
 */
export const range = (start: number, end: number = Infinity): LazyList<number> =>
  countFrom("LazyList.range", start, end, Math.floor(end - start) + 1)

/**
 * The numbers from `start` up to `end`, which is left out. `range` includes it.
 *
 * @category constructors
 */
export const rangeUntil = (start: number, end: number): LazyList<number> =>
  countFrom("LazyList.rangeUntil", start, end, Math.ceil(end - start))

/**
 * Grows a list from a seed. `f` gives an element and the next seed, or `None` to end.
 *
 * @example
 * ```ts
 * const digits = LazyList.unfold(123, (n) => Option.when(n > 0, () => [n % 10, Math.floor(n / 10)] as const))
 * assert.deepStrictEqual([...digits], [3, 2, 1])
 * ```
 *
 * @category constructors
 */
export const unfold: {
  <S, A>(f: (seed: S) => Option.Option<readonly [A, S]>): (seed: S) => LazyList<A>
  <S, A>(seed: S, f: (seed: S) => Option.Option<readonly [A, S]>): LazyList<A>
} = /* @__PURE__ */ dual(2, <S, A>(seed: S, f: (seed: S) => Option.Option<readonly [A, S]>): LazyList<A> =>
  defer(() => {
    const next = f(seed)
    return Option.isNone(next) ? nil : link(next.value[0], cellOf(unfold(next.value[1], f)))
  })
)

/**
 * `seed`, `f(seed)`, `f(f(seed))` and so on. Follow it with `takeWhile` to end it.
 *
 * @category constructors
 */
export const iterate: {
  <A>(f: (a: A) => A): (seed: A) => LazyList<A>
  <A>(seed: A, f: (a: A) => A): LazyList<A>
} = /* @__PURE__ */ dual(2, <A>(seed: A, f: (a: A) => A): LazyList<A> => cons(seed, () => iterate(f(seed), f)))

/**
 * One value for ever, in constant memory.
 *
 * @category constructors
 */
export const repeat = <A>(value: A): LazyList<A> => cycle(of(value))

/**
 * The elements over and over, in the memory of one round. Empty when the list is.
 *
 * @category constructors
 */
export const cycle = <A>(self: LazyList<A>): LazyList<A> => {
  const ring: Cell<A> = after(cellOf(self), (first) => (first.tail === undefined ? nil : concat(first, ring)))
  return ring
}
