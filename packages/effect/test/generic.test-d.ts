/** Code that is generic over its context, as a library would write it. */

import type { LazyList, Option, Seq, Tree } from "@traversa/core"
import {
  Applicatives,
  Decode,
  IO,
  Trampoline,
  Traversables,
  Traverse,
  type Typeclass,
  Validation
} from "@traversa/effect"
import { type Array as Arr, type Chunk, type Effect, type HashMap, pipe } from "effect"
import type { Kind, TypeLambda } from "effect/HKT"
import { expectTypeOf, it } from "vitest"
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

type V<A, E = never> = Validation.Validation<A, E>
type Errors<E> = Arr.NonEmptyReadonlyArray<E>

it("a function that is generic in its struct passes it on, and its caller gets the type of each field", () => {
  const validations = <T extends Record<string, V<unknown, string>>>(fields: T) => Validation.all(fields)
  const issues = <T extends Record<string, V<unknown, Decode.Issue>>>(fields: T) => Decode.all(fields)
  const effects = <T extends Record<string, Effect.Effect<unknown, string, "db">>>(fields: T) => IO.sequence(fields)
  const config = <T extends Record<string, Effect.Effect<unknown, string, "db">>>(fields: T) => IO.validateAll(fields)
  const steps = <T extends Record<string, Trampoline.Trampoline<unknown>>>(fields: T) => Trampoline.sequence(fields)
  const options = <T extends Record<string, Option.Option<unknown>>>(fields: T) =>
    Traverse.sequence(Applicatives.option)(fields)

  type Both = { a: number; b: string }
  const someEffects = { a: any<Effect.Effect<number, "x">>(), b: any<Effect.Effect<string, "y", "db">>() }
  expectTypeOf(validations({ a: any<V<number, "x">>(), b: any<V<string>>() })).toEqualTypeOf<V<Both, "x">>()
  expectTypeOf(issues({ a: any<V<number, Decode.Issue>>(), b: any<V<string>>() })).toEqualTypeOf<
    V<Both, Decode.Issue>
  >()
  expectTypeOf(effects(someEffects)).toEqualTypeOf<Effect.Effect<Both, "x" | "y", "db">>()
  expectTypeOf(config(someEffects)).toEqualTypeOf<Effect.Effect<Both, Errors<"x" | "y">, "db">>()
  expectTypeOf(steps({ a: Trampoline.done(1), b: Trampoline.done("") })).toEqualTypeOf<Trampoline.Trampoline<Both>>()
  expectTypeOf(options({ a: any<Option.Option<number>>(), b: any<Option.Option<string>>() })).toEqualTypeOf<
    Option.Option<Both>
  >()
})

it("a function that is generic in its tuple does so too", () => {
  const validations = <T extends ReadonlyArray<V<unknown, string>>>(...all: T) => Validation.all(all)
  const effects = <T extends ReadonlyArray<Effect.Effect<unknown>>>(...all: T) => IO.sequence(all)
  const steps = <T extends ReadonlyArray<Trampoline.Trampoline<unknown>>>(...all: T) => Trampoline.sequence(all)
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A context may be invariant, so authors write `any` here.
  const inAny = <F extends TypeLambda, T extends ReadonlyArray<Kind<F, any, any, any, unknown>>>(
    F: Typeclass.Applicative<F>,
    ...all: T
  ) => Traverse.sequence(F)(all)

  expectTypeOf(validations(any<V<1, "x">>(), any<V<2, "y">>())).toEqualTypeOf<V<[1, 2], "x" | "y">>()
  expectTypeOf(effects(any<Effect.Effect<1>>(), any<Effect.Effect<2>>())).toEqualTypeOf<Effect.Effect<[1, 2]>>()
  expectTypeOf(steps(any<Trampoline.Trampoline<1>>())).toEqualTypeOf<Trampoline.Trampoline<[1]>>()
  expectTypeOf(inAny(Applicatives.option, any<Option.Option<1>>())).toEqualTypeOf<Option.Option<[1]>>()
})

it("a generic struct in a generic context may have never for any argument", <F extends TypeLambda, E>() => {
  const plain = <T extends Record<string, Kind<F, never, never, never, unknown>>>(fields: T) =>
    Traverse.sequence(any<Typeclass.Applicative<F>>())(fields)
  const failing = <T extends Record<string, Kind<F, unknown, never, E, unknown>>>(fields: T) =>
    Traverse.sequence(any<Typeclass.Applicative<F>>())(fields)
  expectTypeOf(plain).toBeFunction()
  expectTypeOf(failing).toBeFunction()
})

it("a generic struct of something else is refused", <T extends Record<string, number>, U extends Record<
  string,
  V<1, string>
>>() => {
  // @ts-expect-error the fields are no validations
  Validation.all(any<T>())
  // @ts-expect-error the errors are no issues
  Decode.all(any<U>())
  // @ts-expect-error the field under the symbol is no validation
  Validation.all({ a: any<V<1>>(), [Symbol.for("s")]: 1 })
  // @ts-expect-error one field is no effect
  IO.validateAll({ a: any<Effect.Effect<1>>(), b: 1 })
})

it("the errors of a generic array are just E", <A, E>() => {
  const all = any<Array<V<A, E>>>()
  exactly<ReadonlyArray<E>>()(Validation.errors(Validation.sequence(all)), same)
  exactly<ReadonlyArray<E>>()(Validation.errors(Validation.traverse(all, same)), same)
  exactly<V<A, E>>()(Validation.firstSuccessOf(all), same)
  expectTypeOf(Validation.all([JSON.parse("1")])).toEqualTypeOf<V<[unknown], unknown>>()
})

it("firstSuccessOf unites the values and the errors", () => {
  expectTypeOf(Validation.firstSuccessOf([any<V<1, "x">>(), any<V<"a", 2>>()])).toEqualTypeOf<V<1 | "a", "x" | 2>>()
})

it("an instance takes a function that fails in two ways, and is still a Traversable", () => {
  const deliver = any<(n: number) => Effect.Effect<never, "late"> | Effect.Effect<string, "lost">>()
  const traverse = Traversables.array.traverse(Applicatives.effect())
  type Delivered = Effect.Effect<ReadonlyArray<string>, "late" | "lost">
  expectTypeOf(traverse([1], deliver)).toEqualTypeOf<Delivered>()
  expectTypeOf(pipe([1], traverse(deliver))).toEqualTypeOf<Delivered>()
  same<Typeclass.Traversable<Arr.ReadonlyArrayTypeLambda>>(Traversables.array)
})
