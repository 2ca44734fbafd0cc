/** Reads the edges of a `Dag`, with the gaps that `Dag.affected` leaves among the dependencies of a node. */

import * as Dag from "@traversa/core/Dag"

/** A dependency that is not in the graph. */
interface Gap {
  readonly position: number
  readonly id: unknown
}

/** Under this key, `Dag.scan` lists the gaps among the results that it gives. Reading the result in a gap throws. */
const LeftOutId = /* @__PURE__ */ Symbol.for("@traversa/core/Dag/leftOut")

const gapsIn = (results: ReadonlyArray<unknown>): ReadonlyArray<Gap> | undefined =>
  (results as { readonly [LeftOutId]?: ReadonlyArray<Gap> })[LeftOutId]

/** The positions that are no gaps. */
const filledIn = (results: ReadonlyArray<unknown>, gaps: ReadonlyArray<Gap>): Array<number> => {
  const isGap = new Set(gaps.map(({ position }) => position))
  return Array.from(results.keys()).filter((position) => !isGap.has(position))
}

/** What `Dag.scan` gave a node that has gaps, and where in that its other dependencies are. */
export class GappedResults {
  private constructor(
    private readonly pattern: ReadonlyArray<number>,
    private readonly positions: ReadonlyArray<number>
  ) {}

  static of(needs: ReadonlyArray<number>): GappedResults | undefined {
    const gaps = gapsIn(needs)
    return gaps && new GappedResults(needs, filledIn(needs, gaps))
  }

  get needs(): Array<number> {
    return this.positions.map((position) => this.pattern[position]!)
  }

  /** An array with the same gaps, and these results in the other places. */
  fill<B>(results: ReadonlyArray<B>): Array<B> {
    const filled = Object.defineProperties<Array<B>>([], Object.getOwnPropertyDescriptors<object>(this.pattern))
    this.positions.forEach((position, i) => {
      filled[position] = results[i] as B
    })
    return filled
  }
}

export interface Linked<A> {
  readonly id: unknown
  readonly value: A
  /** The ids of all that it depends on, in order, also of what is not in the graph. */
  readonly dependsOn: ReadonlyArray<unknown>
}

export const withDependencies = <A, Id>(self: Dag.Dag<A, Id>): Dag.Dag<Linked<A>, Id> =>
  Dag.scan(
    Dag.map(self, (value, id) => ({ id, value })),
    ({ id, value }, results: Array<Linked<A>>): Linked<A> => {
      const gaps = gapsIn(results)
      const leftOut = gaps && new Map(gaps.map((gap) => [gap.position, gap]))
      const dependsOn = Array.from(results.keys(), (position) => (leftOut?.get(position) ?? results[position]!).id)
      return { id, value, dependsOn }
    }
  )
