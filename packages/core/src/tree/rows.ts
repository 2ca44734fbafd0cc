import { readRows, type Row, writeRows } from "./internal/flat.js"
import { emptyTree, type Tree } from "./internal/node.js"

export type { Row }

/**
 * A row for each node, in pre-order, from which `fromRows` makes the tree again. The rows are a stable format, and can
 * be stored.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.toRows(Tree.make("a", [Tree.of("b")])), [
 *   { id: 0, parentId: null, depth: 0, value: "a" },
 *   { id: 1, parentId: 0, depth: 1, value: "b" }
 * ])
 * ```
 *
 * @category conversions
 */
export const toRows = <A>(self: Tree<A>): Array<Row<A>> => writeRows(self._tag === "Node" ? [self] : [])

/**
 * The reverse of `toRows`. The rows may come in any order, since their ids give that of siblings. Rows that are not
 * those of one tree are a `RangeError`; `build` takes rows from anywhere, and reports all their problems. It sorts the
 * rows, in O(n log n).
 *
 * @category constructors
 */
export const fromRows = <A>(rows: Iterable<Omit<Row<A>, "depth">>): Tree<A> => {
  const roots = readRows("Tree.fromRows", rows)
  if (roots.length > 1) throw new RangeError(`Tree.fromRows: the rows have ${roots.length} roots; use Forest.fromRows`)
  return roots[0] ?? emptyTree
}
