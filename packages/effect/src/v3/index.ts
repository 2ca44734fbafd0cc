/**
 * Runs any effect over any container, and decodes rows with every error reported.
 *
 * @module
 */

// `LegacySchema` is a subpath only: it imports `@effect/schema`, which is optional.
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
