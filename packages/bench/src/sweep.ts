/** Times each function beside the plain way at one size in this process, and prints the ratios. */

import { deepStrictEqual } from "node:assert"
import { median } from "./median.js"
import { decoding, files, validations } from "./sweeps/checks.js"
import { core } from "./sweeps/core.js"
import { effects } from "./sweeps/effects.js"
import { containers, contexts } from "./sweeps/traversal.js"
import { upTo } from "./workload.js"

/** Milliseconds for one call, from as many calls as fill about 8. */
const timeOf = async (run: () => unknown): Promise<number> => {
  for (let calls = 1; ; calls *= 4) {
    const start = performance.now()
    for (let i = 0; i < calls; i++) {
      const result = run()
      if (result instanceof Promise) await result
    }
    const elapsed = performance.now() - start
    if (elapsed > 8) return elapsed / calls
  }
}

const [size, order, only = ""] = process.argv.slice(2)
const ratios: Record<string, number> = {}

for (const group of [core, contexts, containers, effects, validations, decoding, files]) {
  for (const [name, [ours, theirs, normalise]] of Object.entries(group(upTo(Number(size))))) {
    if (!name.includes(only)) continue
    const answer = async (run: () => unknown): Promise<unknown> => {
      const result = await run()
      return normalise === undefined ? result : normalise(result as never)
    }
    deepStrictEqual(await answer(ours), await answer(theirs), `${name} has another result`)
    // This lets V8 compile both sides first.
    for (const run of [ours, theirs]) await timeOf(run)
    const rounds: Array<number> = []
    while (rounds.length < 3) {
      const first = await timeOf(order === "backwards" ? ours : theirs)
      const second = await timeOf(order === "backwards" ? theirs : ours)
      rounds.push(order === "backwards" ? second / first : first / second)
    }
    ratios[name] = median(rounds)
  }
}
console.log(JSON.stringify(ratios))
