/**
 * Synchronous recursion that uses no stack.
 *
 * @module
 */

export * from "../shared/trampoline/trampoline.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Traverse.js"
