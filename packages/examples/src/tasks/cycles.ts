/** Breaks the cycles of a workspace at its development and peer dependencies. */

import { Dag } from "@traversa/core"
import { type Strength, strengths } from "./manifest.js"

/** For each package by its id, the ids that it depends on, and how much. */
export type Edges = ReadonlyMap<string, ReadonlyMap<string, Strength>>

/** An edge, with a cycle that it is on. */
export interface Edge {
  readonly from: string
  readonly to: string
  readonly strength: Strength
  readonly cycle: ReadonlyArray<string>
}

export const without = (edges: Edges, dropped: ReadonlyArray<Edge>): Edges => {
  const left = new Map(Array.from(edges, ([id, own]) => [id, new Map(own)]))
  for (const { from, to } of dropped) left.get(from)!.delete(to)
  return left
}

/** One cycle of each knot, and how many packages have no place in the order because of them. */
export const findCycles = (edges: Edges): { cycles: Array<ReadonlyArray<string>>; unplaced: number } => {
  const { problems, unplaced } = Dag.build(edges.keys(), {
    id: (id) => id,
    dependsOn: (id) => edges.get(id)!.keys(),
    partial: true
  })
  const cycles = problems.flatMap((problem) => (problem._tag === "Cycle" ? [problem.ids] : []))
  return { cycles, unplaced: unplaced.length }
}

/** Of the weakest edges of a cycle, the one that frees the most packages. */
const edgeToDrop = (edges: Edges, cycle: ReadonlyArray<string>): Array<Edge> => {
  const steps = cycle.map((from, i): Edge => {
    const to = cycle[(i + 1) % cycle.length]!
    return { from, to, strength: edges.get(from)!.get(to)!, cycle }
  })
  const weakest = steps.reduce((least, { strength }) => Math.min(least, strength), Infinity)
  if (weakest === strengths.runtime) return []
  const candidates = steps.filter(({ strength }) => strength === weakest)
  const unplaced = candidates.map((edge) => findCycles(without(edges, [edge])).unplaced)
  return [candidates[unplaced.indexOf(Math.min(...unplaced))]!]
}

/** The edges to drop. Unless a cycle cannot be broken at all, putting any one of them back would close a cycle. */
export const breakCycles = (edges: Edges): Array<Edge> => {
  let dropped: Array<Edge> = []
  // Each round shows only one cycle of a knot.
  for (;;) {
    const left = without(edges, dropped)
    const more = findCycles(left).cycles.flatMap((cycle) => edgeToDrop(left, cycle))
    if (more.length === 0) break
    dropped.push(...more)
  }
  // A later edge may have broken the cycle of an earlier one too.
  for (const edge of [...dropped].sort((a, b) => b.strength - a.strength)) {
    const others = dropped.filter((other) => other !== edge)
    if (findCycles(without(edges, others)).cycles.length === 0) dropped = others
  }
  return dropped
}
