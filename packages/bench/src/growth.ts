/** Runs one workload at one size in this process, and prints its time and peak memory. */

import { GCProfiler } from "node:v8"
import { median } from "./median.js"
import { growing } from "./workloads/growing.js"

const [name = "", size] = process.argv.slice(2)
const prepare = growing[name]!

// Small runs first, so that neither figure includes compiling.
const warm = prepare(10_000)
for (let i = 0; i < 5; i++) await warm()

/**
 * The most memory in use after any collection. The size of the process would hide a small run in pages it already has.
 */
const peakDuring = async (body: () => unknown): Promise<number> => {
  const profiler = new GCProfiler()
  profiler.start()
  await body()
  gc!()
  const heaps = profiler.stop().statistics.map(({ afterGC }) => afterGC.heapStatistics)
  return heaps.reduce((most, heap) => Math.max(most, heap.usedHeapSize + heap.externalMemory), 0)
}

let before = Infinity
for (let i = 0; i < 8; i++) before = Math.min(before, await peakDuring(() => undefined))
let run = warm
let result: unknown
const peak = await peakDuring(async () => {
  run = prepare(Number(size))
  result = await run()
})
const megabytes = (peak - before) / 1e6

const times: Array<number> = []
for (const end = performance.now() + 500; times.length < 3 || performance.now() < end;) {
  const start = performance.now()
  await run()
  times.push(performance.now() - start)
}
// Naming the result keeps it alive through the collection above.
console.log(JSON.stringify({ milliseconds: median(times), megabytes, resultType: typeof result }))
