/** What an object that serves as a key is compared by. It is the same on either version of Effect, and in any realm. */

import * as Chunk from "effect/Chunk"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import { isFunction } from "effect/Predicate"
import { isDate, isMapOrSet, isPlainObject, tagOf } from "../../../internal/builtIns.js"
import { isStructural } from "./structural.js"

/** Words for each kind of object. The parts of a `map` or `set` are in no order. */
const nouns = {
  array: "an array",
  date: "a Date",
  option: "an Option",
  chunk: "a Chunk",
  bytes: "bytes",
  map: "a Map",
  set: "a Set",
  record: "a plain object",
  declared: "an object that is compared by its valueOf or toJSON"
}

type Parts = readonly [kind: keyof typeof nouns, parts: ReadonlyArray<unknown>]

const recordParts = (value: object): Parts => {
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return ["record", entries.flat()]
}

/** The primitive that an object says that it stands for. The types of `Temporal` throw to say that there is none. */
const primitiveOf = (value: object): unknown => {
  const convert: unknown = Reflect.get(value, Symbol.toPrimitive) ?? Reflect.get(value, "valueOf")
  try {
    const primitive: unknown = isFunction(convert) ? convert.call(value, "number") : undefined
    return typeof primitive === "object" || Number.isNaN(primitive) ? undefined : primitive
  } catch {
    return undefined
  }
}

const declaredValueOf = (value: object): unknown => {
  const primitive = primitiveOf(value)
  if (primitive !== undefined) return primitive
  const toJSON: unknown = Reflect.get(value, "toJSON")
  const json: unknown = isFunction(toJSON) ? toJSON.call(value) : undefined
  return json === value ? undefined : json
}

/** An object as its kind, and the values that it is compared by. Without these, it goes by its `Equal`, or by reference. */
export const takeApart = (value: object): Parts | undefined => {
  if (Array.isArray(value)) return ["array", value]
  if (isDate(value)) return ["date", [value.getTime()]]
  if (Option.isOption(value)) return ["option", Option.toArray(value)]
  if (Chunk.isChunk(value)) return ["chunk", Array.from(value)]
  if (ArrayBuffer.isView(value)) {
    return ["bytes", [new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()]]
  }
  // `Equal` would go by reference for an array inside a structure, and their hashes collide so often that looking them up
  // would take quadratic time.
  if (Equal.isEqual(value)) return isStructural(value) ? recordParts(value) : undefined
  if (isMapOrSet(value)) return [tagOf(value) === "Map" ? "map" : "set", Array.from(value)]
  const declared = declaredValueOf(value)
  if (declared !== undefined) return ["declared", [declared]]
  // With no field to go by, as when all are private, an instance equals only itself.
  return Object.keys(value).length > 0 || isPlainObject(value) ? recordParts(value) : undefined
}

const nounsOfPrimitives: Readonly<Record<string, string>> = {
  string: "a string",
  number: "a number",
  bigint: "a number"
}

/** Words for the type of a key. Keys for which they differ are never equal, so a bigint counts as a number. */
export const typeOfKey = (key: unknown): string => {
  if (typeof key !== "object") return nounsOfPrimitives[typeof key] ?? `a ${typeof key}`
  const kind = takeApart(key!)?.[0]
  return kind === undefined ? "an object that is compared by Equal" : nouns[kind]
}
