/** What makes a trampoline an effect, and lets `yield*` take it. */

import type { Effect } from "effect/Effect"
import { CommitPrototype } from "effect/Effectable"
import { hasProperty } from "effect/Predicate"
import { type YieldWrap, yieldWrapGet, YieldWrapTypeId } from "effect/Utils"

export type { EffectGenerator as EffectIterator } from "effect/Effect"
export type { YieldWrap as Yielded } from "effect/Utils"

export const effectPrototype = <T>(toEffect: (self: T) => Effect<unknown>): object =>
  Object.create(CommitPrototype, {
    commit: {
      value(this: T) {
        return toEffect(this)
      }
    }
  }) as object

/** The effect in what a generator has yielded. */
export const unwrap = (yielded: unknown): unknown =>
  hasProperty(yielded, YieldWrapTypeId) ? yieldWrapGet(yielded as YieldWrap<unknown>) : yielded
