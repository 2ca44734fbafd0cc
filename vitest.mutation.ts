/** The tests as `test:mutation` runs them: on the source, which is what Stryker changes, and for one version of Effect. */

import { defaultExclude, defineConfig, defineProject } from "vitest/config"
import { aliases, path } from "./vitest.workspace.js"

const version = process.env.EFFECT_VERSION === "4" ? 4 : 3
const sequencing = path(`packages/effect/src/v${version}`)
const core = path("packages/core/src")

const project = defineProject({
  resolve: {
    alias: [
      { find: /^@traversa\/core$/, replacement: `${core}/index.ts` },
      { find: /^@traversa\/core\/(.*)/, replacement: `${core}/$1.ts` },
      { find: /^@traversa\/effect$/, replacement: `${sequencing}/index.ts` },
      { find: /^@traversa\/effect\/(.*)/, replacement: `${sequencing}/$1.ts` },
      { find: /^#seam\/(.*)/, replacement: `${sequencing}/seam/$1.ts` },
      { find: "#version", replacement: path(`packages/effect/test/v${version}/version.ts`) },
      ...aliases[version]
    ]
  },
  test: {
    include: JSON.parse(process.env.MUTATION_TESTS ?? "[]"),
    exclude: [...defaultExclude, `**/test/v${version === 3 ? 4 : 3}/**`, "**/sql.test.ts"],
    testTimeout: 120_000,
    setupFiles: [path("test/setup.ts")]
  }
})

export default defineConfig({ test: { projects: [project], isolate: false } })
