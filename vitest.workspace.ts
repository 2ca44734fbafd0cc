import { fileURLToPath } from "node:url"
import type { TestProjectInlineConfiguration } from "vitest/config"

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

// Tests import the built packages. The long timeout is for those with a million elements on a busy machine.
const project = (name: string, root: string, test: TestProjectInlineConfiguration["test"] = {}) => ({
  test: {
    name,
    root: path(root),
    include: ["test/**/*.test.ts"],
    testTimeout: 300_000,
    setupFiles: [path("test/setup.ts")],
    ...test
  }
})

const typeTests = (tsconfig: string) => ({ typecheck: { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig } })

export default [
  project("core", "packages/core", typeTests("test/tsconfig.json")),
  {
    ...project("core on effect 4", "packages/core", {
      env: { EFFECT_PACKAGE: "effect4" },
      server: { deps: { inline: [/packages\/core\/dist/] } }
    }),
    resolve: { alias: [{ find: /^effect(?=\/|$)/, replacement: "effect4" }] }
  },
  project("effect", "packages/effect", typeTests("test/tsconfig.json")),
  project("examples", "packages/examples"),
  project("repository", ".")
] satisfies Array<TestProjectInlineConfiguration>
