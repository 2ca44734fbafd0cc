import type { Node, Tree } from "./node.js"

/** A node that has kept its value. Its copy is at `slot` among `siblings`. */
interface Kept<B> {
  readonly original: Node<unknown>
  readonly siblings: Array<Node<B>>
  readonly slot: number
}

/** Puts back each original whose children have all been put back. They come in pre-order, so this goes backwards. */
const share = <B>(kept: Array<Kept<B>>): void => {
  for (const { original, siblings, slot } of kept.reverse()) {
    const { children, value } = siblings[slot]!
    const isSame = Object.is(value, original.value) && children.every((child, i) => child === original.children[i])
    if (isSame) siblings[slot] = original as Node<B>
  }
}

/**
 * The same shape with new values. `f` runs in pre-order, and also gets the new value of the parent. A subtree whose values
 * all stay is shared.
 */
export const relabel = <A, B>(self: Tree<A>, above: B, f: (a: A, index: number, parent: B) => B): Tree<B> => {
  if (self._tag === "Empty") return self as Tree<never>
  // The tree brings its own constructor, so a bundle that only traverses trees has none of their other code.
  const Made = self.constructor as new (value: B, children: ReadonlyArray<unknown>, size: number) => Node<B>
  // The shape is known, so a node is made on the way down and its children are filled in afterwards.
  let index = 0
  const copy = ({ children, size, value }: Node<A>, parent: B): Node<B> =>
    new Made(f(value, index++, parent), size === 1 ? children : new Array<Node<B>>(children.length), size)
  const top = [copy(self, above)]
  const kept: Array<Kept<B>> = [{ original: self, siblings: top, slot: 0 }]
  const path = [{ from: self, to: top[0]!, done: 0 }]
  while (path.length > 0) {
    const frame = path[path.length - 1]!
    if (frame.done >= frame.from.children.length - 1) path.pop()
    const from = frame.from.children[frame.done]
    if (from === undefined) continue
    const to = copy(from, frame.to.value)
    const siblings = frame.to.children as Array<Node<B>>
    // `Object.is` costs too much to call for every node. Only `NaN` differs from itself.
    const mayBeSame = to.value === (from.value as unknown) || to.value !== to.value
    if (mayBeSame) kept.push({ original: from, siblings, slot: frame.done })
    siblings[frame.done++] = to
    if (from.size > 1) path.push({ from, to, done: 0 })
  }
  share(kept)
  return top[0]!
}
