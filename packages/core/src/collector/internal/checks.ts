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

/** A key has no more parts than this, unless it contains itself. */
const maxParts = 10_000

const survivesJson = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)

/** `kindOf` for a key. A key may be an array or an object, and is then changed by a change to any part of it. */
export const kindOfKey = (key: unknown): string => {
  if (typeof key !== "object" || key === null) return kindOf(key)
  const parts: Array<unknown> = [key]
  let fragile = 0
  for (let i = 0; i < parts.length && i < maxParts; i++) {
    const part = parts[i]
    const isContainer = typeof part === "object" && part !== null && (Array.isArray(part) || isPlain(part))
    if (isContainer) for (const inner of Object.values(part)) parts.push(inner)
    else if (i > 0 && !survivesJson(part)) fragile++
  }
  if (fragile === 0) return kindOf(key)
  return `${kindOf(key)} with ${fragile} ${fragile === 1 ? "part" : "parts"} that JSON cannot hold`
}

export const foreign = (expected: string, part: unknown): string =>
  `is of another collector: expected the state of ${expected}, got ${kindOf(part)}`

export const changed = (what: string, before: unknown, value: unknown, describe = kindOf): string | undefined =>
  describe(value) === before
    ? undefined
    : `has lost something on the way: ${what} was ${String(before)} and is now ${describe(value)}`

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
