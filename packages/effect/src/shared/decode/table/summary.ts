import * as Collector from "@traversa/core/Collector"
import { fieldOf } from "../../internal/paths.js"
import type { Issue } from "../model.js"
import type { TableRow } from "./model.js"

/**
 * The issues of one kind at one field.
 *
 * @category models
 */
export interface IssueGroup {
  /** The path within a row, as `byField` writes it. It is `""` for the row as a whole. */
  readonly field: string
  /** The kind of the issues. */
  readonly kind: Issue["kind"]
  /** How many there are. Libraries differ in how many issues they give for one bad cell. */
  readonly count: number
  /** How many rows have one or more of them. */
  readonly rows: number
  /** The first three. Their paths start with the index of their row. */
  readonly examples: ReadonlyArray<Issue>
}

/**
 * A table in a few lines.
 *
 * @category models
 */
export interface Summary {
  /** How many rows were accepted. */
  readonly accepted: number
  /** How many were rejected. */
  readonly rejected: number
  /** The largest first, and then in the order first seen. */
  readonly groups: Array<IssueGroup>
}

const maxExamples = 3

const examples = (): Collector.Collector<Issue, Array<Issue>> =>
  Collector.make({
    start: (): Array<Issue> => [],
    step: (kept, issue: Issue) => kept.concat(issue),
    merge: (left, right) => left.concat(right).slice(0, maxExamples),
    finish: (kept) => kept,
    isDone: (kept) => kept.length === maxExamples
  })

const fieldIn = ({ path }: Issue): string => fieldOf(path.slice(1))

interface Grouped {
  readonly issue: Issue
  readonly group: string
  /** No earlier issue of its row is in its group. */
  readonly isFirstOfRow: boolean
}

const groupedIssuesOf = (row: TableRow<unknown>): Array<Grouped> => {
  if (row._tag === "Accepted") return []
  const seen = new Set<string>()
  return row.issues.map((issue) => {
    const group = `${issue.kind} ${fieldIn(issue)}`
    const isFirstOfRow = !seen.has(group)
    seen.add(group)
    return { issue, group, isFirstOfRow }
  })
}

/**
 * Counts the rows of a table, and groups their issues by field and kind. It holds a count and a few examples for each.
 *
 * @example
 * ```ts
 * const { accepted, rejected } = Decode.table(Schema.Struct({ n: Schema.Number }))([{ n: 1 }, {}, {}])
 * const { groups } = Collector.collect([...accepted, ...rejected], Decode.summary())
 * assert.deepStrictEqual(groups.map(({ count, field, kind }) => [field, kind, count]), [["n", "Missing", 2]])
 * ```
 *
 * @category tables
 */
export const summary = (): Collector.Collector<TableRow<unknown>, Summary> => {
  const counting = (tag: string): Collector.Collector<TableRow<unknown>, number> =>
    Collector.filtering((row) => row._tag === tag, Collector.counting())
  const byGroup = Collector.groups(
    ({ group }: Grouped) => group,
    Collector.all({
      count: Collector.counting(),
      rows: Collector.filtering(({ isFirstOfRow }: Grouped) => isFirstOfRow, Collector.counting()),
      examples: Collector.mapping(({ issue }: Grouped) => issue, examples())
    })
  )
  const groups = Collector.map(byGroup, (entries) =>
    entries
      .map(([, { count, examples, rows }]) => ({
        field: fieldIn(examples[0]!),
        kind: examples[0]!.kind,
        count,
        rows,
        examples
      }))
      .sort((a, b) => b.count - a.count)
  )
  return Collector.all({
    accepted: counting("Accepted"),
    rejected: counting("Rejected"),
    groups: Collector.flatMapping(groupedIssuesOf, groups)
  })
}
