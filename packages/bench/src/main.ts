/**
 * Prints the tables of `docs/performance.md`. Usage: `pnpm bench [speed | sweep | growth | size | workload…]`. The sweep
 * and growth are measured only when they are named.
 */

import { cpus, totalmem } from "node:os"
import { entryFor, withEsbuild, withRollup } from "./bundle.js"
import { median } from "./median.js"
import { measure, onEffect } from "./process.js"
import { growing } from "./workloads/growing.js"
import { workloads } from "./workloads/index.js"

const versions = [3, 4] as const

const row = (...cells: Array<string>): void => console.log(`| ${cells.join(" | ")} |`)
const header = (...cells: Array<string>): void => {
  console.log()
  row(...cells)
  row(...cells.map(() => "---"))
}
/** The bounds are where a number rounds up to 10 and to 1, so that none is printed as 10.0 or 1.00. */
const figure = (n: number): string => (n >= 9.95 ? n.toFixed(0) : n.toFixed(n >= 0.995 ? 1 : 2))
const times = (n: number): string => `${figure(n)}x`

/** Each figure is from this many new processes. Every other one takes the contenders in reverse. */
const processes = 3

const inProcesses = (run: (order: string) => Promise<unknown>): Promise<Array<Record<string, number>>> =>
  Promise.all(
    Array.from(
      { length: processes },
      async (_, i) => (await run(i % 2 === 0 ? "forwards" : "backwards")) as Record<string, number>
    )
  )

/** The median, with the least and the greatest in brackets. */
const spread = (values: ReadonlyArray<number>): string =>
  values.some(Number.isNaN)
    ? ""
    : `${times(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`

const runsOf = (name: string): Promise<Array<Array<Record<string, number>> | undefined>> => {
  const { needsEffect4, needsNode24, prepare } = workloads[name]!
  const isRunOn = { 3: needsEffect4 !== true, 4: prepare(1000).inEffect !== undefined }
  const on = async (version: 3 | 4): Promise<Array<Record<string, number>> | undefined> =>
    isRunOn[version]
      ? inProcesses((order) => measure("speed.js", [name, order], onEffect(version), needsNode24))
      : undefined
  return Promise.all(versions.map(on))
}

const speed = async (names: ReadonlyArray<string>): Promise<void> => {
  header("Work", "Peer", "Effect 3", "Effect 4", "Time over a loop's")
  for (const [name, started] of names.map((name) => [name, runsOf(name)] as const)) {
    const { title } = workloads[name]!
    const runs = await started
    const ratios = (peer: string, side: number): string =>
      spread(runs[side]?.map((run) => run[peer]! / run["traversa"]!) ?? [NaN])
    const overLoop = spread(runs[0]?.map((run) => run["traversa"]! / run["loop"]!) ?? [NaN])
    const peers = Object.keys((runs[0] ?? runs[1])![0]!).filter((label) => label !== "traversa" && label !== "loop")
    peers.forEach((peer, i) =>
      row(i === 0 ? title : "", peer, ratios(peer, 0), ratios(peer, 1), i === 0 ? overLoop : "")
    )
  }
}

/** Only the functions that are far behind their counterpart, and a summary of all. */
const sweep = async (): Promise<void> => {
  const columns = versions.flatMap((version) => [5, 10_000].map((size) => [version, size] as const))
  const results = await Promise.all(
    columns.map(([version, size]) =>
      inProcesses((order) => measure("sweep.js", [String(size), order], onEffect(version)))
    )
  )
  const ratiosOf = (name: string): Array<Array<number>> => results.map((runs) => runs.map((run) => run[name]!))
  header("Function", ...columns.map(([version, size]) => `Effect ${version}, ${size.toLocaleString("en")} elements`))
  const names = Object.keys(results[0]![0]!)
  row(
    `the median of all ${names.length}`,
    ...results.map((runs) => spread(runs.map((run) => median(Object.values(run)))))
  )
  for (const name of names.filter((name) => ratiosOf(name).some((ratios) => median(ratios) < 0.5))) {
    row(name, ...ratiosOf(name).map(spread))
  }
}

const growth = async (): Promise<void> => {
  header("Work", "Time", "Peak memory", "MB at a million")
  for (const name of Object.keys(growing)) {
    type Cost = { readonly milliseconds: number; readonly megabytes: number }
    // With a small young generation, 100,000 elements outlive it as a million do, and garbage does not count as memory.
    const at = (size: number): Promise<Cost> =>
      measure("growth.js", [name, String(size)], ["--expose-gc", "--max-semi-space-size=1"]) as Promise<Cost>
    const pairs = await Promise.all(Array.from({ length: processes }, () => Promise.all([at(100_000), at(1_000_000)])))
    const [small, large] = pairs[0]!
    const memory = large.megabytes < 5 ? "constant" : times(large.megabytes / small.megabytes)
    row(name, spread(pairs.map(([a, b]) => b.milliseconds / a.milliseconds)), memory, large.megabytes.toFixed(0))
  }
}

const calls = [
  "Option.all",
  "Traverse.sequence(Applicatives.option)",
  "Validation.traverse",
  "IO.traverse",
  "Decode.each",
  "Decode.table",
  "Csv.table",
  "Dag.build",
  "Tree.build",
  "Forest.fromPaths",
  "Seq.map",
  "LazyList.map"
]

const size = async (): Promise<void> => {
  header("Call", "Effect 3, esbuild", "Effect 3, Rollup", "Effect 4, esbuild", "Effect 4, Rollup")
  for (const call of calls) {
    const bundles = versions.flatMap((version) => [
      withEsbuild(entryFor(call, "subpaths"), version),
      withRollup(entryFor(call, "root"), version)
    ])
    row(
      `\`${call}\``,
      ...(await Promise.all(bundles)).map(({ bytes, gzipped }) => `${figure(bytes / 1000)} (${figure(gzipped / 1000)})`)
    )
  }
}

const sections: Record<string, () => Promise<void>> = {
  speed: () => speed(Object.keys(workloads)),
  sweep,
  growth,
  size
}
const wanted = process.argv.slice(2).filter((argument) => argument !== "--")
const unknown = wanted.filter((name) => !Object.hasOwn(sections, name) && !Object.hasOwn(workloads, name))

if (unknown.length > 0) {
  console.error(`Unknown: ${unknown.join(", ")}. Choose from ${Object.keys({ ...sections, ...workloads }).join(", ")}.`)
  process.exitCode = 1
} else {
  console.log(
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GiB`
  )
  for (const [name, section] of Object.entries(sections))
    if (wanted.length === 0 ? ["speed", "size"].includes(name) : wanted.includes(name)) await section()
  const chosen = wanted.filter((name) => Object.hasOwn(workloads, name))
  if (chosen.length > 0) await speed(chosen)
  console.log(`\nThat took ${figure(process.uptime() / 60)} minutes.`)
}
