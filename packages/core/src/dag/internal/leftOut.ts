/** The dependencies that `affected` has left out of a graph. They keep their places among the results of a node. */

import { quote } from "../../internal/text.js"

export interface LeftOut<out Id> {
  /** Its index among all the dependencies of the node. */
  readonly position: number
  readonly id: Id
}

/** By node. Most nodes have none, and no entry. */
export type LeftOuts<Id> = ReadonlyMap<number, ReadonlyArray<LeftOut<Id>>>

/** Under this key, results that have gaps list them. `IO` reads it to give its own tasks the same gaps. */
const LeftOutId = /* @__PURE__ */ Symbol.for("@traversa/core/Dag/leftOut")

/** The results of the dependencies that are there, with a gap that throws when it is read for each that is not. */
export const withGaps = <B>(
  present: ReadonlyArray<B>,
  gaps: ReadonlyArray<LeftOut<unknown>>,
  node: unknown
): Array<B> => {
  const results: Array<B> = []
  let next = 0
  for (const { id, position } of gaps) {
    while (results.length < position) results.push(present[next++] as B)
    const get = (): never => {
      const reason = `${quote(node)} has read the result of ${quote(id)}, which Dag.affected has left out`
      throw new RangeError(`${reason}; run the whole graph with the options earlier and changed`)
    }
    Object.defineProperty(results, position, { get, enumerable: true, configurable: true })
  }
  while (next < present.length) results.push(present[next++] as B)
  return Object.defineProperty(results, LeftOutId, { value: gaps })
}
