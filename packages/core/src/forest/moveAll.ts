import { dual } from "effect/Function"
import { requireFunctions, requireIterable } from "../internal/arguments.js"
import { lookup } from "../internal/equality.js"
import { quote } from "../internal/text.js"
import { Draft } from "./internal/draft.js"
import { childrenAt, type Table, tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"
import type { PatchOptions, PatchProblem, PatchResult } from "./patch.js"

/**
 * Where nodes are dropped: beside a node, or among the children of one. `inside: null` is among the roots. A `gap` counts
 * those children as they are on the screen, with the dragged ones still in place, so 0 is before the first. Without one
 * the nodes go last.
 *
 * @category models
 */
export type Destination<Id> =
  { readonly before: Id } | { readonly after: Id } | { readonly inside: Id | null; readonly gap?: number | undefined }

/** A place among the children of a node. The parent is -1 for the roots. */
interface Gap {
  readonly parent: number
  readonly siblings: ReadonlyArray<number>
  readonly gap: number
}

/** The index of a problem that is not with one of the ids. */
const ofDestination = -1

const requireDestination = (to: unknown): void => {
  const named = typeof to === "object" && to !== null ? ["before", "after", "inside"].filter((name) => name in to) : []
  if (named.length === 1) return
  throw new TypeError(`Forest.moveAll: to must have one of before, after and inside, got ${quote(to)}`)
}

const findGap = <Id>(table: Table<unknown, Id>, to: Destination<Id>): Gap | PatchProblem<Id> => {
  if ("inside" in to) {
    const id = to.inside as Id
    const parent = id === null ? -1 : lookup(table.ids, id)
    if (id !== null && parent < 0) return { _tag: "UnknownId", id, index: ofDestination }
    const siblings = childrenAt(table, parent)
    const gap = to.gap ?? siblings.length
    const isValid = Number.isInteger(gap) && gap >= 0 && gap <= siblings.length
    return isValid ? { parent, siblings, gap } : { _tag: "InvalidPosition", id, index: ofDestination }
  }
  const id = "before" in to ? to.before : to.after
  const neighbour = lookup(table.ids, id)
  if (neighbour < 0) return { _tag: "UnknownId", id, index: ofDestination }
  const parent = table.parents[neighbour]!
  const siblings = childrenAt(table, parent)
  return { parent, siblings, gap: siblings.indexOf(neighbour) + ("after" in to ? 1 : 0) }
}

/** Nodes are numbered in pre-order, so a subtree is a range of numbers. */
const contains = ({ nodes }: Table<unknown, unknown>, node: number, other: number): boolean =>
  other >= node && other < node + nodes[node]!.size

/** The dragged nodes that are below no other dragged one, in the order of the forest. */
const outermost = (table: Table<unknown, unknown>, dragged: ReadonlyArray<number>): Array<number> => {
  const found: Array<number> = []
  for (const node of Int32Array.from(dragged).sort()) {
    if (found.length === 0 || !contains(table, found.at(-1)!, node)) found.push(node)
  }
  return found
}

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
    if (typeof input === "string") throw new TypeError("Forest.moveAll: expected a collection of ids, got a string")
    const ids = Array.from(requireIterable("Forest.moveAll", "ids", input))
    requireDestination(to)
    requireFunctions("Forest.moveAll", options, "id")
    const table = tabulate("Forest.moveAll", "the forest", self, options.id)
    const dragged = ids.map((id) => lookup(table.ids, id))
    const place = findGap(table, to)

    const problems: Array<PatchProblem<Id>> = "_tag" in place ? [place] : []
    dragged.forEach((node, index) => {
      const id = ids[index] as Id
      if (node < 0) problems.push({ _tag: "UnknownId", id, index })
      else if ("parent" in place && contains(table, node, place.parent)) problems.push({ _tag: "Cycle", id, index })
    })
    if ("_tag" in place || problems.length > 0) return { roots: self.slice(), problems }

    const moved = outermost(table, dragged)
    const isMoved = new Set(moved)
    const position = place.siblings.slice(0, place.gap).filter((sibling) => !isMoved.has(sibling)).length
    const draft = new Draft(table, 0)
    const parent = place.parent < 0 ? draft.top : place.parent
    for (const node of moved) draft.detach(node)
    moved.forEach((node, i) => draft.move(node, parent, position + i))
    return { roots: draft.toRoots(), problems }
  }
)
