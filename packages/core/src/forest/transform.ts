import { dual } from "effect/Function"
import * as Tree from "../Tree.js"
import { flatten, unflatten } from "../tree/internal/flat.js"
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
 * its children, use `prune`, whose predicate says what goes and not what stays.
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
  const { parents, values } = flatten(requireRoots("Forest.filter", self))
  const kept = { values: [] as Array<A>, parents: [] as Array<number> }
  /** For each node, the kept one that its children go under: itself, or the one that stands in for its parent. */
  const standIns = new Int32Array(values.length)
  values.forEach((value, index) => {
    standIns[index] = parents[index]! < 0 ? -1 : standIns[parents[index]!]!
    if (!predicate(value)) return
    kept.parents.push(standIns[index])
    standIns[index] = kept.values.push(value) - 1
  })
  return unflatten(kept)
})
