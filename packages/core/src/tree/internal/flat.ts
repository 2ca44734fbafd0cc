/** Trees as arrays, and back. `Tree` and `Forest` share these. */

import { requireIterable } from "../../internal/arguments.js"
import { quote } from "../../internal/text.js"
import { build, type Problem } from "../build.js"
import { assemble, root } from "./links.js"
import type { Node } from "./node.js"
import { relabel } from "./relabel.js"

/**
 * A node as a row of a table. `id` is its index in pre-order.
 *
 * @category models
 */
export interface Row<out A> {
  /** The index of the node in pre-order. */
  readonly id: number
  /** The `id` of its parent, or `null` at the root. */
  readonly parentId: number | null
  /** 0 at the root. */
  readonly depth: number
  /** The value at the node. */
  readonly value: A
}

/** The values of some trees in pre-order, and for each the index of its parent, which is -1 for a root. */
export interface Flat<A> {
  readonly values: ReadonlyArray<A>
  readonly parents: ArrayLike<number>
}

export const flatten = <A>(roots: ReadonlyArray<Node<A>>): Flat<A> => flattenNodes(roots, (node) => node.value)

export const flattenNodes = <A, B>(roots: ReadonlyArray<Node<A>>, select: (node: Node<A>) => B): Flat<B> => {
  const parents = new Int32Array(roots.reduce((size, tree) => size + tree.size, 0)).fill(root)
  const values: Array<B> = []
  const pending = roots.slice().reverse()
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const index = values.push(select(node)) - 1
    for (let i = node.children.length - 1, end = index + node.size; i >= 0; i--) {
      const child = node.children[i]!
      end -= child.size
      parents[end] = index
      pending.push(child)
    }
  }
  return { values, parents }
}

/** The values may come in any order that has no cycle, and siblings keep theirs. */
export const unflatten = <A>({ parents, values }: Flat<A>): Array<Node<A>> =>
  assemble(values, parents).filter((_, index) => parents[index] === root) as Array<Node<A>>

export const writeRows = <A>(roots: ReadonlyArray<Node<A>>): Array<Row<A>> => {
  const { parents, values } = flatten(roots)
  const rows: Array<Row<A>> = []
  for (let id = 0; id < values.length; id++) {
    const parent = parents[id] === root ? undefined : rows[parents[id]!]!
    rows.push({ id, parentId: parent?.id ?? null, depth: (parent?.depth ?? -1) + 1, value: values[id] as A })
  }
  return rows
}

const describe = (problem: Problem<number>): string => {
  if (problem._tag === "DuplicateId") return `several rows have the id ${quote(problem.id)}`
  if (problem._tag === "Cycle") return `the row with the id ${quote(problem.ids[0])} is its own ancestor`
  return `the row with the id ${quote(problem.id)} has the parent ${quote(problem.parentId)}, but no row has that id`
}

/** Where the rows of several trees were joined, each tree numbers its own from its root on, and is read by itself. */
export const readRows = <A>(caller: string, input: Iterable<Omit<Row<A>, "depth">>): Array<Node<A>> => {
  const rows = Array.from(requireIterable(caller, "rows", input))
  const rootIds = rows.filter((row) => row.parentId === null).map((row) => row.id)
  const isJoined = new Set(rootIds).size < rootIds.length
  const tables: Array<typeof rows> = [[]]
  for (const row of rows) {
    if (isJoined && row.parentId === null) tables.push([])
    tables[tables.length - 1]!.push(row)
  }
  return tables.flatMap((table) => {
    table.sort((a, b) => a.id - b.id)
    const { problems, roots } = build(table, { id: (row) => row.id, parentId: (row) => row.parentId, partial: true })
    if (problems.length > 0) {
      throw new RangeError(`${caller}: ${describe(problems[0]!)}; Tree.build lists every problem of such rows`)
    }
    return roots.map((tree) => relabel<(typeof rows)[number], A>(tree, undefined as A, (row) => row.value) as Node<A>)
  })
}
