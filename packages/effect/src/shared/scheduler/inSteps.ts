import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import { fromPull } from "#seam/stream"
import type { Pacer } from "./pacer.js"

export interface Stepping<A, E> {
  /** Does a little work, adds its results to the page, and says whether there is more to do. */
  readonly step: (page: Array<A>) => boolean
  /** A page is handed on once it has this many results. */
  readonly size: number
  /** What one step counts for with the pacer. The default is one row. */
  readonly weight?: number
  /** How the stream fails if a step throws. Without it, that is a defect. */
  readonly onThrow?: (error: unknown) => Effect.Effect<never, E>
}

/**
 * Work that never waits, as a function that gives page after page, and then `undefined`. A pause for timers ends a page
 * early, and so does a throw, so that no result before it is lost.
 */
export const pullInSteps = <A, E = never>(
  pacer: Pacer,
  { onThrow = Effect.die, size, step, weight }: Stepping<A, E>
): (() => Effect.Effect<Array<A> | undefined, E>) => {
  /** What is left to do once the steps have ended. */
  let end: Effect.Effect<undefined, E> | undefined
  const fillPage = (): Array<A> => {
    const page: Array<A> = []
    try {
      while (end === undefined && page.length < size && pacer.allows(weight)) {
        if (!step(page)) end = Effect.succeed(undefined)
      }
    } catch (error) {
      end = onThrow(error)
    }
    return page
  }
  return () => end ?? Effect.map(pacer.pause(), fillPage)
}

/** The same as a stream that has a chunk for each page. It can be run once. */
export const inSteps = <A, E = never>(pacer: Pacer, stepping: Stepping<A, E>): Stream<A, E> =>
  fromPull(pullInSteps(pacer, stepping))
