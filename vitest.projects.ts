import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration as Project } from "vitest/config"

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** On Effect 4 the same tests get the other packages under the usual names. */
const aliases = {
  3: [],
  4: [
    { find: /^effect(?=\/|$)/, replacement: "effect4" },
    { find: /^@traversa\/effect(?=\/|$)/, replacement: "@traversa/effect4" },
    { find: "@effect/vitest", replacement: path("packages/effect/test/v4/vitest.ts") }
  ]
}

/** Tests import the built packages. With `isScale` the libraries' tests run at full size, and no others run. */
export const projects = (isScale: boolean): Array<Project> => {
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
      exclude: [`test/v${version === 3 ? 4 : 3}/**`],
      env: { EFFECT_VERSION: String(version), SCALE: isScale ? "full" : "" },
      // Node would give core the workspace's Effect 3, so on Effect 4 Vite has to resolve its imports.
      server: { deps: { [version === 3 ? "external" : "inline"]: [/packages\/(core|effect4?)\/dist/] } },
      testTimeout: isScale ? 300_000 : 60_000,
      setupFiles: [path("test/setup.ts")],
      ...test
    }
  })
  const types = (tsconfig: string, ...include: Array<string>): Project["test"] => ({
    typecheck: { enabled: !isScale, include: ["test/*.test-d.ts", ...include], tsconfig }
  })
  const libraries = [
    project("core on Effect 3", "packages/core", 3, types("test/tsconfig.json")),
    project("core on Effect 4", "packages/core", 4),
    project("sequencing on Effect 3", "packages/effect", 3, types("test/v3/tsconfig.json", "test/v3/*.test-d.ts")),
    project("sequencing on Effect 4", "packages/effect", 4, types("test/v4/tsconfig.json", "test/v4/*.test-d.ts")),
    project("examples", "packages/examples", 3)
  ]
  return isScale
    ? libraries
    : [
        ...libraries,
        project("repository", ".", 3),
        project("manual on Effect 4", ".", 4, { include: ["test/docs.test.ts"] })
      ]
}
