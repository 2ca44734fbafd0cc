import { intern, type KeyIndex, makeIndex } from "../../internal/equality.js"
import { type Collector, make, type State } from "../model.js"

export const feed = <A>(collector: Collector<A, unknown>, state: State, a: A): State =>
  collector.isDone(state) ? state : collector.step(state, a)

export const mergeInto = (collector: Collector<never, unknown>, left: State, right: State): State =>
  collector.isDone(left) ? left : collector.merge(left, right)

/** Keeps every element, and makes the result from the array of them. */
export const gathering = <A, R>(finish: (values: Array<A>) => R): Collector<A, R> =>
  make({
    start: (): Array<A> => [],
    step: (values, a: A) => {
      values.push(a)
      return values
    },
    merge: (left, right) => {
      for (let i = 0, length = right.length; i < length; i++) left.push(right[i] as A)
      return left
    },
    finish
  })

/** Runs `downstream` once for each key, and makes the result from the keys and results in order of first arrival. */
export const keyed = <A, K, V, R>(
  key: (a: A) => K,
  downstream: Collector<A, V>,
  finish: (entries: Array<[K, V]>) => R
): Collector<A, R> => {
  interface Groups {
    readonly index: KeyIndex<K>
    readonly states: Array<State>
  }
  const positionOf = (groups: Groups, k: K): number => {
    const position = intern(groups.index, k)
    if (position === groups.states.length) groups.states.push(downstream.start())
    return position
  }
  return make({
    start: (): Groups => ({ index: makeIndex(), states: [] }),
    step: (groups, a: A) => {
      const position = positionOf(groups, key(a))
      groups.states[position] = feed(downstream, groups.states[position]!, a)
      return groups
    },
    merge: (left, right) => {
      right.index.keys.forEach((k, i) => {
        const position = positionOf(left, k)
        left.states[position] = mergeInto(downstream, left.states[position]!, right.states[i]!)
      })
      return left
    },
    finish: ({ index, states }) => finish(index.keys.map((k, i) => [k, downstream.finish(states[i]!)]))
  })
}
