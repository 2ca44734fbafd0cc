/** Times each function beside its counterpart at one size in this process, and prints the ratios. */

import { deepStrictEqual } from "node:assert"
import { median } from "./process.js"
import { counterparts } from "./workloads/counterparts.js"

/** Milliseconds for one call, from as many calls as fill about 10. */
const timeOf = (run: () => unknown): number => {
  for (let calls = 1; ; calls *= 4) {
    const start = performance.now()
    for (let i = 0; i < calls; i++) run()
    const elapsed = performance.now() - start
    if (elapsed > 10) return elapsed / calls
  }
}

const ratios = Object.entries(counterparts(Number(process.argv[2]))).map(([name, [ours, theirs, normalise]]) => {
  const rounds = Array.from({ length: 3 }, () =>
    process.argv[3] === "backwards" ? (1 / timeOf(ours)) * timeOf(theirs) : timeOf(theirs) / timeOf(ours)
  )
  const answer = (run: () => unknown): unknown => (normalise === undefined ? run() : normalise(run() as never))
  deepStrictEqual(answer(ours), answer(theirs), `${name} has another result`)
  return [name, median(rounds)]
})
console.log(JSON.stringify(Object.fromEntries(ratios)))
