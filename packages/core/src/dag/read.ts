import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { mapTargets } from "./internal/edges.js"
import * as model from "./internal/model.js"
import { type Dag, partsOf } from "./internal/model.js"

/**
 * Whether a value is a `Dag`.
 *
 * @category guards
 */
export const isDag = (u: unknown): u is Dag<unknown, unknown> => model.isDag(u)

/**
 * The number of nodes, in constant time.
 *
 * @category getters
 */
export const size = <A, Id>(self: Dag<A, Id>): number => partsOf("Dag.size", self).values.length

/**
 * The value at an id. The first look-up in a `Dag` takes linear time, and the others constant time.
 *
 * @category getters
 */
export const get: {
  <Id>(id: NoInfer<Id>): <A>(self: Dag<A, Id>) => Option.Option<A>
  <A, Id>(self: Dag<A, Id>, id: NoInfer<Id>): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A, Id>(self: Dag<A, Id>, id: Id) => {
  const { shape, values } = partsOf("Dag.get", self)
  const node = shape.find(id)
  return node < 0 ? Option.none() : Option.some(values[node] as A)
})

const neighbours = <Id>(self: Dag<unknown, Id>, id: Id, side: "dependencies" | "dependents"): Array<Id> => {
  const { shape } = partsOf(`Dag.${side}`, self)
  const nodes = mapTargets(shape[side], shape.require(`Dag.${side}`, id), (node) => node)
  return Array.from(new Set(nodes), (node) => shape.ids[node] as Id)
}

/**
 * The ids that a node depends on directly, each once, in the order of `dependsOn`. An unknown id is a `RangeError`.
 *
 * @category getters
 */
export const dependencies: {
  <Id>(id: NoInfer<Id>): <A>(self: Dag<A, Id>) => Array<Id>
  <A, Id>(self: Dag<A, Id>, id: NoInfer<Id>): Array<Id>
} = /* @__PURE__ */ dual(2, <Id>(self: Dag<unknown, Id>, id: Id) => neighbours(self, id, "dependencies"))

/**
 * The ids of the nodes that depend on one directly, in the order of the `Dag`. An unknown id is a `RangeError`.
 *
 * @category getters
 */
export const dependents: {
  <Id>(id: NoInfer<Id>): <A>(self: Dag<A, Id>) => Array<Id>
  <A, Id>(self: Dag<A, Id>, id: NoInfer<Id>): Array<Id>
} = /* @__PURE__ */ dual(2, <Id>(self: Dag<unknown, Id>, id: Id) => neighbours(self, id, "dependents"))

/**
 * The plan of a run: each value in the first layer in which it can run. A layer depends only on those before it.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build([1, 2, 3, 4], { id: (n) => n, dependsOn: (n) => (n > 1 ? [n >> 1] : []) })
 * assert.deepStrictEqual(Dag.layers(dag), [[1], [2, 3], [4]])
 * ```
 *
 * @category getters
 */
export const layers = <A, Id>(self: Dag<A, Id>): Array<Array<A>> => {
  const { shape, values } = partsOf("Dag.layers", self)
  const depths = new Int32Array(values.length)
  const all: Array<Array<A>> = []
  values.forEach((value, node) => {
    const belowEach = mapTargets(shape.dependencies, node, (other) => depths[other]! + 1)
    const depth = belowEach.reduce((a, b) => Math.max(a, b), 0)
    depths[node] = depth
    if (depth === all.length) all.push([])
    all[depth]!.push(value)
  })
  return all
}
