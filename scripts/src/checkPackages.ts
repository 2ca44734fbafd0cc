/** Installs the libraries outside the checkout in each way that a user can, and runs the main job there. */

import { match, ok, strictEqual } from "node:assert"
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { runInBrowser } from "./browser.js"
import {
  checkContents,
  checkDeclarations,
  compile,
  copyRepository,
  coreOutput,
  createProject,
  forLibrary,
  installCompilers,
  jobOutput,
  packAll,
  readFile,
  runMain
} from "./consumer.js"
import { checkHosts } from "./hosts.js"
import { pnpm, repository, run, step } from "./shell.js"

const scratch = mkdtempSync(join(tmpdir(), "traversa-"))

/** The working tree as a repository of one commit. */
const snapshotRepository = (folder: string): string => {
  copyRepository(folder)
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

/** The first program of a page that has these words, with what it prints. */
const programIn = (page: string, words: string): { readonly code: string; readonly output: string } => {
  const programs = Array.from(readFile(page).matchAll(/```ts\n([^]*?)```\s+```text\n([^]*?)\n```/g))
  const [, code, output] = programs.find(([whole]) => whole.includes(words))!
  return { code: code!, output: output! }
}

const ofReadme = [programIn("README.md", "Traverse.sequence"), programIn("README.md", "Csv.table")]
const upload = programIn("docs/csv.md", "Csv.inspect")

const gitFlags = /^npm install (.*) git\+file:/m.exec(readFile("README.md"))![1]!.split(" ")

const versions = [
  { library: "effect", peers: ["effect@3", "@effect/typeclass@0.41"], other: "effect@4" },
  { library: "effect4", peers: ["effect@4"], other: "effect@3" }
]

try {
  const tarballs = packAll(scratch)
  const core = tarballs["core"]!
  const compilers = installCompilers(join(scratch, "compilers"))
  const oldest = compilers[0]!
  const git = snapshotRepository(join(scratch, "repository"))
  let projects = 0
  const newProject = (program: string): string => createProject(join(scratch, `project-${projects++}`), program)

  await step("publint and Are the Types Wrong", () => {
    for (const tarball of Object.values(tarballs)) {
      pnpm(repository, "exec", "publint", "run", "--strict", tarball)
      pnpm(repository, "exec", "attw", "--profile", "esm-only", tarball)
    }
  })

  await step("pnpm publish --dry-run", () => {
    for (const name of Object.keys(tarballs))
      pnpm(join(repository, "packages", name), "publish", "--dry-run", "--no-git-checks")
  })

  for (const { library, other, peers } of versions) {
    const adapt = (program: string): string => forLibrary(program, library)
    const job = adapt(readFile("scripts", "consumer", "job.ts"))
    const runsBoth = (project: string): void => {
      for (const { code, output } of [{ code: job, output: jobOutput }, ...ofReadme]) {
        writeFileSync(join(project, "main.ts"), adapt(code))
        compile(project, oldest, "nodenext", "main.ts", true)
        strictEqual(runMain(project), output)
      }
    }
    const hasContents = (project: string): void =>
      ["core", library].forEach((name) => checkContents(join(project, "node_modules", "@traversa", name)))

    const withNpm = newProject(job)
    await step(
      `${library}: tarballs with npm, under both compilers and both resolutions, without @effect/schema`,
      () => {
        run(withNpm, "npm", "install", core, tarballs[library]!, ...peers)
        ok(!existsSync(join(withNpm, "node_modules", "@effect", "schema")))
        hasContents(withNpm)
        for (const tsc of compilers)
          for (const resolution of ["nodenext", "bundler"] as const) compile(withNpm, tsc, resolution)
      }
    )

    await step(`${library}: generic wrappers under both compilers, whose declarations name their own errors`, () => {
      writeFileSync(join(withNpm, "wrappers.ts"), adapt(readFile("scripts", "consumer", "wrappers.ts")))
      for (const tsc of compilers) {
        compile(withNpm, tsc, "nodenext", "wrappers.ts", true)
        match(readFileSync(join(withNpm, "wrappers.d.ts"), "utf8"), /const errorsOf: .* => E\[\];/)
      }
    })

    await step(`${library}: a bundle in Chromium, which reads a File`, async () =>
      strictEqual(await runInBrowser(withNpm, library), jobOutput)
    )

    await step(`${library}: the manual's upload in two steps, in Chromium`, async () => {
      writeFileSync(join(withNpm, "main.ts"), adapt(upload.code))
      compile(withNpm, oldest, "bundler", "main.ts", true)
      strictEqual(await runInBrowser(withNpm, library), upload.output)
    })

    await step(`${library}: the README's programs, require, and the declarations of every export`, () => {
      runsBoth(withNpm)
      strictEqual(
        run(withNpm, process.execPath, "-p", `typeof require("@traversa/${library}").IO.traverse`),
        "function"
      )
      for (const name of ["core", library]) checkDeclarations(withNpm, oldest, name)
    })

    await step(`${library}: tarballs with pnpm`, () => {
      const project = newProject(job)
      pnpm(project, "add", core, tarballs[library]!, ...peers)
      runsBoth(project)
    })

    await step(`${library}: the hosts that need an installed package, on Node 24`, () =>
      checkHosts(newProject(""), library, [core, tarballs[library]!, ...peers])
    )

    // Each version is installed with one end of the range of npm. The newest needs a newer Node than the oldest.
    const npm = library === "effect" ? ["--package=npm@10"] : ["--package=npm@latest", "--package=node@24"]
    await step(`${library}: the README's install from git, with ${npm[0]!.split("=")[1]}`, () => {
      const project = newProject(job)
      // With this flag, what would be a warning about a peer fails the install.
      run(project, "npx", "--yes", ...npm, "npm", "install", "--strict-peer-deps", ...gitFlags, git, ...peers)
      hasContents(project)
      runsBoth(project)
    })

    await step(`${library}: beside ${other}, the error that the manual lists`, () => {
      const project = newProject("")
      run(project, "npm", "install", "--legacy-peer-deps", core, tarballs[library]!, other)
      const code = run(
        project,
        process.execPath,
        "-e",
        `import("@traversa/${library}").catch((error) => console.log(error.code))`
      )
      const row = readFile("docs", "install.md")
        .split("\n")
        .find((line) => line.includes(`| \`@traversa/${library}\` `))
      ok(code !== "" && row?.includes(code), code)
    })
  }

  await step("the core tarball alone, on Effect 4", () => {
    const project = newProject(readFile("scripts", "consumer", "core.ts"))
    run(project, "npm", "install", core, "effect@4")
    for (const tsc of compilers) compile(project, tsc, "nodenext")
    strictEqual(runMain(project), coreOutput)
  })
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
