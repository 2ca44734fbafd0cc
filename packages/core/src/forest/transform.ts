import { dual } from "effect/Function"
import * as Tree from "../Tree.js"
import { flattenNodes } from "../tree/internal/flat.js"
import { requireRoots } from "./internal/roots.js"
import type { Forest } from "./model.js"

/**
 * The same shapes with `f` of each value. `f` runs in the order of `values`, and gets that index.
 *
 * @category mapping
 */
export const map: {
  <A, B>(f: (a: A, index: number) => B): (self: Forest<A>) => Array<Tree.Node<B>>
  <A, B>(self: Forest<A>, f: (a: A, index: number) => B): Array<Tree.Node<B>>
} = /* @__PURE__ */ dual(2, <A, B>(self: Forest<A>, f: (a: A, index: number) => B) => {
  let index = 0
  return requireRoots("Forest.map", self).map((root) => Tree.map(root, (a) => f(a, index++)))
})

/**
 * Keeps the nodes that satisfy the predicate. The children of any other take its place, in order. To remove a node with
 * its children, use `prune`, whose predicate says what goes and not what stays. A subtree that is kept whole is shared.
 *
 * @example
 * ```ts
 * const forest = [Tree.make("a", [Tree.make("x", [Tree.of("b"), Tree.of("c")]), Tree.of("d")])]
 * assert.deepStrictEqual(Forest.filter(forest, (name) => name !== "x").map(Tree.toLispString()), ["(a b c d)"])
 * ```
 *
 * @category filtering
 */
export const filter: {
  <A, B extends A>(refinement: (a: NoInfer<A>) => a is B): (self: Forest<A>) => Array<Tree.Node<B>>
  <A>(predicate: (a: NoInfer<A>) => boolean): (self: Forest<A>) => Array<Tree.Node<A>>
  <A, B extends A>(self: Forest<A>, refinement: (a: A) => a is B): Array<Tree.Node<B>>
  <A>(self: Forest<A>, predicate: (a: A) => boolean): Array<Tree.Node<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, predicate: (a: A) => boolean) => {
  const { parents, values: nodes } = flattenNodes(requireRoots("Forest.filter", self), (node) => node)
  /** For each node, the kept one that its children go under: itself, or the one that stands in for its parent. */
  const standIns = new Int32Array(nodes.length)
  const keptParentOf = (index: number): number => standIns[parents[index]!] ?? -1
  /** For each number in pre-order, how many of the nodes before it are left out. */
  const dropped = new Int32Array(nodes.length + 1)
  nodes.forEach(({ value }, index) => {
    const isKept = predicate(value)
    standIns[index] = isKept ? index : keptParentOf(index)
    dropped[index + 1] = dropped[index]! + (isKept ? 0 : 1)
  })
  const isWhole = (index: number): boolean => dropped[index + nodes[index]!.size] === dropped[index]

  // Going backwards, a node comes after all its children, which are gathered last first.
  const roots: Array<Tree.Node<A>> = []
  const gathered = new Array<Array<Tree.Node<A>> | undefined>(nodes.length)
  for (let index = nodes.length - 1; index >= 0; index--) {
    const parent = keptParentOf(index)
    if (standIns[index] !== index || (parent >= 0 && isWhole(parent))) continue
    const node = isWhole(index) ? nodes[index]! : Tree.make(nodes[index]!.value, gathered[index]?.reverse() ?? [])
    if (parent < 0) roots.push(node)
    else if (gathered[parent] === undefined) gathered[parent] = [node]
    else gathered[parent].push(node)
  }
  return roots.reverse()
})
