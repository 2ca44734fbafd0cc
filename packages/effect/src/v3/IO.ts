/**
 * Sequences `Effect`s, with Effect's own rules for failure, interruption, finalizers and request batching.
 *
 * @module
 */

export type { Options } from "../shared/engine/scheduler.js"
export * from "../shared/io/lazyList.js"
export * from "../shared/io/traverse.js"
export * from "../shared/io/tree.js"
