import { Dag, Seq } from "@traversa/core"
import * as Effect from "effect/Effect"
import { printable, Refusal } from "../shared/cli.js"
import { makeLinker } from "./links.js"
import type { Package } from "./workspace.js"

/** The id of a package is its name. Here a name that several have is followed by the folder. */
export type Plan = Dag.Dag<Package, string>

/** For each package by its id, the ids that it depends on, and whether each is only a development or peer dependency. */
type Edges = Map<string, Map<string, boolean>>

const makeIdOf = (packages: ReadonlyArray<Package>): ((one: Package) => string) => {
  const shared = Seq.groups(packages, ({ name }) => name).filter(([, group]) => group.length > 1)
  const sharedNames = new Set(shared.map(([name]) => name))
  return ({ folder, name }) => (sharedNames.has(name) ? `${name} (${folder})` : name)
}

/** Also gives a line for each name that something depends on, and that could mean several packages. */
const link = (
  packages: ReadonlyArray<Package>,
  idOf: (one: Package) => string
): { edges: Edges; ambiguities: Set<string> } => {
  const targetsOf = makeLinker(packages)
  const edges: Edges = new Map()
  const ambiguities = new Set<string>()
  for (const one of packages) {
    const own = new Map<string, boolean>()
    for (const wanted of one.wants) {
      // A package may depend on an earlier release of itself.
      const targets = targetsOf(one, wanted).filter((target) => target !== one)
      if (targets.length > 1) {
        ambiguities.add(
          `several packages are called ${targets[0]!.name}: ${targets.map(({ folder }) => folder).join(", ")}`
        )
      }
      for (const id of targets.map(idOf)) own.set(id, wanted.isWeak && own.get(id) !== false)
    }
    edges.set(idOf(one), own)
  }
  return { edges, ambiguities }
}

const describeCycle = (ids: ReadonlyArray<string>): string => `a cycle: ${[...ids, ids[0]].join(" → ")}`

/** Drops the development and peer dependencies on a cycle, with a warning, and says whether there were any. */
const breakCycle = (edges: Edges, ids: ReadonlyArray<string>): boolean => {
  const steps = ids.map((from, i) => [from, ids[(i + 1) % ids.length]!] as const)
  const weak = steps.filter(([from, to]) => edges.get(from)!.get(to))
  if (weak.length === 0) return false
  for (const [from, to] of weak) edges.get(from)!.delete(to)
  const dropped = weak.map(([from, to]) => `${from} does not wait for ${to}`)
  console.error(printable(`warning: ${describeCycle(ids)}; ${dropped.join(", and ")}`))
  return true
}

/** `Dag.build` shows one cycle of each knot, so it is asked again until it shows none that can be broken. */
const buildBreakingCycles = (packages: ReadonlyArray<Package>, edges: Edges): { dag: Plan; cycles: Array<string> } => {
  for (;;) {
    const { dag, problems } = Dag.build(packages, {
      id: ({ name }) => name,
      dependsOn: ({ name }) => edges.get(name)!.keys()
    })
    const cycles = problems.flatMap((problem) => (problem._tag === "Cycle" ? [problem.ids] : []))
    const broken = cycles.filter((ids) => breakCycle(edges, ids))
    if (broken.length === 0) return { dag, cycles: cycles.map(describeCycle) }
  }
}

/** The packages in dependency order, or a line for each reason why there is no such order. */
export const toPlan = (
  packages: ReadonlyArray<Package>,
  affected: ReadonlyArray<string>
): Effect.Effect<Plan, Refusal> =>
  Effect.suspend(() => {
    const idOf = makeIdOf(packages)
    const { ambiguities, edges } = link(packages, idOf)
    const { cycles, dag } = buildBreakingCycles(
      packages.map((one) => ({ ...one, name: idOf(one) })),
      edges
    )
    const unknown = affected.filter((name) => !packages.some((one) => one.name === name))
    const lines = [...cycles, ...ambiguities, ...unknown.map((name) => `--affected: no package is called ${name}`)]
    if (lines.length > 0) return Effect.fail(new Refusal({ lines }))
    const changed = packages.filter(({ name }) => affected.includes(name)).map(idOf)
    return Effect.succeed(affected.length > 0 ? Dag.affected(dag, changed) : dag)
  })

/** A line for each layer. A package that will be passed over is in brackets. */
export const planLines = (plan: Plan, script: string | undefined): Array<string> =>
  Dag.layers(plan).map((layer, index) => {
    const names = layer.map(({ name, scripts }) =>
      script === undefined || scripts.includes(script) ? name : `(${name})`
    )
    return `${index + 1}. ${names.join(", ")}`
  })
