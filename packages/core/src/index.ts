/**
 * The data types of Traversa. They work with Effect 3 and Effect 4.
 *
 * @module
 */

export * as Collector from "./Collector.js"
export * as Dag from "./Dag.js"
export * as Enumerator from "./Enumerator.js"
export * as Forest from "./Forest.js"
export * as Lazy from "./Lazy.js"
export * as LazyList from "./LazyList.js"
export * as Option from "./Option.js"
export * as Seq from "./Seq.js"
export * as Tree from "./Tree.js"
