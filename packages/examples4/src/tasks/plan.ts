import { Dag, Seq } from "@traversa/core"
import * as Effect from "effect/Effect"
import { printable, Refusal } from "../shared/cli.js"
import { breakCycles, type Edges, findCycles, without } from "./cycles.js"
import { makeLinker } from "./links.js"
import type { Package, Strength, Workspace } from "./workspace.js"

/** The id of a package is its name. Here a name that several have is followed by the folder. */
export type Plan = Dag.Dag<Package, string>

const makeIdOf = (packages: ReadonlyArray<Package>): ((one: Package) => string) => {
  const shared = Seq.groups(packages, ({ name }) => name).filter(([, group]) => group.length > 1)
  const sharedNames = new Set(shared.map(([name]) => name))
  return ({ folder, name }) => (sharedNames.has(name) ? `${name} (${folder})` : name)
}

/** Also gives a line for each name that something depends on, and that could mean several packages, or none. */
const link = (
  { packages, root }: Workspace,
  idOf: (one: Package) => string
): { edges: Edges; refusals: Set<string> } => {
  const targetsOf = makeLinker(root === undefined ? packages : [...packages, root])
  const names = new Set(packages.map(({ name }) => name))
  const edges = new Map<string, Map<string, Strength>>()
  const refusals = new Set<string>()
  for (const one of packages) {
    const own = new Map<string, Strength>()
    for (const wanted of one.wants) {
      if (wanted.specifier.startsWith("catalog:") && names.has(wanted.name)) {
        refusals.add(`${idOf(one)} takes ${wanted.name} from ${wanted.specifier}, which has no such entry`)
      }
      const found = targetsOf(one, wanted)
      if (found.length === 0 && wanted.specifier.startsWith("workspace:")) {
        refusals.add(`${idOf(one)} takes ${wanted.name} from ${wanted.specifier}, but no such package was found`)
      }
      // A package may depend on an earlier release of itself.
      const targets = found.filter((target) => target !== one && target !== root)
      if (targets.length > 1) {
        refusals.add(
          `several packages are called ${targets[0]!.name}: ${targets.map(({ folder }) => folder).join(", ")}`
        )
      }
      for (const id of targets.map(idOf)) own.set(id, Math.max(wanted.strength, own.get(id) ?? 0) as Strength)
    }
    edges.set(idOf(one), own)
  }
  return { edges, refusals }
}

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
    const idOf = makeIdOf(packages)
    const { refusals, edges } = link(workspace, idOf)
    const dropped = breakCycles(edges)
    for (const { cycle, from, to } of dropped) {
      console.error(printable(`warning: ${describeCycle(cycle)}; ${from} does not wait for ${to}`))
    }
    const kept = without(edges, dropped)
    const cycles = findCycles(kept).cycles.map(describeCycle)
    const unknown = affected.filter((name) => !packages.some((one) => one.name === name))
    const lines = [...cycles, ...refusals, ...unknown.map((name) => `--affected: no package is called ${name}`)]
    if (lines.length > 0) return Effect.fail(new Refusal({ lines }))
    const changed = packages.filter(({ name }) => affected.includes(name)).map(idOf)
    const wanted = affected.length > 0 ? withDependents(edges, changed) : edges
    const planned = packages.map((one) => ({ ...one, name: idOf(one) })).filter(({ name }) => wanted.has(name))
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
