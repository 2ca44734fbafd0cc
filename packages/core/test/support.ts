import fc from "fast-check"
import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

export const million = 1_000_000

export const check = (property) => fc.assert(property, { seed: 20261220, numRuns: 100 })

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0)

export const upTo = (n) => Array.from({ length: n }, (_, i) => i)

export const repeatedly = (times, initial, f) => upTo(times).reduce((value, i) => f(value, i), initial)

/** A generator of 0, 1, 2, … that records how it is used. */
export const tracked = (length = Infinity) => {
  const log = { pulled: 0, closed: false }
  function* generate() {
    try {
      while (log.pulled < length) yield log.pulled++
    } finally {
      log.closed = true
    }
  }
  return [generate(), log]
}

/** Runs a module in a process with a 128 MB heap, on the version of Effect under test, and returns what it prints. */
export const runInSmallHeap = async (code, folder = new URL("..", import.meta.url)) => {
  const hook = `export const resolve = (name, context, next) =>
    next(name.replace(/^effect(?=\\/|$)/, "${process.env.EFFECT_PACKAGE ?? "effect"}"), context)`
  const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`
  const register = `import { register } from "node:module"; register(${JSON.stringify(asUrl(hook))})`
  const flags = ["--max-old-space-size=128", "--expose-gc", "--import", asUrl(register), "--input-type=module"]
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, "-e", code], { cwd: fileURLToPath(folder) })
  return stdout.trim()
}
