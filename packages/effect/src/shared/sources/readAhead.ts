/**
 * Reads a source on a fiber of its own. Effect's operators that read ahead drop what they hold when their source fails, and
 * never end if its fiber is interrupted.
 */

import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import { forkInScope } from "#seam/fibers"
import { forkScope, pullIn } from "#seam/stream"
import type { Condition } from "../scheduler/condition.js"

export interface Receiver<A, E> {
  /** The source is read only while this holds. */
  readonly wantsInput: Condition
  supply(chunk: ReadonlyArray<A>): void
  /** Is called once, however the reading has ended. */
  endInput(exit: Exit<void, E>): void
}

/** The source stays open until the scope is closed, so that its finalizers see how the whole stream has ended. */
export const readAhead = <A, E, R>(
  source: Stream<A, E, R>,
  receiver: Receiver<A, E>,
  scope: Scope
): Effect.Effect<unknown, never, R> => {
  let isOpen = true
  const readAll = (pull: Effect.Effect<ReadonlyArray<A> | undefined, E, R>): Effect.Effect<void, E, R> =>
    Effect.whileLoop({
      while: () => isOpen,
      body: () => Effect.flatMap(receiver.wantsInput.wait(), () => pull),
      step: (chunk) => {
        if (chunk === undefined) isOpen = false
        else receiver.supply(chunk)
      }
    })
  // A scope is closed from its last part to its first, so no read is under way when the source closes.
  return Effect.flatMap(forkScope(scope), (sourceScope) => {
    const reading = Effect.flatMap(pullIn(source, sourceScope), readAll)
    const reported = Effect.onExit(reading, (exit) => Effect.sync(() => receiver.endInput(exit)))
    return forkInScope(Effect.exit(reported), scope)
  })
}
