import * as Graph from "effect/Graph"
import { build, type BuildResult } from "./build.js"
import { type Dag, partsOf } from "./internal/model.js"
import { map, scan } from "./transform.js"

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
  partsOf("Dag.toGraph", self)
  return Graph.directed<A, string>((graph): undefined => {
    scan(self, (value, sources: Array<Graph.NodeIndex>) => {
      const target = Graph.addNode(graph, value)
      for (const source of sources) Graph.addEdge(graph, source, target, "")
      return target
    })
  })
}

/**
 * `build` for a directed `Graph`, whose edges run from a dependency to its dependent. The ids are its node indexes.
 *
 * @category constructors
 */
export const fromGraph = <A, E>(graph: Graph.DirectedGraph<A, E>): BuildResult<A, Graph.NodeIndex> => {
  if ((graph.type as string) !== "directed")
    throw new TypeError(`Dag.fromGraph: expected a directed graph, got one that is ${graph.type}`)
  const nodes = Array.from(Graph.entries(Graph.nodes(graph)))
  const sources = new Map(nodes.map(([index]) => [index, [] as Array<Graph.NodeIndex>]))
  for (const { source, target } of Graph.values(Graph.edges(graph))) sources.get(target)!.push(source)
  const { dag, problems, unplaced } = build(nodes, {
    id: ([index]) => index,
    dependsOn: ([index]) => sources.get(index)
  })
  return { dag: map(dag, ([, value]) => value), problems, unplaced: unplaced.map(([, value]) => value) }
}
