import * as MutableHashMap from "effect/MutableHashMap"
import * as Option from "effect/Option"

/** A function that numbers keys from 0 in order of arrival, and gives `Equal` keys one number. */
export const makeRegister = (): ((key: unknown) => number) => {
  // Most keys are primitives, for which a native map gives the same answers sooner.
  const ofPrimitives = new Map<unknown, number>()
  const ofObjects = MutableHashMap.empty<unknown, number>()
  let count = 0
  return (key) => {
    const isObject = typeof key === "object" || typeof key === "function"
    const known = isObject ? Option.getOrUndefined(MutableHashMap.get(ofObjects, key)) : ofPrimitives.get(key)
    if (known !== undefined) return known
    if (isObject) MutableHashMap.set(ofObjects, key, count)
    else ofPrimitives.set(key, count)
    return count++
  }
}
