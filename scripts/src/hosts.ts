import { ok } from "node:assert"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { forLibrary, readFile } from "./consumer.js"
import { run } from "./shell.js"

const toolsOf: Readonly<Record<string, ReadonlyArray<string>>> = {
  effect: ["@effect/platform-node@0", "@effect/vitest@0", "vitest@3"],
  effect4: ["@effect/platform-node@4", "@effect/vitest@4", "vitest@5"]
}

/** Installs these packages and the tools of the hosts into a project, and runs the suite of promises there on Node 24. */
export const checkHosts = (project: string, library: string, packages: ReadonlyArray<string>): void => {
  // npm prefers the releases that run on its own Node.
  const npm = ["--yes", "--package=node@24", "npm"]
  run(project, "npx", ...npm, "install", ...packages, ...toolsOf[library]!, "esbuild", "zod")
  const files = {
    "installed.test.js": "scripts/consumer/hosts/installed.test.js",
    "required.cjs": "scripts/consumer/hosts/required.cjs",
    "version.js": `scripts/consumer/hosts/${library}.js`,
    "promises.js": "packages/effect/test/hosts/promises.ts",
    "serving.js": "packages/effect/test/hosts/serving.ts"
  }
  for (const [name, path] of Object.entries(files))
    writeFileSync(join(project, name), forLibrary(readFile(path), library))
  const output = run(
    project,
    "npx",
    "--yes",
    "node@24",
    "node_modules/vitest/vitest.mjs",
    "run",
    "--reporter=dot",
    "--testTimeout=60000"
  )
  ok(/\d+ passed/.test(output), output)
}
