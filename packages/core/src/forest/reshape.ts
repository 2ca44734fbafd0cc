/** Each of these runs the function of `Tree` on every root. */

import { dual } from "effect/Function"
import type { Order } from "effect/Order"
import * as Tree from "../Tree.js"
import type { Node, SearchOptions } from "../Tree.js"
import { requireRoots } from "./internal/roots.js"
import type { Forest } from "./model.js"

const eachRoot = <A, B>(caller: string, self: Forest<A>, f: (root: Node<A>) => Tree.Tree<B>): Array<Node<B>> =>
  requireRoots(caller, self)
    .map((root) => f(root))
    .filter(Tree.isNode)

/**
 * Keeps the nodes that satisfy the predicate, and their ancestors. A tree with no match is left out.
 *
 * @example
 * ```ts
 * const forest = [Tree.make("src", [Tree.of("a.ts")]), Tree.of("README")]
 * assert.deepStrictEqual(Forest.search(forest, (name) => name === "src", { descendants: true }).map(Tree.toLispString()), ["(src a.ts)"])
 * ```
 *
 * @category filtering
 */
export const search: {
  <A>(predicate: (a: NoInfer<A>) => boolean, options?: SearchOptions): (self: Forest<A>) => Array<Node<A>>
  <A>(self: Forest<A>, predicate: (a: A) => boolean, options?: SearchOptions): Array<Node<A>>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "function",
  <A>(self: Forest<A>, predicate: (a: A) => boolean, options?: SearchOptions) =>
    eachRoot("Forest.search", self, (root) => Tree.search(root, predicate, options))
)

/**
 * Cuts off each node that satisfies the predicate, with its subtree. `filter` keeps what satisfies it, and lifts the
 * children of the rest.
 *
 * @category filtering
 */
export const prune: {
  <A>(shouldCut: (a: NoInfer<A>) => boolean): (self: Forest<A>) => Array<Node<A>>
  <A>(self: Forest<A>, shouldCut: (a: A) => boolean): Array<Node<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, shouldCut: (a: A) => boolean) =>
  eachRoot("Forest.prune", self, (root) => Tree.prune(root, shouldCut))
)

/**
 * Sorts the roots, and the children of every node, by their values. Equal siblings keep their order. O(n log n).
 *
 * @category sorting
 */
export const sortChildren: {
  <A>(order: Order<A>): <B extends A>(self: Forest<B>) => Array<Node<B>>
  <A = any>(self: Forest<A>, order: Order<NoInfer<A>>): Array<Node<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, order: Order<A>) =>
  eachRoot("Forest.sortChildren", self, (root) => Tree.sortChildren(root, order)).sort((a, b) =>
    order(a.value, b.value)
  )
)

/**
 * The same shapes, with each node holding the `Tree.fold` of its subtree. One pass.
 *
 * @category mapping
 */
export const rollUp: {
  <A, R = A>(f: (value: A, childResults: Array<R>) => R): (self: Forest<A>) => Array<Node<R>>
  <A, R = A>(self: Forest<A>, f: (value: A, childResults: Array<R>) => R): Array<Node<R>>
} = /* @__PURE__ */ dual(2, <A, R>(self: Forest<A>, f: (value: A, childResults: Array<R>) => R) =>
  eachRoot("Forest.rollUp", self, (root) => Tree.rollUp(root, f))
)

/**
 * The same shapes, with each node holding the fold of the path from its root to it. Every root starts from `initial`.
 *
 * @category mapping
 */
export const scanDown: {
  <A, B>(initial: B, f: (parentResult: B, value: A) => B): (self: Forest<A>) => Array<Node<B>>
  <A, B>(self: Forest<A>, initial: B, f: (parentResult: B, value: A) => B): Array<Node<B>>
} = /* @__PURE__ */ dual(3, <A, B>(self: Forest<A>, initial: B, f: (parentResult: B, value: A) => B) =>
  eachRoot("Forest.scanDown", self, (root) => Tree.scanDown(root, initial, f))
)
