import type { UnionToIntersection } from "effect/Types"
import { sideBySide } from "./internal/parts.js"
import type { Collector } from "./model.js"

/** Says nothing of the input, or a collector of any elements would be inferred to take that. */
type Any = Pick<Collector<never, unknown>, "finish">

type Several<T> = ReadonlyArray<Any> | Readonly<Record<keyof T, Any>>

type Member<T> = T extends ReadonlyArray<infer C> ? C : T[keyof T]

type Results<T> = T extends unknown
  ? { -readonly [K in keyof T]: T[K] extends Collector<never, infer R> ? R : never }
  : never

/** What every one of the collectors takes. */
type Input<C> = [C] extends [never]
  ? unknown
  : UnionToIntersection<C extends Collector<infer A, unknown> ? { readonly input: A } : never> extends {
        readonly input: infer A
      }
    ? A
    : never

/**
 * Runs any number of collectors in one pass, and gives their results in the same struct or tuple. It is done when all
 * are.
 *
 * @example
 * ```ts
 * const both = Collector.all({ count: Collector.counting(), sum: Collector.summing() })
 * assert.deepStrictEqual(Collector.collect([3, 4], both), { count: 2, sum: 7 })
 * ```
 *
 * @category splitting
 */
export function all<const T extends Several<T>, A = unknown>(
  collectors: T & (ReadonlyArray<Collector<A, unknown>> | Readonly<Record<PropertyKey, Collector<A, unknown>>>)
): Collector<A & Input<Member<T>>, Results<T>>
export function all<const T extends Several<T>>(collectors: T): Collector<Input<Member<T>>, Results<T>>
export function all(collectors: object): Collector<never, unknown> {
  const members = collectors as Readonly<Record<PropertyKey, Collector<unknown, unknown> | undefined>>
  const keys = Reflect.ownKeys(members).filter((key) => ({}).propertyIsEnumerable.call(members, key))
  const parts = keys.map((key) => {
    if (typeof members[key]?.step === "function") return members[key]
    throw new TypeError(`Collector.all: expected a Collector at ${String(key)}, got ${typeof members[key]}`)
  })
  const name = `Collector.all of ${keys.map(String).join(", ")}`
  return sideBySide(name, parts, (results) =>
    Array.isArray(collectors) ? results : Object.fromEntries(keys.map((key, i) => [key, results[i]]))
  )
}
