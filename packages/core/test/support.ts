import fc from "fast-check"
import { execFile } from "node:child_process"
import { setImmediate } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

/** `test:scale` runs the same tests at full size, and those that cap the heap. */
export const isScale = process.env.SCALE === "full"

/** A number of elements or levels, and one of stacked operations. The call stack holds about 11,000 frames. */
export const large = isScale ? 1_000_000 : 30_000
export const many = isScale ? 100_000 : 20_000

export const isEffect4 = process.env.EFFECT_VERSION === "4"

/** The seed of every property test. The environment variable `SEED` sets another. */
export const seed = Number(process.env.SEED || 20261220)

export const check = (property, numRuns = 100) => {
  // Cases that wait only for promises never turn the event loop, and a worker that misses Vitest's replies fails.
  if (property.isAsync()) property.afterEach(() => setImmediate())
  // Under Stryker any failure will do, and the search for the smallest one would be taken for a timeout.
  return fc.assert(property, { seed, numRuns, endOnFailure: process.env.MUTATION_TESTS !== undefined })
}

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

/** Runs a module in a process with a heap of that many megabytes, on the version of Effect under test, and returns what it prints. */
export const runInSmallHeap = async (code, folder = new URL("..", import.meta.url), megabytes = 128) => {
  const hook = `export const resolve = (name, context, next) =>
    next(name.replace(/^(@traversa\\/)?effect(?=\\/|$)/, "$&${isEffect4 ? 4 : ""}"), context)`
  const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`
  const register = `import { register } from "node:module"; register(${JSON.stringify(asUrl(hook))})`
  const flags = [`--max-old-space-size=${megabytes}`, "--expose-gc", "--import", asUrl(register), "--input-type=module"]
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, "-e", code], { cwd: fileURLToPath(folder) })
  return stdout.trim()
}
