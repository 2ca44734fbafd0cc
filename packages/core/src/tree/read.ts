import type { Equivalence } from "effect/Equivalence"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { badArgument } from "../internal/arguments.js"
import { Generated, type Seq } from "../internal/sequence.js"
import { hasBrand } from "./internal/brand.js"
import * as internal from "./internal/node.js"
import { type Empty, type Node, rootOf, type Tree } from "./internal/node.js"
import { Cursor, noChildren } from "./internal/walk.js"

/**
 * Whether a value is a `Tree`.
 *
 * @category guards
 */
export const isTree: (u: unknown) => u is Tree<unknown> = (u): u is Tree<unknown> => hasBrand(u)

/**
 * Whether the tree has no nodes.
 *
 * @category guards
 */
export const isEmpty = <A>(self: Tree<A>): self is Empty<A> => self._tag === "Empty"

/**
 * Whether the tree has a root.
 *
 * @category guards
 */
export const isNode = <A>(self: Tree<A>): self is Node<A> => self._tag === "Node"

/**
 * Whether the tree is one node. The empty tree is not a leaf.
 *
 * @category guards
 */
export const isLeaf = <A>(self: Tree<A>): boolean => self.size === 1

/**
 * Whether the root has children.
 *
 * @category guards
 */
export const isBranch = <A>(self: Tree<A>): boolean => self.size > 1

/**
 * The value of the root, unless the tree is empty.
 *
 * @category getters
 */
export const value = <A>(self: Tree<A>): Option.Option<A> => (isNode(self) ? Option.some(self.value) : Option.none())

/**
 * The subtrees of the root. The empty tree has none.
 *
 * @category getters
 */
export const children = <A>(self: Tree<A>): ReadonlyArray<Node<A>> => (isNode(self) ? self.children : noChildren)

/**
 * The number of nodes, in constant time.
 *
 * @category getters
 */
export const size = <A>(self: Tree<A>): number => self.size

/**
 * The number of nodes without children.
 *
 * @category Java counterparts
 */
export const leafCount = <A>(self: Tree<A>): number => {
  let count = 0
  for (const node of nodes(self)) if (node.size === 1) count++
  return count
}

/**
 * The number of nodes with children.
 *
 * @category Java counterparts
 */
export const branchCount = <A>(self: Tree<A>): number => self.size - leafCount(self)

function* nodeLevels<A>(self: Tree<A>): Generator<ReadonlyArray<Node<A>>> {
  let level = isNode(self) ? [self] : []
  while (level.length > 0) {
    yield level
    const below: Array<Node<A>> = []
    for (const node of level) for (const child of node.children) below.push(child)
    level = below
  }
}

/**
 * The number of levels: 0 for the empty tree, 1 for a leaf.
 *
 * @category getters
 */
export const height = <A>(self: Tree<A>): number => {
  let count = 0
  for (const all = nodeLevels(self); all.next().done !== true;) count++
  return count
}

/**
 * The values at each depth, from the root down.
 *
 * @category getters
 */
export const levels = <A>(self: Tree<A>): Array<Array<A>> =>
  Array.from(nodeLevels(self), (level) => level.map((node) => node.value))

/**
 * When a node is visited: before its children, after the first of them, after all of them, or level by level.
 *
 * @category models
 */
export type Order = "pre" | "in" | "post" | "level"

function* byLevel<A, B>(self: Tree<A>, select: (node: Node<A>) => B): Iterator<B> {
  for (const level of nodeLevels(self)) for (const node of level) yield select(node)
}

const visit = <A, B>(caller: string, self: Tree<A>, order: Order, select: (node: Node<A>) => B): Iterable<B> => {
  if (!["pre", "in", "post", "level"].includes(order)) {
    throw badArgument(caller, "order", `"pre", "in", "post" or "level"`, order)
  }
  return new Generated(() => (order === "level" ? byLevel(self, select) : new Cursor(rootOf(self), order, select)))
}

/**
 * Every subtree, on demand, in pre-order or the given order.
 *
 * @category getters
 */
export const nodes: {
  (order?: Order): <A>(self: Tree<A>) => Seq<Node<A>>
  <A>(self: Tree<A>, order?: Order): Seq<Node<A>>
} = /* @__PURE__ */ dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, order: Order = "pre") => visit("Tree.nodes", self, order, (node) => node)
)

/**
 * Every value, on demand, in pre-order or the given order.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Tree.values(Tree.make(1, [Tree.of(2), Tree.of(3)]), "post")], [2, 3, 1])
 * ```
 *
 * @category getters
 */
export const values: {
  (order?: Order): <A>(self: Tree<A>) => Seq<A>
  <A>(self: Tree<A>, order?: Order): Seq<A>
} = /* @__PURE__ */ dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, order: Order = "pre") => visit("Tree.values", self, order, (node) => node.value)
)

/**
 * Trees are equivalent when they have the same shape and equivalent values.
 *
 * @category instances
 */
export const getEquivalence =
  <A>(isEquivalent: Equivalence<A>): Equivalence<Tree<A>> =>
  (self, that) =>
    internal.equalTrees(self, that, isEquivalent)
