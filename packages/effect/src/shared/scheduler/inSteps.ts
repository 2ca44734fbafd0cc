import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Stream } from "effect/Stream"
import { paginate } from "#seam/stream"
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
 * Work that never waits, as a stream that has a chunk for each page. A pause for timers ends a page early, and so does a
 * throw, so that no result before it is lost. The stream can be run once.
 */
export const inSteps = <A, E = never>(
  pacer: Pacer,
  { onThrow = Effect.die, size, step, weight }: Stepping<A, E>
): Stream<A, E> => {
  type Page = readonly [Array<A>, Option.Option<undefined>]
  let failure: Effect.Effect<never, E> | undefined
  const fillPage = (): Page => {
    const page: Array<A> = []
    try {
      while (page.length < size && pacer.allows(weight)) {
        if (!step(page)) return [page, Option.none()]
      }
    } catch (error) {
      failure = onThrow(error)
    }
    return [page, Option.some(undefined)]
  }
  return paginate(undefined, () => failure ?? Effect.map(pacer.pause(), fillPage))
}
