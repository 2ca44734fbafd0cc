/**
 * The types by which the forms of table that wait check their keys, and find the effects of their queries. Four are public,
 * because a user's declaration files have to name them.
 */

import type { Effect } from "effect/Effect"
import type { Error, Services } from "#seam/effect"
import type { ForeignKey, KeyQuery, Lookups, UniqueKey } from "./model.js"

type StoredKeys = Iterable<unknown> | KeyQuery

/**
 * The option `references` as it was written, `Refs`, provided that it names only fields of the row `A`.
 *
 * @category models
 */
export type CheckedReferences<Refs, A> = Refs &
  NoInfer<(Lookups<A> & WithoutStrayFields<Refs, A>) | ReadonlyArray<ForeignKey<A, StoredKeys>>>

type WithoutStrayFields<Refs, A> = { readonly [K in Exclude<keyof Refs, keyof A>]: never }

/**
 * The option `unique` as it was written, `Unique`, provided that it names only fields of the row `A`.
 *
 * @category models
 */
export type CheckedUnique<Unique, A> = Unique &
  NoInfer<ReadonlyArray<keyof A | ReadonlyArray<keyof A> | UniqueKey<A, StoredKeys>>>

type EffectOf<Query> = Query extends (keys: never) => Effect<any, any, any> ? ReturnType<Query> : never

type MemberOf<Entry, Name> = Entry extends unknown ? Entry[Name & keyof Entry] : never

/** The effects of the queries in a list of entries, where they are under `Name`, or else in a record. */
type Queries<Entries, Name> =
  Entries extends ReadonlyArray<infer Entry>
    ? EffectOf<MemberOf<Entry, Name>>
    : { [K in keyof Entries]-?: EffectOf<Entries[K]> }[keyof Entries]

type AllQueries<Refs, Unique> = Queries<Refs, "known"> | Queries<Unique, "taken">

/**
 * The errors of the queries in the options `references` and `unique` of a table.
 *
 * @category models
 */
export type QueryError<Refs, Unique> = [AllQueries<Refs, Unique>] extends [never]
  ? never
  : Error<AllQueries<Refs, Unique>>

/**
 * The services that the queries in the options `references` and `unique` of a table need.
 *
 * @category models
 */
export type QueryServices<Refs, Unique> = [AllQueries<Refs, Unique>] extends [never]
  ? never
  : Services<AllQueries<Refs, Unique>>
