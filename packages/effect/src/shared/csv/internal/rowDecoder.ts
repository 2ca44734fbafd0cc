import * as Effect from "effect/Effect"
import { type Finding, type Outcome, ParseFailure, Pending } from "../../internal/outcome.js"
import type { Row } from "../model.js"

/**
 * A cell that is not of its type rejects its row. The schema still runs, so that the faults of the other cells are
 * reported too. What it says about that cell, or about the row as a whole, only follows from the cell and is left out.
 */
export const rowDecoder =
  (decode: (input: unknown) => Outcome) =>
  ({ cells, issues }: Row): Outcome => {
    if (issues.length === 0) return decode(cells)
    const own = issues.map((issue): Finding => ({ ...issue, facts: {} }))
    const hasTooManyCells = own[0]!.path.length === 0
    if (hasTooManyCells) return new ParseFailure(own)
    const isAboutAnotherCell = ({ path }: Finding): boolean =>
      path.length > 0 && !own.some((issue) => issue.path[0] === path[0])
    const combine = (outcome: Outcome): ParseFailure =>
      new ParseFailure(outcome instanceof ParseFailure ? own.concat(outcome.issues.filter(isAboutAnotherCell)) : own)
    // The user's own checks may not expect text there. The row is rejected either way, so what they throw is no defect.
    try {
      const outcome = decode(cells)
      if (!(outcome instanceof Pending)) return combine(outcome)
      return new Pending(Effect.matchCause(outcome.effect, { onSuccess: combine, onFailure: combine }))
    } catch {
      return new ParseFailure(own)
    }
  }
