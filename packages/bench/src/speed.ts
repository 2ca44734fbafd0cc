/** Times one workload in this process, and prints the median of each contender in milliseconds. */

import { deepStrictEqual } from "node:assert"
import { Bench } from "tinybench"
import { useEverything } from "./mixed.js"
import { median } from "./median.js"
import { isEffect4 } from "./version.js"
import { workloads } from "./workloads/index.js"

const [name = "", order] = process.argv.slice(2)
useEverything()

const { inEffect, loop, peers, traversa } = workloads[name]!.prepare(100_000)
const contenders = Object.entries({ traversa, ...inEffect, ...(!isEffect4 && { ...peers, ...(loop && { loop }) }) })
if (order === "backwards") contenders.reverse()

const first = contenders[0]![1].run()
const isAsync = first instanceof Promise
await first

// Contenders take turns, so that a slow spell of the machine falls on all of them.
const rounds: Array<Array<number>> = []
while (rounds.length < 3) {
  const bench = new Bench({
    time: 100,
    iterations: 2,
    warmup: rounds.length === 0,
    warmupTime: 100,
    warmupIterations: 2,
    throws: true
  })
  for (const [label, { run }] of contenders) bench.add(label, run, { async: isAsync })
  const tasks = isAsync ? await bench.run() : bench.runSync()
  rounds.push(tasks.map(({ result }) => ("latency" in result ? result.latency.p50 : NaN)))
}

// Afterwards, because comparing results goes through library code too.
for (const [label, { answer }] of contenders)
  deepStrictEqual(await answer(), await traversa.answer(), `${label} has another result`)

console.log(
  JSON.stringify(Object.fromEntries(contenders.map(([label], i) => [label, median(rounds.map((round) => round[i]!))])))
)
