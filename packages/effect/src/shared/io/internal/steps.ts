import type { Effect } from "effect/Effect"
import type { Options } from "#seam/fibers"
import { cascade } from "../../engine/cascade.js"

/** A node of a tree or graph that is folded, whose effect needs the results of others. */
export interface Step<A, B> {
  readonly value: A
  readonly needs: ReadonlyArray<Step<A, B>>
  readonly neededBy: Array<Step<A, B>>
  readonly index: number
  waiting: number
  result: B | undefined
}

/** Adds a step after all those that it needs. */
export const addStep = <A, B>(steps: Array<Step<A, B>>, value: A, needs: ReadonlyArray<Step<A, B>>): Step<A, B> => {
  const step: Step<A, B> = { value, needs, neededBy: [], index: steps.length, waiting: needs.length, result: undefined }
  for (const needed of needs) needed.neededBy.push(step)
  steps.push(step)
  return step
}

/** Runs each step as soon as those that it needs are done, and leaves its result in it. */
export const runSteps = <A, B, E, R>(
  steps: ReadonlyArray<Step<A, B>>,
  f: (value: A, results: Array<B>) => Effect<B, E, R>,
  options: Options | undefined
): Effect<void, E, R> =>
  cascade(
    {
      first: steps.filter((step) => step.waiting === 0),
      run: ({ needs, value }) =>
        f(
          value,
          needs.map((needed) => needed.result as B)
        ),
      unlock: (step, result) => {
        step.result = result
        return step.neededBy.filter((next) => --next.waiting === 0)
      },
      compare: (a, b) => a.index - b.index
    },
    options
  )
