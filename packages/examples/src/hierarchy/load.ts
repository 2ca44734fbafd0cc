/** From a file to a forest, or to the report of all that is wrong with its rows. */

import { Collector, Forest, Option, Seq } from "@traversa/core"
import { Decode, type Validation } from "@traversa/effect4"
import * as Csv from "@traversa/effect4/Csv"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { readBytes } from "../reader/bytes.js"
import { isObject, type Layout, type Row, Unreadable } from "../reader/columns.js"
import { csvOptions, explain, fromCsv } from "../reader/csv.js"
import { type Input, InputError } from "../reader/input.js"
import { readJson } from "../reader/json.js"
import { note } from "../shared/cli.js"
import { listing } from "../shared/listing.js"
import { type Item, Linked, Located } from "./item.js"

const flagged = ["id", "parent", "name", "size"] as const

/** The headings of columns that have other names in the file, and how to read it. */
export type Options = Partial<Record<(typeof flagged)[number] | "separator" | "root", string>>

type Loaded = Validation.Validation<Forest.Forest<Item>, Decode.Issue>

const layoutOf = (options: Options, required: ReadonlyArray<string>): Layout => {
  const named = flagged.filter((column) => options[column] !== undefined)
  const usual = { id: ["id"], parent: ["parent", "parentid"], name: ["name"], size: ["size"], path: ["path"] }
  return {
    columns: {
      ...usual,
      ...Object.fromEntries(named.map((column) => [column, [options[column]!]]))
    },
    required: Arr.union(required, named),
    numeric: "size"
  }
}

/** The file is held whole, so that a pipe too can be read again for paths if it has no ids. */
const readRows = Effect.fn(function* (input: Input, options: Options) {
  const linked = layoutOf(options, ["id", "parent", "name"])
  if (input.format !== "csv") return yield* Stream.runCollect(readJson(readBytes(input.path), input, linked))
  const bytes = yield* Stream.runCollect(readBytes(input.path))
  const read = (layout: Layout): Effect.Effect<Array<Row>, InputError> =>
    Csv.read(csvOptions(input, layout))(bytes).pipe(
      Stream.map(fromCsv),
      Stream.runCollect,
      Effect.mapError((error) => explain(layout, error))
    )
  return yield* Effect.catch(read(linked), (first) =>
    first.lacksColumn
      ? Effect.mapError(read(layoutOf(options, ["path"])), (second) => (second.lacksColumn ? first : second))
      : Effect.fail(first)
  )
})

const byPath = (rows: ReadonlyArray<Row>, given: string | undefined): Loaded =>
  Result.flatMap(Decode.each(Located, { message: advise })(rows.map((row) => row.cells)), (items): Loaded => {
    const separator = given ?? [">", "/"].find((mark) => items.some(({ path }) => path.includes(mark)))
    if (separator === undefined && items.length > 1) note("no path has a > or a /, so each is a root; see --separator")
    const { problems, roots } = Forest.fromPaths(items, {
      path: ({ path }) =>
        path
          .split(separator ?? "/")
          .map((name) => name.trim())
          .filter((name) => name !== ""),
      partial: true
    })
    const at = (index: number, message: string): Decode.Issue => ({ kind: "Invalid", path: [index, "path"], message })
    const issues = problems.flatMap((problem) =>
      problem._tag === "EmptyPath"
        ? [at(problem.index, "has no name in it")]
        : problem.indexes
            .slice(1)
            .map((index) => at(index, `is already the path of ${rows[problem.indexes[0]!]!.place}`))
    )
    if (Arr.isArrayNonEmpty(issues)) return Result.fail(issues)
    return Result.succeed(
      Forest.map(roots, ({ name, row }): Item => ({
        name: Option.getOrUndefined(row)?.name ?? name,
        size: Option.getOrUndefined(row)?.size
      }))
    )
  })

/** An issue names a column as the user did. */
const forUser =
  (options: Options) =>
  (issue: Decode.Issue): Decode.Issue => ({
    ...issue,
    path: issue.path.map((key) => options[flagged.find((column) => column === key)!] ?? key)
  })

/** Gives advice that the user can follow. */
const advise = ({ kind, message }: Decode.Issue, { id, ids, looksLikeRoot }: Decode.Facts): string | undefined => {
  if (kind === "Missing") return "is missing"
  if (kind === "Cycle" && ids?.length === 1) return `${message}; if that marks a root, say so with --root self`
  return looksLikeRoot ? `no row has the id ${JSON.stringify(id)}; if that marks a root, say so with --root` : undefined
}

/** A root's parent is taken out before decoding, so that a root with a bad cell is still one. */
const unmarked = (cells: unknown, mark: string | undefined): unknown => {
  if (mark === undefined || !isObject(cells)) return cells
  const { parent, ...rest } = cells
  const isCell = typeof parent === "string" || typeof parent === "number"
  return isCell && String(parent) === (mark === "self" ? String(cells["id"]) : mark.trim()) ? rest : cells
}

const asRows = (issues: ReadonlyArray<Decode.Issue>): Array<Decode.Rejected> =>
  Seq.groups(issues, ({ path }) => Number(path[0])).map(([index, own]) => ({
    _tag: "Rejected",
    index,
    input: undefined,
    issues: own
  }))

export const load = (
  input: Input,
  options: Options
): Effect.Effect<Result.Result<Forest.Forest<Item>, string>, InputError> =>
  Effect.gen(function* () {
    const rows = yield* readRows(input, options)
    if (rows.length === 0) return yield* new InputError({ message: "the file has no rows" })
    for (const { cells, place } of rows) {
      if (cells instanceof Unreadable) return yield* new InputError({ message: `${place} ${cells.reason}` })
    }
    const has = (column: string): boolean => rows.some((row) => row.columns.includes(column))
    const absent = flagged.find((column) => options[column] !== undefined && !has(column))
    if (absent !== undefined)
      return yield* new InputError({ message: `no row has "${options[absent]}", which --${absent} names` })

    const rowLabel: Decode.RowLabel = (index) => rows[Number(index)]!.place
    const isByPath = has("path") && !has("parent")
    const loaded: Loaded = isByPath
      ? byPath(rows, options.separator)
      : Decode.forest(Linked, { id: "id", parentId: "parent", rowLabel, message: advise })(
          rows.map((row) => unmarked(row.cells, options.root))
        )
    if (Result.isSuccess(loaded) && !isByPath && !has("parent") && rows.length > 1)
      note("no row has a parent, so each is a root; see --parent")

    return Result.mapError(loaded, (found) => {
      const issues = found.map(forUser(options))
      const summary = Collector.collect(asRows(issues), Decode.summary())
      return listing(issues, summary, rowLabel)
    })
  })
