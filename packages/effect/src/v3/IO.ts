/**
 * Sequences `Effect`s, with Effect's own rules for failure, interruption, finalizers and request batching.
 *
 * @module
 */

export type { Error, Services, Success } from "#seam/effect"
export type { Options } from "#seam/fibers"
export * from "../shared/io/dag.js"
export type * from "../shared/io/dagModel.js"
export * from "../shared/io/graph.js"
export * from "../shared/io/lazyList.js"
export * from "../shared/io/sort.js"
export * from "../shared/io/traverse.js"
export * from "../shared/io/tree.js"
export * from "../shared/io/unfold.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Traverse.js"
export type {} from "./Validation.js"
