import { dual } from "effect/Function"
import { requireIterable } from "../internal/arguments.js"
import type { Edges } from "./internal/edges.js"
import type { LeftOut } from "./internal/leftOut.js"
import { type Dag, make, partsOf, Shape } from "./internal/model.js"

/** The nodes that the edges lead to from some, in order. It sets their `marks`. */
const walk = ({ bounds, targets }: Edges, pending: Array<number>, marks: Int32Array): Int32Array => {
  const reached: Array<number> = []
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (marks[node] !== 0) continue
    marks[node] = 1
    reached.push(node)
    for (let edge = bounds[node]!; edge < bounds[node + 1]!; edge++) pending.push(targets[edge]!)
  }
  return new Int32Array(reached).sort()
}

/** The shape of some nodes. `numbers` has the new number of each from 1, and 0 for any other. */
const partOf = <Id>({ dependencies, ids, leftOut }: Shape<Id>, nodes: Int32Array, numbers: Int32Array): Shape<Id> => {
  const kept = { bounds: [0], targets: [] as Array<number> }
  const keptIds: Array<Id> = []
  let allGaps: Map<number, Array<LeftOut<Id>>> | undefined
  for (const node of nodes) {
    const earlierGaps = leftOut?.get(node)
    const gaps = earlierGaps?.slice() ?? []
    let passedGaps = 0
    const first = dependencies.bounds[node]!
    for (let edge = first; edge < dependencies.bounds[node + 1]!; edge++) {
      while (earlierGaps?.[passedGaps]?.position === edge - first + passedGaps) passedGaps++
      const position = edge - first + passedGaps
      const target = dependencies.targets[edge]!
      if (numbers[target] === 0) gaps.push({ position, id: ids[target] as Id })
      else kept.targets.push(numbers[target]! - 1)
    }
    if (gaps.length > 0) {
      allGaps ??= new Map()
      allGaps.set(
        keptIds.length,
        gaps.sort((a, b) => a.position - b.position)
      )
    }
    keptIds.push(ids[node] as Id)
    kept.bounds.push(kept.targets.length)
  }
  return new Shape(keptIds, kept, allGaps)
}

const reach = <A, Id>(
  caller: string,
  self: Dag<A, Id>,
  ids: Iterable<Id>,
  side: "dependencies" | "dependents"
): Dag<A, Id> => {
  if (typeof ids === "string") throw new TypeError(`${caller}: expected a collection of ids, got a string`)
  const { shape, values } = partsOf(caller, self)
  const starts = Array.from(requireIterable(caller, "ids", ids), (id) => shape.require(caller, id))
  const { scratch } = shape
  const nodes = walk(shape[side], starts, scratch)
  const keptValues: Array<A> = []
  for (const node of nodes) scratch[node] = keptValues.push(values[node] as A)
  const part = partOf(shape, nodes, scratch)
  for (const node of nodes) scratch[node] = 0
  return make(part, keptValues)
}

/**
 * The nodes with these ids, and all that depend on them: what has to run again when they have changed. An unknown id
 * is a `RangeError`. After the first call on a `Dag`, it takes time only for what it reaches.
 *
 * In a run over the result, a dependency that was left out keeps its place in `results`, and reading it throws. If your
 * tasks read `results`, run the whole graph with the options `earlier` and `changed`.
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
