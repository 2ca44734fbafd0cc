/**
 * `makeApplicative`, and the type classes of `@effect/typeclass` under the names that they have in the package for Effect 4.
 *
 * @module
 */

export * from "../shared/traversal/makeApplicative.js"
export type * from "./seam/typeclass.js"
