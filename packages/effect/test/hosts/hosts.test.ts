/** One row for each way to run and to load. The rows that need an installed package are in `scripts/consumer/hosts`. */

import { Dag } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import * as effect from "effect"
import { createRequire } from "node:module"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { captureRunner, forkDetached } from "#version"
import { isEffect4, upTo } from "../support.js"
import { keepsPromises } from "./promises.js"
import { withServer } from "./serving.js"

const { Effect, Fiber, Layer, ManagedRuntime } = effect

const libraries = { Csv, Dag, Decode, effect, IO, z }

/** On Effect 3 this is a second copy of Effect, beside the one that Traversa imports. */
const required = createRequire(import.meta.url)(isEffect4 ? "effect4" : "effect")

const managed = (build) => async (program) => {
  const runtime = ManagedRuntime.make(Layer.empty)
  await build(runtime)
  return runtime.runPromiseExit(program)
}

const forkedUnderRunSync = (program) => Effect.runPromise(Fiber.await(Effect.runSync(forkDetached(program))))

const inHandler = async (program) => {
  let exit
  const handler = async (_, response) => {
    exit = await Effect.runPromiseExit(program)
    response.end()
  }
  await withServer(handler, fetch)
  return exit
}

const hosts = {
  "Effect.runPromise": { run: Effect.runPromiseExit },
  "a ManagedRuntime that the run builds": { run: managed(() => {}) },
  "a ManagedRuntime that runPromise has built": { run: managed((runtime) => runtime.runPromise(Effect.void)) },
  "a ManagedRuntime that runSync has built": { run: managed((runtime) => runtime.runSync(Effect.void)) },
  "a fiber that was forked under runSync": { run: forkedUnderRunSync, startsLikeRunSync: true },
  "such a fiber after it has waited": {
    run: (program) => forkedUnderRunSync(Effect.andThen(Effect.sleep(1), program)),
    startsLikeRunSync: isEffect4
  },
  "a runtime or context that was captured under runSync": {
    run: (program) => Effect.runSync(captureRunner)(program),
    startsLikeRunSync: isEffect4
  },
  "a runtime or context that was captured under runPromise": {
    run: async (program) => (await Effect.runPromise(captureRunner))(program)
  },
  "a program that requires Effect": {
    run: required.Effect.runPromiseExit,
    libraries: { ...libraries, effect: required }
  },
  "a handler of node:http": { run: inHandler }
}

describe.each(Object.entries(hosts))("in %s", (_, host) => keepsPromises({ libraries, ...host }))

describe.each([
  ["Effect.runSync", Effect.runSync],
  ["the runSync of a required Effect", required.Effect.runSync],
  [
    "the runSync of a ManagedRuntime that has been built",
    (program) => {
      const runtime = ManagedRuntime.make(Layer.empty)
      runtime.runSync(Effect.void)
      return runtime.runSync(program)
    }
  ]
])("under %s", (_, runSync) => {
  it.each([{}, { references: { id: Effect.succeed } }])(
    "a check by a schema that cannot wait is done, with %o",
    (more) => {
      const rows = upTo(3000).map((id) => ({ id }))
      expect(runSync(Decode.tableEffect(z.object({ id: z.number() }), more)(rows)).accepted).toHaveLength(3000)
    }
  )
})

it("calls an async check once for each row, in a run that starts like runSync", async () => {
  const check = vi.fn(async () => true)
  await forkedUnderRunSync(Decode.partitionEffect(z.number().refine(check), { concurrency: 4 })(upTo(9)))
  expect(check.mock.calls.map(([n]) => n)).toEqual(upTo(9))
})
