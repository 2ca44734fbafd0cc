/** The part of `@effect/vitest` that the tests use. Its own release for Effect 4 needs a newer Node. */

import { Effect } from "effect"
import { it as plain } from "vitest"
import { onTestClock } from "./version.js"

export { describe, expect } from "vitest"

const tester = (prepare) => {
  const run = (body) => (row) => Effect.runPromise(prepare(Effect.suspend(() => body(row))))
  const each = (rows) => (name, body) => plain.for(rows)(name, run(body))
  return Object.assign((name, body) => plain(name, run(body)), { each })
}

export const it = Object.assign(plain, { effect: tester(onTestClock), live: tester((e) => e) })
