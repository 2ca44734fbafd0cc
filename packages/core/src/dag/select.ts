import { dual } from "effect/Function"
import { requireIterable } from "../internal/arguments.js"
import { restrict } from "./internal/edges.js"
import { type Dag, make, partsOf, Shape } from "./internal/model.js"

const reach = <A, Id>(
  caller: string,
  self: Dag<A, Id>,
  ids: Iterable<Id>,
  side: "dependencies" | "dependents"
): Dag<A, Id> => {
  if (typeof ids === "string") throw new TypeError(`${caller}: expected a collection of ids, got a string`)
  const { shape, values } = partsOf(caller, self)
  const { bounds, targets } = shape[side]
  const isKept = new Uint8Array(values.length)
  const pending = Array.from(requireIterable(caller, "ids", ids), (id) => shape.require(caller, id))
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isKept[node] === 1) continue
    isKept[node] = 1
    for (let edge = bounds[node]!; edge < bounds[node + 1]!; edge++) pending.push(targets[edge]!)
  }
  const nodes = Array.from(isKept.keys()).filter((node) => isKept[node] === 1)
  const kept = new Shape(
    nodes.map((node) => shape.ids[node] as Id),
    restrict(shape.dependencies, nodes)
  )
  return make(
    kept,
    nodes.map((node) => values[node] as A)
  )
}

/**
 * The nodes with these ids, and all that depend on them: what has to run again when they have changed. An unknown id
 * is a `RangeError`.
 *
 * Their dependencies on other nodes are dropped, so in a run over the result, `results` lacks those and the rest move up.
 * If your tasks read `results`, run the whole graph, and give an earlier result for each node that is not affected.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build([1, 2, 3, 4], { id: (n) => n, dependsOn: (n) => (n > 1 ? [n >> 1] : []) })
 * assert.deepStrictEqual([[...Dag.affected(dag, [2])], [...Dag.needed(dag, [2])]], [[2, 4], [1, 2]])
 * ```
 *
 * @category selecting
 */
export const affected: {
  <Id>(ids: Iterable<NoInfer<Id>>): <A>(self: Dag<A, Id>) => Dag<A, Id>
  <A, Id>(self: Dag<A, Id>, ids: Iterable<NoInfer<Id>>): Dag<A, Id>
} = /* @__PURE__ */ dual(2, <A, Id>(self: Dag<A, Id>, ids: Iterable<Id>) =>
  reach("Dag.affected", self, ids, "dependents")
)

/**
 * The nodes with these ids, and all that they depend on: what has to run to get them. An unknown id is a `RangeError`.
 *
 * @category selecting
 */
export const needed: {
  <Id>(ids: Iterable<NoInfer<Id>>): <A>(self: Dag<A, Id>) => Dag<A, Id>
  <A, Id>(self: Dag<A, Id>, ids: Iterable<NoInfer<Id>>): Dag<A, Id>
} = /* @__PURE__ */ dual(2, <A, Id>(self: Dag<A, Id>, ids: Iterable<Id>) =>
  reach("Dag.needed", self, ids, "dependencies")
)
