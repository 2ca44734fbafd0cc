import { constFalse } from "effect/Function"
import { intern, type KeyIndex, makeIndex } from "../../internal/equality.js"
import { changed, firstProblem, foreign, kindOfKey, named } from "./checks.js"
import { type Collector, make, type State } from "../model.js"

const isNeverDone = ({ isDone }: Collector<never, unknown>): boolean => isDone === constFalse

export const feed = <A>(collector: Collector<A, unknown>, state: State, a: A): State =>
  collector.isDone(state) ? state : collector.step(state, a)

/** `feed` for one collector. It asks nothing of one that is never done. */
export const feederOf = <A>(collector: Collector<A, unknown>): ((state: State, a: A) => State) =>
  isNeverDone(collector) ? collector.step : (state, a) => feed(collector, state, a)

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
    finish,
    checkPart: (part) => (Array.isArray(part) ? undefined : foreign("one that gathers an array", part))
  })

/** The states of several collectors. */
export interface Row {
  readonly of: string
  readonly states: Array<State>
}

/** Runs collectors on the same elements, unless `step` shares them out. It is done when all are. */
export const sideBySide = <A, R>(
  name: string,
  collectors: ReadonlyArray<Collector<A, unknown>>,
  finish: (results: Array<unknown>) => R,
  step = (row: Row, a: A): Row => {
    const { states } = row
    for (let i = 0; i < collectors.length; i++) states[i] = feed(collectors[i]!, states[i]!, a)
    return row
  }
): Collector<A, R> =>
  make({
    start: (): Row => ({ of: name, states: collectors.map((collector) => collector.start()) }),
    step,
    merge: (left, right): Row => ({
      of: name,
      states: collectors.map((collector, i) => mergeInto(collector, left.states[i]!, right.states[i]!))
    }),
    finish: ({ states }) => finish(collectors.map((collector, i) => collector.finish(states[i]!))),
    isDone: collectors.some(isNeverDone)
      ? undefined
      : ({ states }) => collectors.every((collector, i) => collector.isDone(states[i]!)),
    checkPart: named(name, ({ states }: Row) => firstProblem(collectors, ({ checkPart }, i) => checkPart?.(states[i])))
  })

/**
 * Runs `downstream` once for each key, and makes the result from the keys and results in order of first arrival. Those
 * can be read once, and are made as they are read, so that they do not all take memory beside the result.
 */
export const keyed = <A, K, V, R>(
  key: (a: A) => K,
  downstream: Collector<A, V>,
  finish: (entries: Iterable<[K, V]>) => R
): Collector<A, R> => {
  interface Groups {
    readonly of: string
    readonly index: KeyIndex<K>
    /** What each key was, to see later whether it still is. */
    readonly kinds: Array<string>
    readonly states: Array<State>
  }
  const of = "one that groups by a key"
  const positionOf = (groups: Groups, k: K): number => {
    const position = intern(groups.index, k)
    if (position < groups.states.length) return position
    groups.states.push(downstream.start())
    groups.kinds.push(kindOfKey(k))
    return position
  }
  function* entriesOf({ index, states }: Groups): Generator<[K, V]> {
    for (let i = 0; i < states.length; i++) yield [index.keys[i] as K, downstream.finish(states[i]!)]
  }
  const step = feederOf(downstream)
  return make({
    start: (): Groups => ({ of, index: makeIndex(), kinds: [], states: [] }),
    step: (groups, a: A) => {
      const position = positionOf(groups, key(a))
      groups.states[position] = step(groups.states[position]!, a)
      return groups
    },
    merge: (left, right) => {
      right.index.keys.forEach((k, i) => {
        const position = positionOf(left, k)
        left.states[position] = mergeInto(downstream, left.states[position]!, right.states[i]!)
      })
      return left
    },
    finish: (groups) => finish(entriesOf(groups)),
    checkPart: named(of, ({ index, kinds, states }: Groups) =>
      firstProblem(index.keys, (k, i) => changed("a key", kinds[i], k, kindOfKey) ?? downstream.checkPart?.(states[i]))
    )
  })
}
