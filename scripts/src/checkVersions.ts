/** Builds and tests the libraries at both ends of their peers' ranges, on Node 20 and 24, and runs a program on Bun. */

import { ok, strictEqual } from "node:assert"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { copyRepository, createProject, forLibrary, jobOutput, packAll, readFile } from "./consumer.js"
import { pnpm, run, step } from "./shell.js"

interface Manifest {
  readonly devDependencies: Record<string, string>
  readonly peerDependencies: Record<string, string>
}

const rangeIn = (library: string): string =>
  (JSON.parse(readFile("packages", library, "package.json")) as Manifest).peerDependencies["effect"]!

/** The oldest Effect is read from the manifests, so that a range cannot promise more than is tested. */
const [range3, range4] = [rangeIn("effect"), rangeIn("effect4")]
const ends = {
  oldest: {
    effect3: range3.slice(1),
    effect4: range4.slice(1),
    zod: "4.0.0",
    zod3: "3.24.0",
    valibot: "1.0.0",
    arktype: "2.1.20"
  },
  newest: { effect3: range3, effect4: range4, zod: "latest", zod3: "3", valibot: "latest", arktype: "latest" }
}

/** A copy of the workspace with only the libraries, and with these versions. */
const install = (folder: string, { arktype, effect3, effect4, valibot, zod, zod3 }: typeof ends.oldest): void => {
  copyRepository(folder)
  rmSync(join(folder, "pnpm-lock.yaml"))
  for (const name of ["bench", "examples"]) rmSync(join(folder, "packages", name, "package.json"))
  const wanted = {
    ".": { effect: effect3, effect4: `npm:effect@${effect4}` },
    "packages/core": { effect: effect3 },
    "packages/effect": { effect: effect3, zod, zod3: `npm:zod@${zod3}`, valibot, arktype },
    "packages/effect4": { effect: effect4 }
  }
  for (const [path, versions] of Object.entries(wanted)) {
    const file = join(folder, path, "package.json")
    const manifest = JSON.parse(readFileSync(file, "utf8")) as Manifest
    writeFileSync(file, JSON.stringify({ ...manifest, devDependencies: { ...manifest.devDependencies, ...versions } }))
  }
  // Installing compiles the source, and so checks its types against these versions.
  pnpm(folder, "install", "--no-frozen-lockfile")
}

const scratch = mkdtempSync(join(tmpdir(), "traversa-"))
const npx = (folder: string, ...args: Array<string>): string => run(folder, "npx", "--yes", ...args)

try {
  const nodes = [20, 24].map((major) => [major, npx(scratch, `node@${major}`, "-p", "process.execPath")] as const)
  for (const [end, versions] of Object.entries(ends)) {
    const folder = join(scratch, end)
    await step(`the ${end} peers install, and the source compiles`, () => install(folder, versions))
    for (const [major, node] of nodes) {
      await step(`the value tests with the ${end} peers, on Node ${major}`, () =>
        ok(
          /\d+ passed/.test(run(folder, node, "node_modules/vitest/vitest.mjs", "run", "--mode=slow", "--reporter=dot"))
        )
      )
    }
  }

  const tarballs = packAll(scratch)
  for (const [library, ...peers] of [
    ["effect", "effect@3", "@effect/typeclass@0.41"],
    ["effect4", "effect@4"]
  ] as const) {
    await step(`${library}: a program on Bun`, () => {
      const project = createProject(
        join(scratch, `bun-${library}`),
        forLibrary(readFile("scripts", "consumer", "job.ts"), library)
      )
      run(project, "npm", "install", tarballs["core"]!, tarballs[library]!, ...peers)
      strictEqual(npx(project, "bun@1", "main.ts"), jobOutput)
    })
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
