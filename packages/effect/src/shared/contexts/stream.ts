import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { forkScope, literalValues, paginate, pullIn, withScope } from "#seam/stream"
import type { Context, Job } from "../engine/context.js"
import { Replay, results } from "../engine/replay.js"

/** A stream that is running, and the value that it is at. */
interface Dial<B, E, R> {
  readonly close: Effect.Effect<void>
  readonly pull: Effect.Effect<ReadonlyArray<B> | undefined, E, R>
  values: ReadonlyArray<B>
  position: number
}

const ended = /* @__PURE__ */ Effect.succeed(undefined)

/**
 * `Stream.cross` of all the elements, as an odometer of running streams. Nested `flatMap`s would say the same, but each
 * pull then passes through all of them, and they take several times the memory.
 */
export const stream: Context<Stream.StreamTypeLambda> = {
  of: Stream.succeed,
  map: (self, f) => Stream.map(self, (a) => f(a)),
  run: <A, R, E, B, C>({ elements, f, finish }: Job<A, Stream.Stream<B, E, R>, B, C>) => {
    const source = new Replay(elements)
    const streamAt = results(source, f)

    const odometer = (parent: Scope.Scope): Stream.Stream<C, E, R> => {
      const dials: Array<Dial<B, E, R>> = []
      /** The last dial has to move before its value counts. */
      let mustTurn = false

      const start = (): Effect.Effect<unknown, never, R> => {
        const next = streamAt(dials.length)
        const values = literalValues(next)
        mustTurn = true
        if (values !== undefined)
          return Effect.succeed(dials.push({ close: Effect.void, pull: ended, values, position: -1 }))
        return Effect.flatMap(forkScope(parent), (scope) =>
          Effect.map(pullIn(next, scope), (pull) =>
            dials.push({ close: Scope.close(scope, Exit.void), pull, values: [], position: -1 })
          )
        )
      }
      const turn = (dial: Dial<B, E, R>): Effect.Effect<void, E, R> => {
        mustTurn = ++dial.position >= dial.values.length
        if (!mustTurn) return Effect.void
        return Effect.flatMap(dial.pull, (next) => {
          if (next === undefined) return dials.pop()!.close
          dial.values = next
          dial.position = -1
          return Effect.void
        })
      }
      const settle = Effect.whileLoop({
        while: () => (mustTurn ? dials.length > 0 : source.has(dials.length)),
        body: () => (mustTurn ? turn(dials[dials.length - 1]!) : start()),
        step: () => undefined
      })
      const read = (): readonly [Array<C>, Option.Option<undefined>] => {
        if (mustTurn) return [[], Option.none()]
        mustTurn = true
        return [[finish(dials.map((dial) => dial.values[dial.position] as B))], Option.some(undefined)]
      }
      return paginate(undefined, () => Effect.map(settle, read))
    }

    return withScope((scope) =>
      Effect.uninterruptible(
        Effect.suspend(() => {
          source.enter()
          return Effect.as(
            Scope.addFinalizer(
              scope,
              Effect.sync(() => source.leave())
            ),
            odometer(scope)
          )
        })
      )
    )
  }
}
