/** The edges of numbered nodes, in flat lists. Those of node `i` lead to `targets` from `bounds[i]` up to `bounds[i + 1]`. */
export interface Edges {
  readonly bounds: ArrayLike<number>
  readonly targets: ArrayLike<number>
}

export const mapTargets = <B>({ bounds, targets }: Edges, node: number, f: (target: number) => B): Array<B> => {
  const found: Array<B> = []
  for (let edge = bounds[node]!; edge < bounds[node + 1]!; edge++) found.push(f(targets[edge]!))
  return found
}

/** The same edges the other way round. Those of a node are in the order of their targets. */
export const reverse = ({ bounds, targets }: Edges): Edges => {
  const turned = { bounds: new Int32Array(bounds.length), targets: new Int32Array(targets.length) }
  for (let edge = 0; edge < targets.length; edge++) turned.bounds[targets[edge]! + 1]!++
  for (let node = 1; node < bounds.length; node++) turned.bounds[node]! += turned.bounds[node - 1]!
  const next = turned.bounds.slice()
  for (let node = 0; node < bounds.length - 1; node++) {
    for (let edge = bounds[node]!; edge < bounds[node + 1]!; edge++) turned.targets[next[targets[edge]!]!++] = node
  }
  return turned
}

/** The edges among the given nodes, which are numbered anew in that order. */
export const restrict = ({ bounds, targets }: Edges, nodes: ReadonlyArray<number>): Edges => {
  const numbers = new Int32Array(bounds.length).fill(-1)
  for (let i = 0; i < nodes.length; i++) numbers[nodes[i]!] = i
  const kept = { bounds: [0], targets: [] as Array<number> }
  for (const node of nodes) {
    for (let edge = bounds[node]!; edge < bounds[node + 1]!; edge++) {
      if (numbers[targets[edge]!]! >= 0) kept.targets.push(numbers[targets[edge]!]!)
    }
    kept.bounds.push(kept.targets.length)
  }
  return kept
}
