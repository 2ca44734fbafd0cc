/**
 * Tells the values that Effect 3 compares field by field: a `Data.struct`, and the instances of `Data.Class` and
 * `Schema.Class`. Those of another copy of Effect are known by what their comparison does.
 */

import * as Data from "effect/Data"
import * as Equal from "effect/Equal"

type Comparison = Equal.Equal[typeof Equal.symbol]

/** A method of a class is the user's own idea of equality, however much it resembles Effect's. */
const isMethodOfClass = (value: object): boolean => {
  let owner = value
  while (!Object.hasOwn(owner, Equal.symbol)) owner = Object.getPrototypeOf(owner) as object
  return Object.hasOwn(owner, "constructor")
}

/** Tries it on objects of a shape that no comparison was written for. */
const comparesAnyFields = (comparison: Comparison): boolean => {
  const areEqual = (self: object, that: object): boolean => comparison.call(self, that as Equal.Equal)
  try {
    return areEqual({ _a: "x" }, { _a: "x" }) && !areEqual({ _a: "x" }, { _a: "X" }) && !areEqual({}, { _a: "x" })
  } catch {
    return false
  }
}

/** Each comparison is tried only once. */
const verdicts = /* @__PURE__ */ new WeakMap<Comparison, boolean>()

export const isStructural = (value: Equal.Equal): boolean => {
  const comparison = value[Equal.symbol]
  if (comparison === Reflect.get(Data.Class.prototype as object, Equal.symbol)) return true
  if (!verdicts.has(comparison)) verdicts.set(comparison, comparesAnyFields(comparison))
  return verdicts.get(comparison)! && !isMethodOfClass(value)
}
