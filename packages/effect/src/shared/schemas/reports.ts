/** What the schemas of issues, errors and inspections share between the versions. */

import type { CsvError, Inspection, Options } from "../csv/model.js"
import type { TooManyRejected } from "../decode/table/model.js"
import type { Issue } from "../issue/model.js"

export const errorKinds = ["NotText", "Encoding", "Empty", "Header", "Quote", "RowTooLong", "Notation"] as const

export const optionNames = [
  "columns",
  "delimiter",
  "encoding",
  "decimal",
  "dates",
  "header",
  "quote",
  "escape",
  "brokenQuotes",
  "empty",
  "skip",
  "onNotice"
] as const satisfies ReadonlyArray<keyof Options>

/** JSON has no symbols, and no `NaN` or infinity, which a `Map` may have as keys. Those are written as their text. */
export const encodeKey = (key: PropertyKey): string | number =>
  typeof key === "number" && Number.isFinite(key) ? key : String(key)

/**
 * The stored form of an `Issue`.
 *
 * @category models
 */
export interface IssueEncoded extends Omit<Issue, "path"> {
  /** A key that JSON cannot hold, such as a symbol, is its text. */
  readonly path: ReadonlyArray<string | number>
}

/**
 * The stored form of a `CsvError`.
 *
 * @category models
 */
export type CsvErrorEncoded = Pick<CsvError, "_tag" | "kind" | "message" | "reason" | "line" | "option" | "missing">

/**
 * The stored form of a `TooManyRejected`.
 *
 * @category models
 */
export type TooManyRejectedEncoded = Pick<TooManyRejected, "_tag" | "count" | "message">

/**
 * The stored form of an `Inspection`, which has `null` where that has `undefined`.
 *
 * @category models
 */
export interface InspectionEncoded extends Omit<Inspection, "encoding" | "line"> {
  /** The name that `TextDecoder` has for it. */
  readonly encoding: string | null
  /** The line of the header. */
  readonly line: number | null
}

/** `message` is not enumerable on an `Error`, so a struct's parser is given it as a plain field. */
export const fieldsOf = <E extends Error & { readonly _tag: string }>(error: E): E => ({
  ...error,
  _tag: error._tag,
  message: error.message
})
