import { fileURLToPath } from "node:url"
import { defaultExclude, type TestProjectInlineConfiguration as Project } from "vitest/config"

export const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** On Effect 4 the same tests get the other packages under the usual names. */
export const aliases = {
  3: [],
  4: [
    { find: /^effect(?=\/|$)/, replacement: "effect4" },
    { find: /^@traversa\/effect(?=\/|$)/, replacement: "@traversa/effect4" },
    { find: "@effect/vitest", replacement: path("packages/effect/test/v4/vitest.ts") },
    {
      find: "@effect/sql-pglite",
      replacement: path("packages/examples/node_modules/@effect/sql-pglite/dist/index.js")
    }
  ]
}

/** The quick tests leave these out, so that they take under two minutes. The mode `slow` runs them too. */
const slowFiles = [
  "csv/{exports,limits,roundTrip}",
  "decode/{places,unions}",
  "io/{atSize,forEach}",
  "streams",
  "tree/size"
].map((name) => `test/${name}.test.ts`)

/**
 * Tests import the built packages. By default the libraries' value tests run. The mode `scale` runs them at full size,
 * with the suites that start a compiler, a database or a program. The mode `cluster` runs the cluster's tests alone.
 */
export const projects = (mode: string): Array<Project> => {
  const isScale = mode === "scale"
  const leftOut = isScale ? [] : ["**/sql.test.ts", ...(mode === "slow" ? [] : slowFiles)]
  const project = (name: string, root: string, version: 3 | 4, test: Project["test"] = {}): Project => ({
    resolve: {
      alias: [
        ...aliases[version],
        { find: "#version", replacement: path(`packages/effect/test/v${version}/version.ts`) }
      ]
    },
    test: {
      name,
      root: path(root),
      include: ["test/**/*.test.ts"],
      exclude: [...defaultExclude, `test/v${version === 3 ? 4 : 3}/**`, ...leftOut],
      env: { EFFECT_VERSION: String(version), SCALE: isScale ? "full" : "" },
      // Node would give core the workspace's Effect 3, so on Effect 4 Vite has to resolve its imports.
      server: { deps: { [version === 3 ? "external" : "inline"]: [/packages\/(core|effect4?)\/dist/] } },
      testTimeout: mode === "test" ? 60_000 : 300_000,
      setupFiles: [path("test/setup.ts")],
      ...test
    }
  })
  if (mode === "cluster") return [project("cluster", "packages/examples", 3, { include: ["test/cluster.test.ts"] })]
  const types = (tsconfig: string, ...include: Array<string>): Project["test"] => ({
    typecheck: { enabled: isScale, include: ["test/*.test-d.ts", ...include], tsconfig }
  })
  const libraries = [
    project("core on Effect 3", "packages/core", 3, types("test/tsconfig.json")),
    project("core on Effect 4", "packages/core", 4),
    project("sequencing on Effect 3", "packages/effect", 3, types("test/v3/tsconfig.json", "test/v3/*.test-d.ts")),
    project("sequencing on Effect 4", "packages/effect", 4, types("test/v4/tsconfig.json", "test/v4/*.test-d.ts"))
  ]
  const slow = [
    project("examples", "packages/examples", 3, { exclude: [...defaultExclude, "test/cluster.test.ts"] }),
    project("repository", ".", 3, { exclude: [...defaultExclude, "test/programs.test.ts"] }),
    project("manual on Effect 4", ".", 4, { include: ["test/docs.test.ts", "test/programs.test.ts"] })
  ]
  return isScale ? [...libraries, ...slow] : libraries
}
