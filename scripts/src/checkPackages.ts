/** Installs the libraries outside the checkout in each way that a user can, and runs the main job there. */

import { ok, strictEqual } from "node:assert"
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { runInBrowser } from "./browser.js"
import { checkContents, compileAndRun, createProject, expectedOutput, installCompilers } from "./consumer.js"
import { pnpm, repository, run, step } from "./shell.js"

const peers = ["effect@3", "@effect/typeclass@0.41"]
const scratch = mkdtempSync(join(tmpdir(), "traversa-"))

/** The working tree as a repository of one commit, so that changes not yet committed are checked too. */
const snapshotRepository = (folder: string): string => {
  const files = run(repository, "git", "ls-files", "--cached", "--others", "--exclude-standard").split("\n")
  for (const file of files.filter((name) => existsSync(join(repository, name)))) {
    cpSync(join(repository, file), join(folder, file))
  }
  run(folder, "git", "init", "--quiet")
  run(folder, "git", "add", ".")
  run(
    folder,
    "git",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@example.invalid",
    "commit",
    "--quiet",
    "-m",
    "check"
  )
  return `git+${pathToFileURL(folder).href}`
}

try {
  const [core, effect] = ["core", "effect"].map((name) => {
    const tarball = join(scratch, `${name}.tgz`)
    pnpm(join(repository, "packages", name), "pack", "--out", tarball)
    return tarball
  }) as [string, string]
  const compilers = installCompilers(join(scratch, "compilers"))

  await step("publint and Are the Types Wrong", () => {
    for (const tarball of [core, effect]) {
      pnpm(repository, "exec", "publint", "run", "--strict", tarball)
      pnpm(repository, "exec", "attw", "--profile", "esm-only", tarball)
    }
  })

  const withNpm = createProject(join(scratch, "npm"), "job.ts")
  await step("tarballs with npm, under both compilers and both resolutions, without @effect/schema", () => {
    run(withNpm, "npm", "install", core, effect, ...peers)
    ok(!existsSync(join(withNpm, "node_modules", "@effect", "schema")))
    for (const name of ["core", "effect"]) checkContents(join(withNpm, "node_modules", "@traversa", name))
    for (const tsc of compilers) {
      compileAndRun(withNpm, tsc, "nodenext")
      compileAndRun(withNpm, tsc, "bundler")
    }
  })

  await step("a bundle in Chromium", async () => strictEqual(await runInBrowser(withNpm), expectedOutput))

  await step("tarballs with pnpm", () => {
    const project = createProject(join(scratch, "pnpm"), "job.ts")
    pnpm(project, "add", core, effect, ...peers)
    compileAndRun(project, compilers[0]!, "nodenext")
  })

  await step("the core tarball on Effect 4", () => {
    const project = createProject(join(scratch, "effect4"), "core.ts")
    run(project, "npm", "install", core, "effect@4")
    for (const tsc of compilers) compileAndRun(project, tsc, "nodenext")
  })

  await step("npm install from git", () => {
    const project = createProject(join(scratch, "git"), "job.ts")
    run(project, "npm", "install", snapshotRepository(join(scratch, "repository")), ...peers)
    for (const name of ["core", "effect"]) checkContents(join(project, "node_modules", "@traversa", name))
    compileAndRun(project, compilers[0]!, "nodenext")
  })
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
