import type { Decodable, ParseOptions } from "#seam/schema"
import type { Facts, Issue } from "../issue/model.js"

export type { Facts, Issue }

/**
 * The part of the Standard Schema interface, version 1, that decoding needs.
 *
 * @category models
 */
export interface StandardSchema<out A> {
  /** The member that every Standard Schema has. */
  readonly "~standard": {
    readonly version: 1
    readonly vendor: string
    readonly validate: (input: unknown) => StandardResult<A> | Promise<StandardResult<A>>
    readonly types?: { readonly input: unknown; readonly output: A } | undefined
  }
}

/**
 * What a Standard Schema answers.
 *
 * @category models
 */
export type StandardResult<A> =
  | { readonly value: A; readonly issues?: undefined }
  | {
      readonly issues: ReadonlyArray<{
        readonly message: string
        readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
      }>
    }

/**
 * A schema that needs at most the services `R`.
 *
 * @category models
 */
export type AnySchema<R = never> = Decodable<any, any, R> | StandardSchema<unknown>

/**
 * What a schema decodes to.
 *
 * @category models
 */
export type Type<S> = S extends Decodable<infer A, any, any> ? A : S extends StandardSchema<infer A> ? A : never

/**
 * The services that a schema needs.
 *
 * @category models
 */
export type Services<S> = S extends Decodable<any, any, infer R> ? R : never

/**
 * What every decoding function takes.
 *
 * @category models
 */
export interface Options {
  /** How many issues to keep. If there are more, one last issue of kind `Truncated` says how many. */
  readonly maxIssues?: number | undefined
  /** For an Effect schema, such as `{ onExcessProperty: "error" }`. `errors` is `"all"` unless this says otherwise. */
  readonly parseOptions?: ParseOptions | undefined
  /** Translates or rewords an issue, from what its message was made of. With `undefined`, the message stays. */
  readonly message?: ((issue: Issue, facts: Facts) => string | undefined) | undefined
}

/**
 * Both sides of a decoding.
 *
 * @category models
 */
export interface Partitioned<out A> {
  /** The rows that decoded, in order. */
  readonly values: Array<A>
  /** The issues of the others, in order. */
  readonly issues: Array<Issue>
}

/**
 * Names a row by its index or key, such as with its line in a file.
 *
 * @category models
 */
export type RowLabel = (key: PropertyKey) => string

/**
 * Where a decoded row has an id: under a key, at the end of a path of keys, or wherever a function finds it.
 *
 * @category models
 */
export type Field<A> = keyof A | readonly [keyof A, ...Array<PropertyKey>] | ((row: A) => unknown)

/**
 * How `forest` links decoded rows.
 *
 * @category models
 */
export interface ForestOptions<in out A> extends Options {
  /** The field that holds a row's id. */
  readonly id: Field<A>
  /** The field that holds its parent's id. `null`, `undefined` or `None` marks a root. */
  readonly parentId: Field<A>
  /** What ids are compared by, such as `String` where they are objects or of mixed types. By default they are `Equal`. */
  readonly idKey?: ((id: any) => unknown) | undefined
  /** Marks more rows as roots. It cannot judge a row that failed to decode, so that row's parent is not checked. */
  readonly isRoot?: ((row: A) => boolean) | undefined
  /** What a row whose parent does not exist is: an issue, by default, or a root. */
  readonly orphans?: "report" | "root" | undefined
  /** Names the other row in the message about a duplicate id. */
  readonly rowLabel?: RowLabel | undefined
}
