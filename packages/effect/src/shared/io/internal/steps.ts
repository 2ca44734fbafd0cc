import * as Effect from "effect/Effect"
import type { Options } from "#seam/fibers"
import { cascade } from "../../scheduler/cascade.js"
import type { Pools } from "../../scheduler/work.js"

/** Which of the steps that are ready may start, and which starts first. */
export interface Scheduling {
  /** By step. The one with the greatest priority starts first. */
  readonly priorities?: Float64Array | undefined
  readonly pools?: Pools<number> | undefined
}

/** What to do for each step. `below` has the results of the steps that it needs. */
export interface StepHandlers<B, E, R> extends Scheduling {
  readonly run: (step: number, below: Array<B>) => Effect.Effect<B, E, R>
  /** The result of a step that is not to be run, if this is one. It then takes no slot and no fiber. */
  readonly skip?: (step: number, below: Array<B>) => B | undefined
  readonly onResult?: (result: B) => void
  /** The results that are known beforehand, by step. A step that has one needs only others that have. */
  readonly known?: ReadonlyMap<number, B> | undefined
}

/**
 * The nodes of a tree or graph that is folded, each with the steps whose results its effect needs. A step is a number,
 * and the edges are in flat lists, because an object and two arrays for each node would cost more than its effect.
 */
export class Steps<A> {
  readonly values: Array<A> = []
  /** Step `i` needs the steps in `needs` from `bounds[i]` up to `bounds[i + 1]`. */
  private readonly needs: Array<number> = []
  private readonly bounds: Array<number> = [0]

  /** Adds a step after all those that it needs, and gives its number. */
  add(value: A, needs: ReadonlyArray<number>): number {
    for (const needed of needs) this.needs.push(needed)
    this.bounds.push(this.needs.length)
    return this.values.push(value) - 1
  }

  needsOf(step: number): Array<number> {
    return this.needs.slice(this.bounds[step], this.bounds[step + 1])
  }

  /** For each step, the cost of the costliest chain that starts with it. */
  chainCosts(cost: (value: A) => number): Float64Array {
    const { bounds, needs } = this
    const own = this.values.map((value) => cost(value))
    const chains = new Float64Array(own.length)
    for (let step = own.length - 1; step >= 0; step--) {
      chains[step]! += own[step]!
      for (let edge = bounds[step]!; edge < bounds[step + 1]!; edge++)
        chains[needs[edge]!] = Math.max(chains[needs[edge]!]!, chains[step]!)
    }
    return chains
  }

  /** `run` for a function of the values. */
  fold<B, E, R>(
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options: Options | undefined
  ): Effect.Effect<Array<B>, E, R> {
    return this.run({ run: (step, below) => f(this.values[step] as A, below) }, options)
  }

  /** Runs each step as soon as those that it needs are done, and gives the results by step. The effect can be run once. */
  run<B, E, R>(
    { known, onResult, pools, priorities, run, skip }: StepHandlers<B, E, R>,
    options: Options | undefined
  ): Effect.Effect<Array<B>, E, R> {
    const { bounds, needs, values } = this
    const results = new Array<B>(values.length)
    const waiting = new Int32Array(values.length)
    const first: Array<number> = []
    // For each step, the edges from the steps that need it form a linked list, which -1 ends. `source` has those steps.
    const firstEdge = new Int32Array(values.length).fill(-1)
    const nextEdge = new Int32Array(needs.length)
    const source = new Int32Array(needs.length)
    for (let step = values.length - 1; step >= 0; step--) {
      if (known?.has(step) === true) continue
      for (let edge = bounds[step]!; edge < bounds[step + 1]!; edge++) {
        if (known?.has(needs[edge]!) === true) continue
        waiting[step]!++
        source[edge] = step
        nextEdge[edge] = firstEdge[needs[edge]!]!
        firstEdge[needs[edge]!] = edge
      }
      if (waiting[step] === 0) first.push(step)
    }
    known?.forEach((result, step) => {
      results[step] = result
      onResult?.(result)
    })
    const below = (step: number): Array<B> => {
      const found: Array<B> = []
      for (let edge = bounds[step]!; edge < bounds[step + 1]!; edge++) found.push(results[needs[edge]!] as B)
      return found
    }
    const unlock = (finished: number, result: B): Array<number> => {
      results[finished] = result
      const ready: Array<number> = []
      // A step that is skipped has its result at once, so it joins this list, and unlocks others in its turn.
      const settled = [finished]
      for (const step of settled) {
        onResult?.(results[step] as B)
        for (let edge = firstEdge[step]!; edge !== -1; edge = nextEdge[edge]!) {
          const next = source[edge]!
          if (--waiting[next]! > 0) continue
          const skipped = skip?.(next, below(next))
          if (skipped === undefined) {
            ready.push(next)
          } else {
            results[next] = skipped
            settled.push(next)
          }
        }
      }
      return ready
    }
    const all = cascade(
      {
        first: first.reverse(),
        run: (step) => run(step, below(step)),
        unlock,
        pools,
        compare: (a, b) => a - b,
        goesBefore:
          priorities && ((a, b) => priorities[a]! > priorities[b]! || (priorities[a] === priorities[b] && a < b))
      },
      options
    )
    return Effect.as(all, results)
  }
}
