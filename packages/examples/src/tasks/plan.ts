import { Dag } from "@traversa/core"
import * as Effect from "effect/Effect"
import { printable, Refusal } from "../shared/cli.js"
import { breakCycles, type Edges, findCycles, without } from "./cycles.js"
import type { Package, Workspace } from "./workspace.js"

/** The id of a package is its name. */
export type Plan = Dag.Dag<Package, string>

const describeCycle = (ids: ReadonlyArray<string>): string => `a cycle: ${[...ids, ids[0]].join(" → ")}`

/** These packages, and all that depend on them. It goes by all the edges, which may have cycles. */
const withDependents = (edges: Edges, changed: ReadonlyArray<string>): Set<string> => {
  const found = new Set(changed)
  for (const id of found) {
    for (const [dependent, own] of edges) if (own.has(id)) found.add(dependent)
  }
  return found
}

/** The packages in dependency order, or a line for each reason why there is no such order. */
export const toPlan = (workspace: Workspace, affected: ReadonlyArray<string>): Effect.Effect<Plan, Refusal> =>
  Effect.suspend(() => {
    const { packages } = workspace
    const edges: Edges = new Map(packages.map(({ name, needs }) => [name, needs]))
    const dropped = breakCycles(edges)
    for (const { cycle, from, to } of dropped) {
      console.error(printable(`warning: ${describeCycle(cycle)}; ${from} does not wait for ${to}`))
    }
    const kept = without(edges, dropped)
    const cycles = findCycles(kept).cycles.map(describeCycle)
    const unknown = affected.filter((name) => !edges.has(name))
    const lines = [...cycles, ...unknown.map((name) => `--affected: no package is called ${name}`)]
    if (lines.length > 0) return Effect.fail(new Refusal({ lines }))
    const wanted = affected.length > 0 ? withDependents(edges, affected) : edges
    const planned = packages.filter(({ name }) => wanted.has(name))
    const dependsOn = ({ name }: Package): Iterable<string> => kept.get(name)!.keys()
    return Effect.succeed(Dag.build(planned, { id: ({ name }) => name, dependsOn, missing: "ignore" }).dag)
  })

/** A line for each layer. A package that will be passed over is in brackets. */
export const planLines = (plan: Plan, script: string | undefined): Array<string> =>
  Dag.layers(plan).map((layer, index) => {
    const names = layer.map(({ name, scripts }) =>
      script === undefined || scripts.includes(script) ? name : `(${name})`
    )
    return `${index + 1}. ${names.join(", ")}`
  })
