import { dual, identity, type LazyArg } from "effect/Function"
import { hasProperty } from "effect/Predicate"
import type { Yielded } from "#seam/trampoline"
import { trampoline } from "./context.js"
import * as internal from "./machine.js"
import type { Trampoline, TrampolineTypeLambda } from "./machine.js"
import * as containers from "../engine/containers.js"
import type { Annotated, Container, Containing, Key, NotBare, Value, With } from "../engine/containerTypes.js"
import type { Holding, Sequenced } from "../engine/kindTypes.js"
import * as engine from "../engine/context.js"

export type { Trampoline, TrampolineTypeLambda }

/**
 * Whether a value is a `Trampoline`.
 *
 * @category guards
 */
export const isTrampoline = (u: unknown): u is Trampoline<unknown> => hasProperty(u, internal.TypeId)

/**
 * A computation that has its value.
 *
 * @category constructors
 */
export const done: <A>(value: A) => Trampoline<A> = internal.done

/**
 * Puts off a call until the loop gets to it. Every recursive call must be inside this, `flatMap`, `fn` or `gen`.
 *
 * @example
 * ```ts
 * const sumTo = (n: number): Trampoline.Trampoline<number> =>
 *   n === 0 ? Trampoline.done(0) : Trampoline.map(Trampoline.suspend(() => sumTo(n - 1)), (sum) => sum + n)
 * assert.deepStrictEqual(Trampoline.run(sumTo(100_000)), 5_000_050_000)
 * ```
 *
 * @category constructors
 */
export const suspend: <A>(evaluate: LazyArg<Trampoline<A>>) => Trampoline<A> = internal.suspend

/**
 * Transforms the value.
 *
 * @category combining
 */
export const map: {
  <A, B>(f: (a: A) => B): (self: Trampoline<A>) => Trampoline<B>
  <A, B>(self: Trampoline<A>, f: (a: A) => B): Trampoline<B>
} = /* @__PURE__ */ dual(2, internal.map)

/**
 * Continues with the computation that `f` makes of the value. In tail position it uses no memory.
 *
 * @category combining
 */
export const flatMap: {
  <A, B>(f: (a: A) => Trampoline<B>): (self: Trampoline<A>) => Trampoline<B>
  <A, B>(self: Trampoline<A>, f: (a: A) => Trampoline<B>): Trampoline<B>
} = /* @__PURE__ */ dual(2, internal.flatMap)

/**
 * Runs `self`, then `that`, and combines their values.
 *
 * @category combining
 */
export const zipWith: {
  <B, A, C>(that: Trampoline<B>, f: (a: A, b: B) => C): (self: Trampoline<A>) => Trampoline<C>
  <A, B, C>(self: Trampoline<A>, that: Trampoline<B>, f: (a: A, b: B) => C): Trampoline<C>
} = /* @__PURE__ */ dual(3, internal.zipWith)

/**
 * Writes a recursive function as a generator, with `yield*` for each call. `try`, `catch` and `finally` work across them. The
 * body starts anew on each run.
 *
 * @example
 * ```ts
 * const depth: (n: number) => Trampoline.Trampoline<number> = Trampoline.fn(function* (n) {
 *   return n === 0 ? 0 : 1 + (yield* depth(n - 1))
 * })
 * assert.deepStrictEqual(Trampoline.run(depth(50_000)), 50_000)
 * ```
 *
 * @category constructors
 */
export const fn = <Args extends Array<unknown>, A, This = unknown>(
  body: (this: This, ...args: Args) => Generator<Yielded<Trampoline<any>>, A, never>
): ((this: This, ...args: Args) => Trampoline<A>) => {
  if (typeof body !== "function")
    throw new TypeError(`Trampoline.fn: expected a generator function, got ${typeof body}`)
  return function (...args) {
    return internal.coroutine(() => body.apply(this, args))
  }
}

/**
 * Writes one computation as a generator. For a function that is called many times, `fn` is several times faster.
 *
 * @example
 * ```ts
 * const sum = Trampoline.gen(function* () {
 *   return (yield* Trampoline.done(1)) + (yield* Trampoline.done(2))
 * })
 * assert.deepStrictEqual(Trampoline.run(sum), 3)
 * ```
 *
 * @category constructors
 */
export const gen: <A>(body: () => Generator<Yielded<Trampoline<any>>, A, never>) => Trampoline<A> = internal.coroutine

/**
 * Computes the value, on this thread and without Effect's runtime. Each call computes it anew.
 *
 * @category running
 */
export const run: <A>(self: Trampoline<A>) => A = internal.run

/**
 * Runs `f` on each element in order, when the result is run, and gives the same container back.
 *
 * @category traversing
 */
export const traverse: {
  <B, A, K>(
    f: Annotated<A, K, Trampoline<B>>
  ): <T extends Container>(self: Containing<T, A, K>) => Trampoline<With<T, B>>
  <T extends Container, B>(f: (a: Value<T>, key: Key<T>) => Trampoline<B>): (self: NotBare<T>) => Trampoline<With<T, B>>
  <T extends Container, B>(self: NotBare<T>, f: (a: Value<T>, key: Key<T>) => Trampoline<B>): Trampoline<With<T, B>>
} = /* @__PURE__ */ dual(2, (self: unknown, f: engine.AnyFunction) =>
  engine.traverse(trampoline.run, containers.open(self), f)
)

/**
 * Turns a container of trampolines inside out. A tuple or struct keeps its types.
 *
 * @category traversing
 */
export const sequence = <T extends Container | []>(
  self: Holding<TrampolineTypeLambda, T>
): Sequenced<TrampolineTypeLambda, T> => engine.traverse(trampoline.run, containers.open(self), identity) as never
