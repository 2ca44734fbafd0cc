import { ok } from "node:assert"
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join, resolve, sep } from "node:path"
import { pnpm, repository, run } from "./shell.js"

/** Two versions of TypeScript side by side, in a folder of their own. */
export const installCompilers = (folder: string): Array<string> => {
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), "{}")
  run(folder, "npm", "install", "oldest@npm:typescript@5.9", "newest@npm:typescript@latest")
  return ["oldest", "newest"].map((name) => join(folder, "node_modules", name, "bin", "tsc"))
}

/** Packs the three libraries into a folder, and gives the tarballs by name. */
export const packAll = (folder: string): Record<string, string> =>
  Object.fromEntries(
    ["core", "effect", "effect4"].map((name) => {
      const tarball = join(folder, `${name}.tgz`)
      pnpm(join(repository, "packages", name), "pack", "--out", tarball)
      return [name, tarball]
    })
  )

/** Copies the working tree, so that changes not yet committed are checked too. */
export const copyRepository = (folder: string): void => {
  const files = run(repository, "git", "ls-files", "--cached", "--others", "--exclude-standard").split("\n")
  for (const file of files.filter((name) => existsSync(join(repository, name)))) {
    cpSync(join(repository, file), join(folder, file))
  }
}

/** A program for Effect 3 or 4, for the given library. */
export const forLibrary = (program: string, library: string): string =>
  program
    .replace(/@traversa\/effect4?/g, `@traversa/${library}`)
    .replaceAll("Applicatives.either", `Applicatives.${library === "effect" ? "either" : "result"}`)

/** What the two programs in `scripts/consumer` print. */
export const coreOutput = "3\n└──2"
export const jobOutput = `${coreOutput}\n1.5 €`

export const readFile = (...path: Array<string>): string => readFileSync(join(repository, ...path), "utf8")

/** A new project that holds this program as `main.ts`. */
export const createProject = (folder: string, program: string): string => {
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }))
  writeFileSync(join(folder, "main.ts"), program)
  return folder
}

/** Compiles one file with every declaration file that it reaches, and writes its own declarations. */
export const compile = (
  project: string,
  tsc: string,
  moduleResolution: "nodenext" | "bundler",
  file = "main.ts",
  skipLibCheck = false
): void => {
  const compilerOptions = {
    target: "es2022",
    lib: ["esnext", "dom"],
    types: [],
    module: moduleResolution === "nodenext" ? "nodenext" : "esnext",
    moduleResolution,
    strict: true,
    declaration: true,
    skipLibCheck
  }
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }))
  run(project, process.execPath, tsc, "-p", ".")
}

export const runMain = (project: string): string => run(project, process.execPath, "main.js")

/**
 * For each module, compiles a file that imports only that module and exports its every value again, so that the
 * declarations of the file have to name all the types in its signatures.
 */
export const checkDeclarations = (project: string, tsc: string, library: string): void => {
  const manifest = JSON.parse(readFile("packages", library, "package.json")) as { readonly exports: object }
  for (const subpath of Object.keys(manifest.exports).filter((path) => /^\.\/(?!Legacy|Option)[A-Z]/.test(path))) {
    const specifier = `@traversa/${library}${subpath.slice(1)}`
    const names = run(
      project,
      process.execPath,
      "-e",
      `import("${specifier}").then((m) => console.log(...Object.keys(m)))`
    )
    const lines = names.split(" ").map((name) => `export const _${name} = [M.${name}]`)
    writeFileSync(join(project, "names.ts"), [`import * as M from "${specifier}"`, ...lines].join("\n"))
    compile(project, tsc, "nodenext", "names.ts", true)
  }
}

/** An installed package has its papers, and each of its scripts and declarations has a map whose sources are there. */
export const checkContents = (folder: string): void => {
  for (const paper of ["README.md", "LICENSE"]) ok(existsSync(join(folder, paper)), `${folder} has no ${paper}`)
  const files = readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })
  // What is in `dist/src` is a copy of the source, which maps point at and which has no maps itself.
  const compiled = files.filter((name) => /\.(js|d\.ts)$/.test(name) && !name.startsWith(`src${sep}`))
  for (const file of compiled) {
    const map = join(folder, "dist", `${file}.map`)
    const { sources } = JSON.parse(readFileSync(map, "utf8")) as { readonly sources: ReadonlyArray<string> }
    for (const source of sources) {
      const path = resolve(dirname(map), source)
      ok(path.startsWith(folder) && existsSync(path), `${map} points at ${source}, which is not in the package`)
    }
  }
}
