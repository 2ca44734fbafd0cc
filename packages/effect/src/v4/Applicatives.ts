/**
 * An `Applicative` for each type that a traversal's function may return. Each is stack-safe and linear in a traversal.
 *
 * @module
 */

import type { ResultTypeLambda } from "effect/Result"
import type { Applicative } from "#seam/typeclass"
import * as eager from "../shared/contexts/eager.js"
import type { FlippedTypeLambda as ResultFailureTypeLambda } from "../shared/contexts/eager.js"
import { toApplicative } from "../shared/engine/context.js"

export * from "../shared/traversal/applicatives.js"

export type { ResultFailureTypeLambda }

/**
 * Stops at the first `Failure`.
 *
 * @category instances
 */
export const result: Applicative<ResultTypeLambda> = /* @__PURE__ */ toApplicative(eager.result)

/**
 * Gathers `Failure`s, and stops at the first `Success`.
 *
 * @category instances
 */
export const resultFailure: Applicative<ResultFailureTypeLambda> = /* @__PURE__ */ toApplicative(eager.flipped)

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./IO.js"
export type {} from "./Trampoline.js"
