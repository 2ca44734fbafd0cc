/**
 * `effect/Schema`s for Traversa's types. Each decodes and encodes, and gives `Arbitrary`, `Equivalence`, `Pretty` and
 * JSON Schema. Their encoded forms are stable, so what they write can be stored.
 *
 * @module
 */

import * as Schema from "effect/Schema"
import type { Validation as ValidationType } from "../shared/validation/model.js"

export type { LazyListOptions } from "../shared/schemas/lazyList.js"
export type { NestedEncoded, NestedOptions, NestedValue } from "../shared/schemas/nested.js"
export type {
  CsvErrorEncoded,
  InspectionEncoded,
  IssueEncoded,
  TooManyRejectedEncoded
} from "../shared/schemas/reports.js"
export type { TreeOptions } from "../shared/schemas/tree.js"
export * from "./schemas/edit.js"
export * from "./schemas/lazyList.js"
export * from "./schemas/nested.js"
export * from "./schemas/reports.js"
export { Tree } from "./schemas/tree.js"

/**
 * Encoded as `Schema.Either` encodes: `{ _tag: "Right", right }`, or `{ _tag: "Left", left }` with at least one error.
 *
 * @example
 * ```ts
 * const Checked = Schemas.Validation(Schema.Number, Schema.String)
 * assert.deepStrictEqual(Schema.encodeSync(Checked)(Validation.fail("no")), { _tag: "Left", left: ["no"] })
 * ```
 *
 * @category schemas
 */
export const Validation = <A, I, R, E, EI, ER>(
  value: Schema.Schema<A, I, R>,
  error: Schema.Schema<E, EI, ER>
): Schema.Schema<ValidationType<A, E>, Schema.EitherEncoded<I, readonly [EI, ...Array<EI>]>, R | ER> =>
  Schema.Either({ right: value, left: Schema.NonEmptyArray(error) })

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Csv.js"
export type {} from "./Decode.js"
export type {} from "./Validation.js"
