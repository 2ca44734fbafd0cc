/** The options of a table, checked at the call and put into one form. */

import type { Effect } from "effect/Effect"
import { isIterable } from "effect/Predicate"
import { requireBound } from "../../../internal/arguments.js"
import type { Parsed } from "../../../internal/outcome.js"
import { fieldOf, isKey } from "../../../internal/paths.js"
import { preview } from "../../../internal/text.js"
import type { TableOptions } from "../../table/model.js"
import { toKeyPart } from "./keys.js"
import { type KeyShape, StoredKeys } from "./storedKeys.js"

export type Query = (keys: Array<unknown>) => Effect<Iterable<unknown>, unknown, unknown>

/** Gives the key of a decoded row, or `undefined` if it has none. */
type KeyOf = (row: Parsed) => unknown

/** One entry of `unique` or of `references`. */
export interface KeyRule extends KeyShape {
  readonly keyOf: KeyOf
  /** If there is a `by`, the key that a row would have without it. */
  readonly ownKeyOf: KeyOf | undefined
  /** The keys that exist outside the input, from `taken` or `known`, if those are a collection. */
  readonly stored: StoredKeys | undefined
  /** The same, if they are a query. */
  readonly query: Query | undefined
  /** For a reference within the table, the fields that are referred to. */
  readonly target: { readonly fields: ReadonlyArray<PropertyKey>; readonly keyOf: KeyOf } | undefined
}

export interface Rules extends Pick<TableOptions<any>, "message" | "row" | "rowLabel"> {
  readonly unique: ReadonlyArray<KeyRule>
  readonly references: ReadonlyArray<KeyRule>
  readonly stopAfter: number
}

export const fieldValue = (row: Parsed, field: PropertyKey): unknown =>
  toKeyPart((row as unknown as Record<PropertyKey, unknown> | null | undefined)?.[field])

/** As in SQL, a row with no value in one of the fields has no key. */
const keyOfFields = (fields: ReadonlyArray<PropertyKey>): KeyOf => {
  const first = fields[0]!
  if (fields.length === 1) return (row) => fieldValue(row, first)
  return (row) => {
    const values = fields.map((field) => fieldValue(row, field))
    return values.includes(undefined) ? undefined : values
  }
}

/** Reads what `taken` or `known` is, or what its query gave. */
export function* readKeys({ fields, isComposite, name }: KeyShape, keys: unknown): Generator<unknown> {
  if (typeof keys !== "object" || !isIterable(keys)) {
    throw new TypeError(`${name} must give a collection of values, got ${preview(keys)}`)
  }
  for (const given of keys) {
    const key = toKeyPart(given)
    if (key === undefined) continue
    if (!isComposite) yield key
    else if (Array.isArray(key) && key.length === fields.length) yield key.map(toKeyPart)
    else throw new TypeError(`${name} must give an array of ${fields.length} values for each key, got ${preview(key)}`)
  }
}

const toFields = (place: string, given: unknown): Array<PropertyKey> => {
  const fields: Array<unknown> = Array.isArray(given) ? Array.from(given) : [given]
  if (fields.length > 0 && fields.every(isKey)) return fields
  throw new TypeError(`${place} must be a field or an array of fields, got ${preview(given)}`)
}

type Entry = Readonly<Record<string, unknown>>

const isEntry = (u: unknown): u is Entry => typeof u === "object" && u !== null && !Array.isArray(u)

const kinds = {
  unique: { noun: "the unique", stored: "taken", members: ["fields", "by", "taken"] },
  references: { noun: "the reference", stored: "known", members: ["fields", "by", "known", "key"] }
}

const toKeyRule = (
  caller: string,
  option: keyof typeof kinds,
  entry: unknown,
  index: number,
  mayWait: boolean
): KeyRule => {
  const place = `${caller}: ${option}[${index}]`
  const { members, noun, stored: storedName } = kinds[option]
  const expected = `an object with ${members.join(", ")}`
  if (!isEntry(entry)) throw new TypeError(`${place} must be ${expected}, got ${preview(entry)}`)
  const stray = Object.keys(entry).find((member) => !members.includes(member))
  if (stray !== undefined) throw new TypeError(`${place} has ${preview(stray)}, but must be ${expected}`)

  const { by, key, [storedName]: stored } = entry
  const fields = toFields(`${place}.fields`, entry["fields"])
  if (by !== undefined && typeof by !== "function") {
    throw new TypeError(`${place}.by must be a function, got ${preview(by)}`)
  }
  if (option === "references" && stored === undefined && key === undefined) {
    throw new TypeError(`${place} must have known, key or both, to say what may be referred to`)
  }
  const targetFields = key === undefined ? undefined : toFields(`${place}.key`, key)
  if (by === undefined && targetFields !== undefined && targetFields.length !== fields.length) {
    throw new TypeError(`${place}.key must have as many fields as fields has, got ${preview(key)}`)
  }

  const name = `${caller}: ${noun} ${fields.map((field) => fieldOf([field])).join(" and ")}`
  const isQuery = typeof stored === "function"
  if (isQuery && !mayWait) throw new TypeError(`${name} is a query; use ${caller}Effect`)
  const shape = { name, fields, isComposite: by === undefined && fields.length > 1 }
  return {
    ...shape,
    keyOf: by === undefined ? keyOfFields(fields) : (row) => toKeyPart((by as KeyOf)(row)),
    ownKeyOf: by === undefined ? undefined : keyOfFields(fields),
    stored: isQuery || stored === undefined ? undefined : new StoredKeys(shape, storedName, readKeys(shape, stored)),
    query: isQuery ? (stored as Query) : undefined,
    target: targetFields && { fields: targetFields, keyOf: keyOfFields(targetFields) }
  }
}

const uniqueEntries = (caller: string, unique: unknown): Array<unknown> => {
  if (!Array.isArray(unique)) {
    throw new TypeError(
      `${caller}: unique must be an array of fields, arrays of fields and objects, got ${preview(unique)}`
    )
  }
  return Array.from(unique, (entry: unknown, i) =>
    isEntry(entry) ? entry : { fields: toFields(`${caller}: unique[${i}]`, entry) }
  )
}

const referenceEntries = (caller: string, references: unknown): Array<unknown> => {
  if (Array.isArray(references)) return Array.from(references)
  if (!isEntry(references)) {
    throw new TypeError(`${caller}: references must be a record or an array of objects, got ${preview(references)}`)
  }
  const entries = Reflect.ownKeys(references).map((field) => ({
    fields: [field],
    known: Reflect.get(references, field) as unknown
  }))
  return entries.filter(({ known }) => known !== undefined)
}

export const toRules = (
  caller: string,
  options: TableOptions<any, any, unknown, unknown> = {},
  mayWait: boolean
): Rules => {
  const { message, row, rowLabel, stopAfter = Infinity, unique = [] } = options
  return {
    unique: uniqueEntries(caller, unique).map((entry, i) => toKeyRule(caller, "unique", entry, i, mayWait)),
    references: referenceEntries(caller, options.references ?? []).map((entry, i) =>
      toKeyRule(caller, "references", entry, i, mayWait)
    ),
    stopAfter: requireBound(caller, "stopAfter", stopAfter),
    message,
    row,
    rowLabel
  }
}
