/**
 * The laws of `Applicative` and `Traversable`, for testing instances of your own with any test runner. It is a subpath
 * only, so that no program loads it by accident.
 *
 * @module
 */

export * from "../shared/traversal/laws.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Typeclass.js"
