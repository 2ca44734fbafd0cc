/** Knows the built-in types by their shape. `instanceof` fails for a value of another realm, such as a frame. */

export const tagOf = (u: unknown): string => Object.prototype.toString.call(u).slice(8, -1)

/** Whether it is an object literal, or has no prototype. */
export const isPlainObject = (value: object): boolean => {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
