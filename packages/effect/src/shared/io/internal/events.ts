import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Option from "effect/Option"
import type { Stream } from "effect/Stream"
import { callback } from "#seam/effect"
import { paginate, withScope } from "#seam/stream"

/** What an effect emits while it runs, and then its failure. Events wait for a slow reader; ending the stream interrupts it. */
export const eventsOf = <A, R>(
  run: (emit: (event: A) => void) => Effect.Effect<unknown, never, R>
): Stream<A, never, R> =>
  withScope((scope) => {
    let events: Array<A> = []
    let end: Exit<unknown> | undefined
    let wake: (() => void) | undefined
    const untilNews = callback<void>((resume) => {
      if (events.length > 0 || end !== undefined) resume(Effect.void)
      else wake = () => resume(Effect.void)
    })
    const notify = (): void => {
      const waiting = wake
      wake = undefined
      waiting?.()
    }
    const running = Effect.onExit(
      Effect.interruptible(Effect.suspend(() => run((event) => (events.push(event), notify())))),
      (exit) => Effect.sync(() => ((end = exit), notify()))
    )
    const pages = paginate(undefined, () =>
      Effect.flatMap(untilNews, (): Effect.Effect<readonly [Array<A>, Option.Option<undefined>]> => {
        const page = events
        events = []
        return page.length > 0 ? Effect.succeed([page, Option.some(undefined)]) : Effect.as(end!, [page, Option.none()])
      })
    )
    return Effect.as(Effect.forkIn(Effect.exit(running), scope), pages)
  })
