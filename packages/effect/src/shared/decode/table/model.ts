import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Data from "effect/Data"
import type { Effect } from "effect/Effect"
import type { Option } from "effect/Option"
import type { Facts, Options, RowLabel, TableIssue } from "../model.js"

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
  readonly issues: NonEmptyReadonlyArray<TableIssue>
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
  /** In order. */
  readonly accepted: Array<Accepted<A, I>>
  /** In order. */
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

/**
 * How a table is checked. `A` is a decoded row, and `I` an element of the input.
 *
 * @category models
 */
export interface TableOptions<in out A, in I = any, out Refs = References<A>> extends Pick<Options, "parseOptions"> {
  /** The part of an element to decode, so that the element can also carry a line number. */
  readonly row?: ((input: I) => unknown) | undefined
  /** Each entry is a field of the decoded row, or several that together are a key. The first accepted row keeps a key. */
  readonly unique?: ReadonlyArray<keyof A | ReadonlyArray<keyof A>> | undefined
  /** The values that a field may have. They are read once, when the decoder is made. */
  readonly references?: Refs | undefined
  /** Stops at this many rejected rows. */
  readonly stopAfter?: number | undefined
  /** Names the first row in the message about a duplicate. */
  readonly rowLabel?: RowLabel | undefined
  /** Translates or rewords an issue, from what its message was made of. With `undefined`, the message stays. */
  readonly message?: ((issue: TableIssue, facts: Facts) => string | undefined) | undefined
}

/**
 * What `tableEffect` takes.
 *
 * @category models
 */
export interface TableEffectOptions<in out A, in I = any, out Refs = References<A>> extends TableOptions<A, I, Refs> {
  /** How many rows an asynchronous schema may work on at once. The default is one. */
  readonly concurrency?: number | "unbounded" | undefined
}

/**
 * What `tableStream` takes.
 *
 * @category models
 */
export interface TableStreamOptions<in out A, in I = any, out Refs = References<A>> extends TableEffectOptions<
  A,
  I,
  Refs
> {
  /** With `false`, rows come as they finish, so a slow one holds up no other. The first to finish then keeps a key. */
  readonly ordered?: boolean | undefined
}
