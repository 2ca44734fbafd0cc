import * as Effect from "effect/Effect"
import { type Outcome, ParseFailure } from "../../../internal/outcome.js"
import { KeyMap } from "./keys.js"
import { type KeyRule, readKeys } from "./rules.js"
import { toAnswers } from "./storedKeys.js"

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
    if (key === undefined || seen.has(key)) continue
    seen.set(key, true)
    keys.push(key)
  }
  return keys
}

/** Runs the query of each rule once for the whole batch, and puts the keys that it gives into `answers`. */
export const runQueries = (
  rulesWithQueries: ReadonlyArray<KeyRule>,
  batch: ReadonlyArray<Candidate<unknown>>,
  answers: Map<KeyRule, KeyMap<true>>
): Effect.Effect<unknown, unknown, unknown> =>
  Effect.forEach(rulesWithQueries, (rule) => {
    const asked = distinctKeys(rule, batch)
    if (asked.length === 0) return Effect.void
    // The query gets a copy, since it may take its array apart to stay within the limits of a statement.
    return Effect.map(rule.query!(asked.slice()), (answer) => {
      answers.set(rule, toAnswers(rule, asked, readKeys(rule, answer)))
    })
  })
