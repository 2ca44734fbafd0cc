/** What `Collector.combine` looks for in a part. A check gives what is wrong with one, or `undefined`. */

export type Check = (part: unknown) => string | undefined

/** Effect makes its values from a prototype that is itself a literal, so only a root prototype will do. */
const isPlain = (value: object): boolean => {
  const prototype = Object.getPrototypeOf(value) as object | null
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

const primitives: Partial<Record<string, string>> = {
  number: "a number",
  string: "a string",
  boolean: "a boolean",
  bigint: "a bigint",
  symbol: "a symbol"
}

/** As much of a value's type as a journey through JSON or a structured clone can change. */
export const kindOf = (value: unknown): string => {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== "object") return primitives[typeof value] ?? "a function"
  if (Array.isArray(value)) return "an array"
  return isPlain(value) ? "a plain object" : "an instance of a class"
}

export const foreign = (expected: string, part: unknown): string =>
  `is of another collector: expected the state of ${expected}, got ${kindOf(part)}`

export const changed = (what: string, before: unknown, value: unknown): string | undefined =>
  kindOf(value) === before
    ? undefined
    : `has lost something on the way: ${what} was ${String(before)} and is now ${kindOf(value)}`

/** For a state that is an object which says, as `of`, what made it. */
export const named =
  <S>(name: string, check: (state: S) => string | undefined): Check =>
  (part) => {
    const of = (part as { readonly of?: unknown } | null | undefined)?.of
    if (of === name) return check(part as S)
    return typeof of === "string" ? `is of another collector: expected ${name}, got ${of}` : foreign(name, part)
  }

export const firstProblem = <A>(
  values: Iterable<A>,
  check: (a: A, index: number) => string | undefined
): string | undefined => {
  let index = 0
  for (const value of values) {
    const problem = check(value, index++)
    if (problem !== undefined) return problem
  }
  return undefined
}

/** JSON writes `NaN` and the infinities as `null`. */
export const allNumbers = (values: Iterable<unknown>): string | undefined =>
  firstProblem(values, (value) => changed("a value", "a number", value))
