import type { Edges } from "./edges.js"

/**
 * Tarjan's algorithm, on its own stack. It reports each set of nodes that all lead to each other, after every set that
 * it leads to. `members` is only lent, from index `from` on.
 */
export const eachComponent = (
  { bounds, targets }: Edges,
  report: (members: ReadonlyArray<number>, from: number) => void
): void => {
  const count = bounds.length - 1
  const reported = count + 1
  /** One more than a node's index in `open`, lowered to that of the earliest open node that it leads to. */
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
        // An edge is passed only on the way back, when its target has been visited.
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
