import { dual } from "effect/Function"
import { badArgument, requireFunctions, requireIterable } from "../internal/arguments.js"
import { type PartialOption, wholeOrPart } from "../internal/buildError.js"
import { quote } from "../internal/text.js"
import type { Node } from "../Tree.js"
import { unflatten } from "../tree/internal/flat.js"
import type { Placement } from "./model.js"

/**
 * A row has no row above it at the level of its parent. It is unplaced, with the rows beside and below it.
 *
 * @category models
 */
export interface SkippedLevel {
  readonly _tag: "SkippedLevel"
  /** The position of the row. */
  readonly index: number
  /** Its depth. */
  readonly depth: number
}

/**
 * The depth of a row is no whole number. The row is unplaced, and the others are read as if it were not there.
 *
 * @category models
 */
export interface InvalidLevel {
  readonly _tag: "InvalidLevel"
  /** The position of the row. */
  readonly index: number
  /** What was given as its depth. */
  readonly depth: number
}

/**
 * A reason why `fromOutline` could not place a row.
 *
 * @category models
 */
export type OutlineProblem = SkippedLevel | InvalidLevel

/**
 * How `fromOutline` reads a row.
 *
 * @category models
 */
export interface OutlineOptions<in Row> extends PartialOption {
  /** The level of a row, a whole number from 0 up. The least level is that of the roots, so it may start at 0 or 1. */
  readonly depth: (row: Row) => number
  /**
   * What a row that skips a level is: a problem, by default, or with `"nest"` a child of the nearest earlier row of a
   * smaller level. If there is none, it is a root. So levels 2, 4 and 6 nest, and so do the headings of a document.
   */
  readonly skipped?: "report" | "nest" | undefined
}

const isLevel = (depth: number): boolean => Number.isInteger(depth) && depth >= 0

const describe = ({ _tag, depth, index }: OutlineProblem): string => {
  const fault = _tag === "SkippedLevel" ? "skips a level" : "is no whole number from 0 up"
  return `row ${index} has the depth ${quote(depth)}, which ${fault}`
}

/**
 * Makes trees from rows in reading order, each of which says how deep it is. A level that is skipped or is no whole number
 * is a `BuildError`, unless `partial` asks for what can be placed.
 *
 * @example
 * ```ts
 * const { roots } = Forest.fromOutline(["# a", "## b", "# c"], { depth: (line) => line.indexOf(" ") })
 * assert.deepStrictEqual(roots.map(Tree.toLispString((line) => line.slice(-1))), ["(a b)", "c"])
 * ```
 *
 * @category constructors
 */
export const fromOutline: {
  <Row>(
    options: OutlineOptions<Row> & { readonly partial: true }
  ): (rows: Iterable<Row>) => Placement<Row, Row, OutlineProblem>
  <Row>(options: OutlineOptions<Row>): (rows: Iterable<Row>) => { readonly roots: Array<Node<Row>> }
  <Row>(
    rows: Iterable<Row>,
    options: OutlineOptions<Row> & { readonly partial: true }
  ): Placement<Row, Row, OutlineProblem>
  <Row>(rows: Iterable<Row>, options: OutlineOptions<Row>): { readonly roots: Array<Node<Row>> }
} = /* @__PURE__ */ dual(2, <Row>(input: Iterable<Row>, options: OutlineOptions<Row>) => {
  requireFunctions("Forest.fromOutline", options, "depth")
  const { skipped = "report" } = options
  if (skipped !== "report" && skipped !== "nest")
    throw badArgument("Forest.fromOutline", "skipped", `"report" or "nest"`, skipped)
  const rows = Array.from(requireIterable("Forest.fromOutline", "rows", input))
  const depths = rows.map((row) => options.depth(row))
  const top = depths.reduce((least, depth) => (isLevel(depth) ? Math.min(least, depth) : least), Infinity)
  const placed = { values: [] as Array<Row>, parents: [] as Array<number> }
  const problems: Array<OutlineProblem> = []
  const unplaced: Array<Row> = []
  /** The latest placed row and its ancestors, with their levels. */
  const line: Array<{ readonly node: number; readonly depth: number }> = []
  /** The depth of the last row that skipped a level, for as long as the rows stay that deep. */
  let lostFrom = Infinity
  rows.forEach((row, index) => {
    const depth = depths[index]!
    if (isLevel(depth) && (skipped === "nest" || depth - top <= line.length)) {
      lostFrom = Infinity
      while (line.length > 0 && line.at(-1)!.depth >= depth) line.pop()
      placed.parents.push(line.at(-1)?.node ?? -1)
      line.push({ node: placed.values.push(row) - 1, depth })
      return
    }
    unplaced.push(row)
    if (!isLevel(depth)) {
      problems.push({ _tag: "InvalidLevel", index, depth })
    } else if (depth < lostFrom) {
      lostFrom = depth
      problems.push({ _tag: "SkippedLevel", index, depth })
    }
  })
  return wholeOrPart("Forest.fromOutline", { roots: unflatten(placed), problems, unplaced }, options, describe)
})
