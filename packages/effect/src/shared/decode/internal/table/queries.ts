import * as Effect from "effect/Effect"
import { type Outcome, ParseFailure } from "../../../internal/outcome.js"
import { cellAt, type Constraints } from "./constraints.js"
import { Keys } from "./keys.js"
import type { TableRow } from "../../table/model.js"
import { keysOf, type Rules } from "./rules.js"

/** A row that has been decoded, and waits for the queries of its batch. */
export interface Candidate<I> {
  readonly outcome: Outcome
  readonly input: I
  readonly index: number
}

const distinctCells = (
  caller: string,
  batch: ReadonlyArray<Candidate<unknown>>,
  field: PropertyKey
): Array<unknown> => {
  const seen = new Keys(caller)
  const cells: Array<unknown> = []
  for (const { outcome } of batch) {
    const cell = outcome instanceof ParseFailure ? undefined : cellAt(outcome, field)
    if (cell !== undefined && seen.get(cell) === undefined) seen.set(cell, cells.push(cell))
  }
  return cells
}

/** Makes one query for each reference that needs one, and then judges the rows in order. */
export const insertBatch = <I>(
  { caller, references }: Rules,
  constraints: Constraints<I>,
  batch: ReadonlyArray<Candidate<I>>
): Effect.Effect<Array<TableRow<unknown, I>>, unknown, unknown> => {
  const queries = Effect.forEach(references, ([field, query], i) => {
    const cells = typeof query === "function" ? distinctCells(caller, batch, field) : []
    if (typeof query !== "function" || cells.length === 0) return Effect.void
    return Effect.map(query(cells), (found) => {
      constraints.known[i] = keysOf(caller, field, found)
    })
  })
  return Effect.map(queries, () => {
    const rows: Array<TableRow<unknown, I>> = []
    for (const { index, input, outcome } of batch) {
      if (constraints.isDone()) break
      constraints.insert(outcome, input, index, rows)
    }
    return rows
  })
}
