import { nodeResolve } from "@rollup/plugin-node-resolve"
import { build, transform } from "esbuild"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { type Plugin, rollup } from "rollup"
import { toEffect4 } from "./effect4.js"

export interface Bundle {
  readonly bytes: number
  readonly gzipped: number
  /** The files that put code into it. */
  readonly files: ReadonlyArray<string>
}

const root = fileURLToPath(new URL("../../..", import.meta.url))

const weigh = (code: string, files: ReadonlyArray<string>): Bundle => ({
  bytes: Buffer.byteLength(code),
  gzipped: gzipSync(code).length,
  files
})

/** Bundles and minifies a module for the browser, with the parts of Effect that it uses. */
export const withEsbuild = async (contents: string, version: 3 | 4): Promise<Bundle> => {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    // An installed package comes without its tsconfig.json, whose paths would lead back to the source.
    tsconfigRaw: {},
    alias: version === 3 ? {} : { effect: "effect4", "@traversa/effect": "@traversa/effect4" },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
  return weigh(
    outputFiles[0]!.text,
    inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file)
  )
}

/** The same with Rollup, which needs esbuild to minify. */
export const withRollup = async (contents: string, version: 3 | 4): Promise<Bundle> => {
  const input = `${root}entry.js`
  const entry: Plugin = {
    name: "entry",
    resolveId(specifier, importer) {
      if (specifier === input) return input
      return version === 4 && toEffect4(specifier) !== specifier ? this.resolve(toEffect4(specifier), importer) : null
    },
    load: (id) => (id === input ? contents : null)
  }
  const bundle = await rollup({
    input,
    plugins: [entry, nodeResolve({ browser: true })],
    onwarn: () => undefined
  })
  const [{ code, modules }] = (await bundle.generate({ format: "es" })).output
  const files = Object.keys(modules).filter((file) => modules[file]!.renderedLength > 0)
  return weigh((await transform(code, { minify: true, format: "esm" })).code, files)
}

const packageOf = (name: string): string =>
  name === "Option" ? "effect" : /^(Tree|Forest|Dag|Seq|LazyList)$/.test(name) ? "@traversa/core" : "@traversa/effect"

/** A module that exports one expression, and imports what that names through subpaths or through the root entries. */
export const entryFor = (expression: string, through: "subpaths" | "root"): string =>
  [...new Set(expression.match(/\b[A-Z]\w+(?=\.)/g))]
    .map((name) =>
      through === "root" && name !== "Csv"
        ? `import { ${name} } from "${packageOf(name)}"`
        : `import * as ${name} from "${packageOf(name)}/${name}"`
    )
    .concat(`export default ${expression}`)
    .join("\n")
