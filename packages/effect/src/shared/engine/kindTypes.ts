/** Takes a `Kind` apart, to find the type of a container that is turned inside out. */

import type { Kind, TypeLambda } from "effect/HKT"
import type { Option } from "effect/Option"
import type { Result } from "#seam/result"
import type { BareComplaint, IsBare, Value, With } from "./containerTypes.js"
import type { Via } from "./via.js"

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
    : T extends Iterable<unknown> | Option<unknown> | Result<unknown, unknown> | Via<any, any, any, any, unknown>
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
    : T extends Iterable<unknown> | Option<unknown> | Result<unknown, unknown> | Via<any, any, any, any, unknown>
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

/**
 * Any value of the type `F`, whatever its arguments.
 *
 * @category models
 */
// While `F` is a type parameter, TypeScript compares the arguments of two kinds, and `any` does not stand for `never`.
export type AnyKind<F extends TypeLambda> = WithAnyOutputs<F, any> | WithAnyOutputs<F, never>

type WithAnyOutputs<F extends TypeLambda, In> =
  | Kind<F, In, any, any, any>
  | Kind<F, In, any, never, any>
  | Kind<F, In, never, any, any>
  | Kind<F, In, never, never, any>

/**
 * The container type `T` if all its elements are `A`s, and otherwise a type that shows the complaint.
 *
 * @category models
 */
export type HoldingOnly<A, T, Complaint> =
  IsBare<T> extends true
    ? BareComplaint | StructOf<A>
    : T & ([Value<T>] extends [A] ? unknown : Complaint | StructOf<A>)
