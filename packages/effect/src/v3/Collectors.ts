/**
 * Lifts a `Collector` into a context: the result is that of sequencing the elements and then collecting their values.
 * The lifts stack, as in `functions(promises(options(Collector.toArray())))`.
 *
 * @module
 */

export * from "../shared/traversal/collectors.js"

export { results as eithers } from "../shared/contexts/streaming.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./IO.js"
export type {} from "./Trampoline.js"
