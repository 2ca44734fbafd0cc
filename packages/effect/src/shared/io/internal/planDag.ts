/** Checks the options of a run over a `Dag`, and turns its nodes into steps. */

import * as Dag from "@traversa/core/Dag"
import { requireBound } from "../../internal/arguments.js"
import { preview } from "../../internal/text.js"
import { checkOptions } from "../../scheduler/perform.js"
import type { Pools } from "../../scheduler/work.js"
import type { DagOptions } from "../dagModel.js"
import { GappedResults } from "./dependencies.js"
import { type Scheduling, Steps } from "./steps.js"

type PlanOptions<A> = Omit<DagOptions<A>, "changed" | "earlier">

interface DagPlan<A> {
  readonly steps: Steps<A>
  readonly scheduling: Scheduling
  /** Puts the results of the steps that a step needs into the places that its task expects them at. */
  readonly arrange: <B>(step: number, results: Array<B>) => Array<B>
}

const poolsOf = <A>(
  caller: string,
  values: ReadonlyArray<A>,
  { pool, pools = {} }: PlanOptions<A>
): Pools<number> | undefined => {
  const sizes = new Map(Object.entries(pools))
  for (const [name, size] of sizes) requireBound(caller, `the size of the pool ${preview(name)}`, size)
  if (pool === undefined) {
    if (sizes.size > 0) throw new TypeError(`${caller}: pools needs the option pool, which says what pool a node is in`)
    return undefined
  }
  const names = values.map((value) => {
    const name = pool(value)
    if (name === undefined || sizes.has(name)) return name
    throw new RangeError(`${caller}: pool gave ${preview(name)} for ${preview(value)}, but pools has no such name`)
  })
  return { sizes, poolOf: (step) => names[step] }
}

/** The steps are numbered in the order of the `Dag`. */
export const planDag = <A>(caller: string, self: Dag.Dag<A, unknown>, options: PlanOptions<A> = {}): DagPlan<A> => {
  const { cost } = checkOptions(caller, options)
  if (!Dag.isDag(self)) throw new TypeError(`${caller}: expected a Dag, such as the dag that Dag.build gives`)
  const steps = new Steps<A>()
  const gappedByStep = new Map<number, GappedResults>()
  Dag.scan(self, (value, needs: Array<number>) => {
    const gapped = GappedResults.of(needs)
    const step = steps.add(value, gapped?.needs ?? needs)
    if (gapped !== undefined) gappedByStep.set(step, gapped)
    return step
  })
  const arrange = <B>(step: number, results: Array<B>): Array<B> => gappedByStep.get(step)?.fill(results) ?? results
  const checkedCost = (value: A): number => {
    const n = cost!(value)
    if (typeof n === "number" && n >= 0) return n
    throw new RangeError(`${caller}: cost must give a number from 0 up, got ${preview(n)} for ${preview(value)}`)
  }
  const priorities = cost && steps.chainCosts(checkedCost)
  return { steps, arrange, scheduling: { priorities, pools: poolsOf(caller, steps.values, options) } }
}
