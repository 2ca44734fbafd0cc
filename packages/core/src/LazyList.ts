/**
 * An immutable, memoised and possibly infinite list. Each element is computed at most once, when it is first read.
 * Functions that return a list compute nothing at the call.
 *
 * @module
 */

export type { Elements } from "./internal/elements.js"
export type { FromArray, LazyList, LazyListTypeLambda } from "./lazyList/internal/cell.js"
export * from "./lazyList/combine.js"
export * from "./lazyList/construct.js"
export * from "./lazyList/read.js"
export * from "./lazyList/slice.js"
export * from "./lazyList/transform.js"
