/**
 * A row that failed to decode has no decoded id, yet other rows point at it. Schemas are opaque, so its ids are worked
 * out from the rows that did decode: the same raw cell decodes to the same id wherever it stands.
 */

import { ParseFailure } from "../../internal/outcome.js"
import { cellAt, type Column, isBlank, type Path, type Rows, spelling } from "./fields.js"

let serials = 0

/** Stands for an id that is known only by its raw cell, because no row that decoded has that cell. */
export class Undecoded {
  /** On Effect 4 two objects with the same fields are `Equal`. This number keeps two of these apart. */
  readonly serial = serials++

  constructor(readonly cell: unknown) {}
}

/** A column, with its place in the raw rows if that could be found. */
export interface LocatedColumn extends Column {
  readonly source: Path | undefined
}

export interface Salvaged {
  /**
   * The id and the parent of each failed row. If its id cell is empty or invalid, it gets an id that equals no other. If
   * its parent cell is, it gets the parent `null`. Either way the cell causes no second issue.
   */
  readonly links: ReadonlyMap<ParseFailure, { readonly id: unknown; readonly parentId: unknown }>
  /** Whether the parent that a row could not find may well be there, under a spelling that could not be decoded. */
  readonly mayExist: (index: number, parentId: unknown) => boolean
}

const rawCell = (raw: unknown, { source }: LocatedColumn): unknown =>
  source === undefined ? undefined : cellAt(raw, source)

/** The cell, unless it is empty or is what the schema objected to. */
const soundCell = (raw: unknown, { issues }: ParseFailure, column: LocatedColumn): unknown => {
  const cell = rawCell(raw, column)
  // An issue names the raw key or, if it comes from a check after a renaming, the decoded one.
  const isAt = (cellPath: Path | undefined, path: Path): boolean =>
    path.length > 0 && cellPath?.every((key, depth) => depth >= path.length || path[depth] === key) === true
  const isBlamed = issues.some(({ path }) => isAt(column.source, path) || isAt(column.path, path))
  return isBlank(cell) || isBlamed ? undefined : cell
}

/** `failed` has the indexes of the rows that did not decode. They are usually few, so only their cells are looked for. */
export const salvage = (
  { outcomes, raws }: Rows,
  failed: ReadonlyArray<number>,
  id: LocatedColumn,
  parent: LocatedColumn
): Salvaged => {
  const cells = failed.map((index) =>
    [id, parent].map((column) => soundCell(raws[index], outcomes[index] as ParseFailure, column))
  )
  const wanted = new Set(cells.flat())
  wanted.delete(undefined)
  const ids = new Map<unknown, unknown>()
  const parents = new Map<unknown, unknown>()
  for (let index = 0; wanted.size > 0 && index < outcomes.length; index++) {
    const row = outcomes[index]!
    if (row instanceof ParseFailure) continue
    const idCell = rawCell(raws[index], id)
    const parentCell = rawCell(raws[index], parent)
    if (wanted.has(idCell)) ids.set(idCell, id.read(row))
    if (wanted.has(parentCell)) parents.set(parentCell, parent.read(row) ?? null)
  }

  const resolve = (cell: unknown): unknown => {
    const known = ids.get(cell) ?? parents.get(cell) ?? new Undecoded(cell)
    ids.set(cell, known)
    return known
  }
  const links = new Map(
    cells.map(([idCell, parentCell], i) => [
      outcomes[failed[i]!] as ParseFailure,
      {
        id: idCell === undefined ? new Undecoded(rawCell(raws[failed[i]!], id)) : resolve(idCell),
        parentId:
          parentCell === undefined ? null : parents.has(parentCell) ? parents.get(parentCell) : resolve(parentCell)
      }
    ])
  )

  const spellingsOf = (rows: ReadonlyArray<unknown>): Set<string> =>
    new Set(
      rows
        .map((raw) => rawCell(raw, id))
        .filter((cell) => !isBlank(cell))
        .map(spelling)
    )
  const isRoot = (raw: unknown, index: number): boolean => {
    const row = outcomes[index]!
    return isBlank(rawCell(raw, parent)) || (!(row instanceof ParseFailure) && (parent.read(row) ?? null) === null)
  }
  const failedSpellings = spellingsOf(failed.map((index) => raws[index]))
  let allSpellings: Set<string> | undefined
  let hasRoot: boolean | undefined
  const mayExist = (index: number, parentId: unknown): boolean => {
    if (id.source === undefined) return failed.length > 0
    const written = spelling(rawCell(raws[index], parent))
    if (!(parentId instanceof Undecoded)) return failedSpellings.has(written) || failedSpellings.has(spelling(parentId))
    // Until some root has shown how roots are marked, an undecoded parent may be that mark.
    hasRoot ??= raws.some(isRoot)
    if (!hasRoot) return true
    allSpellings ??= spellingsOf(raws)
    return allSpellings.has(written)
  }
  return { links, mayExist }
}
