import { getSomes } from "effect/Array"
import * as Option from "effect/Option"

/** All that the engine needs of a container: its elements, and a way to put others in their places. */
export interface Opened {
  readonly elements: Iterable<unknown>
  /** The key of each element, where it is not the index. */
  readonly keys?: ReadonlyArray<unknown>
  /** The same container with these values, one for each element. It may keep the array. */
  readonly refill: (values: Array<unknown>) => unknown
  /** As `refill`, without the places whose value is `None`. Absent if the container cannot lose an element. */
  readonly compact?: (values: Array<Option.Option<unknown>>) => unknown
}

/** A container that is no more than its elements in order. */
export const sequential = (elements: Iterable<unknown>, refill: Opened["refill"]): Opened => ({
  elements,
  refill,
  compact: (values) => refill(getSomes(values))
})

/** A container of values under keys. */
export const keyed = <K>(
  keys: ReadonlyArray<K>,
  elements: ReadonlyArray<unknown>,
  make: (keys: ReadonlyArray<K>, values: ReadonlyArray<unknown>) => unknown
): Opened => ({
  elements,
  keys,
  refill: (values) => make(keys, values),
  compact: (values) =>
    make(
      keys.filter((_, i) => Option.isSome(values[i]!)),
      getSomes(values)
    )
})
