import * as Lazy from "@traversa/core/Lazy"
import * as Tree from "@traversa/core/Tree"
import * as Result from "#seam/result"
import { type Finding, type Outcome, ParseFailure } from "../../internal/outcome.js"
import type { Facts, Issue } from "../../issue/model.js"
import { preview, shorten } from "../../internal/text.js"
import type { ForestOptions } from "../model.js"
import { type Column, printed, refuseDotted, type Rows, sourcesOf, toColumn } from "./fields.js"
import { rowKeyAt, type MakeGatherer } from "./gather.js"
import { salvage, type LocatedColumn, Undecoded } from "./salvage.js"

const rawIdOf = (id: unknown): unknown => (id instanceof Undecoded ? id.cell : id)

const showId = (id: unknown): string =>
  typeof rawIdOf(id) === "object" ? shorten(printed(rawIdOf(id)), 200) : preview(rawIdOf(id))

const showCycle = (ids: ReadonlyArray<unknown>): string => {
  const shown = ids.slice(0, 8).map(showId)
  if (ids.length === 1) return `${shown[0]} is its own parent`
  if (ids.length > shown.length) shown.push(`… ${ids.length - shown.length} more`)
  return `these ids are their own ancestors: ${[...shown, shown[0]].join(" → ")}`
}

/** What files put in the parent cell of a root: nothing, zero, a nil UUID, -1, or a word for nothing. */
const rootMark = /^\s*([0-]*|-1|null|none|nil|n\/a|NaN)\s*$/i

/** Where the column is in the raw rows is looked for only on demand, since rows that are all good never need it. */
const withSource = (column: Column, rows: Rows): LocatedColumn => {
  const source = Lazy.make(() => sourcesOf(column, rows)[0] ?? column.path)
  return {
    ...column,
    get source() {
      return Lazy.force(source)
    }
  }
}

/** Links all the rows, failed ones too, and gives what is wrong with the links by the index of the row to blame. */
const link = (
  rows: Rows,
  failed: ReadonlyArray<number>,
  columns: readonly [id: Column, parent: Column],
  { idKey, isRoot, orphans, rowLabel = (key) => `row ${preview(key)}` }: ForestOptions<any>,
  rowKeyAt: (index: number) => PropertyKey
): { readonly roots: Array<Tree.Node<unknown>>; readonly issues: Map<number, Array<Finding>> } => {
  const [id, parent] = columns.map((column) => withSource(column, rows)) as [LocatedColumn, LocatedColumn]
  const { links, mayExist } = salvage(rows, failed, id, parent)
  const idOf = (row: Outcome): unknown => (row instanceof ParseFailure ? links.get(row)!.id : id.read(row))
  const parentOf = (row: Outcome): unknown =>
    row instanceof ParseFailure ? links.get(row)!.parentId : parent.read(row)
  const keyOf = (found: unknown): unknown =>
    idKey === undefined || found === null || found === undefined || found instanceof Undecoded ? found : idKey(found)
  const { problems, roots } = Tree.build(rows.outcomes, {
    id: (row) => keyOf(idOf(row)),
    parentId: (row) => keyOf(parentOf(row)),
    isRoot: isRoot && ((row) => row instanceof ParseFailure || isRoot(row)),
    orphans,
    partial: true
  })

  const idAt = (index: number): unknown => idOf(rows.outcomes[index]!)
  let lookalikes: Map<string, number> | undefined
  const hints = (parentId: unknown): Facts => {
    const text = printed(rawIdOf(parentId))
    lookalikes ??= new Map(rows.outcomes.map((row, index) => [printed(rawIdOf(idOf(row))), index] as const).reverse())
    const twin = lookalikes.get(text)
    return twin === undefined ? { looksLikeRoot: rootMark.test(text) } : { otherRow: rowKeyAt(twin) }
  }
  const advice = ({ looksLikeRoot, otherRow }: Facts): string => {
    if (otherRow === undefined) return looksLikeRoot ? "; if that marks a root, say so with isRoot" : ""
    return `; ${rowLabel(otherRow)} has an id that prints the same but is not equal to it, so set idKey, for example to String`
  }
  const issues = new Map<number, Array<Finding>>()
  const blame = (
    index: number,
    kind: Issue["kind"],
    { source = [] }: LocatedColumn,
    message: string,
    facts: Facts
  ): void => {
    issues.set(index, [...(issues.get(index) ?? []), { kind, path: source, message, facts }])
  }
  for (const problem of problems) {
    if (problem._tag === "DuplicateId") {
      const [first, ...others] = problem.indexes as [number, ...Array<number>]
      const message = `${showId(idAt(first))} is already the id of ${rowLabel(rowKeyAt(first))}`
      for (const index of others)
        blame(index, problem._tag, id, message, { id: rawIdOf(idAt(first)), otherRow: rowKeyAt(first) })
    } else if (problem._tag === "Cycle") {
      const ids = problem.indexes.map((index) => rawIdOf(idAt(index)))
      blame(problem.indexes[0]!, problem._tag, parent, showCycle(ids), { ids })
    } else {
      const parentId = parentOf(rows.outcomes[problem.index]!)
      if (mayExist(problem.index, parentId)) continue
      const facts = { id: rawIdOf(parentId), ...hints(parentId) }
      blame(problem.index, problem._tag, parent, `no row has the id ${showId(parentId)}${advice(facts)}`, facts)
    }
  }
  return { roots, issues }
}

export const forest = (caller: string, options: ForestOptions<any>): MakeGatherer<Result.Result<unknown, unknown>> => {
  const columns = [toColumn(caller, "id", options.id), toColumn(caller, "parentId", options.parentId)] as const
  return (opened, quota) => {
    const rows = { raws: [] as Array<unknown>, outcomes: [] as Array<Outcome> }
    const failed: Array<number> = []
    return {
      accept: (outcome, raw, index) => {
        rows.raws.push(raw)
        rows.outcomes.push(outcome)
        if (outcome instanceof ParseFailure) failed.push(index)
      },
      finish: () => {
        refuseDotted(caller, "id", columns[0], rows)
        refuseDotted(caller, "parentId", columns[1], rows)
        const { issues, roots } = link(rows, failed, columns, options, (index) => rowKeyAt(opened, index))
        if (failed.length === 0 && issues.size === 0) return Result.succeed(roots)
        const faulty = [...new Set([...failed, ...issues.keys()])].sort((a, b) => a - b)
        const all = faulty.flatMap((index) => {
          const outcome = rows.outcomes[index]
          const own = outcome instanceof ParseFailure ? outcome.issues : []
          return quota.admit(own.concat(issues.get(index) ?? []), rowKeyAt(opened, index))
        })
        return Result.fail(all.concat(quota.notice()))
      }
    }
  }
}
