import { dual } from "effect/Function"
import * as Graph from "effect/Graph"
import { hasProperty } from "effect/Predicate"
import { type PartialOption, wholeOrPart } from "../internal/buildError.js"
import { build, type BuildResult, describeProblem } from "./build.js"
import { mapTargets } from "./internal/edges.js"
import { type Dag, partsOf } from "./internal/model.js"
import { map } from "./transform.js"

/**
 * Effect's `Graph` of the values, which `Graph.toMermaid` and `Graph.toGraphViz` draw. An edge runs from a dependency
 * to its dependent, and has the empty string as its label.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build(["lib", "app"], { id: (name) => name, dependsOn: (name) => (name === "app" ? ["lib"] : []) })
 * assert.match(Graph.toMermaid(Dag.toGraph(dag)), /0 --> 1/)
 * ```
 *
 * @category conversions
 */
export const toGraph = <A, Id>(self: Dag<A, Id>): Graph.DirectedGraph<A, string> => {
  const { shape, values } = partsOf("Dag.toGraph", self)
  return Graph.directed<A, string>((graph): undefined => {
    const indexes = values.map((value) => Graph.addNode(graph, value))
    indexes.forEach((target, node) => {
      const sources = mapTargets(shape.dependencies, node, (other) => indexes[other]!)
      for (const source of sources) Graph.addEdge(graph, source, target, "")
    })
  })
}

/**
 * The `Dag` of a directed `Graph`, whose edges run from a dependency to its dependent. The ids are its node indexes. A cycle
 * is a `BuildError`, unless `partial` asks for what can be placed.
 *
 * @category constructors
 */
export const fromGraph: {
  <A, E>(graph: Graph.DirectedGraph<A, E>, options: { readonly partial: true }): BuildResult<A, Graph.NodeIndex>
  (options: { readonly partial: true }): <A, E>(graph: Graph.DirectedGraph<A, E>) => BuildResult<A, Graph.NodeIndex>
  <A, E>(graph: Graph.DirectedGraph<A, E>): { readonly dag: Dag<A, Graph.NodeIndex> }
} = /* @__PURE__ */ dual(
  (args) => !hasProperty(args[0], "partial"),
  <A, E>(graph: Graph.DirectedGraph<A, E>, options?: PartialOption) =>
    wholeOrPart("Dag.fromGraph", placeNodes(graph), options, describeProblem)
)

const placeNodes = <A, E>(graph: Graph.DirectedGraph<A, E>): BuildResult<A, Graph.NodeIndex> => {
  if ((graph.type as string) !== "directed")
    throw new TypeError(`Dag.fromGraph: expected a directed graph, got one that is ${graph.type}`)
  const nodes = Array.from(Graph.entries(Graph.nodes(graph)))
  const sources = new Map(nodes.map(([index]) => [index, [] as Array<Graph.NodeIndex>]))
  for (const { source, target } of Graph.values(Graph.edges(graph))) sources.get(target)!.push(source)
  const { dag, problems, unplaced } = build(nodes, {
    id: ([index]) => index,
    dependsOn: ([index]) => sources.get(index),
    partial: true
  })
  return { dag: map(dag, ([, value]) => value), problems, unplaced: unplaced.map(([, value]) => value) }
}
