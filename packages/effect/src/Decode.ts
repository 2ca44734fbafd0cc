/**
 * Decodes unknown input with an `effect/Schema` or any Standard Schema (Zod, Valibot), and reports every fault once,
 * at its row and field.
 *
 * @module
 */

export * from "./decode/effectful.js"
export * from "./decode/model.js"
export * from "./decode/report.js"
export * from "./decode/stream.js"
export * from "./decode/sync.js"
