/**
 * Runs any effect over any container, and decodes rows with every error reported. For Effect 4.
 *
 * @module
 */

export * as Applicatives from "./Applicatives.js"
export * as Collectors from "./Collectors.js"
export * as Decode from "./Decode.js"
export * as IO from "./IO.js"
export * as Schemas from "./Schemas.js"
export * as Trampoline from "./Trampoline.js"
export * as Traversables from "./Traversables.js"
export * as Traverse from "./Traverse.js"
export * as Typeclass from "./Typeclass.js"
export * as Validation from "./Validation.js"
