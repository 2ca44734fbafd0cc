import * as Effect from "effect/Effect"
import type { Options } from "#seam/fibers"
import { cascade } from "../../engine/cascade.js"

/**
 * The nodes of a tree or graph that is folded, each with the steps whose results its effect needs. A step is a number,
 * and the edges are in flat lists, because an object and two arrays for each node would cost more than its effect.
 */
export class Steps<A> {
  private readonly values: Array<A> = []
  /** Step `i` needs the steps in `needs` from `bounds[i]` up to `bounds[i + 1]`. */
  private readonly needs: Array<number> = []
  private readonly bounds: Array<number> = [0]

  /** Adds a step after all those that it needs, and gives its number. */
  add(value: A, needs: ReadonlyArray<number>): number {
    for (const needed of needs) this.needs.push(needed)
    this.bounds.push(this.needs.length)
    return this.values.push(value) - 1
  }

  /** Runs each step as soon as those that it needs are done, and gives the results by step. It can be run once. */
  run<B, E, R>(
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options: Options | undefined
  ): Effect.Effect<Array<B>, E, R> {
    const { bounds, needs, values } = this
    const results = new Array<B>(values.length)
    const waiting = new Int32Array(values.length)
    const first: Array<number> = []
    // The edges that lead to a step form a list, in order of the step that they come from. -1 ends it.
    const firstEdge = new Int32Array(values.length).fill(-1)
    const nextEdge = new Int32Array(needs.length)
    const source = new Int32Array(needs.length)
    for (let step = values.length - 1; step >= 0; step--) {
      waiting[step] = bounds[step + 1]! - bounds[step]!
      if (waiting[step] === 0) first.push(step)
      for (let edge = bounds[step]!; edge < bounds[step + 1]!; edge++) {
        source[edge] = step
        nextEdge[edge] = firstEdge[needs[edge]!]!
        firstEdge[needs[edge]!] = edge
      }
    }
    const run = (step: number): Effect.Effect<B, E, R> => {
      const below: Array<B> = []
      for (let edge = bounds[step]!; edge < bounds[step + 1]!; edge++) below.push(results[needs[edge]!] as B)
      return f(values[step] as A, below)
    }
    const unlock = (step: number, result: B): Array<number> => {
      results[step] = result
      const ready: Array<number> = []
      for (let edge = firstEdge[step]!; edge !== -1; edge = nextEdge[edge]!) {
        if (--waiting[source[edge]!]! === 0) ready.push(source[edge]!)
      }
      return ready
    }
    return Effect.as(cascade({ first: first.reverse(), run, unlock, compare: (a, b) => a - b }, options), results)
  }
}
