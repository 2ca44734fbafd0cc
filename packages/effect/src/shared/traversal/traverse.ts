import { constVoid, dual, identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Option } from "effect/Option"
import { described } from "#seam/result"
import type { Applicative, Traversable } from "#seam/typeclass"
import * as eager from "../contexts/eager.js"
import { compactorOf } from "../engine/compact.js"
import { open } from "../engine/containers.js"
import type {
  Annotated,
  Container,
  Containing,
  Filterable,
  Filtered,
  Key,
  NotBare,
  Value,
  With
} from "../engine/containerTypes.js"
import type { AnyKind, ErrorOf, Holding, HoldingOnly, Like, Sequenced, TargetOf, ViaOf } from "../engine/kindTypes.js"
import * as engine from "../engine/context.js"
import { contextOf } from "../engine/foreign.js"
import { openerOf } from "../engine/traversable.js"
import { isVia, makeVia, type Via } from "../engine/via.js"
import * as Applicatives from "./applicatives.js"

export type {
  Annotated,
  AnyKind,
  Container,
  Containing,
  ErrorOf,
  Filterable,
  Filtered,
  Holding,
  HoldingOnly,
  Key,
  Like,
  NotBare,
  Sequenced,
  TargetOf,
  Value,
  Via,
  ViaOf,
  With
}

/**
 * `self` as a container that is opened by a `Traversable`: one of ours, yours or another library's. Every function that takes
 * a container takes it, and gives back the instance's own type. `f` also gets the index.
 *
 * @example
 * ```ts
 * const roots = [Tree.make("1", [Tree.of("2")]), Tree.of("3")]
 * const lengths = IO.traverse(Traverse.via(Traversables.forest, roots), (text) => Effect.succeed(text.length))
 * assert.deepStrictEqual(Effect.runSync(lengths), [Tree.make(1, [Tree.of(1)]), Tree.of(1)])
 * ```
 *
 * @category constructors
 */
export const via: {
  // TypeScript looks last at a call that may give a function, and by then has taken the container around it for another
  // type. The condition, which always holds, hides the function from it.
  <T extends TypeLambda>(
    instance: Traversable<T>
  ): [T] extends [unknown] ? <S extends AnyKind<T>>(self: S) => ViaOf<T, S> : never
  <T extends TypeLambda, S extends AnyKind<T>>(instance: Traversable<T>, self: S): ViaOf<T, S>
} = (instance: Traversable<TypeLambda>, ...rest: Array<unknown>) => {
  if (typeof instance?.traverse !== "function") {
    throw new TypeError("Traverse.via: the first argument must be a Traversable, such as Traversables.forest")
  }
  const opener = openerOf(instance, Applicatives.identity)
  return (rest.length === 0 ? (self: unknown) => makeVia(opener, self) : makeVia(opener, rest[0])) as never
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
  <R, O, E, B, A, K>(
    f: Annotated<A, K, Kind<F, R, O, E, B>>
  ): <T extends Container>(self: Containing<T, A, K>) => Kind<F, R, O, E, With<T, B>>
  <T extends Container, R, O, E, B>(
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): (self: NotBare<T>) => Kind<F, R, O, E, With<T, B>>
  <T extends Container, R, O, E, B>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, With<T, B>>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: NotBare<T>) => Like<F, FB, With<T, TargetOf<F, FB>>>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    self: NotBare<T>,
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
 * Runs `f` on each element for its effects alone, and gives `void` inside the context.
 * In a context with one result it takes constant memory, and so uses up a generator:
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
  ): (self: NotBare<T>) => Kind<F, R, O, E, void>
  <T extends Container, R, O, E, B>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, void>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: NotBare<T>) => Like<F, FB, void>
  <T extends Container, FB extends Kind<F, any, any, any, unknown>>(
    self: NotBare<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Like<F, FB, void>
} =>
  dual(2, (self: unknown, f: engine.AnyFunction) => engine.traverse(contextOf(F).run, open(self), f, constVoid, true))

/**
 * Runs `f` on each element, and gives the container of the values that are `Some` inside the context.
 * A tree comes back flat, as from `Tree.filterMap`. An
 * `Either` or `Result` cannot lose its element, and a `Traversable` does not say how to drop one, so those are refused.
 *
 * @category traversing
 */
export const traverseFilterMap = <F extends TypeLambda>(
  F: Applicative<F>
): {
  <T extends Container, R, O, E, B>(
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, Option<B>>
  ): (self: Filterable<T>) => Kind<F, R, O, E, Filtered<T, B>>
  <T extends Container, R, O, E, B>(
    self: Filterable<T>,
    f: (a: Value<T>, key: Key<T>) => Kind<F, R, O, E, Option<B>>
  ): Kind<F, R, O, E, Filtered<T, B>>
  <T extends Container, FB extends Kind<F, any, any, any, Option<unknown>>>(
    f: (a: Value<T>, key: Key<T>) => FB
  ): (self: Filterable<T>) => Like<F, FB, Filtered<T, Value<TargetOf<F, FB>>>>
  <T extends Container, FB extends Kind<F, any, any, any, Option<unknown>>>(
    self: Filterable<T>,
    f: (a: Value<T>, key: Key<T>) => FB
  ): Like<F, FB, Filtered<T, Value<TargetOf<F, FB>>>>
} =>
  dual(2, (self: unknown, f: engine.AnyFunction) => {
    const opened = open(self)
    const compact = compactorOf(self, opened)
    if (compact === undefined) {
      const kind = isVia(self) ? "what Traverse.via gives" : described
      throw new TypeError(`Traverse.traverseFilterMap: ${kind} cannot be filtered`)
    }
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
  <T extends Container, S, B>(
    initial: S,
    f: (state: S, a: Value<T>, key: Key<T>) => readonly [S, B]
  ): (self: NotBare<T>) => [state: S, mapped: With<T, B>]
  <T extends Container, S, B>(
    self: NotBare<T>,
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
