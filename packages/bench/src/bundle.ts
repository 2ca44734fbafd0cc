import { buildSync } from "esbuild"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"

export interface Bundle {
  readonly bytes: number
  readonly gzipped: number
  /** The files that put code into it. */
  readonly files: ReadonlyArray<string>
}

/** Bundles and minifies a module for the browser, with or without the parts of Effect that it uses. */
export const bundle = (contents: string, external: Array<string> = []): Bundle => {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    external
  })
  const code = outputFiles[0]!.contents
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
  return {
    bytes: code.length,
    gzipped: gzipSync(code).length,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file)
  }
}

export const entries: Readonly<Record<string, string>> = {
  "`Tree`": `export { Tree } from "@traversa/core"`,
  "`Validation`": `export { Validation } from "@traversa/effect"`,
  everything: `export * from "@traversa/core"; export * from "@traversa/effect"`
}
