/** The issues of any schema library, in one form. */

import type { Finding } from "./outcome.js"
import type { Facts, Issue } from "../issue/model.js"

/** An issue that has not been put into words yet, since those of most members of a union are never reported. */
export interface Fault<Text = string> extends Pick<Issue, "kind" | "path"> {
  readonly facts: Facts
  readonly describe: () => Text | string
  /** The literals that the schema wanted here, if it wanted nothing else. */
  readonly literals?: ReadonlyArray<unknown> | undefined
  /** The value is not even of the type that the schema takes. */
  readonly isMismatch?: boolean
  /** The message is known to be the user's. */
  readonly isWorded?: boolean
  /** The message is known to be in the English of the schema library, or in ours. */
  readonly isStock?: boolean
}

export type Faults<Text = string> = ReadonlyArray<Fault<Text>>

export const under = <Text>(path: ReadonlyArray<PropertyKey>, faults: Faults<Text>): Faults<Text> =>
  path.length === 0 ? faults : faults.map((fault) => ({ ...fault, path: path.concat(fault.path) }))

export const isSamePlace = (self: Pick<Issue, "path">, that: Pick<Issue, "path">): boolean =>
  self.path.length === that.path.length && self.path.every((key, depth) => key === that.path[depth])

/** Members of a union that agree say the same thing at the same place, one after the other. It is reported once. */
export const toFindings = (faults: Faults<unknown>, messages: ReadonlyArray<string>): Array<Finding> =>
  faults.flatMap((fault, i) => {
    const isRepeat = messages[i] === messages[i - 1] && isSamePlace(fault, faults[i - 1]!)
    const { facts, isStock, isWorded, kind, path } = fault
    return isRepeat ? [] : [{ kind, path, message: messages[i]!, facts, isWorded, isStock }]
  })

export const inWords = (faults: Faults): Array<Finding> => {
  const messages = faults.map((fault) => fault.describe())
  return toFindings(faults, messages)
}
