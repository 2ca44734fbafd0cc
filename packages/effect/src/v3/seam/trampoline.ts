/** What makes a trampoline an effect, and lets `yield*` take it. */

import type { Effect } from "effect/Effect"
import { CommitPrototype } from "effect/Effectable"
import { YieldWrap, yieldWrapGet } from "effect/Utils"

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
export const unwrap = (yielded: unknown): unknown => (yielded instanceof YieldWrap ? yieldWrapGet(yielded) : yielded)
