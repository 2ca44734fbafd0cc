import type { Node, Tree } from "./node.js"

/** A node whose children are being copied. Its own copy is at `slot` among `siblings`. */
interface Frame<A, B> {
  readonly from: Node<A>
  readonly index: number
  readonly siblings: Array<Node<A | B>>
  readonly slot: number
  done: number
}

/**
 * The same shape with new values. `f` runs in pre-order, and also gets the new value of the parent. A subtree whose values
 * all stay is shared.
 */
export const relabel = <A, B>(self: Tree<A>, above: B, f: (a: A, index: number, parent: B) => B): Tree<B> => {
  if (self._tag === "Empty") return self as Tree<never>
  // The tree brings its own constructor, so a bundle that only traverses trees has none of their other code.
  const Made = self.constructor as new (value: B, children: ReadonlyArray<unknown>, size: number) => Node<B>
  const path: Array<Frame<A, B>> = []
  let count = 0
  let lastChanged = -1
  // The shape is known, so a node is made on the way down and its children are filled in afterwards.
  const copy = (from: Node<A>, parent: B, siblings: Array<Node<A | B>>, slot: number): void => {
    const index = count++
    const value = f(from.value, index, parent)
    if (!Object.is(value, from.value)) lastChanged = index
    if (from.size === 1) {
      siblings[slot] = lastChanged === index ? new Made(value, from.children, 1) : from
    } else {
      siblings[slot] = new Made(value, new Array<Node<B>>(from.children.length), from.size)
      path.push({ from, index, siblings, slot, done: 0 })
    }
  }
  const top = new Array<Node<A | B>>(1)
  copy(self, above, top, 0)
  while (path.length > 0) {
    const frame = path[path.length - 1]!
    const { from, siblings, slot } = frame
    const hasChanged = lastChanged >= frame.index
    if (frame.done === from.children.length) {
      path.pop()
      if (!hasChanged) siblings[slot] = from
      continue
    }
    // A node that has changed has nothing to do after its last child, so a long chain needs no long path.
    if (hasChanged && frame.done === from.children.length - 1) path.pop()
    const to = siblings[slot] as Node<B>
    copy(from.children[frame.done]!, to.value, to.children as Array<Node<B>>, frame.done)
    frame.done++
  }
  return top[0] as Node<B>
}
