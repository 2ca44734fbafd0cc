import { dual } from "effect/Function"
import type { TypeLambda } from "effect/HKT"
import * as Seq from "../Seq.js"
import type { DrawOptions, Node } from "../Tree.js"
import { drawAll } from "../tree/internal/drawing.js"
import { requireRoots } from "./internal/roots.js"

/**
 * The roots of some trees, in order.
 *
 * @category models
 */
export type Forest<A> = ReadonlyArray<Node<A>>

/**
 * `Forest` as an argument to a type class.
 *
 * @category models
 */
export interface ForestTypeLambda extends TypeLambda {
  readonly type: Forest<this["Target"]>
}

/**
 * The number of nodes in all the trees.
 *
 * @category getters
 */
export const size = <A>(self: Forest<A>): number =>
  requireRoots("Forest.size", self).reduce((sum, root) => sum + root.size, 0)

/**
 * Every value, on demand: tree by tree, each in pre-order.
 *
 * @category getters
 */
export const values = <A>(self: Forest<A>): Seq.Seq<A> =>
  Seq.flatMap(requireRoots("Forest.values", self), (root) => root)

/**
 * Draws the trees one under another, as `Tree.draw` does. No trees give the empty string.
 *
 * @category conversions
 */
export const draw: {
  <A>(options?: DrawOptions<A>): (self: Forest<A>) => string
  <A>(self: Forest<A>, options?: DrawOptions<A>): string
} = /* @__PURE__ */ dual(
  (args) => Array.isArray(args[0]),
  <A>(self: Forest<A>, options?: DrawOptions<A>) => drawAll("Forest.draw", requireRoots("Forest.draw", self), options)
)

/**
 * What became of some rows under `partial`. Each is in one of the `roots` or in `unplaced`.
 *
 * @category models
 */
export interface Placement<out A, out Row, out Problem> {
  /** The trees, in the order in which they were first seen. */
  readonly roots: Array<Node<A>>
  /** In the order of their first rows. */
  readonly problems: Array<Problem>
  /** The rows that are in no tree, in their order. */
  readonly unplaced: Array<Row>
}
