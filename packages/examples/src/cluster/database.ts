/** The store that the runners of a cluster share: a SQLite file on one machine, or PostgreSQL for several. */

import * as PgClient from "@effect/sql-pg/PgClient"
import * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { SqlClient } from "effect/sql/SqlClient"
import { asTyped, Refusal } from "../shared/cli.js"

export type Database = Layer.Layer<SqlClient, Refusal>

/** The innermost message is the one that names the cause, such as a refused connection. */
const reasonOf = (error: unknown): string => {
  const inner: unknown = error instanceof AggregateError ? error.errors[0] : (error as Error | undefined)?.cause
  return inner instanceof Error ? reasonOf(inner) : error instanceof Error ? error.message : String(error)
}

/** It asks one question at the start, since the cluster would retry a database that does not answer without end. */
const reached = (name: string, client: Layer.Layer<SqlClient, unknown>): Database => {
  const ping = Layer.effectDiscard(
    Effect.timeout(
      Effect.flatMap(SqlClient, (sql) => sql`select 1`),
      "15 seconds"
    )
  )
  const refuse = (cause: Cause.Cause<unknown>): Database => {
    const refusal = new Refusal({ lines: [`cannot reach the database ${name}: ${reasonOf(Cause.squash(cause))}`] })
    return Layer.effect(SqlClient, Cause.hasInterruptsOnly(cause) ? Effect.interrupt : Effect.fail(refusal))
  }
  return Layer.catchCause(Layer.provideMerge(ping, client), refuse)
}

/** A URL may hold a password, before its host or in its query, so no message quotes one whole. */
export const openDatabase = (given: string): Effect.Effect<Database, Refusal> => {
  if (!given.includes("://")) return Effect.succeed(reached(given, SqliteClient.layer({ filename: asTyped(given) })))
  const url = URL.parse(given)
  // A `/`, `?` or `#` in a password would end the host early, and put part of the password in its place.
  if (url === null || !/^postgres(ql)?:$/.test(url.protocol) || /@/.test(url.pathname + url.search + url.hash)) {
    const line =
      "--database must be a file or a URL such as postgres://user:password@host/name, with its symbols percent-encoded"
    return Effect.fail(new Refusal({ lines: [line] }))
  }
  const client = PgClient.layer({ url: Redacted.make(given), connectTimeout: "10 seconds" })
  return Effect.succeed(reached(`${url.host}${url.pathname}`, client))
}
