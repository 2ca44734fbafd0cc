/** How `diff` compares values by default. Effect's `Equal` differs between the versions, and Effect 4 caches its answers. */

import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import { isPlainObject, tagOf } from "../../internal/builtIns.js"
import { isPrimitive } from "../../internal/equality.js"

type Fields = Readonly<Record<PropertyKey, unknown>>

/** The pairs of parts that are still to be compared, side by side in one list. */
type Pending = Array<unknown>

const pushElements = (self: ArrayLike<unknown>, that: ArrayLike<unknown>, pending: Pending): boolean => {
  if (self.length !== that.length) return false
  for (let i = 0; i < self.length; i++) pending.push(self[i], that[i])
  return true
}

const pushFields = (self: Fields, that: Fields, pending: Pending): boolean => {
  const keys = Reflect.ownKeys(self)
  if (keys.length !== Reflect.ownKeys(that).length) return false
  for (const key of keys) {
    if (!Object.hasOwn(that, key)) return false
    pending.push(self[key], that[key])
  }
  return true
}

const bytesOf = ({ buffer, byteLength, byteOffset }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength)

/** Compares the outermost layer of two objects, and leaves their parts in `pending`. */
const compareLayer = (self: object, that: object, pending: Pending): boolean => {
  if (Array.isArray(self)) return Array.isArray(that) && pushElements(self, that, pending)
  if (Option.isOption(self)) {
    return Option.isOption(that) && pushElements(Option.toArray(self), Option.toArray(that), pending)
  }
  if (Equal.isEqual(self)) return Equal.isEqual(that) && self[Equal.symbol](that)
  const tag = tagOf(self)
  if (tag !== tagOf(that)) return false
  if (tag === "Date") return Object.is((self as Date).getTime(), (that as Date).getTime())
  if (tag === "Map" || tag === "Set") {
    return pushElements(Array.from(self as Iterable<unknown>), Array.from(that as Iterable<unknown>), pending)
  }
  if (ArrayBuffer.isView(self)) return pushElements(bytesOf(self), bytesOf(that as ArrayBufferView), pending)
  // Effect 4's classes of data have `pipe` and no `Equal`. Any other instance may keep its state where it cannot be seen.
  const isData = isPlainObject(self) ? isPlainObject(that) : "pipe" in self && self.constructor === that.constructor
  return isData && pushFields(self as Fields, that as Fields, pending)
}

/** Only past this many objects does it look out for a cycle, so that a row pays nothing for that. */
const maxUnwatched = 1000

export const sameContent = (self: unknown, that: unknown): boolean => {
  if (self === that) return true
  const pending: Pending = [self, that]
  let compared: Map<unknown, Set<unknown>> | undefined
  for (let count = 0; pending.length > 0;) {
    const right = pending.pop()
    const left = pending.pop()
    if (left === right || Object.is(left, right)) continue
    if (isPrimitive(left) || isPrimitive(right) || typeof left === "function") return false
    count++
    if (count > maxUnwatched) {
      compared ??= new Map()
      const partners = compared.get(left) ?? new Set()
      if (partners.has(right)) continue
      compared.set(left, partners.add(right))
    }
    if (!compareLayer(left as object, right as object, pending)) return false
  }
  return true
}
