/** What can be traversed, and what its elements, its keys and its refilled form are. */

import type { LazyList } from "@traversa/core/LazyList"
import type * as Tree from "@traversa/core/Tree"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "effect/Array"
import type { Chunk } from "effect/Chunk"
import type { HashMap } from "effect/HashMap"
import type { Kind } from "effect/HKT"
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
export type IsBare<T> = [T] extends [Iterable<any>] ? (keyof T extends typeof Symbol.iterator ? true : false) : false

export type BareComplaint = "a bare Iterable may be a Map or another container: wrap it in Seq.fromIterable"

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
 * The same container with elements of type `B`, where it may have lost some.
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
