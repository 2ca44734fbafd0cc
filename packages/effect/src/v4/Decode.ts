/**
 * Decodes unknown input with an `effect/Schema` or any Standard Schema (Zod, Valibot, ArkType), and reports every fault once,
 * at its row and field.
 *
 * @module
 */

export * from "../shared/decode/effectful.js"
export * from "../shared/decode/effectfulForms.js"
export * from "../shared/decode/forms.js"
export * from "../shared/decode/model.js"
export * from "../shared/decode/report.js"
export * from "../shared/decode/stream.js"
export * from "../shared/decode/sync.js"
export * from "../shared/decode/table/model.js"
export type * from "../shared/decode/table/queryTypes.js"
export * from "../shared/decode/table/summary.js"
export * from "../shared/decode/table/table.js"
export type { Decodable } from "#seam/schema"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./IO.js"
export type {} from "./Validation.js"
