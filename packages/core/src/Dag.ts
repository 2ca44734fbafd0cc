/**
 * An immutable graph of dependencies that has no cycle, so running it cannot fail for its shape. It is an `Iterable` of
 * its values, with every node after its dependencies. `IO.scanDag` runs an effect over one.
 *
 * @module
 */

export type { BuildError } from "./internal/buildError.js"
export type { Dag, DagTypeLambda } from "./dag/internal/model.js"
export type { BuildOptions, BuildResult, Cycle, DuplicateId, MissingDependency, Problem } from "./dag/build.js"
export { build } from "./dag/build.js"
export * from "./dag/graph.js"
export * from "./dag/read.js"
export * from "./dag/select.js"
export * from "./dag/transform.js"
