/** What the author of a library exports without annotations, so that its declarations have to name the types. */

import {
  Applicatives,
  Decode,
  IO,
  Trampoline,
  Traversables,
  Traverse,
  type Typeclass,
  Validation
} from "@traversa/effect"
import type { Effect } from "effect"
import type { Kind, TypeLambda } from "effect/HKT"

type Checked<A, E> = Validation.Validation<A, E>

export const struct = <T extends Record<string, Checked<unknown, string>>>(fields: T) => Validation.all(fields)
export const tuple = <T extends ReadonlyArray<Checked<unknown, string>>>(...all: T) => Validation.all(all)
export const form = <T extends Record<string, Checked<unknown, Decode.Issue>>>(fields: T) => Decode.all(fields)
export const effects = <T extends Record<string, Effect.Effect<unknown, string>>>(fields: T) => IO.sequence(fields)
export const config = <T extends Record<string, Effect.Effect<unknown, string>>>(fields: T) => IO.validateAll(fields)
export const steps = <T extends Record<string, Trampoline.Trampoline<unknown>>>(fields: T) =>
  Trampoline.sequence(fields)
export const inAny = <F extends TypeLambda, T extends Record<string, Kind<F, never, never, never, unknown>>>(
  F: Typeclass.Applicative<F>,
  fields: T
) => Traverse.sequence(F)(fields)

export const errorsOf = <A, E>(all: Array<Checked<A, E>>) => [...Validation.errors(Validation.sequence(all))]
export const overForest = Traversables.forest.traverse(Applicatives.effect())
export const throughForest = Traverse.via(Traversables.forest)
export const through = <T extends TypeLambda, A>(T: Typeclass.Traversable<T>, self: Kind<T, never, never, never, A>) =>
  Traverse.via(T, self)
export const checks = <T extends Record<string, Effect.Effect<unknown, string>>>(fields: T) => Decode.allEffect(fields)

export const point: Checked<{ x: number; name: string }, string> = struct({
  x: Validation.succeed(1),
  name: Validation.succeed("a")
})
