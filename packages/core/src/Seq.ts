/**
 * Operations on any `Iterable`: arrays, trees, lazy lists, chunks, sets and generators alike. An `Option` is no element or
 * one.
 *
 * A function that returns a `Seq` is lazy. Its result can be walked again if its source can, and closes the
 * source when it is left early. Elements and keys compare by `Equal`, with `NaN` equal to itself.
 *
 * @module
 */

export type { Elements } from "./internal/elements.js"
export type { Seq } from "./internal/sequence.js"
export * from "./seq/collection.js"
export * from "./seq/fold.js"
export * from "./seq/group.js"
export * from "./seq/numbers.js"
export * from "./seq/search.js"
export * from "./seq/slice.js"
export * from "./seq/transform.js"
export * from "./seq/zip.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Collector.js"
