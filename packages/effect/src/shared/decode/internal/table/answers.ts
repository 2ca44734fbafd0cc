/** A driver may answer a query in other types than it was asked in. No key would match, and duplicates would be let in. */

import { fieldOf } from "../../../internal/paths.js"
import { showKey, typeOfKey } from "./keys.js"
import type { KeyRule } from "./rules.js"

/** The first of the answers whose type none of the keys that were asked for has. */
const strangerAmong = (asked: ReadonlyArray<unknown>, answers: ReadonlyArray<unknown>): unknown => {
  const types = new Set(asked.map(typeOfKey))
  return answers.find((answer) => answer !== undefined && answer !== null && !types.has(typeOfKey(answer)))
}

/** A key of several fields is looked at field by field, and so is an array that `by` gives. */
export const requireComparable = (
  { fields, isComposite, name }: KeyRule,
  asked: ReadonlyArray<unknown>,
  answers: ReadonlyArray<unknown>
): void => {
  const check = (askedParts: ReadonlyArray<unknown>, answerParts: ReadonlyArray<unknown>, place: string): void => {
    const present = askedParts.filter((part) => part !== undefined && part !== null)
    const stranger = strangerAmong(present, answerParts)
    if (stranger === undefined || present.length === 0) return
    const [wanted, given] = [present[0], stranger].map((key) => `${typeOfKey(key)}${place}, such as ${showKey(key)}`)
    const remedy = "answer with the keys that were asked for, or convert the answers to their type"
    throw new TypeError(`${name} was asked for ${wanted}, but its query gave ${given}, which matches no key; ${remedy}`)
  }
  check(asked, answers, "")
  const askedArrays = asked.filter(Array.isArray)
  const answerArrays = answers.filter(Array.isArray)
  const width = askedArrays[0]?.length ?? 0
  for (let i = 0; i < width; i++) {
    const partOf = (key: ReadonlyArray<unknown>): unknown => key[i]
    const place = isComposite ? ` as ${fieldOf([fields[i]!])}` : ` at [${i}]`
    check(askedArrays.map(partOf), answerArrays.map(partOf), place)
  }
}
