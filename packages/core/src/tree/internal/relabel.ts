import type { Node, Tree } from "./node.js"

/** The same shape with new values. `f` runs in pre-order, and also gets the new value of the parent. */
export const relabel = <A, B>(self: Tree<A>, above: B, f: (a: A, index: number, parent: B) => B): Tree<B> => {
  if (self._tag === "Empty") return self as Tree<never>
  // The tree brings its own constructor, so a bundle that only traverses trees has none of their other code.
  const Made = self.constructor as new (value: B, children: ReadonlyArray<unknown>, size: number) => Node<B>
  // The shape is known, so a node is made on the way down and its children are filled in afterwards.
  let index = 0
  const copy = ({ children, size, value }: Node<A>, parent: B): Node<B> =>
    new Made(f(value, index++, parent), size === 1 ? children : new Array<Node<B>>(children.length), size)
  const root = copy(self, above)
  const path = [{ from: self, to: root, done: 0 }]
  while (path.length > 0) {
    const frame = path[path.length - 1]!
    if (frame.done >= frame.from.children.length - 1) path.pop()
    const from = frame.from.children[frame.done]
    if (from === undefined) continue
    const to = copy(from, frame.to.value)
    const siblings = frame.to.children as Array<Node<B>>
    siblings[frame.done++] = to
    if (from.size > 1) path.push({ from, to, done: 0 })
  }
  return root
}
