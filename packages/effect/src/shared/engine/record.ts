/** Reading and writing records, where `__proto__` and symbols are keys like any other. */

import { posesAsLiteral } from "#seam/containers"

export type AnyRecord = Record<PropertyKey, unknown>

/**
 * Whether it is a plain object that is no other kind of container. Members are read and compared with `undefined`,
 * which is quicker than `in` for those that are absent.
 */
export const isLiteral = (input: unknown): input is AnyRecord => {
  const self = input as AnyRecord | null | undefined
  return (
    self?.constructor === Object &&
    Object.getPrototypeOf(self) === Object.prototype &&
    self["pipe"] === undefined &&
    self[Symbol.iterator] === undefined &&
    self[Symbol.asyncIterator] === undefined &&
    !posesAsLiteral(self)
  )
}

/** The own enumerable keys. */
export const keysOf = (self: AnyRecord): Array<PropertyKey> => {
  const keys: Array<PropertyKey> = Object.keys(self)
  for (const symbol of Object.getOwnPropertySymbols(self)) {
    if ({}.propertyIsEnumerable.call(self, symbol)) keys.push(symbol)
  }
  return keys
}

export const setField = (self: AnyRecord, key: PropertyKey, value: unknown): void => {
  // Assigning to `__proto__` would set the prototype.
  if (key !== "__proto__") self[key] = value
  else Object.defineProperty(self, key, { value, enumerable: true, writable: true, configurable: true })
}
