/** Finishes the declarations that `tsc` has written, for editors. Running it again changes nothing. */

import { cpSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs"
import { dirname, join, relative, resolve, sep } from "node:path"
import { fileURLToPath } from "node:url"
import { insert, missingComments, withoutCopies } from "./comments.js"

const packages = fileURLToPath(new URL("../../../packages", import.meta.url))

interface SourceMap {
  mappings: string
  sources: Array<string>
  /** `tsc -b` may write a map anew and leave its declarations, so each map says whether it allows for the copies. */
  x_finished?: true
}

/** The file keeps its time, or `tsc -b` would check all that depends on it again. */
const rewrite = (file: string, change: (text: string) => string): void => {
  const [before, { atime, mtime }] = [readFileSync(file, "utf8"), statSync(file)]
  const after = change(before)
  if (after === before) return
  writeFileSync(file, after)
  utimesSync(file, atime, mtime)
}

const rewriteMap = (file: string, change: (map: SourceMap) => Partial<SourceMap>): void =>
  rewrite(file, (text) => {
    const map = JSON.parse(text) as SourceMap
    return JSON.stringify({ ...map, ...change(map) })
  })

/** The files that `tsc` wrote. `dist/src` is not among them, as it is the copy of the source that is made below. */
const filesIn = (library: string, ending: string): Array<string> =>
  readdirSync(join(packages, library, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending) && !file.startsWith(`src${sep}`))
    .map((file) => join(packages, library, "dist", file))

for (const file of ["core", "effect", "effect4"].flatMap((library) => filesIn(library, ".d.ts"))) {
  const original = withoutCopies(readFileSync(file, "utf8"))
  const insertions = missingComments(original)
  rewrite(file, () => insert(original.split("\n"), insertions, (line) => line).join("\n"))
  rewriteMap(`${file}.map`, ({ mappings, x_finished }) =>
    x_finished ? {} : { mappings: insert(mappings.split(";"), insertions, () => "").join(";"), x_finished: true }
  )
}

// The source of `@traversa/effect4` is outside that package, so it gets a copy for its maps to point at.
const [source, copy] = [join(packages, "effect", "src"), join(packages, "effect4", "dist", "src")]
rmSync(copy, { recursive: true, force: true })
for (const folder of ["shared", "v4"]) cpSync(join(source, folder), join(copy, folder), { recursive: true })
for (const file of filesIn("effect4", ".map")) {
  const toCopy = (path: string): string =>
    relative(
      dirname(file),
      resolve(dirname(file), path).replace(source, () => copy)
    ).replaceAll(sep, "/")
  rewriteMap(file, ({ sources }) => ({ sources: sources.map(toCopy) }))
}
