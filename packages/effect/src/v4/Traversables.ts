/**
 * A `Traversable` for each container. They take any `Applicative`.
 *
 * @module
 */

import type { ResultTypeLambda } from "effect/Result"
import * as containers from "../shared/engine/containers.js"
import { type Instance, traversable } from "../shared/engine/traversable.js"

export * from "../shared/traversal/traversables.js"

/**
 * The value of a `Success`. A `Failure` stays as it is. It serves for `Validation` too.
 *
 * @category instances
 */
export const result: Instance<ResultTypeLambda> = /* @__PURE__ */ traversable(containers.result)

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./Applicatives.js"
export type {} from "./Traverse.js"
