import { dual } from "effect/Function"
import { requireFunctions, requireIterable } from "../internal/arguments.js"
import type { Node } from "../Tree.js"
import type { Added, Changed, Moved, Removed } from "./diff.js"
import { Draft } from "./internal/draft.js"
import { applyAll } from "./internal/edits.js"
import { tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"

type Positioned<T> = Omit<T, "position"> & { readonly position?: number | undefined }

type Without<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>

/**
 * A `Change` from `diff`, or one written by hand, which may leave out its position and what was there before.
 *
 * @category models
 */
export type Edit<A, Id> =
  | Positioned<Added<A, Id>>
  | Without<Removed<A, Id>, "value">
  | Positioned<Without<Moved<Id>, "previousParentId">>
  | Without<Changed<A, Id>, "previous">

/**
 * A reason why a change could not be applied.
 *
 * @category models
 */
export interface PatchProblem<out Id> {
  /**
   * `UnknownId`: there is no such node or parent at that time. `DuplicateId`: an added node is there already. `Cycle`: a
   * node would move under itself. `InvalidPosition`: it is no whole number from 0 to the number of the other siblings.
   */
  readonly _tag: "UnknownId" | "DuplicateId" | "Cycle" | "InvalidPosition"
  /** The id that is unknown, or else that of the node. */
  readonly id: Id
  /** The position of the change among the changes. From `moveAll` it is that of the id, or -1 if the fault is in `to`. */
  readonly index: number
}

/**
 * What `patch` made of a forest.
 *
 * @category models
 */
export interface PatchResult<out A, out Id> {
  /** The new forest or, if there is any problem, the old one. */
  readonly roots: Array<Node<A>>
  /** In order. A change that has one is passed over, so that the later ones are checked too. */
  readonly problems: Array<PatchProblem<Id>>
}

/**
 * How `patch` finds nodes.
 *
 * @category models
 */
export interface PatchOptions<in A, out Id> {
  /** The id of a value. Ids compare by `Equal`, and one that the forest has twice is a `RangeError`. */
  readonly id: (value: A) => Id
}

/**
 * Applies changes by id, in order: all of them, or none if any has a problem. Subtrees that they do not touch are
 * shared. A node without a `position` goes last, and a removed one takes its subtree along. It reads the whole forest
 * once, so give it many changes in one call, or use an `editor`. It throws for a change that is malformed, holds a draft of
 * Immer, or whose value has another id.
 *
 * @example
 * ```ts
 * const forest = [Tree.make("a", [Tree.of("b")]), Tree.of("c")]
 * const { roots } = Forest.patch(forest, [{ _tag: "Moved", id: "c", parentId: "a", position: 0 }], { id: (name) => name })
 * assert.deepStrictEqual(roots.map(Tree.toLispString()), ["(a c b)"])
 * ```
 *
 * @category editing
 */
export const patch: {
  <A, Id>(
    changes: Iterable<Edit<NoInfer<A>, NoInfer<Id>>>,
    options: PatchOptions<A, Id>
  ): (self: Forest<A>) => PatchResult<A, Id>
  <A, Id>(
    self: Forest<A>,
    changes: Iterable<Edit<NoInfer<A>, NoInfer<Id>>>,
    options: PatchOptions<A, Id>
  ): PatchResult<A, Id>
} = /* @__PURE__ */ dual(
  3,
  <A, Id>(self: Forest<A>, changes: Iterable<Edit<A, Id>>, options: PatchOptions<A, Id>): PatchResult<A, Id> => {
    requireFunctions("Forest.patch", options, "id")
    const edits = Array.from(requireIterable("Forest.patch", "changes", changes))
    const draft = new Draft(tabulate("Forest.patch", "the forest", self, options.id), edits.length)
    const problems = applyAll("Forest.patch", draft, edits, options.id)
    return { roots: problems.length > 0 ? (self as Array<Node<A>>) : draft.toRoots(), problems }
  }
)
