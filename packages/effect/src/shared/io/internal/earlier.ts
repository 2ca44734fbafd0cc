/** Which nodes of a graph keep what an earlier run gave. */

import * as Dag from "@traversa/core/Dag"
import * as Seq from "@traversa/core/Seq"
import * as Option from "effect/Option"
import { requireIterable } from "../../internal/arguments.js"
import { preview } from "../../internal/text.js"
import { withDependencies } from "./dependencies.js"
import type { Steps } from "./steps.js"

interface Rerun {
  readonly earlier?: Dag.Dag<unknown, unknown> | undefined
  readonly changed?: Iterable<unknown> | undefined
}

const changedSteps = (caller: string, self: Dag.Dag<unknown, unknown>, { changed, earlier }: Rerun): Set<number> => {
  if (changed === undefined) return new Set()
  if (typeof changed === "string") throw new TypeError(`${caller}: changed must be a collection of ids, got a string`)
  let count = 0
  const numbered = Dag.map(self, () => count++)
  const steps = new Set<number>()
  for (const id of requireIterable(caller, "changed", changed)) {
    const step = Dag.get(numbered, id)
    if (Option.isSome(step)) steps.add(step.value)
    else if (earlier === undefined || Option.isNone(Dag.get(earlier, id))) {
      throw new RangeError(`${caller}: changed has the id ${preview(id)}, which no node has or had`)
    }
  }
  return steps
}

/** By step, the results that stand. `reuse` makes the result of a step from its earlier one, if that was done. */
export const keptResults = <B>(
  caller: string,
  self: Dag.Dag<unknown, unknown>,
  steps: Steps<unknown>,
  options: Rerun | undefined,
  reuse: (earlier: unknown, step: number) => Option.Option<B>
): Map<number, B> | undefined => {
  const earlier = options?.earlier
  if (earlier !== undefined && !Dag.isDag(earlier)) {
    throw new TypeError(`${caller}: earlier must be the Dag that an earlier run gave, got ${preview(earlier)}`)
  }
  const changed = changedSteps(caller, self, options ?? {})
  if (earlier === undefined) return undefined

  const before = withDependencies(earlier)
  const kept = new Map<number, B>()
  Seq.forEach(withDependencies(self), ({ dependsOn, id }, step) => {
    const old = Option.getOrUndefined(Dag.get(before, id))
    if (old === undefined || changed.has(step) || !Seq.equals(old.dependsOn, dependsOn)) return
    if (!steps.needsOf(step).every((needed) => kept.has(needed))) return
    const result = reuse(old.value, step)
    if (Option.isSome(result)) kept.set(step, result.value)
  })
  return kept
}
