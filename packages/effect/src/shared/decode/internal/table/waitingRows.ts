/** The rows that refer to a row of the same table which has not been accepted yet. */

import type { Parsed } from "../../../internal/outcome.js"
import { KeyMap } from "./keys.js"
import type { KeyRule } from "./rules.js"
import type { Decoded } from "./violations.js"

/** A key that a row waits for. */
export interface Need {
  readonly rule: KeyRule
  readonly key: unknown
}

export interface Waiting<I> extends Decoded<I> {
  readonly needs: ReadonlyArray<Need>
  /** How many of them have not been met. */
  unmet: number
}

/** For one reference: the keys of the accepted rows, and the rows that wait for each key that is not among them. */
interface Targets<I> {
  readonly accepted: KeyMap<true>
  readonly waiting: KeyMap<Array<Waiting<I>>>
}

export class WaitingRows<I> {
  /** In the order of their arrival. */
  readonly all = new Set<Waiting<I>>()
  private readonly targets = new Map<KeyRule, Targets<I>>()

  constructor(rules: ReadonlyArray<KeyRule>) {
    for (const rule of rules)
      this.targets.set(rule, { accepted: new KeyMap(rule.name), waiting: new KeyMap(rule.name) })
  }

  acceptedKeys(rule: KeyRule): KeyMap<true> {
    return this.targets.get(rule)!.accepted
  }

  /** Whether a reference is met by an accepted row, or by the row that makes it. */
  isMet(rule: KeyRule, key: unknown, value: Parsed): boolean {
    const accepted = this.acceptedKeys(rule)
    return accepted.has(key) || accepted.areSame(key, rule.target!.keyOf(value))
  }

  add({ index, input, value }: Decoded<I>, needs: ReadonlyArray<Need>): void {
    const row = { value, input, index, needs, unmet: needs.length }
    this.all.add(row)
    for (const { key, rule } of needs) {
      const { waiting } = this.targets.get(rule)!
      const others = waiting.get(key)
      if (others === undefined) waiting.set(key, [row])
      else others.push(row)
    }
  }

  /** Notes the keys of a row that has been accepted, and adds the rows that need wait no longer to `released`. */
  release(value: Parsed, released: Array<Decoded<I>>): void {
    for (const [{ target }, { accepted, waiting }] of this.targets) {
      const key = target!.keyOf(value)
      if (key === undefined) continue
      accepted.set(key, true)
      const rows = waiting.get(key)
      if (rows === undefined) continue
      waiting.delete(key)
      for (const row of rows) {
        row.unmet--
        if (row.unmet > 0) continue
        this.all.delete(row)
        released.push(row)
      }
    }
  }

  unmetNeeds({ needs }: Waiting<I>): Array<Need> {
    return needs.filter(({ key, rule }) => !this.acceptedKeys(rule).has(key))
  }
}
