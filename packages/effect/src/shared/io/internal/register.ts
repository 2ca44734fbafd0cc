import * as MutableHashMap from "effect/MutableHashMap"
import * as Option from "effect/Option"

/** A function that numbers keys from 0 in order of arrival, and gives `Equal` keys one number. */
export const makeRegister = (): ((key: unknown) => number) => {
  const numbers = MutableHashMap.empty<unknown, number>()
  let count = 0
  return (key) => {
    const known = MutableHashMap.get(numbers, key)
    if (Option.isSome(known)) return known.value
    MutableHashMap.set(numbers, key, count)
    return count++
  }
}
