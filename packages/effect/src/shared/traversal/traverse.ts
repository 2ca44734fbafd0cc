import { constVoid, dual, identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Option } from "effect/Option"
import { described, type Result } from "#seam/result"
import type { Applicative } from "#seam/typeclass"
import * as eager from "../contexts/eager.js"
import { compactorOf } from "../engine/compact.js"
import { open } from "../engine/containers.js"
import type {
  Annotated,
  Bare,
  Container,
  Containing,
  ErrorOf,
  Filtered,
  Holding,
  IfBare,
  Key,
  Like,
  Sequenced,
  TargetOf,
  Value,
  With
} from "../engine/containerTypes.js"
import * as engine from "../engine/context.js"
import { contextOf } from "../engine/foreign.js"

export type {
  Annotated,
  Bare,
  Container,
  Containing,
  ErrorOf,
  Filtered,
  Holding,
  IfBare,
  Key,
  Like,
  Sequenced,
  TargetOf,
  Value,
  With
}

/**
 * Runs `f` on each element and its index or key, and gives the same container back inside the context. An iterable that
 * is no known container gives an array.
 *
 * @example
 * ```ts
 * const parse = Traverse.traverse(Applicatives.option)
 * assert.deepStrictEqual(parse({ a: "1", b: "2" }, Option.parseInteger), Option.some({ a: 1, b: 2 }))
 * assert.deepStrictEqual(parse(["1", "x"], Option.parseInteger), Option.none())
 * ```
 *
 * @category traversing
 */
export const traverse = <F extends TypeLambda>(
  F: Applicative<F>
): {
  /** @deprecated A bare `Iterable` may be a map or another container, which the types would not show. Wrap it in `Seq.fromIterable`. */
  <T extends Container, R, O, E, B>(
    self: Bare<T>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>,
    ...rest: IfBare<T>
  ): Kind<F, R, O, E, With<T, B>>
  <R, O, E, B, A, K>(
    f: Annotated<A, K, Kind<F, R, O, E, B>>
  ): <T extends Container>(self: Containing<T, A, K>) => Kind<F, R, O, E, With<T, B>>
  <T extends Container, R, O, E, B>(
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): (self: T) => Kind<F, R, O, E, With<T, B>>
  <T extends Container, R, O, E, B>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, With<T, B>>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: T) => Like<F, FB, With<T, TargetOf<F, FB>>>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Like<F, FB, With<T, TargetOf<F, FB>>>
} => dual(2, (self: unknown, f: engine.AnyFunction) => engine.traverse(contextOf(F).run, open(self), f))

/**
 * Turns a container of contexts inside out. A tuple or struct keeps the type at each place.
 *
 * @example
 * ```ts
 * const pair = Traverse.sequence(Applicatives.option)([Option.some(1), Option.some("a")])
 * assert.deepStrictEqual(pair, Option.some([1, "a"]))
 * ```
 *
 * @category traversing
 */
export const sequence =
  <F extends TypeLambda>(F: Applicative<F>) =>
  <T extends Container | []>(self: Holding<F, T>): Sequenced<F, T> =>
    engine.traverse(contextOf(F).run, open(self), identity) as never

/**
 * `traverse` for the effects alone. In a context with one result it takes constant memory, and so uses up a generator:
 * running the result again is a defect.
 *
 * @category traversing
 */
export const traverseDiscard = <F extends TypeLambda>(
  F: Applicative<F>
): {
  <R, O, E, B, A, K>(
    f: Annotated<A, K, Kind<F, R, O, E, B>>
  ): <T extends Container>(self: Containing<T, A, K>) => Kind<F, R, O, E, void>
  <T extends Container, R, O, E, B>(
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): (self: T) => Kind<F, R, O, E, void>
  <T extends Container, R, O, E, B>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, void>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: T) => Like<F, FB, void>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    self: T,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Like<F, FB, void>
} =>
  dual(2, (self: unknown, f: engine.AnyFunction) => engine.traverse(contextOf(F).run, open(self), f, constVoid, true))

/**
 * `traverse` that drops the elements whose value is `None`. A tree comes back flat, as from `Tree.filterMap`. An
 * `Either` or `Result` cannot lose its element, so it is refused.
 *
 * @category traversing
 */
export const traverseFilterMap = <F extends TypeLambda>(
  F: Applicative<F>
): {
  /** @deprecated A bare `Iterable` may be a map or another container, which the types would not show. Wrap it in `Seq.fromIterable`. */
  <T extends Container, R, O, E, B>(
    self: Bare<T>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, Option<B>>,
    ...rest: IfBare<T>
  ): Kind<F, R, O, E, Filtered<T, B>>
  <T extends Container, R, O, E, B>(
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, Option<B>>
  ): (self: Exclude<T, Result<unknown, unknown>>) => Kind<F, R, O, E, Filtered<T, B>>
  <T extends Container, R, O, E, B>(
    self: T & Exclude<T, Result<unknown, unknown>>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, Option<B>>
  ): Kind<F, R, O, E, Filtered<T, B>>
  <T extends Container, FB extends Kind<F, any, any, any, Option<unknown>>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: Exclude<T, Result<unknown, unknown>>) => Like<F, FB, Filtered<T, Value<TargetOf<F, FB>>>>
  <T extends Container, FB extends Kind<F, any, any, any, Option<unknown>>>(
    self: T & Exclude<T, Result<unknown, unknown>>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Like<F, FB, Filtered<T, Value<TargetOf<F, FB>>>>
} =>
  dual(2, (self: unknown, f: engine.AnyFunction) => {
    const opened = open(self)
    const compact = compactorOf(self, opened)
    if (compact === undefined) throw new TypeError(`Traverse.traverseFilterMap: ${described} cannot be filtered`)
    return engine.traverse(contextOf(F).run, opened, f, compact)
  })

/**
 * Maps with a state that goes through the elements in order, as `Array.mapAccum` does for arrays.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Traverse.mapAccum({ a: 2, b: 3 }, 0, (sum, n) => [sum + n, sum]), [5, { a: 0, b: 2 }])
 * ```
 *
 * @category traversing
 */
export const mapAccum: {
  /** @deprecated A bare `Iterable` may be a map or another container, which the types would not show. Wrap it in `Seq.fromIterable`. */
  <T extends Container, S, B>(
    self: Bare<T>,
    initial: S,
    f: (state: S, a: Value<T>, key: Key<T>) => readonly [S, B],
    ...rest: IfBare<T>
  ): [state: S, mapped: With<T, B>]
  <T extends Container, S, B>(
    initial: S,
    f: (state: S, a: Value<T>, key: Key<T>) => readonly [S, B]
  ): (self: T) => [state: S, mapped: With<T, B>]
  <T extends Container, S, B>(
    self: T,
    initial: S,
    f: (state: S, a: Value<T>, key: Key<T>) => readonly [S, B]
  ): [state: S, mapped: With<T, B>]
} = /* @__PURE__ */ dual(
  3,
  <S>(self: unknown, state: S, f: (state: S, a: unknown, key: unknown) => readonly [S, unknown]) => {
    const mapped = engine.traverse(eager.identity.run, open(self), (a, key) => {
      const result = f(state, a, key)
      state = result[0]
      return result[1]
    })
    return [state, mapped]
  }
)
