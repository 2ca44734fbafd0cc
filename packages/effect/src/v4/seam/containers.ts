/** The containers that only Effect 4 has, which are none, and the types of Effect's that are no containers. */

export { fromArrayUnsafe as chunkOf } from "effect/Chunk"

/** Effect 4 has no `List`. */
export type List<A> = Extract<A, never>

/** How to make another of its kind, if the value is such a container. */
export const ownRefill = (_self: unknown): ((values: Array<unknown>) => unknown) | undefined => undefined

/** The key by which a type of Effect's is known. */
export const brand = (name: string): PropertyKey => `~effect/${name}`

/** Whether it is one of Effect's types that looks like an object literal. */
export const posesAsLiteral = (self: Record<PropertyKey, unknown>): boolean =>
  (self["~effect/Scope"] ?? self["~effect/TxQueue"] ?? self["~effect/ManagedRuntime"]) !== undefined

/** Has none of the brands of Effect's descriptions of work. */
export interface Unbranded {
  readonly "~effect/Channel"?: never
  readonly "~effect/Effect"?: never
  readonly "~effect/Layer"?: never
  readonly "~effect/Schedule"?: never
  readonly "~effect/Sink"?: never
  readonly "~effect/Stream"?: never
}

/** The containers that `Unbranded` would refuse. In Effect 4 none is also an effect. */
export type Exempt = never
