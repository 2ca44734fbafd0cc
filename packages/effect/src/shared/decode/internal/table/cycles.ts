/** Finds the rows that wait for each other, among those that still wait at the end of the input. */

import * as Graph from "effect/Graph"
import { KeyMap } from "./keys.js"
import type { KeyRule } from "./rules.js"
import type { Need, Waiting } from "./waitingRows.js"

export interface OnCycle {
  /** The index of a row that has the key which is needed. */
  readonly otherRow: number
  /** The keys around one cycle among these rows. */
  readonly ids: ReadonlyArray<unknown>
}

/**
 * A node of the wait-for graph. A row leads to the keys that it needs, and a key to the rows that have it. With edges
 * straight from row to row, many rows that have one key and many that need it would take quadratic time.
 */
interface Vertex {
  readonly edges: Array<{ readonly to: Vertex; readonly need?: Need }>
  /** The index of the row. A key has none. */
  readonly index: number | undefined
  inDegree: number
}

const link = (from: Vertex, edge: Vertex["edges"][number]): void => {
  from.edges.push(edge)
  edge.to.inDegree++
}

/** Work that yields after each small step, so that its caller can pause. */
type InSteps<A> = Generator<undefined, A>

function* waitForGraph<I>(
  rows: ReadonlyArray<Waiting<I>>,
  needsOf: (row: Waiting<I>) => ReadonlyArray<Need>,
  rules: ReadonlyArray<KeyRule>
): InSteps<Array<Vertex>> {
  const vertices: Array<Vertex> = []
  for (const { index } of rows) {
    yield
    vertices.push({ edges: [], index, inDegree: 0 })
  }
  for (const rule of rules) {
    const keys = new KeyMap<Vertex>(rule.name)
    for (const [position, { value }] of rows.entries()) {
      yield
      const key = rule.target!.keyOf(value)
      if (key === undefined) continue
      let vertex = keys.get(key)
      if (vertex === undefined) {
        vertex = { edges: [], index: undefined, inDegree: 0 }
        keys.set(key, vertex)
        vertices.push(vertex)
      }
      link(vertex, { to: vertices[position]! })
    }
    for (const [position, row] of rows.entries()) {
      yield
      const need = needsOf(row).find((need) => need.rule === rule)
      if (need === undefined) continue
      const to = keys.get(need.key)
      if (to !== undefined) link(vertices[position]!, { to, need })
    }
  }
  return vertices
}

/**
 * The vertices that lie on a cycle, or that one leads to. It peels off what nothing leads to, again and again. Mostly that
 * leaves nothing, and is much quicker than a search.
 */
const reachedFromCycles = (vertices: ReadonlyArray<Vertex>): Array<Vertex> => {
  const peeled = vertices.filter(({ inDegree }) => inDegree === 0)
  for (const { edges } of peeled) {
    for (const { to } of edges) {
      to.inDegree--
      if (to.inDegree === 0) peeled.push(to)
    }
  }
  return vertices.filter(({ inDegree }) => inDegree > 0)
}

/** The sets of vertices that all lead to each other, each in the order of the input. */
const knotsOf = (vertices: ReadonlyArray<Vertex>): Array<Set<Vertex>> => {
  if (vertices.length === 0) return []
  const graph = Graph.directed<undefined, undefined>((mutable): undefined => {
    const nodes = new Map(vertices.map((vertex) => [vertex, Graph.addNode(mutable, undefined)]))
    for (const [{ edges }, node] of nodes) {
      for (const { to } of edges) Graph.addEdge(mutable, node, nodes.get(to)!, undefined)
    }
  })
  const components = Graph.stronglyConnectedComponents(graph).filter((nodes) => nodes.length > 1)
  return components.map((nodes) => new Set(nodes.sort((a, b) => a - b).map((node) => vertices[node]!)))
}

const edgeWithin = (knot: ReadonlySet<Vertex>, { edges }: Vertex): Vertex["edges"][number] =>
  edges.find(({ to }) => knot.has(to))!

/** Follows one edge out of each vertex from the first row on, until it comes to a vertex for the second time. */
const keysAround = (knot: ReadonlySet<Vertex>): Array<unknown> => {
  const walk = new Set<Vertex>()
  let [vertex] = knot
  while (!walk.has(vertex!)) {
    walk.add(vertex!)
    vertex = edgeWithin(knot, vertex!).to
  }
  const visited = [...walk]
  const needs = visited.slice(visited.indexOf(vertex!)).flatMap((onCycle) => edgeWithin(knot, onCycle).need ?? [])
  return needs.map(({ key }) => key)
}

/** The needs that lie on a cycle. */
export function* findCycles<I>(
  rows: ReadonlyArray<Waiting<I>>,
  needsOf: (row: Waiting<I>) => ReadonlyArray<Need>,
  rules: ReadonlyArray<KeyRule>
): InSteps<Map<Need, OnCycle>> {
  const found = new Map<Need, OnCycle>()
  const vertices = yield* waitForGraph(rows, needsOf, rules)
  for (const knot of knotsOf(reachedFromCycles(vertices))) {
    yield
    const ids = keysAround(knot)
    const keys = [...knot].filter(({ index }) => index === undefined)
    const rowWith = new Map(keys.map((key) => [key, edgeWithin(knot, key).to.index!]))
    for (const { edges } of knot) {
      for (const { need, to } of edges) {
        if (need !== undefined && knot.has(to)) found.set(need, { otherRow: rowWith.get(to)!, ids })
      }
    }
  }
  return found
}
