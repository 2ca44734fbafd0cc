/** Code that is generic over its context, as a library would write it. */

import type { LazyList, Option, Seq, Tree } from "@traversa/core"
import { Applicatives, Decode, IO, Trampoline, Traverse, Validation } from "@traversa/effect"
import { type Array as Arr, type Chunk, type Effect, type HashMap, pipe } from "effect"
import type { Kind, TypeLambda } from "effect/HKT"
import { it } from "vitest"
import type { Applicative, Result } from "#version"

declare const any: <T>() => T

/** Compiles if the value has just that type. `expectTypeOf` cannot compare types that hold a type parameter. */
declare const exactly: <Expected>() => <Actual extends Expected>(
  actual: Actual,
  back: (expected: Expected) => NoInfer<Actual>
) => void
const same = <T>(value: T) => value

it("sequence gives each container of A inside F", <F extends TypeLambda, R, O, E, A, Key>() => {
  type In<T> = Kind<F, R, O, E, T>
  const sequence = Traverse.sequence(any<Applicative<F>>())
  exactly<In<Array<A>>>()(sequence(any<Array<In<A>>>()), same)
  exactly<In<Array<A>>>()(sequence(any<ReadonlyArray<In<A>>>()), same)
  exactly<In<[A, ...Array<A>]>>()(sequence(any<Arr.NonEmptyReadonlyArray<In<A>>>()), same)
  exactly<In<Tree.Node<A>>>()(sequence(any<Tree.Node<In<A>>>()), same)
  exactly<In<Tree.Tree<A>>>()(sequence(any<Tree.Tree<In<A>>>()), same)
  exactly<In<LazyList.LazyList<A>>>()(sequence(any<LazyList.LazyList<In<A>>>()), same)
  exactly<In<Chunk.Chunk<A>>>()(sequence(any<Chunk.Chunk<In<A>>>()), same)
  exactly<In<Option.Option<A>>>()(sequence(any<Option.Option<In<A>>>()), same)
  exactly<In<Result<A, string>>>()(sequence(any<Result<In<A>, string>>()), same)
  exactly<In<Map<Key, A>>>()(sequence(any<ReadonlyMap<Key, In<A>>>()), same)
  exactly<In<HashMap.HashMap<Key, A>>>()(sequence(any<HashMap.HashMap<Key, In<A>>>()), same)
  exactly<In<Record<string, A>>>()(sequence(any<Record<string, In<A>>>()), same)
  exactly<In<Array<A>>>()(sequence(any<Set<In<A>>>()), same)
  exactly<In<Array<A>>>()(sequence(any<Seq.Seq<In<A>>>()), same)
  exactly<In<Array<A>>>()(sequence(any<Generator<In<A>>>()), same)
  exactly<In<Array<A>>>()(pipe(any<Array<In<A>>>(), sequence), same)
  exactly<In<[A, string]>>()(sequence([any<In<A>>(), any<In<string>>()]), same)
  exactly<In<{ a: A; b: string }>>()(sequence({ a: any<In<A>>(), b: any<In<string>>() }), same)
  exactly<In<{ a: A; b?: string }>>()(sequence(any<{ a: In<A>; b?: In<string> }>()), same)
  // @ts-expect-error the values are As
  exactly<In<Array<string>>>()(sequence(any<Array<In<A>>>()), same)
})

it("sequence unites the errors and inputs of a tuple", <F extends TypeLambda, R, R2, E, E2>() => {
  const F = any<Applicative<F>>()
  const all = Traverse.sequence(F)([any<Kind<F, R, never, E, 1>>(), any<Kind<F, R2, never, E2, 2>>(), F.of("")])
  exactly<Kind<F, R & R2, never, E | E2, [1, 2, string]>>()(all, same)
})

it("sequence composes two contexts, and mixes none", <F extends TypeLambda, G extends TypeLambda, R, O, E, A>() => {
  type Both<T> = Kind<F, R, O, E, Kind<G, R, O, E, T>>
  const [F, G] = [any<Applicative<F>>(), any<Applicative<G>>()]
  exactly<Both<Array<A>>>()(Traverse.sequence(Applicatives.compose(F, G))(any<Array<Both<A>>>()), same)
  // @ts-expect-error the elements are in another context
  Traverse.sequence(F)(any<Array<Kind<G, R, O, E, A>>>())
  // @ts-expect-error the elements are in no context
  Traverse.sequence(F)([1])
})

it("a helper may be generic over the container too", <F extends TypeLambda, T extends Traverse.Container>() => {
  const F = any<Applicative<F>>()
  const all: Traverse.Sequenced<F, T> = Traverse.sequence(F)<T>(any<Traverse.Holding<F, T>>())
  F.map(all, (container) => [container])
})

it("the other traversals take any context", <F extends TypeLambda, R, O, E, A, B>() => {
  type In<T> = Kind<F, R, O, E, T>
  const F = any<Applicative<F>>()
  const tree = any<Tree.Node<A>>()
  exactly<In<Tree.Node<B>>>()(Traverse.traverse(F)(tree, any<(a: A) => In<B>>()), same)
  exactly<In<Tree.Node<B>>>()(pipe(tree, Traverse.traverse(F)(any<(a: A) => In<B>>())), same)
  exactly<In<void>>()(Traverse.traverseDiscard(F)(tree, any<(a: A) => In<B>>()), same)
  exactly<In<Tree.Tree<B>>>()(Traverse.traverseFilterMap(F)(tree, any<(a: A) => In<Option.Option<B>>>()), same)
})

it("the siblings of sequence take any value, error and service", <A, E, R>() => {
  type V<T, Error> = Validation.Validation<T, Error>
  same<Effect.Effect<Array<A>, E, R>>(IO.sequence(any<Array<Effect.Effect<A, E, R>>>()))
  same<Effect.Effect<Tree.Node<A>, E, R>>(IO.sequence(any<Tree.Node<Effect.Effect<A, E, R>>>()))
  same<V<Array<A>, E>>(Validation.sequence(any<Array<V<A, E>>>()))
  same<V<{ a: A }, Decode.Issue>>(Decode.all({ a: any<V<A, Decode.Issue>>() }))
  same<Trampoline.Trampoline<Array<A>>>(Trampoline.sequence(any<Array<Trampoline.Trampoline<A>>>()))
})
