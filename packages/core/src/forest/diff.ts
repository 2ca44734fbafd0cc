import { dual } from "effect/Function"
import { requireFunctions } from "../internal/arguments.js"
import { lookup } from "../internal/equality.js"
import { Appending, Reordering } from "./internal/reorder.js"
import { sameContent } from "./internal/sameContent.js"
import { type Table, tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"

/**
 * A node is new.
 *
 * @category models
 */
export interface Added<out A, out Id> {
  readonly _tag: "Added"
  /** The id of the node. */
  readonly id: Id
  /** The id of its parent, or `null` if it is a root. */
  readonly parentId: Id | null
  /** Its value. */
  readonly value: A
  /** Its index among its siblings once it is among them, at the time that this change is applied. */
  readonly position: number
}

/**
 * A node is gone.
 *
 * @category models
 */
export interface Removed<out A, out Id> {
  readonly _tag: "Removed"
  /** The id of the node. */
  readonly id: Id
  /** The value that it had. */
  readonly value: A
}

/**
 * A node has another parent, or another place among its siblings.
 *
 * @category models
 */
export interface Moved<out Id> {
  readonly _tag: "Moved"
  /** The id of the node. */
  readonly id: Id
  /** The id of its new parent, or `null` if it is a root now. */
  readonly parentId: Id | null
  /** The id of its old parent, or `null` if it was a root. */
  readonly previousParentId: Id | null
  /** Its index among its siblings once it is among them, at the time that this change is applied. */
  readonly position: number
}

/**
 * A node has another value.
 *
 * @category models
 */
export interface Changed<out A, out Id> {
  readonly _tag: "Changed"
  /** The id of the node. */
  readonly id: Id
  /** Its new value. */
  readonly value: A
  /** Its old value. */
  readonly previous: A
}

/**
 * One step from a forest to another.
 *
 * @category models
 */
export type Change<A, Id> = Added<A, Id> | Removed<A, Id> | Moved<Id> | Changed<A, Id>

/**
 * How `diff` matches the nodes of two forests.
 *
 * @category models
 */
export interface DiffOptions<in A, out Id> {
  /** The id of a value. Ids compare by `Equal`, and one that a forest has twice is a `RangeError`. */
  readonly id: (value: A) => Id
  /**
   * Whether a value is unchanged. By default plain objects, arrays, dates, maps, sets, bytes and Effect's data compare by
   * content. An instance of any other class is changed unless it is the very same.
   */
  readonly equivalence?: ((before: A, after: A) => boolean) | undefined
  /** With `false`, the order of siblings does not count, and a node that is added or moved goes last. */
  readonly order?: boolean | undefined
}

const parentIdAt = <A, Id>({ ids, parents }: Table<A, Id>, index: number): Id | null => {
  if (parents[index]! < 0) return null
  const id = ids.keys[parents[index]!] as Id
  if (id !== null) return id
  throw new RangeError("Forest.diff: a node with the id null has children, but the parentId null stands for a root")
}

/**
 * The changes that turn one forest into another, in O(n log n). Applied in order to a table with a foreign key on the
 * parent, they never break it and never make a cycle: a parent is in place before its children, and removals come last,
 * children first. It moves as few siblings as it can. `patch` applies the changes.
 *
 * @example
 * ```ts
 * const changes = Forest.diff([Tree.make("a", [Tree.of("b")])], [Tree.of("b")], { id: (name) => name })
 * assert.deepStrictEqual(changes.map(({ _tag, id }) => `${_tag} ${id}`), ["Moved b", "Removed a"])
 * ```
 *
 * @category editing
 */
export const diff: {
  <A, Id>(after: Forest<A>, options: DiffOptions<A, Id>): (before: Forest<A>) => Array<Change<A, Id>>
  <A, Id>(before: Forest<A>, after: Forest<A>, options: DiffOptions<A, Id>): Array<Change<A, Id>>
} = /* @__PURE__ */ dual(3, <A, Id>(before: Forest<A>, after: Forest<A>, options: DiffOptions<A, Id>) => {
  requireFunctions("Forest.diff", options, "id")
  const { equivalence = sameContent, id: idOf, order = true } = options
  const [old, now] = [tabulate("Forest.diff", "before", before, idOf), tabulate("Forest.diff", "after", after, idOf)]
  const origins = now.ids.keys.map((id) => lookup(old.ids, id))
  const places = order ? new Reordering(old, now, origins) : new Appending(old, now, origins)
  const isKept = new Uint8Array(old.nodes.length)
  const changes: Array<Change<A, Id>> = []
  now.nodes.forEach(({ value }, index) => {
    const [id, origin, parent] = [now.ids.keys[index] as Id, origins[index]!, now.parents[index]!]
    if (origin < 0) {
      changes.push({ _tag: "Added", id, parentId: parentIdAt(now, index), value, position: places.place(index) })
      return
    }
    isKept[origin] = 1
    const oldParent = old.parents[origin]!
    const hasOtherParent = parent < 0 || oldParent < 0 ? parent !== oldParent : origins[parent] !== oldParent
    if (hasOtherParent || places.stays?.[index] === 0) {
      changes.push({
        _tag: "Moved",
        id,
        parentId: parentIdAt(now, index),
        previousParentId: parentIdAt(old, origin),
        position: places.place(index)
      })
    }
    const previous = old.nodes[origin]!.value
    if (!equivalence(previous, value)) changes.push({ _tag: "Changed", id, value, previous })
  })
  for (let index = old.nodes.length - 1; index >= 0; index--) {
    if (isKept[index] === 0)
      changes.push({ _tag: "Removed", id: old.ids.keys[index] as Id, value: old.nodes[index]!.value })
  }
  return changes
})
