/**
 * Runs Stryker on the source files and folders that it is given. Paths of tests among them replace the usual choice.
 * Usage: `pnpm test:mutation <source>… [<test>…]`.
 */

import { Stryker } from "@stryker-mutator/core"
import { existsSync, statSync } from "node:fs"
import { relative, resolve } from "node:path"
import { testFilesIn, testsFor } from "./mutationTests.js"
import { repository } from "./shell.js"

const fail = (message: string): never => {
  console.error(`test:mutation: ${message}`)
  process.exit(2)
}

/** A path from the root of the repository. It may end in a range of lines, as in `file.ts:10-40`. */
const fromRoot = (given: string): string => {
  const path = relative(repository, resolve(process.env["INIT_CWD"] ?? ".", given)).replaceAll("\\", "/")
  return existsSync(resolve(repository, path.replace(/:\d+-\d+$/, ""))) ? path : fail(`there is no ${given}`)
}

const toGlob = (path: string): string =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() === true ? `${path}/**/*.ts` : path

const paths = process.argv
  .slice(2)
  .filter((argument) => argument !== "--")
  .map(fromRoot)
const tests = paths.filter((path) => /^packages\/(core|effect)\/test(\/|$)/.test(path))
const sources = paths.filter((path) => !tests.includes(path))
if (sources.length === 0 || !sources.every((path) => /^packages\/(core|effect)\/src(\/|$)/.test(path))) {
  fail("name one or more files or folders in packages/core/src or packages/effect/src")
}

process.chdir(repository)
const chosenTests = tests.length > 0 ? tests.flatMap(testFilesIn) : sources.flatMap(testsFor)
process.env["MUTATION_TESTS"] = JSON.stringify(Array.from(new Set(chosenTests)))
if (sources.some((path) => path.includes("/src/v4"))) process.env["EFFECT_VERSION"] = "4"

await new Stryker({
  mutate: sources.map(toGlob),
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner"].map((name) => import.meta.resolve(name)),
  vitest: { configFile: "vitest.mutation.ts", related: false },
  reporters: ["clear-text", "progress-append-only", "html", "json"],
  clearTextReporter: { reportTests: false, logTests: false },
  // A mutant in code that runs at import would have to run every test.
  ignoreStatic: true,
  timeoutMS: 3000,
  dryRunTimeoutMinutes: 15,
  ignorePatterns: ["/docs", "/coverage"]
}).runMutationTest()
