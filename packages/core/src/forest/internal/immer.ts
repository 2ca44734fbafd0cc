/** Immer revokes its drafts when a reducer ends. One that had gone into a tree would make that throw from then on. */

import { isPlainObject } from "../../internal/builtIns.js"

const DraftState = /* @__PURE__ */ Symbol.for("immer-state")

const isObject = (u: unknown): u is object => typeof u === "object" && u !== null

export const refuseDraft = (caller: string, what: string, value: unknown): void => {
  if (!isObject(value) || Reflect.get(value, DraftState) === undefined) return
  throw new TypeError(`${caller}: ${what} has a draft of Immer, which is about to be revoked; pass current(draft)`)
}

/**
 * Also looks inside, since `{ ...draft }` is plain but its members are drafts. `seen` has the objects that earlier calls have
 * looked into, so that what many edits share is read once.
 */
export const refuseDraftsIn = (caller: string, what: string, value: unknown, seen: Set<object>): void => {
  const pending = [value]
  while (pending.length > 0) {
    const part = pending.pop()
    if (!isObject(part) || seen.has(part)) continue
    refuseDraft(caller, what, part)
    if (!Array.isArray(part) && !isPlainObject(part)) continue
    const inner = Object.values(part).filter(isObject)
    if (inner.length > 0 && part !== value) seen.add(part)
    for (const member of inner) pending.push(member)
  }
}
