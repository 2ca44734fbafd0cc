/** Keys that compare by value, as a database compares them, on either version of Effect. */

import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import { makeRegister } from "../../../internal/register.js"

/** The value of a field, or `undefined` for `null` and `None`. */
export const cellOf = (value: unknown): unknown =>
  (typeof value === "object" && Option.isOption(value) ? Option.getOrUndefined(value) : value) ?? undefined

/** Room for any sensible key, and an end to one that contains itself. */
const maxParts = 1_000_000

/** An object as its kind, and the values that it is compared by. */
const takeApart = (value: object): readonly [kind: string, parts: ReadonlyArray<unknown>] | undefined => {
  if (Array.isArray(value)) return ["array", value]
  if (value instanceof Date) return ["date", [value.getTime()]]
  if (Option.isOption(value)) return ["option", Option.toArray(value)]
  if (ArrayBuffer.isView(value))
    return ["bytes", [new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()]]
  if (Equal.isEqual(value)) return undefined
  if (value instanceof Map || value instanceof Set) return ["collection", Array.from(value as Iterable<unknown>)]
  const { toString } = value as { readonly toString?: unknown }
  if (typeof toString === "function" && toString !== Object.prototype.toString) return ["text", [toString.call(value)]]
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  // With no field to go by, as when all are private, an instance equals only itself.
  return entries.length === 0 && value.constructor !== Object ? undefined : ["record", entries.flat()]
}

/** A map from keys to numbers. It keeps primitives, and the text of other keys, so that it holds on to no row. */
export class Keys {
  private readonly primitives = new Map<unknown, number>()
  private readonly texts = new Map<unknown, number>()
  private readonly numberOf = makeRegister()

  constructor(private readonly describe: string) {}

  get(key: unknown): number | undefined {
    return typeof key === "object" ? this.texts.get(this.textOf(key)) : this.primitives.get(key)
  }

  set(key: unknown, value: number): void {
    const isObject = typeof key === "object"
    const [map, name] = isObject ? [this.texts, this.textOf(key)] : [this.primitives, key]
    try {
      // A longer string may be a view into a whole chunk of a file, which this copy lets go.
      map.set(!isObject && typeof name === "string" && name.length > 12 ? (" " + name).slice(1) : name, value)
    } catch (cause) {
      throw new RangeError(`${this.describe} has more keys than the ${map.size} that a Map can hold`, { cause })
    }
  }

  private textOf(key: unknown): string {
    const parts = [key]
    const texts: Array<string> = []
    for (const part of parts) {
      const apart = typeof part === "object" && part !== null ? takeApart(part) : undefined
      if (apart !== undefined) {
        for (const inner of apart[1]) parts.push(inner)
        if (parts.length > maxParts) throw new RangeError(`${this.describe} has a key that is huge or contains itself`)
        texts.push(`${apart[0]}${apart[1].length}`)
      } else if (typeof part === "string") texts.push(JSON.stringify(part))
      else if (typeof part === "bigint") texts.push(`${part}n`)
      else texts.push(Object(part) === part || typeof part === "symbol" ? `#${this.numberOf(part)}` : String(part))
    }
    return texts.join()
  }
}
