/**
 * Says whether one node is above another while subtrees move, in amortised logarithmic time. Climbing would cost the
 * depth for each move. It is Sleator and Tarjan's link-cut tree: each path down the tree is a splay tree, ordered from
 * the top, whose root points up to the node that the path hangs from.
 */
export class Ancestry {
  /** Two for each node: the side that is higher in the tree, and the side that is lower. */
  private readonly sides: Int32Array
  private readonly up: Int32Array

  /** There is one root, whose parent is -1. */
  constructor(parents: Int32Array) {
    this.sides = new Int32Array(2 * parents.length).fill(-1)
    this.up = parents.slice()
  }

  /** Whether `node` is `other`, or above it. */
  contains(node: number, other: number): boolean {
    this.expose(other)
    this.splay(node)
    return this.up[node] === -1
  }

  /** Hangs a node, with all below it, under another. */
  move(node: number, parent: number): void {
    this.expose(node)
    const above = this.sides[2 * node]!
    if (above >= 0) this.up[above] = -1
    this.sides[2 * node] = -1
    this.up[node] = parent
  }

  /** Makes one splay tree of the path from the root to the node, with the node on top. */
  private expose(node: number): void {
    let below = -1
    for (let at = node; at >= 0; at = this.up[at]!) {
      this.splay(at)
      this.sides[2 * at + 1] = below
      below = at
    }
    this.splay(node)
  }

  /** Which side of its parent in the splay tree a node is, or -1 if it is on top. */
  private sideOf(node: number): number {
    const parent = this.up[node]!
    return parent < 0 ? -1 : this.sides[2 * parent] === node ? 0 : this.sides[2 * parent + 1] === node ? 1 : -1
  }

  private splay(node: number): void {
    for (let side = this.sideOf(node); side >= 0; side = this.sideOf(node)) {
      const outer = this.sideOf(this.up[node]!)
      if (outer >= 0) this.rotate(outer === side ? this.up[node]! : node)
      this.rotate(node)
    }
  }

  private rotate(node: number): void {
    const { sides, up } = this
    const [parent, side] = [up[node]!, this.sideOf(node)]
    const outer = this.sideOf(parent)
    if (outer >= 0) sides[2 * up[parent]! + outer] = node
    up[node] = up[parent]!
    const inner = sides[2 * node + 1 - side]!
    sides[2 * parent + side] = inner
    if (inner >= 0) up[inner] = parent
    sides[2 * node + 1 - side] = parent
    up[parent] = node
  }
}
