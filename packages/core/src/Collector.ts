/**
 * Reusable reductions that compose, stop early, and can reduce parts of their input apart.
 *
 * @module
 */

export type { Elements } from "./internal/elements.js"
export * from "./collector/all.js"
export * from "./collector/compose.js"
export * from "./collector/containers.js"
export * from "./collector/model.js"
export * from "./collector/reduce.js"
export * from "./collector/statistics.js"
