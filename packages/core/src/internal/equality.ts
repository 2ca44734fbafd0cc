import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import { elementsOf } from "./elements.js"

/** `Equal.equals`, with `NaN` equal to itself under Effect 3 as it is under Effect 4. */
export const equals = (self: unknown, that: unknown): boolean =>
  self === that || (isPrimitive(self) ? Object.is(self, that) : Equal.equals(self, that))

export const mixHash = (hash: number, next: number): number => (Math.imul(hash, 31) + next) | 0

/**
 * Numbers distinct keys in order of arrival. Primitives go to a native `Map`, which is several times faster than
 * hashing them in JavaScript. It is plain data so that a collector's state can be posted to a worker.
 */
export interface KeyIndex<K> {
  readonly keys: Array<K>
  readonly primitives: Map<unknown, number>
  readonly buckets: Map<number, Array<number>>
}

export const makeIndex = <K>(): KeyIndex<K> => ({ keys: [], primitives: new Map(), buckets: new Map() })

export const isPrimitive = (key: unknown): boolean =>
  (typeof key !== "object" && typeof key !== "function") || key === null

/** The number of a key, or -1. */
export const lookup = (index: KeyIndex<unknown>, key: unknown): number =>
  (isPrimitive(key)
    ? index.primitives.get(key)
    : index.buckets.get(Hash.hash(key))?.find((position) => equals(index.keys[position], key))) ?? -1

/** The number of a key, which is the next free one if the key is new. */
export const intern = <K>(index: KeyIndex<K>, key: K): number => {
  const known = lookup(index, key)
  if (known >= 0) return known
  const position = index.keys.push(key) - 1
  if (isPrimitive(key)) {
    index.primitives.set(key, position)
  } else {
    const hash = Hash.hash(key)
    const bucket = index.buckets.get(hash)
    if (bucket === undefined) index.buckets.set(hash, [position])
    else bucket.push(position)
  }
  return position
}

/** A function that gives one and the same value for keys that are equal, so they can be keys of a native `Map`. */
export const makeRepresentative = (): ((key: unknown) => unknown) => {
  let index: KeyIndex<unknown> | undefined
  return (key) => {
    if (isPrimitive(key)) return key
    if (index === undefined) index = makeIndex()
    return index.keys[intern(index, key)]
  }
}

/** A function that tells whether it is given a key for the first time. */
export const makeNoveltyTest = (): ((key: unknown) => boolean) => {
  const seen = new Set<unknown>()
  const representative = makeRepresentative()
  return (key) => {
    // Comparing sizes takes one look-up, where `has` and then `add` would take two.
    const sizeBefore = seen.size
    seen.add(isPrimitive(key) ? key : representative(key))
    return seen.size > sizeBefore
  }
}

/** The distinct elements, if a native `Set` can find them: it compares objects by reference, and turns -0 into 0. */
export const distinctPrimitives = <A>(values: ReadonlyArray<A>): Array<A> | undefined =>
  values.every((a) => isPrimitive(a) && !Object.is(a, -0)) ? Array.from(new Set(values)) : undefined

export const indexAll = <K>(keys: Iterable<K>): KeyIndex<K> => {
  const index = makeIndex<K>()
  for (const key of elementsOf(keys)) intern(index, key)
  return index
}
