/** The constraints of a table, checked at the call. */

import type { Effect } from "effect/Effect"
import { isIterable } from "effect/Predicate"
import { requireBound } from "../../../internal/arguments.js"
import { fieldOf, isKey } from "../../../internal/paths.js"
import { preview } from "../../../internal/text.js"
import { cellOf, Keys } from "./keys.js"
import type { TableOptions } from "../../table/model.js"

export type Query = (values: Array<unknown>) => Effect<Iterable<unknown>, unknown, unknown>

export interface Rules extends Pick<TableOptions<any>, "message" | "rowLabel"> {
  readonly caller: string
  readonly unique: ReadonlyArray<ReadonlyArray<PropertyKey>>
  readonly references: ReadonlyArray<readonly [field: PropertyKey, known: Keys | Query]>
  readonly stopAfter: number
  readonly hasQueries: boolean
}

export const keysOf = (caller: string, field: PropertyKey, values: unknown): Keys => {
  const name = `${caller}: the reference ${fieldOf([field])}`
  if (typeof values !== "object" || !isIterable(values)) {
    throw new TypeError(`${name} must give a collection of values, got ${preview(values)}`)
  }
  const keys = new Keys(name)
  for (const value of values) keys.set(cellOf(value), 0)
  return keys
}

export const toRules = (caller: string, options: TableOptions<any, any, any> = {}, mayWait: boolean): Rules => {
  const { message, rowLabel, stopAfter = Infinity, unique = [] } = options
  const keys = Array.isArray(unique)
    ? unique.map((entry) => ([] as Array<PropertyKey>).concat(entry as PropertyKey))
    : [[]]
  if (keys.some((fields) => fields.length === 0 || !fields.every(isKey))) {
    throw new TypeError(`${caller}: unique must be an array of fields and of arrays of fields, got ${preview(unique)}`)
  }
  const given = (options.references ?? {}) as Record<PropertyKey, unknown>
  const references = Reflect.ownKeys(given).flatMap((field): Rules["references"] => {
    const known = given[field]
    if (typeof known !== "function") return known === undefined ? [] : [[field, keysOf(caller, field, known)]]
    if (mayWait) return [[field, known as Query]]
    throw new TypeError(`${caller}: the reference ${fieldOf([field])} is a query; use ${caller}Effect`)
  })
  return {
    caller,
    unique: keys,
    references,
    stopAfter: requireBound(caller, "stopAfter", stopAfter),
    hasQueries: references.some(([, known]) => typeof known === "function"),
    message,
    rowLabel
  }
}
