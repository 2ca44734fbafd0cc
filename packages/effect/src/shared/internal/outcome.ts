import type { Effect } from "effect/Effect"

/** One thing that is wrong with the input. */
export interface Issue {
  /**
   * `Invalid`, `Missing` and `Unexpected` come from the schema, and the next three from linking rows into trees.
   * `Truncated` is the last issue of a list that `maxIssues` has cut.
   */
  readonly kind: "Invalid" | "Missing" | "Unexpected" | "DuplicateId" | "MissingParent" | "Cycle" | "Truncated"
  /** The row's index or key, then the way to the field. */
  readonly path: ReadonlyArray<PropertyKey>
  /** What is wrong. It may quote the data as it is; `report` makes it safe to print. */
  readonly message: string
}

/** A value did not decode. The paths of its issues start at the value. */
export class Rejected {
  constructor(readonly issues: ReadonlyArray<Issue>) {}
}

/** The decoded value itself, or a `Rejected`. Most rows are good, and this way they need no wrapper. */
export type Outcome = unknown

/** In place of an `Outcome` that takes an effect to reach. */
export class Pending {
  constructor(readonly effect: Effect<Outcome, never, unknown>) {}
}
