import type { Effect } from "effect/Effect"

/**
 * One thing that is wrong with the input.
 *
 * @category models
 */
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

/**
 * What the message of an issue is made from, for the option `message`. An issue has only the members that apply to it.
 *
 * @category models
 */
export interface Facts {
  /** The schema library's own issue, such as Zod's with its `code` and `minimum`. Our own issues have none. */
  readonly source?: unknown
  /** The id or key that is repeated, or that nothing has. For a key of several fields it is an array. */
  readonly id?: unknown
  /** The ids around a cycle. */
  readonly ids?: ReadonlyArray<unknown>
  /** The index or key of the row that had the id first, that is referred to on a cycle, or whose id only prints like a missing parent's. */
  readonly otherRow?: PropertyKey
  /** A missing parent's id looks like the mark of a root, such as `0` or `""`. */
  readonly looksLikeRoot?: boolean
  /** The fields of a repeated key, or of a reference that has several. */
  readonly fields?: ReadonlyArray<PropertyKey>
  /** The tags that a union allows. */
  readonly tags?: ReadonlyArray<unknown>
  /** How many issues were cut. */
  readonly count?: number
  /** What the reader of a CSV file has found by itself. `Empty` is an empty cell that the schema refuses. */
  readonly fault?:
    | "NotNumber"
    | "NotDate"
    | "NotBoolean"
    | "Empty"
    | "TooManyCells"
    | "BrokenQuote"
    | "Nul"
    | "Totals"
    | "RepeatedHeader"
  /** The cell of a CSV file, as it stands there. */
  readonly text?: string
  /** The heading of that cell's column, or its key if the file gives it none. */
  readonly heading?: string
  /** The line of a CSV file on which the row starts, from 1. */
  readonly line?: number
  /** The line of `otherRow`. */
  readonly otherLine?: number
}

/** An issue before the option `message` has seen it. */
export interface Finding extends Issue {
  readonly facts: Facts
  /** The message is known to be the user's. */
  readonly isWorded?: boolean | undefined
  /** The message is known to be in the English of the schema library, or in ours. */
  readonly isStock?: boolean | undefined
}

/** The issue that the user gets: under the key of its row, and in their words. */
export const toIssue = <Kind>(
  { facts, kind, message, path }: Omit<Finding, "kind"> & { readonly kind: Kind },
  key: ReadonlyArray<PropertyKey>,
  reword: ((issue: Omit<Issue, "kind"> & { readonly kind: Kind }, facts: Facts) => string | undefined) | undefined
): Omit<Issue, "kind"> & { readonly kind: Kind } => {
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
