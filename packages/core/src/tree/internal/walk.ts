/** The two ways through a tree. Each keeps its own stack, so depth costs heap and never call frames. */

interface Shaped<N> {
  readonly children: ReadonlyArray<N>
}

export const noChildren: ReadonlyArray<never> = /* @__PURE__ */ Object.freeze([])

/** Visits nodes on demand, depth first. Each comes before its children, after the first, or after them all. */
export class Cursor<N extends Shaped<N>, B> implements IterableIterator<B> {
  private readonly nodes: Array<N>
  /** For each node on the path: how many of its children, and itself, have had their turn. */
  private readonly progress = [0]

  constructor(
    root: N | undefined,
    private readonly order: "pre" | "in" | "post",
    private readonly select: (node: N) => B
  ) {
    this.nodes = root === undefined ? [] : [root]
  }

  next(): IteratorResult<B> {
    const { nodes, order, progress } = this
    while (nodes.length > 0) {
      const depth = nodes.length - 1
      const node = nodes[depth]!
      const count = node.children.length
      const turn = order === "pre" ? 0 : order === "post" ? count : Math.min(count, 1)
      const step = progress[depth]!++
      if (step === count) {
        nodes.pop()
        progress.pop()
      }
      if (step === turn) return { done: false, value: this.select(node) }
      nodes.push(node.children[step < turn ? step : step - 1]!)
      progress.push(0)
    }
    return { done: true, value: undefined }
  }

  [Symbol.iterator](): this {
    return this
  }
}

/**
 * Expands seeds from the top and combines results from the bottom. `expand` runs in pre-order and `combine` in
 * post-order. The array of results is new for each call, and `combine` may keep it.
 */
export const refold = <S, R>(
  root: S,
  expand: (seed: S, depth: number) => ReadonlyArray<S>,
  combine: (seed: S, results: Array<R>) => R
): R => {
  interface Frame {
    readonly seed: S
    readonly children: ReadonlyArray<S>
    readonly results: Array<R>
    readonly parent: Frame | undefined
    done: number
  }
  const enter = (seed: S, depth: number, parent: Frame | undefined): Frame => {
    const children = expand(seed, depth)
    return { seed, children, results: new Array<R>(children.length), parent, done: 0 }
  }
  let depth = 0
  let frame = enter(root, depth, undefined)
  for (;;) {
    if (frame.done < frame.children.length) {
      frame = enter(frame.children[frame.done] as S, ++depth, frame)
    } else {
      const result = combine(frame.seed, frame.results)
      if (frame.parent === undefined) return result
      depth--
      frame = frame.parent
      frame.results[frame.done++] = result
    }
  }
}
