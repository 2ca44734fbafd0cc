import { dual } from "effect/Function"
import { requireFunctions } from "../internal/arguments.js"
import type { Node } from "../Tree.js"
import { Draft } from "./internal/draft.js"
import { drag, requireDrag } from "./internal/drag.js"
import { tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"
import type { PatchOptions, PatchResult } from "./patch.js"

/**
 * Where nodes are dropped: beside a node, or among the children of one. `inside: null` is among the roots. A `gap` counts
 * those children as they are on the screen, with the dragged ones still in place, so 0 is before the first. Without one
 * the nodes go last.
 *
 * @category models
 */
export type Destination<Id> =
  { readonly before: Id } | { readonly after: Id } | { readonly inside: Id | null; readonly gap?: number | undefined }

/**
 * Drops some nodes at one place, as a tree view reports a drag. They end up side by side, in the order that they had in
 * the forest, and a node below another dragged one stays there. As with `patch`, if there is any problem the forest stays
 * as it was. It reads the whole forest once, and shares the subtrees that it does not touch.
 *
 * @example
 * ```ts
 * const list = ["a", "b", "c", "d"].map((name) => Tree.of(name))
 * const { roots } = Forest.moveAll(list, ["d", "a"], { after: "b" }, { id: (name) => name })
 * assert.deepStrictEqual([...Forest.values(roots)], ["b", "a", "d", "c"])
 * ```
 *
 * @category editing
 */
export const moveAll: {
  <A, Id>(
    ids: Iterable<NoInfer<Id>>,
    to: Destination<NoInfer<Id>>,
    options: PatchOptions<A, Id>
  ): (self: Forest<A>) => PatchResult<A, Id>
  <A, Id>(
    self: Forest<A>,
    ids: Iterable<NoInfer<Id>>,
    to: Destination<NoInfer<Id>>,
    options: PatchOptions<A, Id>
  ): PatchResult<A, Id>
} = /* @__PURE__ */ dual(
  4,
  <A, Id>(
    self: Forest<A>,
    input: Iterable<Id>,
    to: Destination<Id>,
    options: PatchOptions<A, Id>
  ): PatchResult<A, Id> => {
    const ids = requireDrag("Forest.moveAll", input, to)
    requireFunctions("Forest.moveAll", options, "id")
    const draft = new Draft(tabulate("Forest.moveAll", "the forest", self, options.id), 0)
    const problems = drag(draft, ids, to)
    return { roots: problems.length > 0 ? (self as Array<Node<A>>) : draft.toRoots(), problems }
  }
)
