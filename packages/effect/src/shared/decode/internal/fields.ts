/** Where the rows have their ids, both as decoded and as they came. */

import * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import { tagOf } from "../../internal/builtIns.js"
import { type Outcome, type Parsed, ParseFailure } from "../../internal/outcome.js"
import { isKey } from "../../internal/paths.js"
import { preview } from "../../internal/text.js"
import type { Field } from "../model.js"

export type Path = ReadonlyArray<PropertyKey>

/** Each row as it came, and what decoding made of it. */
export interface Rows {
  readonly raws: ReadonlyArray<unknown>
  readonly outcomes: ReadonlyArray<Outcome>
}

/** A field of the decoded rows. */
export interface Column {
  /** The id in a row, out of its `Option` if it is in one. */
  readonly read: (row: Parsed) => unknown
  /** The keys that lead to the field. There are none if the user gave a function. */
  readonly path: Path | undefined
}

export const cellAt = (row: unknown, path: Path): unknown => {
  let cell = row
  for (let i = 0; i < path.length; i++) {
    if (i > 0 && Option.isOption(cell)) cell = Option.getOrUndefined(cell)
    cell = (cell as Record<PropertyKey, unknown> | null | undefined)?.[path[i]!]
  }
  return cell
}

export const toColumn = (caller: string, name: string, field: Field<any>): Column => {
  const path = typeof field === "function" ? undefined : ([] as Array<PropertyKey>).concat(field)
  if (path !== undefined && (path.length === 0 || !path.every(isKey))) {
    throw new TypeError(`${caller}: ${name} must be a key, a path of keys or a function, got ${preview(field)}`)
  }
  return {
    path,
    read: (row) => {
      const id = path === undefined ? (field as (row: unknown) => unknown)(row) : cellAt(row, path)
      return typeof id === "object" && Option.isOption(id) ? Option.getOrUndefined(id) : id
    }
  }
}

/**
 * A name such as `"links.up"` is one key, and not a path. If the user meant a path, no row would have that key and every
 * row would silently be a root. So this throws when the rows have such a nested field and no such key.
 */
export const refuseDotted = (caller: string, name: string, { path }: Column, { outcomes }: Rows): void => {
  const key = path?.length === 1 ? path[0] : undefined
  if (typeof key !== "string" || !key.includes(".") || outcomes.some((row) => hasProperty(row, key))) return
  const keys = key.split(".")
  if (outcomes.some((row) => hasProperty(cellAt(row, keys.slice(0, -1)), keys.at(-1)!))) {
    throw new TypeError(
      `${caller}: no row has the key ${preview(key)}; for a nested field, write ${name}: ${JSON.stringify(keys)}`
    )
  }
}

/** What an object prints as, unless that is only `[object Object]` or the like. */
export const ownText = (value: object): string | undefined => {
  const { toString } = value as { readonly toString?: unknown }
  const text = typeof toString === "function" ? String(toString.call(value)) : undefined
  return text === `[object ${tagOf(value)}]` ? undefined : text
}

/** An id as `String` writes it, or as JSON where that would give `[object Object]`. */
export const printed = (id: unknown): string =>
  typeof id !== "object" || id === null ? String(id) : (ownText(id) ?? preview(id))

/** Evens out what schemas commonly change in an id: its type, case, padding and leading zeros. */
export const spelling = (id: unknown): string => {
  const text = printed(id).trim().toLowerCase()
  return text !== "" && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? String(Number(text)) : text
}

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "")

/** The paths in a row, the shortest first. It stops at about a thousand, so a huge or cyclic row does no harm. */
const pathsIn = (row: unknown): Array<Path> => {
  const paths: Array<Path> = [[]]
  for (const path of paths) {
    const cell = cellAt(row, path)
    if (typeof cell !== "object" || cell === null || paths.length > 1000) continue
    for (const key of Object.keys(cell).slice(0, 1000)) paths.push([...path, Array.isArray(cell) ? Number(key) : key])
  }
  return paths.slice(1)
}

/** Those that pass a test, or all if none does. */
const preferring = (paths: Array<Path>, test: (path: Path) => boolean): Array<Path> =>
  paths.some(test) ? paths.filter(test) : paths

/**
 * The places in the raw rows that a column may come from. If the schema renames it, or the column is a function, those
 * are the places where the good rows have the same ids.
 */
export const sourcesOf = ({ path, read }: Column, { outcomes, raws }: Rows): Array<Path> => {
  const samples: Array<{ readonly raw: unknown; readonly decoded: unknown; readonly id: string }> = []
  const withoutId: Array<unknown> = []
  for (let index = 0; index < outcomes.length && samples.length < 100; index++) {
    const decoded = outcomes[index]!
    if (decoded instanceof ParseFailure) continue
    const [raw, id] = [raws[index], read(decoded)]
    if (isBlank(id)) withoutId.push(raw)
    else if (path !== undefined && cellAt(raw, path) !== undefined) return [path]
    else samples.push({ raw, decoded, id: spelling(id) })
  }
  const matches = pathsIn(samples[0]?.raw).filter((at) =>
    samples.every(({ id, raw }) => spelling(cellAt(raw, at)) === id)
  )
  const isBlankWithoutId = (at: Path): boolean => withoutId.every((raw) => isBlank(cellAt(raw, at)))
  // A cell that the decoded row has under the same name is that field's, though it may have the same values by chance.
  const isGone = (at: Path): boolean => path === undefined || cellAt(samples[0]!.decoded, at) === undefined
  return preferring(preferring(matches, isBlankWithoutId), isGone)
}
