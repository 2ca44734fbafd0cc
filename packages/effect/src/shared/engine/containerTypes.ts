import type { LazyList } from "@traversa/core/LazyList"
import type * as Tree from "@traversa/core/Tree"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "effect/Array"
import type { Chunk } from "effect/Chunk"
import type { HashMap } from "effect/HashMap"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Option } from "effect/Option"
import type { Stream } from "effect/Stream"
import type { Exempt, List, Unbranded } from "#seam/containers"
import type { Result } from "#seam/result"
import type { Via } from "./via.js"

/** Marks the members of `Container` that stand for any object, whose listed keys are not those of any data. */
declare const Unspecified: unique symbol

/** Without this among the containers, a literal would be checked against the keys of `Unbranded`. */
interface AnyRecord {
  readonly [key: string]: unknown
  readonly [Unspecified]?: never
}

/** No value has this type. It is what the compiler compares a `Stream` with, and so its error gives this advice. */
interface NoStream extends Stream<any, any, any> {
  readonly "A Stream is no container: use Stream.mapEffect or Decode.stream, or collect it first with IO.fromStream": never
  readonly [Unspecified]?: never
}

/**
 * What can be traversed: an iterable, an `Option`, an `Either` or `Result`, or a record. An `Effect`, `Stream`, `Sink`,
 * `Channel`, `Layer`, `Schedule` or `AsyncIterable` is none.
 *
 * @category models
 */
export type Container =
  | (Iterable<any> & Unbranded & { readonly [Unspecified]?: never })
  | (object & Unbranded & { readonly [Symbol.asyncIterator]?: never; readonly [Unspecified]?: never })
  | Exempt
  | AnyRecord
  | NoStream

/** Whether a value of this type is known to be iterable, and no more. */
type IsBare<T> = [T] extends [Iterable<any>] ? (keyof T extends typeof Symbol.iterator ? true : false) : false

type BareComplaint = "a bare Iterable may be a Map or another container: wrap it in Seq.fromIterable"

/**
 * The container type `T`, unless it says no more than `Iterable` does. Such a value may be a map or a tree, whose elements
 * and result would not be those that the types show.
 *
 * @category models
 */
export type NotBare<T> =
  IsBare<T> extends true
    ? | BareComplaint
      // If `T` is a type parameter, TypeScript cannot decide the condition, and then takes what suits both branches. These two
      // let it through: what is no iterable, and what declares one of the members, as `Container` does.
      | (object & { readonly [Symbol.iterator]?: never })
      | { readonly [K in typeof Unspecified | "length" | "size" | "next" | "pipe"]?: unknown }
    : T

/**
 * The container type `T` if it can lose an element, which an `Either`, a `Result` and a `Via` cannot.
 *
 * @category models
 */
export type Filterable<T> = T & Exclude<T, Result<unknown, unknown> | AnyVia> & UnlessBare<T, unknown>

type AnyVia = Via<any, any, any, any, unknown>

/**
 * The function `(a: A, key: K) => B` if it states the type of `a`.
 *
 * @category models
 */
export type Annotated<A, K, B> = ((a: A, key: K) => B) & (unknown extends A ? never : unknown)

/**
 * The container type `T` if its elements are `A`s and its keys are `K`s, and otherwise a type that no value has.
 *
 * @category models
 */
export type Containing<T, A, K> = T &
  ([Value<T>, Key<T>] extends [A, K] ? UnlessBare<T, unknown> : "the elements and keys must be what the function takes")

type UnlessBare<T, Otherwise> = IsBare<T> extends true ? BareComplaint : Otherwise

/**
 * The type of a container's elements.
 *
 * @category models
 */
export type Value<T> =
  T extends Option<infer A>
    ? A
    : T extends Result<infer A, unknown>
      ? A
      : T extends ReadonlyMap<unknown, infer A> | HashMap<unknown, infer A>
        ? A
        : T extends Iterable<infer A>
          ? A
          : T extends Via<any, any, any, any, infer A>
            ? A
            : Required<T>[keyof T]

/**
 * What comes with each element: its key in a map or record, and otherwise its index.
 *
 * @category models
 */
export type Key<T> = T extends ReadonlyMap<infer K, unknown> | HashMap<infer K, unknown>
  ? K
  : T extends Iterable<unknown> | Option<unknown> | Result<unknown, unknown> | AnyVia
    ? number
    : Extract<keyof T, typeof Unspecified> extends never
      ? string extends keyof T
        ? string
        : `${keyof T & (string | number)}` | (keyof T & symbol)
      : never

/**
 * The same container with elements of type `B`. An iterable that is no known container becomes an array.
 *
 * @category models
 */
// The first condition always holds. It keeps TypeScript from inferring `T` from a `Kind` that is expected as the result.
export type With<T, B> = [T] extends [unknown] ? Refilled<T, B> : never

type Refilled<T, B> =
  T extends NonEmptyReadonlyArray<unknown>
    ? NonEmptyArray<B>
    : T extends Option<unknown>
      ? Option<B>
      : T extends Result<unknown, infer E>
        ? Result<B, E>
        : T extends Tree.Tree<unknown>
          ? Tree.With<T, B>
          : T extends LazyList<unknown>
            ? LazyList<B>
            : T extends Chunk<unknown>
              ? Chunk<B>
              : T extends List<unknown>
                ? List<B>
                : T extends HashMap<infer K, unknown>
                  ? HashMap<K, B>
                  : T extends ReadonlyMap<infer K, unknown>
                    ? Map<K, B>
                    : T extends Iterable<unknown>
                      ? Array<B>
                      : T extends Via<infer L, infer R, infer O, infer E, unknown>
                        ? Kind<L, R, O, E, B>
                        : { -readonly [K in keyof T]: B }

/**
 * As `With`, for a container that may have lost elements.
 *
 * @category models
 */
export type Filtered<T, B> =
  T extends ReadonlyArray<unknown>
    ? Array<B>
    : T extends Tree.Tree<unknown>
      ? Tree.Tree<B>
      : T extends Iterable<unknown> | Option<unknown>
        ? With<T, B>
        : string extends keyof T
          ? With<T, B>
          : Partial<With<T, B>>

/**
 * The value of `FA`, which is in the context `F`.
 *
 * @category models
 */
export type TargetOf<F extends TypeLambda, FA> = FA extends Kind<F, any, any, any, infer A> ? A : never

type Out2Of<F extends TypeLambda, FA> = FA extends Kind<F, any, infer O, any, any> ? O : never

/**
 * The error of `FA`, in the contexts that have one.
 *
 * @category models
 */
export type ErrorOf<F extends TypeLambda, FA> = FA extends unknown
  ? unknown extends FA
    ? ErrorOfAny<F, FA>
    : // The `never` is what is inferred if `FA` shows no error. To ask whether it shows one would have to wait for a generic `E`.
      { given: FA; otherwise: never } extends { given: Kind<F, any, any, infer E, any>; otherwise: infer E }
      ? E
      : never
  : never

/** A value of the type `any` shows no error, but may well have one. */
type ErrorOfAny<F extends TypeLambda, FA> = FA extends Kind<F, any, any, infer E, any> ? E : never

/**
 * The input that suits every member of a union. A member's own is tried first: functions of different arities have one.
 */
type InOf<F extends TypeLambda, FA> = [SharedIn<F, FA, FA>] extends [never]
  ? [FA] extends [Kind<F, infer R, any, any, any>]
    ? R
    : never
  : SharedIn<F, FA, FA>

type SharedIn<F extends TypeLambda, FA, All> =
  FA extends Kind<F, infer R, any, any, any> ? ([All] extends [Kind<F, R, any, any, any>] ? R : never) : never

/** The values of a container of `F`s. A tuple or struct keeps the type at each place. */
type Unwrapped<F extends TypeLambda, T> =
  T extends ReadonlyArray<unknown>
    ? { -readonly [K in keyof T]: TargetOf<F, T[K]> }
    : T extends Iterable<unknown> | Option<unknown> | Result<unknown, unknown> | AnyVia
      ? With<T, TargetOf<F, Value<T>>>
      : { -readonly [K in keyof T]: TargetOf<F, T[K]> }

/** TypeScript matches each member of a union of `Kind`s with a `Kind` only if that stands in a union too. */
type OrUnspecified<FA> = FA | "unspecified"

/**
 * `TargetOf` for a context that is a type parameter. TypeScript puts off a conditional type on a `Kind` that it cannot
 * evaluate. But it decides one on an object that holds the `Kind`, and reads the arguments off it.
 */
type GenericTargetOf<F extends TypeLambda, FA> = { element: FA } extends {
  element: OrUnspecified<Kind<F, any, any, any, infer A>>
}
  ? A
  : never

/** `Unwrapped` for a context that is a type parameter. */
type GenericUnwrapped<F extends TypeLambda, T, A = GenericTargetOf<F, Value<T>>> =
  T extends ReadonlyArray<unknown>
    ? { -readonly [K in keyof T]: GenericTargetOf<F, Required<T>[K]> }
    : T extends Iterable<unknown> | Option<unknown> | Result<unknown, unknown> | AnyVia
      ? With<T, A>
      : { -readonly [K in keyof T]: GenericTargetOf<F, Required<T>[K]> }

/**
 * The four arguments of the `Kind` that `sequence` gives. The member `context` chooses the branch: the context of a `Kind`
 * can be inferred only while that is not evaluated, so a known context such as `Option` always takes the second.
 * That inferred context comes fifth, and is not used.
 */
type SequencedArguments<F extends TypeLambda, T> = {
  context: Kind<F, never, never, never, unknown>
  element: Value<T>
} extends {
  context: Kind<infer Generic extends TypeLambda, never, never, never, any>
  element: OrUnspecified<Kind<F, infer R, infer O, infer E, any>>
}
  ? [R, O, E, GenericUnwrapped<F, T>, Generic]
  : [InOf<F, Value<T>>, Out2Of<F, Value<T>>, ErrorOf<F, Value<T>>, Unwrapped<F, T>]

/**
 * A container of `F`s turned inside out, with the union of their errors and requirements.
 *
 * @category models
 */
export type Sequenced<F extends TypeLambda, T> = Kind<
  F,
  SequencedArguments<F, T>[0],
  SequencedArguments<F, T>[1],
  SequencedArguments<F, T>[2],
  SequencedArguments<F, T>[3]
>

/** As `TargetOf`, but of a union as a whole, since a member such as the empty tree shows no element. */
type ElementOf<T extends TypeLambda, S> = [S] extends [Kind<T, any, any, any, infer A>] ? A : never

/**
 * The `Via` of a value of type `S`, which is one of the containers `T`.
 *
 * @category models
 */
// The first branch is for a `T` that is a type parameter, as in `SequencedArguments`.
export type ViaOf<T extends TypeLambda, S> = { context: Kind<T, never, never, never, unknown>; self: S } extends {
  context: Kind<infer Generic extends TypeLambda, never, never, never, any>
  self: OrUnspecified<Kind<T, infer R, infer O, infer E, infer A>>
}
  ? Via<Generic, R, O, E, A>
  : Via<T, InOf<T, S>, Out2Of<T, S>, ErrorOf<T, S>, ElementOf<T, S>>

/**
 * A `C` in the same context as `FA`. Where a function returns `Effect<A, E1> | Effect<B, E2>`, TypeScript will not
 * infer a union for one error parameter, so signatures infer the whole return type and this takes it apart.
 *
 * @category models
 */
export type Like<F extends TypeLambda, FA, C> = Kind<F, InOf<F, FA>, Out2Of<F, FA>, ErrorOf<F, FA>, C>

/**
 * The container type `T` if all its elements are in the context `F`, and otherwise a type that shows a complaint.
 *
 * @category models
 */
export type Holding<F extends TypeLambda, T, Complaint = "every element must be in the same context"> =
  // If `T` is a type parameter, TypeScript cannot decide a condition, and then takes what suits both branches. So a branch that
  // complains also lists the structs and tuples that are right, which no container that comes there is among.
  IsBare<T> extends true
    ? BareComplaint | StructOf<AnyKind<F>>
    : T & ([Value<T>] extends [Kind<F, any, any, any, any>] ? unknown : Complaint | StructOf<AnyKind<F>>)

type StructOf<A> = Readonly<Record<PropertyKey, A>> | ReadonlyArray<A>

/** While `F` is a type parameter, TypeScript compares the arguments of two kinds, and `any` does not stand for `never`. */
export type AnyKind<F extends TypeLambda> = WithAnyOutputs<F, any> | WithAnyOutputs<F, never>

type WithAnyOutputs<F extends TypeLambda, In> =
  | Kind<F, In, any, any, any>
  | Kind<F, In, any, never, any>
  | Kind<F, In, never, any, any>
  | Kind<F, In, never, never, any>

/**
 * As `Holding`, for elements that are all of the type `A`.
 *
 * @category models
 */
export type HoldingOnly<A, T, Complaint> =
  IsBare<T> extends true
    ? BareComplaint | StructOf<A>
    : T & ([Value<T>] extends [A] ? unknown : Complaint | StructOf<A>)
