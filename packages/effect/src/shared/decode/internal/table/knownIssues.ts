import * as Effect from "effect/Effect"
import { type Attempt, type Finding, type Outcome, ParseFailure, Pending } from "../../../internal/outcome.js"
import type { Decoder } from "../decoder.js"

/**
 * Rejects a row in which the reader of a file has found issues. If those are at cells, the schema still runs, so that the
 * faults of the other cells are reported too. What it says about such a cell, or about the row as a whole, only follows
 * from the cell and is left out.
 */
export const rejectWith = (known: ReadonlyArray<Finding>, decode: Decoder, cells: unknown): Attempt => {
  const failure = new ParseFailure(known)
  if (known.some(({ path }) => path.length === 0)) return failure
  const blamed = new Set(known.map(({ path }) => path[0]))
  const isAboutAnotherCell = ({ path }: Finding): boolean => path.length > 0 && !blamed.has(path[0])
  const combine = (outcome: Outcome): ParseFailure =>
    outcome instanceof ParseFailure
      ? new ParseFailure(known.concat(outcome.issues.filter(isAboutAnotherCell)))
      : failure
  // The user's own checks may not expect text there. The row is rejected either way, so what they throw is no defect.
  try {
    const attempt = decode(cells)
    if (!(attempt instanceof Pending)) return combine(attempt)
    return new Pending(Effect.matchCause(attempt.effect, { onSuccess: combine, onFailure: () => failure }))
  } catch {
    return failure
  }
}
