import { Effect } from "effect"
import { execFile, execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

let node24: string | undefined

/** The npm package `node` supplies it. */
const findNode24 = (): string => {
  node24 ??= execFileSync("npx", ["--yes", "--loglevel=error", "node@24", "-p", "process.execPath"], {
    encoding: "utf8"
  }).trim()
  return node24
}

/**
 * One process runs at a time. V8 compiles and collects garbage on other threads, and a second process that takes their core
 * slows the contenders unequally.
 */
const slots = Effect.unsafeMakeSemaphore(1)

/** Runs a script of this package in a new process, and parses what it prints. */
export const measure = async (
  script: string,
  args: ReadonlyArray<string>,
  flags: ReadonlyArray<string> = [],
  needsNode24 = false
): Promise<unknown> => {
  const node = needsNode24 ? findNode24() : process.execPath
  const all = [...flags, fileURLToPath(new URL(script, import.meta.url)), ...args]
  const { stdout } = await Effect.runPromise(slots.withPermits(1)(Effect.promise(() => promisify(execFile)(node, all))))
  return JSON.parse(stdout)
}

/** The flags that put a process on a version of Effect. */
export const onEffect = (version: 3 | 4): Array<string> =>
  version === 3 ? [] : ["--import", new URL("effect4.js", import.meta.url).href]
