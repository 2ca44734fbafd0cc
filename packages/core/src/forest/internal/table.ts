import { intern, type KeyIndex, makeIndex } from "../../internal/equality.js"
import { quote } from "../../internal/text.js"
import type { Node } from "../../Tree.js"
import { flattenNodes } from "../../tree/internal/flat.js"
import { requireRoots } from "./roots.js"

/** A forest by the number of each node in pre-order. */
export interface Table<A, Id> {
  readonly nodes: ReadonlyArray<Node<A>>
  /** -1 for a root. */
  readonly parents: ArrayLike<number>
  readonly ids: KeyIndex<Id>
}

export const tabulate = <A, Id>(
  caller: string,
  name: string,
  roots: ReadonlyArray<Node<A>>,
  idOf: (value: A) => Id
): Table<A, Id> => {
  const { parents, values: nodes } = flattenNodes(requireRoots(caller, roots), (node) => node)
  const ids = makeIndex<Id>()
  nodes.forEach(({ value }, index) => {
    const id = idOf(value)
    if (intern(ids, id) !== index) throw new RangeError(`${caller}: ${name} has the id ${quote(id)} twice`)
  })
  return { nodes, parents, ids }
}

/** The numbers of a node's children, or for -1 of the roots. Each comes right after the subtree of the one before. */
export const childrenAt = ({ nodes }: Table<unknown, unknown>, parent: number): Array<number> => {
  const end = parent < 0 ? nodes.length : parent + nodes[parent]!.size
  const children: Array<number> = []
  for (let child = parent + 1; child < end; child += nodes[child]!.size) children.push(child)
  return children
}

/** The position of each node among its siblings. */
export const positionsIn = ({ nodes, parents }: Table<unknown, unknown>): Int32Array => {
  const childCounts = new Int32Array(nodes.length + 1)
  return new Int32Array(nodes.length).map((_, node) => childCounts[parents[node]! + 1]!++)
}
