/** What an edit means, and when it is refused. `Forest.patch` and the editor both go by this. */

import { badArgument } from "../../internal/arguments.js"
import { equals } from "../../internal/equality.js"
import { quote } from "../../internal/text.js"
import type { Edit, PatchProblem } from "../patch.js"
import type { Editable } from "./editable.js"
import { refuseDraftsIn } from "./immer.js"

type Refusal<Id> = readonly [PatchProblem<Id>["_tag"], Id] | undefined

const apply = <A, Id>(draft: Editable<A, Id>, edit: Edit<A, Id>): Refusal<Id> => {
  const node = draft.find(edit.id)
  if (edit._tag === "Added" ? node >= 0 : node < 0) return [node < 0 ? "UnknownId" : "DuplicateId", edit.id]
  if (edit._tag === "Removed") {
    draft.remove(node)
    return undefined
  }
  if (edit._tag === "Changed") {
    draft.change(node, edit.value)
    return undefined
  }
  const parent = edit.parentId === null ? draft.top : draft.find(edit.parentId)
  if (parent < 0) return ["UnknownId", edit.parentId as Id]
  if (node >= 0 && draft.contains(node, parent)) return ["Cycle", edit.id]
  const isAmongThem = node >= 0 && draft.parentOf(node) === parent
  const last = draft.childCount(parent) - (isAmongThem ? 1 : 0)
  const position = edit.position ?? last
  if (!Number.isInteger(position) || position < 0 || position > last) return ["InvalidPosition", edit.id]
  if (edit._tag === "Added") draft.add(edit.id, edit.value, parent, position)
  else draft.move(node, parent, position)
  return undefined
}

const idOfValue = <A, Id>(caller: string, value: A, index: number, idOf: (value: A) => Id): Id => {
  try {
    return idOf(value)
  } catch (cause) {
    throw new TypeError(`${caller}: the option id has thrown on the value of change ${index}, ${quote(value)}`, {
      cause
    })
  }
}

/** Throws for what is no edit at all, as opposed to one that does not fit the forest. */
const check = <A, Id>(caller: string, edit: Edit<A, Id>, index: number, idOf: (value: A) => Id): void => {
  if (typeof edit !== "object" || edit === null) {
    throw new TypeError(`${caller}: change ${index} must be an object, got ${quote(edit)}`)
  }
  if (!["Added", "Removed", "Moved", "Changed"].includes(edit._tag)) {
    throw badArgument(caller, `the _tag of change ${index}`, "Added, Removed, Moved or Changed", edit._tag)
  }
  if (edit._tag !== "Added" && edit._tag !== "Changed") return
  const absent = ["id", "value"].find((field) => !(field in edit))
  if (absent !== undefined) throw new TypeError(`${caller}: change ${index} is ${edit._tag}, but has no ${absent}`)
  const own = idOfValue(caller, edit.value, index, idOf)
  if (!equals(own, edit.id)) {
    throw new RangeError(
      `${caller}: change ${index} is for the id ${quote(edit.id)}, but its value has the id ${quote(own)}`
    )
  }
}

/** An edit that has a problem is passed over, so that the later ones are checked too. */
export const applyAll = <A, Id>(
  caller: string,
  draft: Editable<A, Id>,
  edits: ReadonlyArray<Edit<A, Id>>,
  idOf: (value: A) => Id
): Array<PatchProblem<Id>> => {
  const seen = new Set<object>()
  return edits.flatMap((edit, index) => {
    refuseDraftsIn(caller, "a change", edit, seen)
    check(caller, edit, index, idOf)
    const refusal = apply(draft, edit)
    return refusal === undefined ? [] : [{ _tag: refusal[0], id: refusal[1], index }]
  })
}
