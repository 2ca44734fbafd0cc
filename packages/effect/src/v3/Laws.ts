/**
 * The laws of `Applicative` and `Traversable`, for testing instances of your own with any test runner. It is a subpath
 * only, so that no program loads it by accident.
 *
 * @module
 */

export * from "../shared/traversal/laws.js"
