/**
 * Sequences `Effect`s, with Effect's own rules for failure, interruption, finalizers and request batching.
 *
 * @module
 */

export type { Options } from "./internal/engine/scheduler.js"
export * from "./io/lazyList.js"
export * from "./io/traverse.js"
export * from "./io/tree.js"
