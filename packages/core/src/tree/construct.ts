import { dual, type LazyArg } from "effect/Function"
import { finiteCount, requireIterable } from "../internal/arguments.js"
import { emptyTree, isTree, leaf, type Node, node, type Tree } from "./internal/node.js"

/**
 * The tree with no nodes.
 *
 * @category constructors
 */
export const empty = <A = never>(): Tree<A> => emptyTree

/**
 * A leaf.
 *
 * @category constructors
 */
export const of = <A>(value: A): Node<A> => leaf(value)

/**
 * A node with the given subtrees. Empty trees among them are left out.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Tree.make(1, [Tree.make(2, [Tree.of(3)]), Tree.of(4)])], [1, 2, 3, 4])
 * ```
 *
 * @category constructors
 */
export const make = <A>(value: A, children: Iterable<Tree<A>> = []): Node<A> => {
  const nodes: Array<Node<A>> = []
  for (const child of children) {
    if (!isTree(child)) throw new TypeError(`Tree.make: a child must be a Tree, got ${typeof child}`)
    if (child._tag === "Node") nodes.push(child)
  }
  // `slice` sheds the spare capacity that `push` leaves.
  return node(value, nodes.slice())
}

/**
 * The first element as the root, and the others as its leaves. A tree is returned as it is.
 *
 * @category Java counterparts
 */
export const fromIterable = <A>(values: Iterable<A>): Tree<A> => {
  if (isTree(values)) return values as Tree<A>
  const leaves = Array.from(requireIterable("Tree.fromIterable", "values", values), (value) => leaf(value))
  return leaves.length === 0 ? emptyTree : node(leaves[0]!.value, leaves.slice(1))
}

/**
 * A tree of `n` values, with `f(0)` at the root and the others as its leaves.
 *
 * @category Java counterparts
 */
export const makeBy: {
  <A>(f: (index: number) => A): (n: number) => Tree<A>
  <A>(n: number, f: (index: number) => A): Tree<A>
} = /* @__PURE__ */ dual(2, <A>(n: number, f: (index: number) => A) =>
  fromIterable(Array.from({ length: finiteCount("Tree.makeBy", n) }, (_, index) => f(index)))
)

/**
 * A tree that has one value `n` times: at the root, and at each of its leaves.
 *
 * @category Java counterparts
 */
export const replicate: {
  (n: number): <A>(value: A) => Tree<A>
  <A>(value: A, n: number): Tree<A>
} = /* @__PURE__ */ dual(2, <A>(value: A, n: number) => makeBy(finiteCount("Tree.replicate", n), () => value))

/**
 * The tree or, if it is empty, `fromIterable` of the alternative.
 *
 * @category Java counterparts
 */
export const orElse: {
  <B>(that: LazyArg<Iterable<B>>): <A>(self: Tree<A>) => Tree<A | B>
  <A, B>(self: Tree<A>, that: LazyArg<Iterable<B>>): Tree<A | B>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, that: LazyArg<Iterable<A>>) =>
  self._tag === "Node" ? self : fromIterable(that())
)
