/** Some nodes as a user selects them: in any order, perhaps twice, and perhaps below one another. */

import { requireIterable } from "../../internal/arguments.js"
import type { PatchProblem } from "../patch.js"
import type { Editable } from "./editable.js"

/** A string is iterable, but whoever passes one means a single id. */
export const requireIds = <Id>(caller: string, input: Iterable<Id>): Array<Id> => {
  if (typeof input === "string") throw new TypeError(`${caller}: expected a collection of ids, got a string`)
  return Array.from(requireIterable(caller, "ids", input))
}

/** These nodes, and all that are above them. */
export const withAncestors = (draft: Editable<never, never>, nodes: Iterable<number>): Set<number> => {
  const all = new Set([draft.top])
  for (const start of nodes) {
    for (let node = start; !all.has(node); node = draft.parentOf(node)) all.add(node)
  }
  return all
}

/** The selected nodes that are below no other selected one, in the order of the forest. */
export const outermost = (draft: Editable<never, never>, selected: ReadonlySet<number>): Array<number> => {
  const onTheWay = withAncestors(draft, selected)
  const found: Array<number> = []
  const pending = [draft.top]
  while (pending.length > 0) {
    const node = pending.pop()!
    if (selected.has(node)) {
      found.push(node)
    } else {
      const children = draft.childrenOf(node).filter((child) => onTheWay.has(child))
      for (const child of children.reverse()) pending.push(child)
    }
  }
  return found
}

/** It removes nothing if there is any problem. */
export const removeAll = <Id>(draft: Editable<never, Id>, ids: ReadonlyArray<Id>): Array<PatchProblem<Id>> => {
  const selected = ids.map((id) => draft.find(id))
  const problems = ids.flatMap((id, index): Array<PatchProblem<Id>> =>
    selected[index]! < 0 ? [{ _tag: "UnknownId", id, index }] : []
  )
  if (problems.length > 0) return problems
  for (const node of outermost(draft, new Set(selected))) draft.remove(node)
  return []
}
