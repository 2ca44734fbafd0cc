import * as Effect from "effect/Effect"
import { type Outcome, ParseFailure } from "../../../internal/outcome.js"
import type { TableRow } from "../../table/model.js"
import type { Constraints } from "./constraints.js"
import { KeyMap } from "./keys.js"
import { type KeyRule, toStoredKeys } from "./rules.js"

/** A row that has been through the schema, and waits for the queries of its batch. */
export interface Candidate<I> {
  readonly outcome: Outcome
  readonly input: I
  readonly index: number
}

const distinctKeys = ({ keyOf, name }: KeyRule, batch: ReadonlyArray<Candidate<unknown>>): Array<unknown> => {
  const seen = new KeyMap<true>(name)
  const keys: Array<unknown> = []
  for (const { outcome } of batch) {
    const key = outcome instanceof ParseFailure ? undefined : keyOf(outcome)
    if (key === undefined || seen.get(key) !== undefined) continue
    seen.set(key, true)
    keys.push(key)
  }
  return keys
}

/** Runs the query of each rule once for the whole batch, and then inserts its rows in order. */
export const insertBatch = <I>(
  rulesWithQueries: ReadonlyArray<KeyRule>,
  constraints: Constraints<I>,
  batch: ReadonlyArray<Candidate<I>>
): Effect.Effect<Array<TableRow<unknown, I>>, unknown, unknown> => {
  const queries = Effect.forEach(rulesWithQueries, (rule) => {
    const keys = distinctKeys(rule, batch)
    if (keys.length === 0) return Effect.void
    return Effect.map(rule.query!(keys), (found) => constraints.queried.set(rule, toStoredKeys(rule, found)))
  })
  return Effect.map(queries, () => {
    const verdicts: Array<TableRow<unknown, I>> = []
    for (const { index, input, outcome } of batch) {
      if (constraints.isDone()) break
      constraints.insert(outcome, input, index, verdicts)
    }
    return verdicts
  })
}
