import { quote } from "./text.js"

export const badArgument = (caller: string, name: string, expected: string, value: unknown): RangeError =>
  new RangeError(`${caller}: ${name} must be ${expected}, got ${quote(value)}`)

export const positiveInteger = (caller: string, name: string, value: number): number => {
  if (Number.isInteger(value) && value > 0) return value
  throw badArgument(caller, name, "a positive integer", value)
}

/** A number of elements, read as Effect reads one: rounded down, and zero when negative. */
export const elementCount = (caller: string, n: number): number => {
  if (typeof n !== "number" || Number.isNaN(n)) throw badArgument(caller, "n", "a number", n)
  return Math.max(0, Math.floor(n))
}

/** As `elementCount`, for a result that is built at once. */
export const finiteCount = (caller: string, n: number): number => {
  if (n === Infinity) throw badArgument(caller, "n", "finite", n)
  return elementCount(caller, n)
}

const isIterable = (u: unknown): boolean =>
  typeof (u as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === "function"

/** `Array.from` takes what is no iterable for an empty one, so what it is given goes through this first. */
export const requireIterable = <T extends Iterable<unknown>>(caller: string, name: string, value: T): T => {
  if (isIterable(value)) return value
  throw new TypeError(`${caller}: ${name} must be an iterable, got ${value === null ? "null" : typeof value}`)
}

/** Checks that the options have these functions. */
export const requireFunctions = <O extends object>(
  caller: string,
  options: O,
  ...names: Array<keyof O & string>
): void => {
  for (const name of names) {
    const option: unknown = (options as O | undefined)?.[name]
    if (typeof option !== "function")
      throw new TypeError(`${caller}: the option ${name} must be a function, got ${quote(option)}`)
  }
}
