import { ok, strictEqual } from "node:assert"
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { repository, run } from "./shell.js"

/** What both programs in `scripts/consumer` print. */
export const expectedOutput = "3\n└──2"

/** Two versions of TypeScript side by side, in a folder of their own. */
export const installCompilers = (folder: string): Array<string> => {
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), "{}")
  run(folder, "npm", "install", "oldest@npm:typescript@5.9", "newest@npm:typescript@latest")
  return ["oldest", "newest"].map((name) => join(folder, "node_modules", name, "bin", "tsc"))
}

/** A new project that holds one of the programs as `main.ts`. */
export const createProject = (folder: string, program: string): string => {
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }))
  copyFileSync(join(repository, "scripts", "consumer", program), join(folder, "main.ts"))
  return folder
}

/** Compiles the program, with every declaration file that it reaches, and runs it. */
export const compileAndRun = (project: string, tsc: string, moduleResolution: "nodenext" | "bundler"): void => {
  const compilerOptions = {
    target: "es2022",
    lib: ["esnext", "dom"],
    types: [],
    module: moduleResolution === "nodenext" ? "nodenext" : "esnext",
    moduleResolution,
    strict: true,
    declaration: true,
    skipLibCheck: false
  }
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }))
  run(project, process.execPath, tsc, "-p", ".")
  strictEqual(run(project, process.execPath, "main.js"), expectedOutput)
}

/** An installed package has its papers, and each of its files has a map whose sources are there. */
export const checkContents = (folder: string): void => {
  for (const paper of ["README.md", "LICENSE"]) ok(existsSync(join(folder, paper)), `${folder} has no ${paper}`)
  const files = readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })
  for (const file of files.filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const map = join(folder, "dist", `${file}.map`)
    const { sources } = JSON.parse(readFileSync(map, "utf8")) as { readonly sources: ReadonlyArray<string> }
    for (const source of sources) ok(existsSync(resolve(dirname(map), source)), `${map} points at a missing ${source}`)
  }
}
