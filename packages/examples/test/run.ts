import { execFile } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { afterAll } from "vitest"

const folder = mkdtempSync(join(tmpdir(), "traversa-"))
afterAll(() => rmSync(folder, { recursive: true }))
let files = 0

const programOf = (example) => fileURLToPath(new URL(`../dist/${example}/main.js`, import.meta.url))

/** Runs an example as a user would, with the given arguments. An array among them holds options for Node. */
export const run = (example, ...args) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      [
        "--import",
        new URL("../dist/effect4.js", import.meta.url).href,
        ...args.filter(Array.isArray).flat(),
        programOf(example),
        ...args.filter((arg) => !Array.isArray(arg))
      ],
      { env: { INIT_CWD: folder } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, lines: (stdout + stderr).trimEnd().split("\n") })
    )
  })

/** Runs an example on a file with this content. Its extension is `csv`, unless it starts as JSON or JSON Lines does. */
export const runOn = (example, content, ...args) => {
  const start = content.toString().replace(/[\s\0\ufffd]/g, "")
  const name = `input-${files++}.${start.startsWith("{") ? "jsonl" : start.startsWith("[{") ? "json" : "csv"}`
  writeFileSync(join(folder, name), content)
  return run(example, name, ...args)
}

/** Where a file is that an example was told to write. */
export const pathOf = (name) => join(folder, name)
