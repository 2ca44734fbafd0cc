import type { Edges } from "./edges.js"

/**
 * Finds the strongly connected components by Tarjan's algorithm, without recursion. A component is a set of nodes that
 * all lead to each other, and is reported after every component that it leads to. Its nodes are those of `members` from
 * index `from` on. That array changes afterwards, so `report` must copy what it keeps.
 */
export const eachComponent = (
  { bounds, targets }: Edges,
  report: (members: ReadonlyArray<number>, from: number) => void
): void => {
  const count = bounds.length - 1
  const reported = count + 1
  /**
   * Tarjan's low link: the position in `open`, counted from 1, of the earliest node that a node leads to. It is 0 until
   * the node is visited, and `reported`, which is past every position, once its component is out.
   */
  const lowest = new Int32Array(count)
  const nextEdge = Int32Array.from(bounds)
  const open: Array<number> = []
  const path: Array<number> = []
  const enter = (node: number): void => {
    lowest[node] = open.push(node)
    path.push(node)
  }
  for (let start = 0; start < count; start++) {
    if (lowest[start] === 0) enter(start)
    while (path.length > 0) {
      const node = path[path.length - 1]!
      if (nextEdge[node]! < bounds[node + 1]!) {
        // An edge to a new node is looked at twice: once to enter that node, and afterwards to take over its low link.
        const target = targets[nextEdge[node]!]!
        if (lowest[target] === 0) enter(target)
        else {
          lowest[node] = Math.min(lowest[node]!, lowest[target]!)
          nextEdge[node]!++
        }
        continue
      }
      path.pop()
      const from = lowest[node]! - 1
      if (open[from] !== node) continue
      report(open, from)
      while (open.length > from) lowest[open.pop()!] = reported
    }
  }
}

/** A shortest cycle through the earliest node of a knot. Each node leads to the next, and the last to the first. */
export const cycleIn = ({ bounds, targets }: Edges, knot: ReadonlyArray<number>): Array<number> => {
  const first = knot.reduce((a, b) => Math.min(a, b))
  const unseen = new Set(knot)
  const queue = [first]
  const cameFrom = [-1]
  for (let at = 0; ; at++) {
    for (let edge = bounds[queue[at]!]!; edge < bounds[queue[at]! + 1]!; edge++) {
      if (targets[edge] === first) {
        const cycle: Array<number> = []
        for (let back = at; back >= 0; back = cameFrom[back]!) cycle.push(queue[back]!)
        return cycle.reverse()
      }
      if (!unseen.delete(targets[edge]!)) continue
      queue.push(targets[edge]!)
      cameFrom.push(at)
    }
  }
}
