/** The tests as `test:mutation` runs them: on the source, which is what Stryker changes, and for one version of Effect. */

import { readdirSync, readFileSync } from "node:fs"
import { join, sep } from "node:path"
import { defaultExclude, defineConfig, defineProject } from "vitest/config"
import { BaseSequencer, type TestSpecification } from "vitest/node"
import { aliases, path } from "./vitest.workspace.js"

const version = process.env.EFFECT_VERSION === "4" ? 4 : 3
const sequencing = path(`packages/effect/src/v${version}`)
const core = path("packages/core/src")

const tests: Array<string> = JSON.parse(process.env.MUTATION_TESTS ?? "[]")

/** A mutant's run ends at the first failure, so the files go in the order in which they were chosen, the likeliest first. */
class InGivenOrder extends BaseSequencer {
  override async sort(files: Array<TestSpecification>) {
    const rankOf = ({ moduleId }: TestSpecification) => tests.findIndex((test) => moduleId.endsWith(test))
    return [...files].sort((a, b) => rankOf(a) - rankOf(b))
  }
}

/** Every mutant gets a new thread, which would spend a second on the hundreds of files of Effect. Bundled, it loads at once. */
const sources = ["packages/core", "packages/effect"]
  .flatMap((root) => ["src", "test"].map((folder) => path(`${root}/${folder}`)))
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith(".ts") && !file.includes(`${sep}v${version === 3 ? 4 : 3}${sep}`))
const imports = sources.flatMap((file) => readFileSync(file, "utf8").match(/(?<=from ")effect(\/[\w/]+)?(?=")/g) ?? [])
const bundled = [...new Set(imports), "fast-check", ...(version === 3 ? ["@effect/vitest"] : [])]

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
    include: tests,
    deps: { optimizer: { ssr: { enabled: true, include: bundled, exclude: ["vitest"] } } },
    exclude: [...defaultExclude, `**/test/v${version === 3 ? 4 : 3}/**`, "**/sql.test.ts"],
    testTimeout: 120_000,
    setupFiles: [path("test/setup.ts")]
  }
})

export default defineConfig({ test: { projects: [project], isolate: false, sequence: { sequencer: InGivenOrder } } })
