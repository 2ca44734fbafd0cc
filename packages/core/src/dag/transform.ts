import { dual } from "effect/Function"
import { mapTargets } from "./internal/edges.js"
import { withGaps } from "./internal/leftOut.js"
import { type Dag, make, partsOf } from "./internal/model.js"

/**
 * The same graph with `f` of each value and its id. `f` runs in the order of the `Dag`.
 *
 * @category mapping
 */
export const map: {
  <A, Id, B>(f: (value: A, id: Id) => B): (self: Dag<A, Id>) => Dag<B, Id>
  <A, Id, B>(self: Dag<A, Id>, f: (value: A, id: Id) => B): Dag<B, Id>
} = /* @__PURE__ */ dual(2, <A, Id, B>(self: Dag<A, Id>, f: (value: A, id: Id) => B) => {
  const { shape, values } = partsOf("Dag.map", self)
  return make(
    shape,
    values.map((value, node) => f(value, shape.ids[node] as Id))
  )
})

/**
 * The same graph with a result at each node. `f` runs once for a node, and gets the results of its dependencies in the
 * order of `dependsOn`. An id that `missing: "ignore"` has dropped takes no place among them. Results have the type of the
 * values unless `results` is annotated.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build([1, 2, 3, 4], { id: (n) => n, dependsOn: (n) => (n > 2 ? [n - 1, n - 2] : []) })
 * assert.deepStrictEqual([...Dag.scan(dag, (_, results) => Seq.sum(results) || 1)], [1, 1, 2, 3])
 * ```
 *
 * @category mapping
 */
export const scan: {
  <A, B = A>(f: (value: A, results: Array<B>) => B): <Id>(self: Dag<A, Id>) => Dag<B, Id>
  <A, Id, B = A>(self: Dag<A, Id>, f: (value: A, results: Array<B>) => B): Dag<B, Id>
} = /* @__PURE__ */ dual(2, <A, Id, B>(self: Dag<A, Id>, f: (value: A, results: Array<B>) => B) => {
  const { shape, values } = partsOf("Dag.scan", self)
  const results: Array<B> = []
  const resultAt = (node: number): B => results[node] as B
  values.forEach((value, node) => {
    const present = mapTargets(shape.dependencies, node, resultAt)
    const gaps = shape.leftOut?.get(node)
    results.push(f(value, gaps === undefined ? present : withGaps(present, gaps, shape.ids[node])))
  })
  return make(shape, results)
})
