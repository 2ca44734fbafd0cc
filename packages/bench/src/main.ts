/** Prints the tables of `docs/performance.md`. Usage: `pnpm bench [speed | growth | size | workload…]`. */

import { cpus, totalmem } from "node:os"
import { bundle, entries } from "./bundle.js"
import { measure } from "./process.js"
import { growing } from "./workloads/growing.js"
import { workloads } from "./workloads/index.js"

const row = (...cells: Array<string>): void => console.log(`| ${cells.join(" | ")} |`)
const header = (...cells: Array<string>): void => {
  console.log()
  row(...cells)
  row(...cells.map(() => "---"))
}
const figure = (n: number): string => (n >= 10 ? n.toFixed(0) : n.toFixed(n >= 1 ? 1 : 2))
const times = (n: number): string => `${figure(n)}x`

const speed = (names: ReadonlyArray<string>): void => {
  header("Work", "Peer", "Target", "Speed, alone", "Speed, mixed", "Time over the loop's, alone / mixed")
  for (const name of names) {
    const { target, title } = workloads[name]!
    const runs = ["alone", "mixed"].map((mode) => measure("speed.js", [name, mode]) as Record<string, number>)
    const peers = Object.keys(runs[0]!).filter((label) => label !== "traversa" && label !== "loop")
    peers.forEach((peer, i) => {
      const ratios = runs.map((run) => run[peer]! / run["traversa"]!)
      if (i > 0) return row("", peer, "", ...ratios.map(times), "")
      const overLoop = runs.map((run) => figure(run["traversa"]! / run["loop"]!)).join(" / ")
      row(
        title,
        peer,
        `${target}x`,
        ...ratios.map((ratio) => times(ratio) + (ratio < target ? ", missed" : "")),
        overLoop
      )
    })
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

const size = (): void => {
  header("Import", "Traversa's code", "With the Effect that it uses", "The same, gzipped")
  for (const [name, contents] of Object.entries(entries)) {
    const [own, whole] = [bundle(contents, ["effect", "effect/*"]), bundle(contents)]
    row(name, ...[own.bytes, whole.bytes, whole.gzipped].map((bytes) => `${figure(bytes / 1000)} kB`))
  }
}

const sections: Record<string, () => void> = { speed: () => speed(Object.keys(workloads)), growth, size }
const wanted = process.argv.slice(2).filter((argument) => argument !== "--")
const unknown = wanted.filter((name) => !Object.hasOwn(sections, name) && !Object.hasOwn(workloads, name))

if (unknown.length > 0) {
  console.error(`Unknown: ${unknown.join(", ")}. Choose from ${Object.keys({ ...sections, ...workloads }).join(", ")}.`)
  process.exitCode = 1
} else {
  console.log(
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GiB`
  )
  for (const [name, section] of Object.entries(sections)) if (wanted.length === 0 || wanted.includes(name)) section()
  const chosen = wanted.filter((name) => Object.hasOwn(workloads, name))
  if (chosen.length > 0) speed(chosen)
}
