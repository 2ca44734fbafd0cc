import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"

/** Runs a script of this package in a new process, and parses what it prints. */
export const measure = (script: string, args: ReadonlyArray<string>, flags: ReadonlyArray<string> = []): unknown =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, fileURLToPath(new URL(script, import.meta.url)), ...args], {
      encoding: "utf8"
    })
  )

export const median = (values: ReadonlyArray<number>): number => [...values].sort((a, b) => a - b)[values.length >> 1]!
