import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { lookup } from "../internal/equality.js"
import type { Node, Path } from "../Tree.js"
import { positionsIn, tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"

/**
 * The nodes of one forest by their ids. Each function gives `None` for an id that no node has.
 *
 * @category models
 */
export interface Index<out A, in Id> {
  /** The node with its subtree, in constant time. */
  readonly get: (id: Id) => Option.Option<Node<A>>
  /** Its path in the forest, at the cost of its depth. */
  readonly path: (id: Id) => Option.Option<Path>
  /** The nodes above it, root first, at the cost of its depth. */
  readonly ancestors: (id: Id) => Option.Option<Array<Node<A>>>
}

/**
 * Builds an index in linear time and memory. Ids compare by `Equal`, and one that the forest has twice is a
 * `RangeError`.
 *
 * @example
 * ```ts
 * const byName = Forest.index([Tree.make("a", [Tree.of("b"), Tree.of("c")])], (name) => name)
 * assert.deepStrictEqual(byName.path("c"), Option.some([0, 1]))
 * ```
 *
 * @category getters
 */
export const index: {
  <A, Id>(id: (value: A) => Id): (self: Forest<A>) => Index<A, Id>
  <A, Id>(self: Forest<A>, id: (value: A) => Id): Index<A, Id>
} = /* @__PURE__ */ dual(2, <A, Id>(self: Forest<A>, idOf: (value: A) => Id): Index<A, Id> => {
  const table = tabulate("Forest.index", "the forest", self, idOf)
  const { ids, nodes, parents } = table
  const positions = positionsIn(table)
  const at =
    <B>(f: (node: number) => B) =>
    (id: Id): Option.Option<B> => {
      const node = lookup(ids, id)
      return node < 0 ? Option.none() : Option.some(f(node))
    }
  const downTo = <B>(last: number, f: (node: number) => B): Array<B> => {
    const line: Array<B> = []
    for (let node = last; node >= 0; node = parents[node]!) line.push(f(node))
    return line.reverse()
  }
  return {
    get: at((node) => nodes[node]!),
    path: at((node) => downTo(node, (step) => positions[step]!)),
    ancestors: at((node) => downTo(parents[node]!, (above) => nodes[above]!))
  }
})
