/**
 * An immutable tree whose nodes have any number of children. No operation is limited by its depth.
 *
 * A tree is an `Iterable` of its values in pre-order, so `Seq` supplies the operations that do not give a tree.
 *
 * @module
 */

export type { BuildError } from "./internal/buildError.js"
export type { Empty, Node, Tree, TreeTypeLambda, Value, With } from "./tree/internal/node.js"
export type { BuildOptions, BuildResult, Cycle, DuplicateId, MissingParent, Problem } from "./tree/build.js"
export { build } from "./tree/build.js"
export * from "./tree/construct.js"
export * from "./tree/convert.js"
export * from "./tree/draw.js"
export * from "./tree/fold.js"
export * from "./tree/path.js"
export * from "./tree/read.js"
export * from "./tree/reshape.js"
export * from "./tree/rows.js"
export * from "./tree/transform.js"
export * from "./tree/unfold.js"

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
// eslint-disable-next-line import-x/no-restricted-paths -- Only types, and no code, lead back to `Seq`.
export type {} from "./Seq.js"
