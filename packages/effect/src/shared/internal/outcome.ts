import type { Effect } from "effect/Effect"
import type { Facts, Issue } from "../issue/model.js"

/** An issue before the option `message` has seen it. */
export interface Finding extends Issue {
  readonly facts: Facts
  /** The message is known to be the user's. */
  readonly isWorded?: boolean | undefined
  /** The message is known to be in the English of the schema library, or in ours. */
  readonly isStock?: boolean | undefined
}

/** The issue that the user gets: under the key of its row, and in their words. */
export const toIssue = (
  { facts, kind, message, path }: Finding,
  key: ReadonlyArray<PropertyKey>,
  reword: ((issue: Issue, facts: Facts) => string | undefined) | undefined
): Issue => {
  const issue = { kind, path: key.concat(path), message }
  const reworded = reword?.(issue, facts)
  return reworded === undefined ? issue : { ...issue, message: reworded }
}

/** A value did not decode. The paths of its issues start at the value. */
export class ParseFailure {
  constructor(readonly issues: ReadonlyArray<Finding>) {}
}

declare const ParsedId: unique symbol

/** A value that a schema has given. Most rows are good, so this is only a name for the value, and no wrapper around it. */
export interface Parsed {
  readonly [ParsedId]: true
}

export const parsed = (value: unknown): Parsed => value as Parsed

/** What a schema has made of an input. Only `instanceof` tells the cases apart, since a `Parsed` may have any members. */
export type Outcome = Parsed | ParseFailure

/** In place of an `Outcome` that takes an effect to reach. */
export class Pending {
  constructor(
    readonly effect: Effect<Outcome, never, unknown>,
    /** Is there if the effect only waits for a promise. A stream then awaits that directly, which is quicker. */
    readonly awaited?: Awaited
  ) {}
}

/** What a parser gives at once. */
export type Attempt = Outcome | Pending

/** The promise of a schema library's answer, and the function that makes an outcome of that. */
export interface Awaited {
  readonly promise: PromiseLike<unknown>
  readonly toOutcome: (answer: any) => Outcome
}

/** The parsers of Standard Schemas that this package made, which can run in the caller's fiber. */
export const ownParsers = /* @__PURE__ */ new WeakMap<object, (input: unknown) => Attempt>()
