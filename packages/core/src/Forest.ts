/**
 * Several trees side by side, as `Tree.build` and `Decode.forest` give them. A forest is a plain array of nodes. A path
 * in it starts with the index of a root.
 *
 * @module
 */

export type { BuildError } from "./internal/buildError.js"
export * from "./forest/byId.js"
export * from "./forest/construct.js"
export * from "./forest/diff.js"
export * from "./forest/editor.js"
export * from "./forest/fromOutline.js"
export * from "./forest/fromPaths.js"
export * from "./forest/model.js"
export * from "./forest/moveAll.js"
export * from "./forest/patch.js"
export * from "./forest/path.js"
export * from "./forest/reshape.js"
export * from "./forest/rows.js"
export * from "./forest/transform.js"
