export const kinds = [
  "Invalid",
  "Missing",
  "Unexpected",
  "DuplicateId",
  "MissingParent",
  "Cycle",
  "Duplicate",
  "UnknownReference",
  "Truncated"
] as const

/**
 * One thing that is wrong with the input.
 *
 * @category models
 */
export interface Issue {
  /**
   * `Invalid`, `Missing` and `Unexpected` come from the schema, and the next three from linking rows into trees.
   * `Duplicate` and `UnknownReference` come from the keys of a table. `Truncated` is the last issue of a list that
   * `maxIssues` has cut.
   */
  readonly kind: (typeof kinds)[number]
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
