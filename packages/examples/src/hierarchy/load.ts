/** From a file to a forest, or to the report of all that is wrong with its rows. */

import { Forest, Option } from "@traversa/core"
import { Decode, type Validation } from "@traversa/effect"
import { Array as Arr, Chunk, Effect, Either, Stream } from "effect"
import { type Layout, type Row, Unreadable } from "../reader/columns.js"
import { readRows } from "../reader/rows.js"
import { InputError, note } from "../shared/cli.js"
import { type Item, Linked, Located } from "./item.js"

const flagged = ["id", "parent", "name", "size"] as const

/** The headings of columns that have other names in the file, and how to read it. */
export type Options = Partial<Record<(typeof flagged)[number] | "encoding" | "separator", string>>

type Loaded = Validation.Validation<Forest.Forest<Item>, Decode.Issue>

const layoutOf = (options: Options): Layout => {
  const named = flagged.filter((column) => options[column] !== undefined)
  const usual = { id: ["id"], parent: ["parent", "parentid"], name: ["name"], size: ["size"], path: ["path"] }
  return {
    columns: {
      ...usual,
      ...Object.fromEntries(named.map((column) => [column, [options[column]!]]))
    },
    required: [["id", "parent", "name"], ["path"]].map((set) => Arr.union(set, named)),
    numeric: "size"
  }
}

const byPath = (rows: ReadonlyArray<Row>, given: string | undefined): Loaded =>
  Either.flatMap(Decode.each(Located)(rows.map((row) => row.cells)), (items): Loaded => {
    const separator = given ?? [">", "/"].find((mark) => items.some(({ path }) => path.includes(mark)))
    if (separator === undefined && items.length > 1) note("no path has a > or a /, so each is a root; see --separator")
    const { problems, roots } = Forest.fromPaths(items, {
      path: ({ path }) =>
        path
          .split(separator ?? "/")
          .map((name) => name.trim())
          .filter((name) => name !== "")
    })
    const at = (index: number, message: string): Decode.Issue => ({ kind: "Invalid", path: [index, "path"], message })
    const issues = problems.flatMap((problem) =>
      problem._tag === "EmptyPath"
        ? [at(problem.index, "has no name in it")]
        : problem.indexes
            .slice(1)
            .map((index) => at(index, `is already the path of ${rows[problem.indexes[0]!]!.place}`))
    )
    if (Arr.isNonEmptyArray(issues)) return Either.left(issues)
    return Either.right(
      Forest.map(roots, ({ name, row }): Item => ({
        name: Option.getOrUndefined(row)?.name ?? name,
        size: Option.getOrUndefined(row)?.size
      }))
    )
  })

/** An issue names a column as the user did, and gives advice that the user can follow. */
const forUser =
  (options: Options) =>
  ({ kind, message, path }: Decode.Issue): Decode.Issue => ({
    kind,
    path: path.map((key) => options[flagged.find((column) => column === key)!] ?? key),
    message: message.replace(/say so with isRoot$/, "leave the cell empty")
  })

export const load = (
  path: string,
  options: Options
): Effect.Effect<Either.Either<Forest.Forest<Item>, string>, InputError> =>
  Effect.gen(function* () {
    const rows = Chunk.toReadonlyArray(yield* Stream.runCollect(readRows(path, layoutOf(options), options.encoding)))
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
      : Decode.forest(Linked, { id: "id", parentId: "parent", rowLabel })(rows.map((row) => row.cells))
    if (Either.isRight(loaded) && !isByPath && !has("parent") && rows.length > 1)
      note("no row has a parent, so each is a root; see --parent")

    return Either.mapLeft(loaded, (issues) => Decode.report(issues.map(forUser(options)), { rowLabel }))
  })
