/**
 * An `Applicative` for each type that a traversal's function may return. Each is stack-safe and linear in a traversal.
 *
 * @module
 */

import type { EitherTypeLambda } from "effect/Either"
import type { TypeLambda } from "effect/HKT"
import * as List from "effect/List"
import type { Applicative } from "#seam/typeclass"
import * as cartesian from "../shared/contexts/cartesian.js"
import * as eager from "../shared/contexts/eager.js"
import type { FlippedTypeLambda as EitherLeftTypeLambda } from "../shared/contexts/eager.js"
import { toApplicative } from "../shared/engine/context.js"

export * from "../shared/traversal/applicatives.js"

export type { EitherLeftTypeLambda }

/**
 * Stops at the first `Left`.
 *
 * @category instances
 */
export const either: Applicative<EitherTypeLambda> = /* @__PURE__ */ toApplicative(eager.result)

/**
 * Gathers `Left`s, and stops at the first `Right`.
 *
 * @category instances
 */
export const eitherLeft: Applicative<EitherLeftTypeLambda> = /* @__PURE__ */ toApplicative(eager.flipped)

/**
 * `List` as an argument to a type class.
 *
 * @category models
 */
export interface ListTypeLambda extends TypeLambda {
  readonly type: List.List<this["Target"]>
}

/**
 * Every combination of the choices in some `List`s, with the order and the limits of `array`.
 *
 * @category instances
 */
export const list: Applicative<ListTypeLambda> = /* @__PURE__ */ toApplicative<ListTypeLambda>({
  of: List.of,
  map: (self, f) => List.map(self, (a) => f(a)),
  run: (job) => List.fromIterable(cartesian.combinations(job))
})

// Loads the module that exports the types in these signatures, so that a user's declaration files can name them.
export type {} from "./IO.js"
export type {} from "./Trampoline.js"
