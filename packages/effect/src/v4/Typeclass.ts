/**
 * `Applicative`, `Traversable` and their kin, which Effect 4 does not have.
 *
 * @module
 */

export * from "../shared/traversal/makeApplicative.js"
export type * from "./seam/typeclass.js"
