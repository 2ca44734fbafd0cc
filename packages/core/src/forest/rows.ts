import * as Option from "effect/Option"
import type { Node, Row } from "../Tree.js"
import { flatten, readRows, writeRows } from "../tree/internal/flat.js"
import { requireRoots } from "./internal/roots.js"
import type { Forest } from "./model.js"

/**
 * The rows of `Tree.toRows`, with ids that run on from tree to tree. They are a stable format, and can be stored.
 *
 * @category conversions
 */
export const toRows = <A>(self: Forest<A>): Array<Row<A>> => writeRows(requireRoots("Forest.toRows", self))

/**
 * The reverse of `toRows`, from rows in any order. It also reads the rows of `roots.flatMap(Tree.toRows)`, whose ids
 * start again at each tree, if they are still in that order. Other rows are a `RangeError`; `Tree.build` takes rows
 * from anywhere, and reports all their problems. It sorts the rows, in O(n log n).
 *
 * @category constructors
 */
export const fromRows = <A>(rows: Iterable<Omit<Row<A>, "depth">>): Array<Node<A>> => readRows("Forest.fromRows", rows)

/**
 * Each value with that of its parent, in the order of `values`. Use it to write an edited forest back under its own
 * ids.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Forest.withParents([Tree.make("a", [Tree.of("b")])]), [["a", Option.none()], ["b", Option.some("a")]])
 * ```
 *
 * @category conversions
 */
export const withParents = <A>(self: Forest<A>): Array<[value: A, parent: Option.Option<A>]> => {
  const { parents, values } = flatten(requireRoots("Forest.withParents", self))
  return values.map((value, i) => [value, parents[i]! < 0 ? Option.none() : Option.some(values[parents[i]!] as A)])
}
