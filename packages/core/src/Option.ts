/**
 * All of `effect/Option`, with number parsers and a few more operations.
 *
 * @module
 */

export * from "effect/Option"
export * from "./option/operations.js"
export * from "./option/parse.js"
