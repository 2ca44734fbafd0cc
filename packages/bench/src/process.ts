import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"

let node24: string | undefined

/** The npm package `node` supplies it. */
const findNode24 = (): string => {
  node24 ??= execFileSync("npx", ["--yes", "--loglevel=error", "node@24", "-p", "process.execPath"], {
    encoding: "utf8"
  }).trim()
  return node24
}

/** Runs a script of this package in a new process, and parses what it prints. */
export const measure = (
  script: string,
  args: ReadonlyArray<string>,
  flags: ReadonlyArray<string> = [],
  needsNode24 = false
): unknown =>
  JSON.parse(
    execFileSync(
      needsNode24 ? findNode24() : process.execPath,
      [...flags, fileURLToPath(new URL(script, import.meta.url)), ...args],
      {
        encoding: "utf8"
      }
    )
  )

/** The flags that put a process on a version of Effect. */
export const onEffect = (version: 3 | 4): Array<string> =>
  version === 3 ? [] : ["--import", new URL("effect4.js", import.meta.url).href]

export const median = (values: ReadonlyArray<number>): number => [...values].sort((a, b) => a - b)[values.length >> 1]!
