/**
 * Runs a function over any container in any context. The container is recognised, so only the context is named.
 *
 * @module
 */

export * from "../shared/traversal/traverse.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Typeclass.js"
