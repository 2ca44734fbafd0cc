import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { requireFunctions, requireIterable } from "../internal/arguments.js"
import { firstRowOf, type PartialOption, showRows, wholeOrPart } from "../internal/buildError.js"
import { quote } from "../internal/text.js"
import type { Node } from "../Tree.js"
import { unflatten } from "../tree/internal/flat.js"
import { Trie } from "./internal/trie.js"
import type { Placement } from "./model.js"

/**
 * A node that `fromPaths` has made.
 *
 * @category models
 */
export interface Entry<out Row, out Name = string> {
  /** The last segment of its path. */
  readonly name: Name
  /** `None` if no row has this path, and only longer ones imply it. */
  readonly row: Option.Option<Row>
}

/**
 * Several rows have one path. The first has the node, and the others are unplaced.
 *
 * @category models
 */
export interface DuplicatePath<out Name = string> {
  readonly _tag: "DuplicatePath"
  /** The path that they share. */
  readonly path: ReadonlyArray<Name>
  /** Every row that has it, the first included. */
  readonly indexes: ReadonlyArray<number>
}

/**
 * The path of a row has no segment.
 *
 * @category models
 */
export interface EmptyPath {
  readonly _tag: "EmptyPath"
  /** The position of the row. */
  readonly index: number
}

/**
 * A reason why `fromPaths` could not place a row.
 *
 * @category models
 */
export type PathProblem<Name = string> = DuplicatePath<Name> | EmptyPath

/**
 * How `fromPaths` reads a row.
 *
 * @category models
 */
export interface PathOptions<in Row, out Name = string> extends PartialOption {
  /** The segments, from the root down. They compare by `Equal`. */
  readonly path: (row: Row) => ReadonlyArray<Name>
}

const describe = (problem: PathProblem<unknown>): string =>
  problem._tag === "EmptyPath"
    ? `row ${problem.index} has an empty path`
    : `${showRows(problem.indexes)} have the same path, ${quote(problem.path)}`

/**
 * Makes trees from rows that each have a path, such as `Home > Tools > Saws`. An ancestor needs no row of its own.
 * Siblings come in the order in which they were first seen. A path that is empty or that two rows have is a `BuildError`,
 * unless `partial` asks for what can be placed.
 *
 * @example
 * ```ts
 * const { roots } = Forest.fromPaths(["src/a.ts", "src/b.ts"], { path: (file) => file.split("/") })
 * assert.deepStrictEqual(roots.map(Tree.toLispString(({ name }) => name)), ["(src a.ts b.ts)"])
 * assert.deepStrictEqual(roots[0].value.row, Option.none())
 * ```
 *
 * @category constructors
 */
export const fromPaths: {
  <Row, Name>(
    options: PathOptions<Row, Name> & { readonly partial: true }
  ): (rows: Iterable<Row>) => Placement<Entry<Row, Name>, Row, PathProblem<Name>>
  <Row, Name>(
    options: PathOptions<Row, Name>
  ): (rows: Iterable<Row>) => { readonly roots: Array<Node<Entry<Row, Name>>> }
  <Row, Name>(
    rows: Iterable<Row>,
    options: PathOptions<Row, Name> & { readonly partial: true }
  ): Placement<Entry<Row, Name>, Row, PathProblem<Name>>
  <Row, Name>(rows: Iterable<Row>, options: PathOptions<Row, Name>): { readonly roots: Array<Node<Entry<Row, Name>>> }
} = /* @__PURE__ */ dual(2, <Row, Name>(rows: Iterable<Row>, options: PathOptions<Row, Name>) => {
  requireFunctions("Forest.fromPaths", options, "path")
  const trie = new Trie<Name>()
  const values: Array<{ name: Name; row: Option.Option<Row> }> = []
  /** For each node, the index of its row. */
  const owners: Array<number> = []
  const problems: Array<PathProblem<Name>> = []
  const unplaced: Array<Row> = []
  const sharers = new Map<number, Array<number>>()
  let index = -1
  for (const row of requireIterable("Forest.fromPaths", "rows", rows)) {
    index++
    const path = options.path(row)
    if (typeof path === "string") throw new TypeError("Forest.fromPaths: path must give an array; split the text first")
    requireIterable("Forest.fromPaths", "the path of a row", path)
    const at = trie.nodeAt(path)
    while (values.length < trie.names.length) {
      values.push({ name: trie.names[values.length] as Name, row: Option.none() })
      owners.push(-1)
    }
    if (at >= 0 && owners[at] === -1) {
      owners[at] = index
      values[at]!.row = Option.some(row)
      continue
    }
    unplaced.push(row)
    if (at < 0) {
      problems.push({ _tag: "EmptyPath", index })
    } else if (sharers.get(at)?.push(index) === undefined) {
      const indexes = [owners[at]!, index]
      sharers.set(at, indexes)
      problems.push({ _tag: "DuplicatePath", path: Array.from(path), indexes })
    }
  }
  problems.sort((a, b) => firstRowOf(a) - firstRowOf(b))
  const roots = unflatten({ values, parents: trie.parents })
  return wholeOrPart("Forest.fromPaths", { roots, problems, unplaced }, options, describe)
})
