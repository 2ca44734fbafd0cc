/** The containers that only Effect 3 has, and the types of Effect's that are no containers. */

import type { ChannelTypeId } from "effect/Channel"
import type { EffectTypeId } from "effect/Effect"
import type { Either } from "effect/Either"
import type { LayerTypeId } from "effect/Layer"
import * as List from "effect/List"
import type { Option } from "effect/Option"
import type { ScheduleTypeId } from "effect/Schedule"
import type { SinkTypeId } from "effect/Sink"
import type { StreamTypeId } from "effect/Stream"

export { unsafeFromArray as chunkOf } from "effect/Chunk"
export type { List } from "effect/List"

/** How to make another of its kind, if the value is such a container. */
export const ownRefill = (self: unknown): ((values: Array<unknown>) => unknown) | undefined =>
  List.isList(self) ? List.fromIterable : undefined

/** The key by which a type of Effect's is known. */
export const brand = (name: string): PropertyKey => Symbol.for(`effect/${name}`)

/** Whether it is one of Effect's types that looks like an object literal. Here they all have `pipe` or a class. */
export const posesAsLiteral = (_self: Record<PropertyKey, unknown>): boolean => false

/** Has none of the brands of Effect's descriptions of work. */
export interface Unbranded {
  readonly [ChannelTypeId]?: never
  readonly [EffectTypeId]?: never
  readonly [LayerTypeId]?: never
  readonly [ScheduleTypeId]?: never
  readonly [SinkTypeId]?: never
  readonly [StreamTypeId]?: never
}

/** The containers that `Unbranded` would refuse, since they are effects too. */
export type Exempt = Option<any> | Either<any, any>
