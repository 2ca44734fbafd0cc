import * as HashMap from "effect/HashMap"
import { intern, type KeyIndex, makeIndex } from "../../internal/equality.js"
import { type Collector, make } from "../model.js"
import { changed, firstProblem, kindOf, kindOfKey, named } from "./checks.js"

/** The arrays have an element for each key. An object for each key would make garbage collection the main cost. */
interface ValuesByKey<K, V> {
  readonly of: string
  readonly index: KeyIndex<K>
  readonly values: Array<V>
  /** What each key and each value was, to see later whether it still is. */
  readonly keyKinds: Array<string>
  readonly valueKinds: Array<string>
}

const of = "Collector.toMap"

/** Keeps one value for each key. */
export const valuesByKey = <A, K, V>(
  key: (a: A) => K,
  value: (a: A) => V,
  combine: (earlier: V, later: V) => V
): Collector<A, HashMap.HashMap<K, V>> => {
  const put = (state: ValuesByKey<K, V>, k: K, v: V): ValuesByKey<K, V> => {
    const { index, keyKinds, valueKinds, values } = state
    const position = intern(index, k)
    const isNew = position === values.length
    const kept = isNew ? v : combine(values[position] as V, v)
    if (isNew) keyKinds.push(kindOfKey(k))
    values[position] = kept
    valueKinds[position] = kindOf(kept)
    return state
  }
  const toHashMap = ({ index, values }: ValuesByKey<K, V>): HashMap.HashMap<K, V> =>
    HashMap.mutate(HashMap.empty<K, V>(), (map) => {
      for (let i = 0; i < values.length; i++) HashMap.set(map, index.keys[i] as K, values[i] as V)
    })
  return make({
    start: (): ValuesByKey<K, V> => ({ of, index: makeIndex(), values: [], keyKinds: [], valueKinds: [] }),
    step: (state, a: A) => put(state, key(a), value(a)),
    merge: (left, right) => {
      right.index.keys.forEach((k, i) => put(left, k, right.values[i] as V))
      return left
    },
    finish: toHashMap,
    checkPart: named(of, ({ index, keyKinds, valueKinds, values }: ValuesByKey<K, V>) =>
      firstProblem(
        index.keys,
        (k, i) => changed("a key", keyKinds[i], k, kindOfKey) ?? changed("its value", valueKinds[i], values[i])
      )
    )
  })
}
