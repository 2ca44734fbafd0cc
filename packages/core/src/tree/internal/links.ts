/** Works on rows that are linked by `parents`, the index of each row's parent row. */

import { type Node, sizedNode } from "./node.js"
import { noChildren } from "./walk.js"

/** In `parents`: the row has no parent, and needs none. */
export const root = -1
/** In `parents`: the row cannot be placed. */
export const unlinked = -2

/** The node of each row, made as soon as those of its children exist. Rows on a cycle never get one. */
export const assemble = <A>(rows: ReadonlyArray<A>, parents: ArrayLike<number>): Array<Node<A> | undefined> => {
  const count = rows.length
  const waiting = new Int32Array(count)
  const positions = new Int32Array(count)
  const descendants = new Int32Array(count)
  for (let i = 0; i < count; i++) if (parents[i]! >= 0) positions[i] = waiting[parents[i]!]!++

  const nodes = new Array<Node<A> | undefined>(count)
  const children = new Array<Array<Node<A>> | undefined>(count)
  for (let start = 0; start < count; start++) {
    for (let i = start; i >= 0 && waiting[i] === 0; i = parents[i]!) {
      const node = sizedNode(rows[i] as A, children[i] ?? noChildren, descendants[i]! + 1)
      nodes[i] = node
      waiting[i] = -1
      const parent = parents[i]!
      if (parent < 0) break
      const siblings = children[parent] ?? new Array<Node<A>>(waiting[parent]!)
      children[parent] = siblings
      siblings[positions[i]!] = node
      descendants[parent]! += node.size
      waiting[parent]!--
    }
  }
  return nodes
}

/** Climbs from each row until it meets a known one, to learn which rows reach a root and which go round. */
export const trace = (
  parents: Int32Array
): { readonly isPlaced: (index: number) => boolean; readonly cycles: Array<Array<number>> } => {
  const [unseen, climbing, placed, lost] = [0, 1, 2, 3]
  const states = new Uint8Array(parents.length)
  const cycles: Array<Array<number>> = []
  for (let start = 0; start < parents.length; start++) {
    const climb: Array<number> = []
    let end = start
    for (; end >= 0 && states[end] === unseen; end = parents[end]!) {
      states[end] = climbing
      climb.push(end)
    }
    if (end >= 0 && states[end] === climbing) {
      const cycle = climb.slice(climb.indexOf(end))
      const earliest = cycle.indexOf(cycle.reduce((a, b) => Math.min(a, b)))
      cycles.push(cycle.slice(earliest).concat(cycle.slice(0, earliest)))
    }
    const outcome = end === root || (end >= 0 && states[end] === placed) ? placed : lost
    for (const index of climb) states[index] = outcome
  }
  return { isPlaced: (index) => states[index] === placed, cycles }
}
