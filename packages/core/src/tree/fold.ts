import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { childrenOf, emptyTree, type Node, node, type Tree, type Value, type With } from "./internal/node.js"
import { relabel } from "./internal/relabel.js"
import { refold } from "./internal/walk.js"

/**
 * Reduces a tree from its leaves up: `f` gets a value and the results of its children. Results have the type of the
 * values unless `childResults` or the result of `f` is annotated, as in `(row, below): number => …`. Use `foldOption`
 * if the tree may be empty.
 *
 * @example
 * ```ts
 * const tree = Tree.make(1, [Tree.of(2), Tree.of(3)])
 * assert.deepStrictEqual(Tree.fold(tree, (n, below: Array<number>) => n + Seq.sum(below)), 6)
 * ```
 *
 * @category folding
 */
export const fold: {
  <A, R = A>(f: (value: A, childResults: Array<R>) => R): (self: Node<A>) => R
  <A, R = A>(self: Node<A>, f: (value: A, childResults: Array<R>) => R): R
} = /* @__PURE__ */ dual(2, <A, R>(self: Tree<A>, f: (value: A, childResults: Array<R>) => R): R => {
  if (self._tag === "Empty") throw new RangeError("Tree.fold: the tree is empty; use Tree.foldOption")
  return refold<Node<A>, R>(self, childrenOf, ({ value }, results) => f(value, results))
})

/**
 * One result, computed from the leaves up as in `fold`, or `None` for the empty tree.
 *
 * @category folding
 */
export const foldOption: {
  <A, R = A>(f: (value: A, childResults: Array<R>) => R): (self: Tree<A>) => Option.Option<R>
  <A, R = A>(self: Tree<A>, f: (value: A, childResults: Array<R>) => R): Option.Option<R>
} = /* @__PURE__ */ dual(2, <A, R>(self: Tree<A>, f: (value: A, childResults: Array<R>) => R) =>
  self._tag === "Empty" ? Option.none() : Option.some(fold(self, f))
)

/**
 * The same shape, with each node holding the `fold` of its subtree. One pass.
 *
 * @example
 * ```ts
 * const sizes = Tree.make(1, [Tree.of(2), Tree.of(3)])
 * assert.deepStrictEqual([...Tree.rollUp(sizes, (n, below) => n + Seq.sum(below))], [6, 2, 3])
 * ```
 *
 * @category mapping
 */
export const rollUp: {
  <T extends Tree<any>, R = Value<T>>(f: (value: Value<T>, childResults: Array<R>) => R): (self: T) => With<T, R>
  <A, R = A>(self: Node<A>, f: (value: A, childResults: Array<R>) => R): Node<R>
  <A, R = A>(self: Tree<A>, f: (value: A, childResults: Array<R>) => R): Tree<R>
} = /* @__PURE__ */ dual(2, <A, R>(self: Tree<A>, f: (value: A, childResults: Array<R>) => R): Tree<R> => {
  if (self._tag === "Empty") return emptyTree
  return fold(self, (value, children: Array<Node<R>>) =>
    node(
      f(
        value,
        children.map((child) => child.value)
      ),
      children
    )
  )
})

/**
 * The same shape, with each node holding the fold of the path from the root to it.
 *
 * @example
 * ```ts
 * const folders = Tree.make("usr", [Tree.of("bin")])
 * assert.deepStrictEqual([...Tree.scanDown(folders, "", (path, name) => `${path}/${name}`)], ["/usr", "/usr/bin"])
 * ```
 *
 * @category mapping
 */
export const scanDown: {
  <T extends Tree<any>, B>(initial: B, f: (parentResult: B, value: Value<T>) => B): (self: T) => With<T, B>
  <A, B>(self: Node<A>, initial: B, f: (parentResult: B, value: A) => B): Node<B>
  <A, B>(self: Tree<A>, initial: B, f: (parentResult: B, value: A) => B): Tree<B>
} = /* @__PURE__ */ dual(3, <A, B>(self: Tree<A>, initial: B, f: (parentResult: B, value: A) => B) =>
  relabel(self, initial, (value, _, parent) => f(parent, value))
)
