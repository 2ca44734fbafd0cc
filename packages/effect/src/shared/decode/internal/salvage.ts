/**
 * A row that failed to decode has no decoded id, yet other rows point at it. Schemas are opaque, so its ids are worked
 * out from the rows that did decode: the same raw cell decodes to the same id wherever it stands.
 */

import * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import { preview } from "../../internal/text.js"
import type { Outcome } from "./decoder.js"

export interface Entry {
  readonly key: PropertyKey
  readonly raw: unknown
  readonly outcome: Outcome
}

/** An id that is known only as a raw cell. There is one for each spelling. */
export class Undecoded {
  constructor(readonly cell: unknown) {}
}

const cellOf = (row: unknown, field: PropertyKey): unknown => (hasProperty(row, field) ? row[field] : undefined)

export const idOf = (row: unknown, field: PropertyKey): unknown => {
  const value = cellOf(row, field)
  return Option.isOption(value) ? Option.getOrUndefined(value) : value
}

/** Evens out what schemas commonly change in an id: its type, case, padding and leading zeros. */
const spelling = (id: unknown): string => {
  const text = (typeof id === "string" ? id : preview(id)).trim().toLowerCase()
  return text !== "" && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? String(Number(text)) : text
}

const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "")

/** The field of the raw rows that a decoded field comes from, which is another if the schema renames it. */
export const sourceField = (entries: ReadonlyArray<Entry>, field: PropertyKey): PropertyKey => {
  const samples: Array<{ readonly raw: unknown; readonly id: string }> = []
  for (const { outcome, raw } of entries) {
    const id = outcome._tag === "Right" ? idOf(outcome.right, field) : undefined
    if (isBlank(id)) continue
    if (hasProperty(raw, field)) return field
    if (samples.push({ raw, id: spelling(id) }) === 100) break
  }
  const candidates = Object.keys(samples[0]?.raw ?? {})
  return candidates.find((name) => samples.every(({ id, raw }) => spelling(cellOf(raw, name)) === id)) ?? field
}

export interface Fields {
  readonly id: PropertyKey
  readonly parentId: PropertyKey
}

export interface Salvaged {
  /** The id of a failed row. One that cannot be trusted equals no other. */
  readonly id: (entry: Entry) => unknown
  /** Its parent's id, or `null` if it is a root or there is no telling. */
  readonly parentId: (entry: Entry) => unknown
  /** Whether the parent that a row could not find may well be there, under a spelling that could not be decoded. */
  readonly mayExist: (entry: Entry, parentId: unknown) => boolean
}

export const salvage = (entries: ReadonlyArray<Entry>, decoded: Fields, source: Fields): Salvaged => {
  const ids = new Map<unknown, unknown>()
  const parents = new Map<unknown, unknown>()
  const failedSpellings = new Set<string>()
  const allSpellings = new Set<string>()
  let hasRoot = false
  for (const { outcome, raw } of entries) {
    const [id, parent] = [cellOf(raw, source.id), cellOf(raw, source.parentId)]
    if (!isBlank(id)) {
      const written = spelling(id)
      allSpellings.add(written)
      if (outcome._tag === "Left") failedSpellings.add(written)
    }
    if (outcome._tag === "Right") {
      ids.set(id, idOf(outcome.right, decoded.id))
      parents.set(parent, idOf(outcome.right, decoded.parentId) ?? null)
    }
    hasRoot ||= isBlank(parent) || parents.get(parent) === null
  }

  const undecoded = new Map<unknown, Undecoded>()
  const resolve = (cell: unknown): unknown => {
    const known = ids.get(cell) ?? parents.get(cell) ?? undecoded.get(cell)
    if (known === undefined) undecoded.set(cell, new Undecoded(cell))
    return known ?? undecoded.get(cell)
  }
  /** The cell, unless it is empty or is what the schema objected to. */
  const soundCell = ({ outcome, raw }: Entry, field: PropertyKey): unknown => {
    const isFaulted = outcome._tag === "Left" && outcome.left.some((issue) => issue.path[0] === field)
    return isFaulted || isBlank(cellOf(raw, field)) ? undefined : cellOf(raw, field)
  }

  return {
    id: (entry) => {
      const cell = soundCell(entry, source.id)
      return cell === undefined ? new Undecoded(cellOf(entry.raw, source.id)) : resolve(cell)
    },
    parentId: (entry) => {
      const cell = soundCell(entry, source.parentId)
      return cell === undefined ? null : parents.has(cell) ? parents.get(cell) : resolve(cell)
    },
    mayExist: ({ raw }, parentId) => {
      const written = spelling(cellOf(raw, source.parentId))
      // Until some root has shown how roots are marked, an undecoded parent may be that mark.
      if (parentId instanceof Undecoded) return !hasRoot || allSpellings.has(written)
      return failedSpellings.has(written) || failedSpellings.has(spelling(parentId))
    }
  }
}
