import { dual } from "effect/Function"
import * as Hash from "effect/Hash"
import * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import * as equality from "../internal/equality.js"
import { reduce } from "../internal/fold.js"
import { every } from "../internal/search.js"
import { isTree } from "../tree/read.js"
import { isOneShot } from "./internal/oneShot.js"
import { zipAll } from "./zip.js"

/** Recognises a type of Effect's by its brand, which needs no import and serves both versions. */
const isBranded = (self: unknown, ...names: Array<string>): boolean =>
  hasProperty(self, "pipe") &&
  names.some((name) => hasProperty(self, Symbol.for(`effect/${name}`)) || hasProperty(self, `~effect/${name}`))

/** By its tag, which one from another realm has too. */
const isNative = (self: unknown, name: "Map" | "Set"): boolean =>
  hasProperty(self, Symbol.toStringTag) && self[Symbol.toStringTag] === name

type Family = "single" | "set" | "map" | "sequence"

const familyOf = (self: Iterable<unknown>): Family => {
  if (Option.isOption(self) || isBranded(self, "Either", "Result")) return "single"
  if (isNative(self, "Set") || isBranded(self, "HashSet", "SortedSet", "MutableHashSet")) return "set"
  const isMap = isNative(self, "Map") || isBranded(self, "HashMap", "SortedMap", "MutableHashMap", "Trie")
  return isMap ? "map" : "sequence"
}

/**
 * What can be told about an iterable without walking it.
 *
 * @category models
 */
export interface Characteristics {
  /** It is known to be finite. */
  readonly hasDefiniteSize: boolean
  /** It is not an iterator, nor made from one by `Seq`. An iterable that hides an iterator cannot be told. */
  readonly isTraversableAgain: boolean
  /** It keeps its elements sorted. */
  readonly isOrdered: boolean
  /** Its elements come in the order in which they were put in. */
  readonly isSequential: boolean
  /** It is a set or a map. */
  readonly isDistinct: boolean
  /** Its elements may be computed on demand. */
  readonly isLazy: boolean
  /** It is an `Option`, an `Either` or a `Result`. */
  readonly isSingleValued: boolean
}

/**
 * Describes an iterable by its type. It reads no element.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.characteristics(new Set([1])).isDistinct, true)
 * assert.deepStrictEqual(Seq.characteristics([1].values()).isTraversableAgain, false)
 * ```
 *
 * @category Java counterparts
 */
export const characteristics = <A>(self: Iterable<A>): Characteristics => {
  const family = familyOf(self)
  const isDistinct = family === "set" || family === "map"
  const isFinite =
    family !== "sequence" ||
    typeof self === "string" ||
    Array.isArray(self) ||
    ArrayBuffer.isView(self) ||
    isTree(self) ||
    isBranded(self, "Chunk", "List")
  return {
    hasDefiniteSize: isFinite,
    isTraversableAgain: !isOneShot(self),
    isOrdered: isBranded(self, "SortedSet", "SortedMap", "Trie"),
    isSequential: !isDistinct || isNative(self, "Set") || isNative(self, "Map"),
    isDistinct,
    isLazy: !isFinite,
    isSingleValued: family === "single"
  }
}

/** Whether two collections hold the same members as often. A native set or map can hold keys that are `Equal`. */
const sameMembers = (self: Iterable<unknown>, that: Iterable<unknown>, family: "set" | "map"): boolean => {
  const parts = equality.makeIndex()
  const numberOf = (part: unknown): number => equality.intern(parts, part)
  const nameOf = family === "set" ? numberOf : (entry: unknown) => (entry as Array<unknown>).map(numberOf).join()
  const balance = new Map<unknown, number>()
  const tally = (members: Iterable<unknown>, change: number): void => {
    for (const member of members) {
      const name = nameOf(member)
      balance.set(name, (balance.get(name) ?? 0) + change)
    }
  }
  tally(self, 1)
  tally(that, -1)
  return every(balance.values(), (count) => count === 0)
}

/**
 * Sets equal sets and maps equal maps with the same members, in any order. Every other iterable is a sequence, and
 * equals any sequence with the same elements in the same order.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.equals([1, 2], LazyList.make(1, 2)), true)
 * assert.deepStrictEqual(Seq.equals([1, 2], new Set([1, 2])), false)
 * ```
 *
 * @category Java counterparts
 */
export const equals: {
  <B>(that: Iterable<B>): <A>(self: Iterable<A>) => boolean
  <A, B>(self: Iterable<A>, that: Iterable<B>): boolean
} = /* @__PURE__ */ dual(2, (self: Iterable<unknown>, that: Iterable<unknown> | null | undefined): boolean => {
  if (self === that) return true
  if (Array.isArray(self) && Array.isArray(that)) {
    return self.length === that.length && self.findIndex((a, i) => !equality.equals(a, that[i])) < 0
  }
  const family = familyOf(self)
  if (that === null || that === undefined || family !== familyOf(that)) return false
  if (family === "single") return equality.equals(self, that)
  if (family !== "sequence") return sameMembers(self, that, family)
  return every(zipAll(self, that, Symbol(), Symbol()), ([a, b]) => equality.equals(a, b))
})

const orderedHash = (self: Iterable<unknown>): number =>
  reduce(self, 1, (hash, a) => equality.mixHash(hash, Hash.hash(a)))

/**
 * A hash that agrees with `equals`: it depends on order for a sequence only, and is 1 for no elements.
 *
 * @category Java counterparts
 */
export const hash = <A>(self: Iterable<A>): number => {
  const family = familyOf(self)
  if (family === "single") return Hash.hash(self)
  if (family === "sequence") return orderedHash(self)
  return reduce(self, 1, (sum, a) => (sum + (family === "set" ? Hash.hash(a) : orderedHash(a as Array<unknown>))) | 0)
}
