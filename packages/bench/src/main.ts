/** Prints the tables of `docs/performance.md`. Usage: `pnpm bench [speed | sweep | growth | size | workload…]`. */

import { cpus, totalmem } from "node:os"
import { entryFor, withEsbuild, withRollup } from "./bundle.js"
import { measure, median, onEffect } from "./process.js"
import { growing } from "./workloads/growing.js"
import { workloads } from "./workloads/index.js"

const versions = [3, 4] as const

const row = (...cells: Array<string>): void => console.log(`| ${cells.join(" | ")} |`)
const header = (...cells: Array<string>): void => {
  console.log()
  row(...cells)
  row(...cells.map(() => "---"))
}
const figure = (n: number): string => (n >= 10 ? n.toFixed(0) : n.toFixed(n >= 1 ? 1 : 2))
const times = (n: number): string => `${figure(n)}x`

const speed = (names: ReadonlyArray<string>): void => {
  header(
    "Work",
    "Peer",
    "Effect 3, alone",
    "Effect 3, mixed",
    "Effect 4, alone",
    "Effect 4, mixed",
    "Time over a loop's"
  )
  for (const name of names) {
    const runs = versions.flatMap((version) =>
      ["alone", "mixed"].map((mode) => measure("speed.js", [name, mode], onEffect(version)) as Record<string, number>)
    )
    const { loop, traversa } = runs[1]!
    const peers = Object.keys(runs[0]!).filter((label) => label !== "traversa" && label !== "loop")
    peers.forEach((peer, i) => {
      const ratios = runs.map((run) => (peer in run ? times(run[peer]! / run["traversa"]!) : ""))
      row(
        i === 0 ? workloads[name]!.title : "",
        peer,
        ...ratios,
        i === 0 && loop !== undefined ? figure(traversa! / loop) : ""
      )
    })
  }
}

/** Only the functions that are far behind their counterpart, and a summary of all. */
const sweep = (): void => {
  const results = versions.flatMap((version) =>
    [5, 100_000].map((size) => measure("sweep.js", [String(size)], onEffect(version)) as Record<string, number>)
  )
  header("Function", "Effect 3, 5 elements", "Effect 3, 100,000", "Effect 4, 5 elements", "Effect 4, 100,000")
  const names = Object.keys(results[0]!)
  row(`the median of all ${names.length}`, ...results.map((ratios) => times(median(Object.values(ratios)))))
  for (const name of names.filter((name) => results.some((ratios) => ratios[name]! < 0.5))) {
    row(name, ...results.map((ratios) => times(ratios[name]!)))
  }
}

const growth = (): void => {
  header("Work", "Time", "Peak memory", "MB at a million")
  for (const name of Object.keys(growing)) {
    type Cost = { readonly milliseconds: number; readonly megabytes: number }
    // With a small young generation, 100,000 elements outlive it as a million do, and garbage does not count as memory.
    const at = (size: number): Cost =>
      measure("growth.js", [name, String(size)], ["--expose-gc", "--max-semi-space-size=1"]) as Cost
    const [small, large] = [at(100_000), at(1_000_000)]
    const memory = large.megabytes < 5 ? "constant" : times(large.megabytes / small.megabytes)
    row(name, times(large.milliseconds / small.milliseconds), memory, large.megabytes.toFixed(0))
  }
}

const calls = [
  "Option.all",
  "Traverse.sequence(Applicatives.option)",
  "Validation.traverse",
  "IO.traverse",
  "Decode.each",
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

const sections: Record<string, () => void | Promise<void>> = {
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
    if (wanted.length === 0 || wanted.includes(name)) await section()
  const chosen = wanted.filter((name) => Object.hasOwn(workloads, name))
  if (chosen.length > 0) speed(chosen)
}
