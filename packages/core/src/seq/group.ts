import type { NonEmptyArray } from "effect/Array"
import { dual } from "effect/Function"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import { type Elements, elementsOf } from "../internal/elements.js"
import { positiveInteger } from "../internal/arguments.js"
import { equals, makeNoveltyTest, makeRepresentative } from "../internal/equality.js"
import { toArray } from "../internal/fold.js"
import type { Seq } from "../internal/sequence.js"
import { skip } from "./internal/frame.js"
import * as stages from "./internal/stages.js"

/**
 * The elements of each key, in their order, with the keys in the order in which they were first seen.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Seq.groups(["bee", "ant", "bat"], (word) => word[0]), [["b", ["bee", "bat"]], ["a", ["ant"]]])
 * ```
 *
 * @category grouping
 */
export const groups: {
  <A, K>(key: (a: A) => K): (self: Elements<A>) => Array<[key: K, values: NonEmptyArray<A>]>
  <A, K>(self: Elements<A>, key: (a: A) => K): Array<[key: K, values: NonEmptyArray<A>]>
} = /* @__PURE__ */ dual(2, <A, K>(self: Iterable<A>, key: (a: A) => K) => {
  // Counted first, so that each group is made at its size. One that grew by `push` would take room for 17.
  const values = Array.isArray(self) ? (self as Array<A>) : toArray(self)
  const numbers = new Map<unknown, number>()
  const representative = makeRepresentative()
  const [groupOf, counts] = [new Array<number>(values.length), [] as Array<number>]
  for (let i = 0; i < groupOf.length; i++) {
    const k = representative(key(values[i] as A))
    let group = numbers.get(k)
    if (group === undefined) {
      group = counts.length
      counts.push(0)
      numbers.set(k, group)
    }
    groupOf[i] = group
    counts[group]!++
  }
  const entries: Array<[unknown, Array<A>]> = []
  for (const k of numbers.keys()) entries.push([k, new Array<A>(counts[entries.length]!)])
  for (let i = groupOf.length - 1; i >= 0; i--) entries[groupOf[i]!]![1][--counts[groupOf[i]!]!] = values[i] as A
  return entries
})

/**
 * The elements of each key, in their order. A `HashMap` has its own order of keys; `groups` keeps that of the input.
 *
 * @category grouping
 */
export const groupBy: {
  <A, K>(key: (a: A) => K): (self: Elements<A>) => HashMap.HashMap<K, NonEmptyArray<A>>
  <A, K>(self: Elements<A>, key: (a: A) => K): HashMap.HashMap<K, NonEmptyArray<A>>
} = /* @__PURE__ */ dual(2, <A, K>(self: Iterable<A>, key: (a: A) => K) => HashMap.fromIterable(groups(self, key)))

/**
 * Each element under its key, or `None` as soon as two share one.
 *
 * @category Java counterparts
 */
export const arrangeBy: {
  <A, K>(key: (a: A) => K): (self: Elements<A>) => Option.Option<HashMap.HashMap<K, A>>
  <A, K>(self: Elements<A>, key: (a: A) => K): Option.Option<HashMap.HashMap<K, A>>
} = /* @__PURE__ */ dual(2, <A, K>(self: Iterable<A>, key: (a: A) => K): Option.Option<HashMap.HashMap<K, A>> => {
  const isNew = makeNoveltyTest()
  const entries: Array<readonly [K, A]> = []
  for (const a of elementsOf(self)) {
    const k = key(a)
    if (!isNew(k)) return Option.none()
    entries.push([k, a])
  }
  return Option.some(HashMap.fromIterable(entries))
})

const windows = <A>(self: Iterable<A>, size: number, step: number): Iterable<Array<A>> =>
  stages.transduce<A, Array<A>>(self, () => {
    let window: Array<A> = []
    let hasNew = false
    return {
      step: (a, index) => {
        if (step > size && index % step >= size) return skip
        hasNew = window.push(a) < size
        if (hasNew) return skip
        const full = window
        window = full.slice(step)
        return full
      },
      flush: () => (hasNew ? [window] : [])
    }
  })

/**
 * Blocks of `size` elements. The last may be shorter.
 *
 * @category grouping
 */
export const grouped: {
  (size: number): <A>(self: Elements<A>) => Seq<NonEmptyArray<A>>
  <A>(self: Elements<A>, size: number): Seq<NonEmptyArray<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, size: number) =>
  windows(self, positiveInteger("Seq.grouped", "size", size), size)
)

/**
 * Windows of `size` elements, each `step` (by default 1) after the last. A short window comes at the end only if it
 * holds an element that no other window did. Each window is a new array, so it costs the windows times their size.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Seq.sliding([1, 2, 3, 4, 5], 2, 4)], [[1, 2], [5]])
 * assert.deepStrictEqual([...Seq.sliding([1, 2, 3, 4], 5, 3)], [[1, 2, 3, 4]])
 * ```
 *
 * @category grouping
 */
export const sliding: {
  (size: number, step?: number): <A>(self: Elements<A>) => Seq<NonEmptyArray<A>>
  <A>(self: Elements<A>, size: number, step?: number): Seq<NonEmptyArray<A>>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "number",
  <A>(self: Iterable<A>, size: number, step: number = 1) =>
    windows(self, positiveInteger("Seq.sliding", "size", size), positiveInteger("Seq.sliding", "step", step))
)

/**
 * Runs of neighbours whose keys are equal. It holds one run at a time.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Seq.slideBy(["ant", "ape", "bee", "asp"], (word) => word[0])], [["ant", "ape"], ["bee"], ["asp"]])
 * ```
 *
 * @category grouping
 */
export const slideBy: {
  <A>(key: (a: NoInfer<A>) => unknown): (self: Elements<A>) => Seq<NonEmptyArray<A>>
  <A>(self: Elements<A>, key: (a: A) => unknown): Seq<NonEmptyArray<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Iterable<A>, key: (a: A) => unknown) =>
  stages.transduce<A, Array<A>>(self, () => {
    let run: Array<A> = []
    let runKey: unknown
    return {
      step: (a, index) => {
        const k = key(a)
        const finished = index > 0 && !equals(k, runKey) ? run : skip
        if (finished !== skip) run = []
        run.push(a)
        runKey = k
        return finished
      },
      flush: () => (run.length > 0 ? [run] : [])
    }
  })
)
