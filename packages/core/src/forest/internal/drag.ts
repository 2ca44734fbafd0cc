/** What a drag means, and when it is refused. `Forest.moveAll` and the editor both go by this. */

import { quote } from "../../internal/text.js"
import type { Destination } from "../moveAll.js"
import type { PatchProblem } from "../patch.js"
import type { Editable } from "./editable.js"
import { outermost, requireIds, withAncestors } from "./selection.js"

/** A place among the children of a node. */
interface Gap {
  readonly parent: number
  readonly siblings: ReadonlyArray<number>
  readonly gap: number
}

/** The index of a problem that is not with one of the ids. */
const ofDestination = -1

/** Throws for what is no drag at all, and gives the ids. */
export const requireDrag = <Id>(caller: string, input: Iterable<Id>, to: unknown): Array<Id> => {
  const ids = requireIds(caller, input)
  const named = typeof to === "object" && to !== null ? ["before", "after", "inside"].filter((name) => name in to) : []
  if (named.length === 1) return ids
  throw new TypeError(`${caller}: to must have one of before, after and inside, got ${quote(to)}`)
}

const findGap = <Id>(draft: Editable<never, Id>, to: Destination<Id>): Gap | PatchProblem<Id> => {
  if ("inside" in to) {
    const id = to.inside as Id
    const parent = id === null ? draft.top : draft.find(id)
    if (parent < 0) return { _tag: "UnknownId", id, index: ofDestination }
    const siblings = draft.childrenOf(parent)
    const gap = to.gap ?? siblings.length
    const isValid = Number.isInteger(gap) && gap >= 0 && gap <= siblings.length
    return isValid ? { parent, siblings, gap } : { _tag: "InvalidPosition", id, index: ofDestination }
  }
  const id = "before" in to ? to.before : to.after
  const neighbour = draft.find(id)
  if (neighbour < 0) return { _tag: "UnknownId", id, index: ofDestination }
  const parent = draft.parentOf(neighbour)
  const siblings = draft.childrenOf(parent)
  return { parent, siblings, gap: siblings.indexOf(neighbour) + ("after" in to ? 1 : 0) }
}

/** Puts each node right after the one before, and the first right after the last sibling before the gap that stays. */
const drop = (draft: Editable<never, never>, dragged: ReadonlySet<number>, { gap, parent, siblings }: Gap): void => {
  let position = gap
  while (position > 0 && dragged.has(siblings[position - 1]!)) position--
  const comesFromBefore = new Set(siblings.slice(0, position).filter((sibling) => dragged.has(sibling)))
  for (const node of outermost(draft, dragged)) {
    if (comesFromBefore.has(node)) position--
    draft.move(node, parent, position)
    position++
  }
}

/** It moves nothing if there is any problem. */
export const drag = <Id>(
  draft: Editable<never, Id>,
  ids: ReadonlyArray<Id>,
  to: Destination<Id>
): Array<PatchProblem<Id>> => {
  const dragged = ids.map((id) => draft.find(id))
  const place = findGap(draft, to)
  const problems: Array<PatchProblem<Id>> = "_tag" in place ? [place] : []
  const aboveGap = withAncestors(draft, "parent" in place ? [place.parent] : [])
  dragged.forEach((node, index) => {
    const id = ids[index] as Id
    if (node < 0) problems.push({ _tag: "UnknownId", id, index })
    else if (aboveGap.has(node)) problems.push({ _tag: "Cycle", id, index })
  })
  if ("parent" in place && problems.length === 0) drop(draft, new Set(dragged), place)
  return problems
}
