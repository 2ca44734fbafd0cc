/**
 * Decodes unknown input with an `effect/Schema` or any Standard Schema (Zod, Valibot), and reports every fault once,
 * at its row and field.
 *
 * @module
 */

export * from "../shared/decode/effectful.js"
export * from "../shared/decode/model.js"
export * from "../shared/decode/report.js"
export * from "../shared/decode/stream.js"
export * from "../shared/decode/sync.js"
