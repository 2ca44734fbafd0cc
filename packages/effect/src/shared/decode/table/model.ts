import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Data from "effect/Data"
import type { Effect } from "effect/Effect"
import type { Option } from "effect/Option"
import type { Facts, Options, RowLabel, Issue } from "../model.js"

/**
 * A row that decoded and broke no constraint.
 *
 * @category models
 */
export interface Accepted<out A, out I = unknown> {
  readonly _tag: "Accepted"
  /** Its position in the input, from 0. */
  readonly index: number
  /** The element as it came. */
  readonly input: I
  /** What it decoded to. */
  readonly value: A
}

/**
 * A row that did not decode, or broke a constraint.
 *
 * @category models
 */
export interface Rejected<out I = unknown> {
  readonly _tag: "Rejected"
  /** Its position in the input, from 0. */
  readonly index: number
  /** The element as it came. */
  readonly input: I
  /** All that is wrong with it. The paths start with its index. */
  readonly issues: NonEmptyReadonlyArray<Issue>
}

/**
 * What became of one row of a table.
 *
 * @category models
 */
export type TableRow<A, I = unknown> = Accepted<A, I> | Rejected<I>

/**
 * What became of all the rows that were read.
 *
 * @category models
 */
export interface Table<out A, out I = unknown> {
  /** In order, except that a row comes after the row of this table that it refers to. */
  readonly accepted: Array<Accepted<A, I>>
  /** In order, except that a row which has waited for another comes when its verdict is known. */
  readonly rejected: Array<Rejected<I>>
  /** False if `stopAfter` was reached. */
  readonly isComplete: boolean
}

/**
 * `tableStream` has given as many rejected rows as `stopAfter` allows.
 *
 * @category errors
 */
export class TooManyRejected
  extends /* @__PURE__ */ Data.TaggedError("TooManyRejected")<{
    /** How many rows were rejected. */
    readonly count: number
    readonly message: string
  }> {}

/** The value of a field, unless it is `null`, `undefined` or `None`. */
type Cell<T> = NonNullable<T extends Option<infer A> ? A : T>

/** What a field is looked for among. It need not have the field's brand or literal type. */
type Known<T, C = Cell<T>> = Iterable<
  (C extends string ? string : C extends number ? number : C extends bigint ? bigint : C) | T | null | undefined
>

/**
 * For some fields of a decoded row, the values that exist.
 *
 * @category models
 */
export type References<A> = { readonly [K in keyof A]?: Known<A[K]> | undefined }

/**
 * As `References`, or a query that is given the distinct values of a batch of rows, and gives those that exist.
 *
 * @category models
 */
export type Lookups<A> = {
  readonly [K in keyof A]?: Known<A[K]> | ((values: Array<Cell<A[K]>>) => Effect<Known<A[K]>, any, any>) | undefined
}

/** One field of a decoded row, or several that together are a key. */
type KeyFields<A> = keyof A | ReadonlyArray<keyof A>

/**
 * A query that is given the distinct keys of a batch of rows, and gives those that exist.
 *
 * @category models
 */
export type KeyQuery = (keys: Array<any>) => Effect<Iterable<unknown>, any, any>

/**
 * An entry of `unique`, written in full. `Keys` is what `taken` may be.
 *
 * @category models
 */
export interface UniqueKey<in out A, out Keys = Iterable<unknown>> {
  /** The fields of the decoded row. The issue is at the first, and a key of several is an array of their values. */
  readonly fields: KeyFields<A>
  /** What is compared in the place of those values. A row for which it gives `null` or `undefined` has no key. */
  readonly by?: ((row: A) => unknown) | undefined
  /** The keys that exist already, in the form that is compared. A row that has one is a `Duplicate`. */
  readonly taken?: Keys | undefined
}

/**
 * An entry of `references`, when that is a list. It needs `known`, `key` or both. `Keys` is what `known` may be.
 *
 * @category models
 */
export interface ForeignKey<in out A, out Keys = Iterable<unknown>> {
  /** The fields of the decoded row. The issue is at the first, and a key of several is an array of their values. */
  readonly fields: KeyFields<A>
  /** What is looked for in the place of those values. A row for which it gives `null` or `undefined` refers to nothing. */
  readonly by?: ((row: A) => unknown) | undefined
  /** The keys that may be referred to, in the form that is compared. */
  readonly known?: Keys | undefined
  /** The fields of this same table that are referred to. A row waits until the row that it refers to is accepted. */
  readonly key?: KeyFields<A> | undefined
}

/**
 * How a table is checked. `A` is a decoded row, and `I` an element of the input.
 *
 * @category models
 */
export interface TableOptions<
  in out A,
  in I = any,
  out Refs = References<A> | ReadonlyArray<ForeignKey<A>>,
  out Unique = ReadonlyArray<KeyFields<A> | UniqueKey<A>>
> extends Pick<Options, "parseOptions"> {
  /** The part of an element to decode, so that the element can also carry a line number. */
  readonly row?: ((input: I) => unknown) | undefined
  /** Each entry is a field of the decoded row, an array of fields or a `UniqueKey`. The first accepted row keeps a key. */
  readonly unique?: Unique | undefined
  /** The values that each field may have, or a list of `ForeignKey`s. A collection is read once, at the call. */
  readonly references?: Refs | undefined
  /** Stops at this many rejected rows. */
  readonly stopAfter?: number | undefined
  /** Names the first row in the message about a duplicate. */
  readonly rowLabel?: RowLabel | undefined
  /** Translates or rewords an issue, from what its message was made of. With `undefined`, the message stays. */
  readonly message?: ((issue: Issue, facts: Facts) => string | undefined) | undefined
}

/**
 * What `tableEffect` takes.
 *
 * @category models
 */
export interface TableEffectOptions<
  in out A,
  in I = any,
  out Refs = References<A> | ReadonlyArray<ForeignKey<A>>,
  out Unique = ReadonlyArray<KeyFields<A> | UniqueKey<A>>
> extends TableOptions<A, I, Refs, Unique> {
  /** How many rows an asynchronous schema may work on at once. The default is one. */
  readonly concurrency?: number | "unbounded" | undefined
}

/**
 * What `tableStream` takes.
 *
 * @category models
 */
export interface TableStreamOptions<
  in out A,
  in I = any,
  out Refs = References<A> | ReadonlyArray<ForeignKey<A>>,
  out Unique = ReadonlyArray<KeyFields<A> | UniqueKey<A>>
> extends TableEffectOptions<A, I, Refs, Unique> {
  /** With `false`, rows come as they finish, so a slow one holds up no other. The first to finish then keeps a key. */
  readonly ordered?: boolean | undefined
}
