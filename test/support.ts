import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import ts from "typescript"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const read = (path) => readFileSync(join(root, path), "utf8")

export const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => pattern.test(file))
    .sort()

/** The names of a library's public modules, from its manifest. */
export const modulesOf = (library) =>
  Object.keys(JSON.parse(read(`packages/${library}/package.json`)).exports)
    .filter((path) => /^\.\/[A-Z]/.test(path))
    .map((path) => path.slice(2))

/** Where the types of Effect 4 are, under the usual names. */
export const effect4Paths = {
  "@traversa/effect": [join(root, "packages/effect4/dist/v4/index.d.ts")],
  "@traversa/effect/*": [join(root, "packages/effect4/dist/v4/*.d.ts")],
  "@traversa/effect4": [join(root, "packages/effect4/dist/v4/index.d.ts")],
  "@traversa/effect4/*": [join(root, "packages/effect4/dist/v4/*.d.ts")],
  "@effect/sql-pglite": [join(root, "packages/examples/node_modules/@effect/sql-pglite/dist/index.d.ts")],
  effect: [join(root, "node_modules/effect4/dist/index.d.ts")],
  "effect/*": ["*.d.ts", "*/index.d.ts"].map((file) => join(root, "node_modules/effect4/dist", file))
}

/** TypeScript's language service on one file that has these lines. */
export const openInEditor = (lines, paths = {}) => {
  const file = join(root, "calls.ts")
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? lines.join("\n") : ts.sys.readFile(name)),
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
      paths
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath
  })
  return { file, service }
}
