/**
 * The hosts that need an installed package. `check:packages` copies this folder, the suite of promises and its helpers into
 * a project for each version of Effect, where `version.js` is that version's file.
 */

import { describe, expect, it } from "@effect/vitest"
import { Dag } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import * as effect from "effect"
import { buildSync } from "esbuild"
import { createRequire } from "node:module"
import { z } from "zod"
import { keepsPromises } from "./promises.js"
import { bodies, captureRunner, withRoute } from "./version.js"
import { upload } from "./serving.js"

const { Effect, Option, Schema, Stream } = effect

const libraries = { Csv, Dag, Decode, effect, IO, z }

const require = createRequire(import.meta.url)

buildSync({ entryPoints: ["required.cjs"], bundle: true, format: "cjs", platform: "node", outfile: "bundle.cjs" })

const loadedBy = (file) => {
  const loaded = require(file)
  return { libraries: loaded, run: loaded.effect.Effect.runPromiseExit }
}

const inRoute = async (program) => {
  let exit
  const handler = Effect.map(Effect.exit(program), (ended) => {
    exit = ended
    return 200
  })
  await withRoute(handler, (url) => fetch(url, { method: "POST" }))
  return exit
}

const hosts = {
  "a CommonJS program": loadedBy("./required.cjs"),
  "a CommonJS bundle": loadedBy("./bundle.cjs"),
  "a route of Effect's HTTP server": { run: inRoute }
}

describe.each(Object.entries(hosts))("in %s", (_, host) => keepsPromises({ libraries, ...host }))

describe("in a test of @effect/vitest", () => {
  // A tester cannot be called from inside a test, so each test of the suite is one, and runs its effects on that fiber.
  let runInTest
  const live = (name, body) =>
    it.live(name, (context) =>
      Effect.flatMap(captureRunner, (run) => {
        runInTest = run
        return Effect.promise(async () => body(context))
      })
    )
  live.each = (rows) => (name, body) => {
    for (const row of rows) live(name.replace(/%[is]/, [row].flat()[0]), () => body(...[row].flat()))
  }
  keepsPromises({ libraries, it: live, run: (program) => runInTest(program) })

  it.effect("a table and a graph run on the test's clock", () =>
    Effect.gen(function* () {
      const options = { concurrency: 2, unique: [{ fields: ["a"], taken: () => Effect.succeed(["x"]) }] }
      const rows = yield* Stream.runCollect(Csv.table(Schema.Unknown, options)("a\nx\ny\n"))
      expect(Array.from(rows, ({ _tag }) => _tag)).toEqual(["Rejected", "Accepted"])
      const { dag } = Dag.build([1, 2], { id: (n) => n, dependsOn: () => [] })
      expect(Array.from(yield* IO.scanDag(dag, Effect.succeed, { concurrency: 2 }))).toEqual([1, 2])
    })
  )
})

describe.each(Object.entries(bodies))("a route that imports %s", (_, body) => {
  it.each([false, true])("can answer after a timeout, and also if the upload flows: %s", async (isFlowing) => {
    const importing = Effect.flatMap(body, (source) => Stream.runDrain(Csv.read()(source)))
    const handler = Effect.map(Effect.timeoutOption(importing, 20), (end) => (Option.isNone(end) ? 408 : 200))
    expect(await withRoute(handler, (url) => upload(url, "a,b\n1,2\n", { isFlowing }))).toBe(408)
  })
})
