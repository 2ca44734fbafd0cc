import type { Schema } from "effect/Schema"

/** One thing that is wrong with the input. */
export interface Issue {
  /**
   * `Invalid`, `Missing` and `Unexpected` come from the schema, and the next three from linking rows into trees.
   * `Truncated` is the last issue of a list that `maxIssues` has cut.
   */
  readonly kind: "Invalid" | "Missing" | "Unexpected" | "DuplicateId" | "MissingParent" | "Cycle" | "Truncated"
  /** The row's index or key, then the way to the field. */
  readonly path: ReadonlyArray<PropertyKey>
  /** What is wrong. It may quote the data as it is; `report` makes it safe to print. */
  readonly message: string
}

/** The part of the Standard Schema interface, version 1, that decoding needs. */
export interface StandardSchema<out A> {
  /** The member that every Standard Schema has. */
  readonly "~standard": {
    readonly version: 1
    readonly vendor: string
    readonly validate: (input: unknown) => StandardResult<A> | Promise<StandardResult<A>>
    readonly types?: { readonly input: unknown; readonly output: A } | undefined
  }
}

/** What a Standard Schema answers. */
export type StandardResult<A> =
  | { readonly value: A; readonly issues?: undefined }
  | {
      readonly issues: ReadonlyArray<{
        readonly message: string
        readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
      }>
    }

/** A schema that needs at most the services `R`. */
export type AnySchema<R = never> = Schema<any, any, R> | StandardSchema<unknown>

/** What a schema decodes to. */
export type Type<S> = S extends Schema<infer A, any, any> ? A : S extends StandardSchema<infer A> ? A : never

/** The services that a schema needs. */
export type Context<S> = S extends Schema<any, any, infer R> ? R : never

/** What every decoding function takes. */
export interface Options {
  /** How many issues to keep. If there are more, one last issue of kind `Truncated` says how many. */
  readonly maxIssues?: number | undefined
}

/** Both sides of a decoding. */
export interface Partitioned<out A> {
  /** The rows that decoded, in order. */
  readonly values: Array<A>
  /** The issues of the others, in order. */
  readonly issues: Array<Issue>
}

/** Names a row by its index or key, such as with its line in a file. */
export type RowLabel = (key: PropertyKey) => string

/** How `forest` links decoded rows. */
export interface ForestOptions<in out A> extends Options {
  /** The field that holds a row's id. */
  readonly id: keyof A
  /** The field that holds its parent's id. `null`, `undefined` or `None` marks a root. */
  readonly parentId: keyof A
  /** Marks more rows as roots. It cannot judge a row that failed to decode, so that row's parent is not checked. */
  readonly isRoot?: ((row: A) => boolean) | undefined
  /** What a row whose parent does not exist is: an issue, by default, or a root. */
  readonly orphans?: "report" | "root" | undefined
  /** Names the other row in the message about a duplicate id. */
  readonly rowLabel?: RowLabel | undefined
}
