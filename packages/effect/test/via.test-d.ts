import { type Dag, type Forest, type Option, Seq, type Tree } from "@traversa/core"
import {
  Applicatives as A,
  Decode,
  IO,
  Trampoline,
  Traversables,
  Traverse,
  type Typeclass,
  Validation
} from "@traversa/effect"
import * as Laws from "@traversa/effect/Laws"
import { type Array as Arr, Effect, pipe, Schema } from "effect"
import type { Kind, TypeLambda } from "effect/HKT"
import { expectTypeOf, it } from "vitest"
import type { Applicative } from "#version"

declare const any: <T>() => T

type Thread<A> = { readonly post: A; readonly replies: ReadonlyArray<Thread<A>> }
interface ThreadTypeLambda extends TypeLambda {
  readonly type: Thread<this["Target"]>
}
declare const thread: Traversables.Instance<ThreadTypeLambda>
declare const posts: Thread<string>
declare const count: (text: string) => Effect.Effect<number, "e", "r">

type V<T, E = never> = Validation.Validation<T, E>
type Issues = Arr.NonEmptyReadonlyArray<Decode.Issue>

it("gives back the type of the instance, data-first and data-last", () => {
  const self = Traverse.via(thread, posts)
  expectTypeOf(IO.traverse(self, count)).toEqualTypeOf<Effect.Effect<Thread<number>, "e", "r">>()
  expectTypeOf(pipe(posts, Traverse.via(thread), IO.traverse(count))).toEqualTypeOf<
    Effect.Effect<Thread<number>, "e", "r">
  >()
  expectTypeOf(
    pipe(
      self,
      Validation.traverse((text, index) => Validation.succeed(text.length + index))
    )
  ).toEqualTypeOf<V<Thread<number>>>()
  expectTypeOf(Trampoline.traverse(self, (text) => Trampoline.done([text]))).toEqualTypeOf<
    Trampoline.Trampoline<Thread<Array<string>>>
  >()
  expectTypeOf(Decode.each(Schema.Boolean)(self)).toEqualTypeOf<V<Thread<boolean>, Decode.Issue>>()
  expectTypeOf(Traverse.mapAccum(self, 0, (n, text) => [n + 1, text.length])[1]).toEqualTypeOf<Thread<number>>()
  const options = Traverse.via(thread, any<Thread<Option.Option<number>>>())
  expectTypeOf(Traverse.sequence(A.option)(options)).toEqualTypeOf<Option.Option<Thread<number>>>()
  const effects = Traverse.via(thread, any<Thread<Effect.Effect<number, "e">>>())
  expectTypeOf(IO.sequence(effects)).toEqualTypeOf<Effect.Effect<Thread<number>, "e">>()
})

it("keeps the other type arguments of our own instances", () => {
  const length = (text: string) => Validation.succeed(text.length)
  const forest = Traverse.via(Traversables.forest, any<Array<Tree.Node<string>>>())
  expectTypeOf(Validation.traverse(forest, length)).toEqualTypeOf<V<Forest.Forest<number>>>()
  const tree = Traverse.via(Traversables.tree, any<Tree.Tree<string>>())
  expectTypeOf(Validation.traverse(tree, length)).toEqualTypeOf<V<Tree.Tree<number>>>()
  const dag = Traverse.via(Traversables.dag, any<Dag.Dag<string, "id">>())
  expectTypeOf(Validation.traverse(dag, length)).toEqualTypeOf<V<Dag.Dag<number, "id">>>()
  const cells = Traverse.via(Traversables.compose(Traversables.array, Traversables.map), [new Map([[true, "a"]])])
  expectTypeOf(Validation.traverse(cells, length)).toEqualTypeOf<V<ReadonlyArray<ReadonlyMap<boolean, number>>>>()
})

it("needs no cast in code that is generic over its container", <T extends TypeLambda, F extends
  TypeLambda, R, O, E, X>() => {
  const instance = any<Typeclass.Traversable<T>>()
  const self = any<Kind<T, R, O, E, X>>()
  const f = any<(x: X) => Effect.Effect<number, "e">>()
  const first: Effect.Effect<Kind<T, R, O, E, number>, "e"> = IO.traverse(Traverse.via(instance, self), f)
  const last: Effect.Effect<Kind<T, R, O, E, number>, "e"> = pipe(Traverse.via(instance, self), IO.traverse(f))
  const inside = Traverse.via(instance, any<Kind<T, R, O, E, Kind<F, R, O, E, X>>>())
  const turned: Kind<F, R, O, E, Kind<T, R, O, E, X>> = Traverse.sequence(any<Applicative<F>>())(inside)
  expectTypeOf([first, last, turned]).toBeArray()
})

it("refuses a wrong container, a wrong element and filtering", () => {
  // @ts-expect-error An array is no thread.
  Traverse.via(thread, [1])
  // @ts-expect-error The posts are no numbers.
  IO.traverse(Traverse.via(thread, posts), (n: number) => Effect.succeed(n))
  // @ts-expect-error The posts are no effects.
  IO.sequence(Traverse.via(thread, posts))
  // @ts-expect-error A Traversable cannot drop an element.
  Traverse.traverseFilterMap(A.identity)(Traverse.via(thread, posts), any<() => Option.Option<number>>())
})

it("lets a container through that is generic, or an iterable of the user's", <T extends Traverse.Container, L extends
  Array<number>, S extends { a: number }>() => {
  IO.traverse(any<T>(), () => Effect.void)
  IO.traverse(any<L>(), () => Effect.void)
  IO.traverse(any<S>(), () => Effect.void)
  Decode.each(Schema.Number)(any<T>())
  const own = IO.traverse(any<Iterable<string> & { name: string }>(), count)
  expectTypeOf(own).toEqualTypeOf(IO.traverse(Seq.fromIterable(any<Iterable<string>>()), count))
})

it("keeps the errors of nested checks apart from their issues", () => {
  const check = any<(text: string) => Effect.Effect<number, Issues | "down", "db">>()
  const nested = Decode.traverseEffect(any<Map<string, { tags: Array<string> }>>(), (file) =>
    Decode.allEffect({ tags: Decode.traverseEffect(file.tags, check), name: Effect.succeed("a") })
  )
  expectTypeOf(nested).toEqualTypeOf<
    Effect.Effect<Map<string, { tags: Array<number>; name: string }>, Issues | "down", "db">
  >()
  expectTypeOf(pipe(["a"], Decode.traverseEffect(check, { concurrency: 2 }))).toEqualTypeOf<
    Effect.Effect<Array<number>, Issues | "down", "db">
  >()
  expectTypeOf(Decode.allEffect([check("a"), Effect.succeed(true)])).toEqualTypeOf<
    Effect.Effect<[number, boolean], Issues | "down", "db">
  >()
  const filled = Decode.traverse({ a: "" }, (text, key) => (text === "" ? Decode.invalid(key) : Validation.succeed(1)))
  expectTypeOf(filled).toEqualTypeOf<V<{ a: number }, Decode.Issue>>()
  // @ts-expect-error The errors are no issues.
  Decode.traverse([1], () => Validation.fail("text"))
})

it("gives the options of the laws a container of numbers", () => {
  const sample = any<() => Thread<number>>()
  const equals = () => true
  Laws.traversable(thread, { sample, equals, toArray: (self) => [self.post] })
  // @ts-expect-error A sample holds numbers.
  Laws.traversable(thread, { sample: () => posts, equals })
  // @ts-expect-error So does that of a context.
  Laws.applicative(A.option, { sample: any<() => Option.Option<string>>(), equals })
})

it("infers the arguments and the result of Trampoline.fn", () => {
  const twice = Trampoline.fn(function* <X>(x: X, times: number) {
    return [x, yield* Trampoline.done(times)] as const
  })
  expectTypeOf(twice("a" as string, 2)).toEqualTypeOf<Trampoline.Trampoline<readonly [string, number]>>()
})
