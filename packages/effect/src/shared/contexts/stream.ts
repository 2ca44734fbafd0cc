import * as Channel from "effect/Channel"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ExecutionStrategy from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import { isTagged } from "effect/Predicate"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Context, Job } from "../engine/context.js"
import { Replay, results } from "../engine/replay.js"

/** A stream that is running, and the value that it is at. */
interface Dial<B, E, R> {
  readonly close: Effect.Effect<void>
  readonly pull: Effect.Effect<Either.Either<Chunk.Chunk<B>, unknown>, E, R>
  values: ReadonlyArray<B>
  position: number
}

const ended = Effect.succeed(Either.left(undefined))

/**
 * The values of a stream that is one literal chunk, as `Stream.succeed` and `Stream.make` give. It needs no executor
 * and no scope, which cost many times more. If Effect changes how it holds one, the general way still serves.
 */
const literalValues = <B>(channel: unknown): ReadonlyArray<B> | undefined =>
  isTagged(channel, "Emit") && "out" in channel && Chunk.isChunk(channel.out)
    ? (Chunk.toReadonlyArray(channel.out) as ReadonlyArray<B>)
    : undefined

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
        const channel = Stream.toChannel(streamAt(dials.length))
        const values = literalValues<B>(channel)
        mustTurn = true
        if (values !== undefined)
          return Effect.succeed(dials.push({ close: Effect.void, pull: ended, values, position: -1 }))
        return Effect.flatMap(Scope.fork(parent, ExecutionStrategy.sequential), (scope) =>
          Effect.map(Channel.toPullIn(channel, scope), (pull) =>
            dials.push({ close: Scope.close(scope, Exit.void), pull, values: [], position: -1 })
          )
        )
      }
      const turn = (dial: Dial<B, E, R>): Effect.Effect<void, E, R> => {
        mustTurn = ++dial.position >= dial.values.length
        if (!mustTurn) return Effect.void
        return Effect.flatMap(dial.pull, (next) => {
          if (Either.isLeft(next)) return dials.pop()!.close
          dial.values = Chunk.toReadonlyArray(next.right)
          dial.position = -1
          return Effect.void
        })
      }
      const settle = Effect.whileLoop({
        while: () => (mustTurn ? dials.length > 0 : source.has(dials.length)),
        body: () => (mustTurn ? turn(dials[dials.length - 1]!) : start()),
        step: () => undefined
      })
      const read = (): Option.Option<readonly [C, undefined]> => {
        if (mustTurn) return Option.none()
        mustTurn = true
        return Option.some([finish(dials.map((dial) => dial.values[dial.position] as B)), undefined])
      }
      return Stream.unfoldEffect(undefined, () => Effect.map(settle, read))
    }

    return Stream.unwrapScopedWith((scope) =>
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
