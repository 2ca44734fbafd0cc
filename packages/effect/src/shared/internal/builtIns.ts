/**
 * Knows the built-in types by their tags. `instanceof` fails for a value of another realm, such as a frame, or a test under
 * Jest or Vitest's `vmThreads`.
 */

export const tagOf = (u: unknown): string => Object.prototype.toString.call(u).slice(8, -1)

export const isDate = (u: unknown): u is Date => typeof u === "object" && tagOf(u) === "Date"

export const isMapOrSet = (u: unknown): u is Iterable<unknown> => ["Map", "Set"].includes(tagOf(u))

/** Whether it is an object literal, or has no prototype. */
export const isPlainObject = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** The message of an error. Anything else has none. */
export const messageOf = (u: unknown): string | undefined => (tagOf(u) === "Error" ? (u as Error).message : undefined)
