import type { LazyList } from "@traversa/core/LazyList"

/** All that the engine needs of a container: its elements, and a way to put others in their places. */
export interface Opened {
  readonly elements: Iterable<unknown>
  /** The key of each element, where it is not the index. */
  readonly keys?: ReadonlyArray<unknown>
  /** The same container with these values, one for each element. It may keep the array. */
  readonly refill: (values: Array<unknown>) => unknown
  /** The same kind of container from any number of values and, if it has them, their keys. Not every kind has it. */
  readonly remake?: (values: Array<unknown>, keys: ReadonlyArray<never>) => unknown
}

/** A container that is no more than its elements in order. */
export const sequential = (elements: Iterable<unknown>, refill: Opened["refill"]): Opened => ({
  elements,
  refill,
  remake: refill
})

/** A container of values under keys. */
export const keyed = <K>(
  keys: ReadonlyArray<K>,
  elements: ReadonlyArray<unknown>,
  remake: (values: ReadonlyArray<unknown>, keys: ReadonlyArray<K>) => unknown
): Opened => ({ elements, keys, refill: (values) => remake(values, keys), remake })

const LazyListId = Symbol.for("@traversa/core/LazyList")

/** This tests the brand and does not import the guard, so that a bundle has the code of lists only if it makes one. */
export const isLazyList = (self: object): self is LazyList<unknown> => LazyListId in self
