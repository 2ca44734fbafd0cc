import { Dag, Option } from "@traversa/core"
import * as Effect from "effect/Effect"
import { Refusal } from "../shared/cli.js"
import type { Package } from "./workspace.js"

export type Plan = Dag.Dag<Package, string>

/** The packages in dependency order, or a line for every cycle and every name that several have. */
export const toPlan = (
  packages: ReadonlyArray<Package>,
  affected: ReadonlyArray<string>
): Effect.Effect<Plan, Refusal> => {
  const { dag, problems } = Dag.build(packages, {
    id: ({ name }) => name,
    dependsOn: ({ needs }) => needs,
    missing: "ignore"
  })
  const faults = problems.flatMap((problem) => {
    if (problem._tag === "Cycle") return `a cycle: ${[...problem.ids, problem.ids[0]].join(" → ")}`
    if (problem._tag === "MissingDependency") return []
    return `several packages are called ${problem.id}: ${problem.indexes.map((index) => packages[index]!.folder).join(", ")}`
  })
  const unknown = affected
    .filter((name) => Option.isNone(Dag.get(dag, name)))
    .map((name) => `--affected: no package is called ${name}`)
  const lines = faults.length > 0 ? faults : unknown
  return lines.length > 0
    ? Effect.fail(new Refusal({ lines }))
    : Effect.succeed(affected.length > 0 ? Dag.affected(dag, affected) : dag)
}

/** A line for each layer. A package that will be passed over is in brackets. */
export const planLines = (plan: Plan, script: string | undefined): Array<string> =>
  Dag.layers(plan).map((layer, index) => {
    const names = layer.map(({ name, scripts }) =>
      script === undefined || scripts.includes(script) ? name : `(${name})`
    )
    return `${index + 1}. ${names.join(", ")}`
  })
