import * as Tree from "@traversa/core/Tree"
import * as Either from "effect/Either"
import { preview } from "../../internal/text.js"
import type { ForestOptions, Issue } from "../model.js"
import type { Outcome } from "./decoder.js"
import type { MakeGatherer } from "./gather.js"
import { type Entry, type Fields, idOf, salvage, sourceField, Undecoded } from "./salvage.js"

type Linking = Omit<ForestOptions<unknown>, keyof Fields> & Fields

const showId = (id: unknown): string => preview(id instanceof Undecoded ? id.cell : id)

const showCycle = (ids: ReadonlyArray<unknown>): string => {
  if (ids.length === 1) return `${showId(ids[0])} is its own parent`
  const shown = ids.slice(0, 8).map(showId)
  if (ids.length > shown.length) shown.push(`… ${ids.length - shown.length} more`)
  return `these ids are their own ancestors: ${[...shown, showId(ids[0])].join(" → ")}`
}

/** What is wrong with the links between rows, by the index of the row to blame. Failed rows are linked too. */
const linkIssues = (entries: ReadonlyArray<Entry>, options: Linking): Map<number, Array<Issue>> => {
  const { isRoot, orphans, rowLabel = (key) => `row ${preview(key)}` } = options
  const source = { id: sourceField(entries, options.id), parentId: sourceField(entries, options.parentId) }
  const salvaged = salvage(entries, options, source)
  const { problems } = Tree.build(entries, {
    id: (entry) => (entry.outcome._tag === "Right" ? idOf(entry.outcome.right, options.id) : salvaged.id(entry)),
    parentId: (entry) =>
      entry.outcome._tag === "Right" ? idOf(entry.outcome.right, options.parentId) : salvaged.parentId(entry),
    isRoot: isRoot && (({ outcome }) => outcome._tag === "Left" || isRoot(outcome.right)),
    orphans
  })

  const issues = new Map<number, Array<Issue>>()
  const blame = (index: number, kind: Issue["kind"], field: PropertyKey, message: string): void => {
    issues.set(index, [...(issues.get(index) ?? []), { kind, path: [field], message }])
  }
  for (const problem of problems) {
    if (problem._tag === "DuplicateId") {
      const message = `${showId(problem.id)} is already the id of ${rowLabel(entries[problem.indexes[0]!]!.key)}`
      for (const index of problem.indexes.slice(1)) blame(index, problem._tag, source.id, message)
    } else if (problem._tag === "Cycle") {
      blame(problem.indexes[0]!, problem._tag, source.parentId, showCycle(problem.ids))
    } else if (!salvaged.mayExist(entries[problem.index]!, problem.parentId)) {
      blame(problem.index, problem._tag, source.parentId, `no row has the id ${showId(problem.parentId)}`)
    }
  }
  return issues
}

export const forest =
  (options: Linking): MakeGatherer<Outcome> =>
  (_, quota) => {
    const entries: Array<Entry> = []
    const values: Array<unknown> = []
    return {
      accept: (outcome, raw, key) => {
        entries.push({ key, raw, outcome })
        if (outcome._tag === "Right") values.push(outcome.right)
      },
      finish: () => {
        if (values.length === entries.length) {
          const { problems, roots } = Tree.build(values, {
            id: (row) => idOf(row, options.id),
            parentId: (row) => idOf(row, options.parentId),
            isRoot: options.isRoot,
            orphans: options.orphans
          })
          if (problems.length === 0) return Either.right(roots)
        }
        const links = linkIssues(entries, options)
        const issues = entries.flatMap(({ key, outcome }, index) =>
          quota.admit((outcome._tag === "Left" ? outcome.left : []).concat(links.get(index) ?? []), key)
        )
        return Either.left(issues.concat(quota.notice()))
      }
    }
  }
