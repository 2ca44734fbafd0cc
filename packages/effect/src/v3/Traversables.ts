/**
 * A `Traversable` for each container. They take any `Applicative`.
 *
 * @module
 */

import type { EitherTypeLambda } from "effect/Either"
import * as containers from "../shared/engine/containers.js"
import { type Instance, traversable } from "../shared/engine/traversable.js"
import type { ListTypeLambda } from "./Applicatives.js"

export * from "../shared/traversal/traversables.js"

/**
 * The value of a `Right`. A `Left` stays as it is. It serves for `Validation` too.
 *
 * @category instances
 */
export const either: Instance<EitherTypeLambda> = /* @__PURE__ */ traversable(containers.result)

/**
 * In order.
 *
 * @category instances
 */
export const list: Instance<ListTypeLambda> = /* @__PURE__ */ traversable(containers.open)

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Applicatives.js"
export type {} from "./Traverse.js"
