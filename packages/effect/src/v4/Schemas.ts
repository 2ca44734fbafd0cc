/**
 * `effect/Schema`s for Traversa's types. Each decodes and encodes, and gives an `Arbitrary`, an `Equivalence`, a
 * formatter and JSON Schema. Their encoded forms are stable and the same as on Effect 3, so what they write can be
 * stored.
 *
 * @module
 */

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
export * from "./schemas/validation.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Csv.js"
export type {} from "./Decode.js"
export type {} from "./Validation.js"
