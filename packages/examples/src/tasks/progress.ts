import type { IO } from "@traversa/effect4"
import { stripVTControlCharacters } from "node:util"
import { printable, say } from "../shared/cli.js"
import type { Failure } from "./script.js"
import type { Package } from "./workspace.js"

/** A package without the script is done with no output. */
export type Event = IO.DagEvent<Package, string, string | undefined, Failure>

const clearLine = "\r\u001b[2K"

/** Shows events as they come, each task's output in one piece, and at the end what became of every package. */
export class Progress {
  private readonly latest = new Map<string, Event>()
  private readonly running = new Set<string>()
  private finished = 0
  /** Whether the user has asked for a stop. */
  isStopping = false

  constructor(
    private readonly packages: ReadonlyArray<Package>,
    private readonly script: string
  ) {}

  show(event: Event): void {
    const { name, scripts } = event.node
    const { columns, isTTY } = process.stdout
    this.latest.set(name, event)
    if (isTTY) process.stdout.write(clearLine)
    if (event._tag === "Started") {
      this.running.add(name)
      if (!isTTY && scripts.includes(this.script)) say(`started ${name}`)
    } else {
      this.running.delete(name)
      this.finished++
      const output = event._tag === "Done" ? event.value : event._tag === "Failed" ? event.error.output : undefined
      if (output !== undefined) say(`${event._tag.toLowerCase()} ${name}`)
      if (output?.trim())
        for (const line of stripVTControlCharacters(output)
          .trimEnd()
          .split(/\r?\n|\r/))
          say(`  ${line.replaceAll("\t", "    ")}`)
    }
    const status = printable(`[${this.finished}/${this.packages.length}] ${[...this.running].join(", ")}`)
    if (isTTY) process.stdout.write(status.slice(0, (columns || 80) - 1))
  }

  showStop(): void {
    this.isStopping = true
    if (process.stdout.isTTY) process.stdout.write(clearLine)
    say("stopping: the running scripts may finish; press Ctrl-C again to end them")
  }

  get isAllWell(): boolean {
    return this.packages.every(({ name }) => this.latest.get(name)?._tag === "Done")
  }

  summarise(): void {
    if (process.stdout.isTTY) process.stdout.write(clearLine)
    const hasFailed = [...this.latest.values()].some(({ _tag }) => _tag === "Failed")
    const groups = { done: [], "passed over": [], failed: [], skipped: [], stopped: [] } as Record<
      string,
      Array<string>
    >
    for (const { name } of this.packages) {
      const [group, why] = this.verdict(
        this.latest.get(name),
        hasFailed && !this.isStopping ? "another task failed; see --continue" : "interrupted"
      )
      groups[group]!.push(why === undefined ? name : `${name} (${why})`)
    }
    say("")
    for (const [group, names] of Object.entries(groups))
      if (names.length > 0) say(`${names.length} ${group}: ${names.join(", ")}`)
  }

  private verdict(event: Event | undefined, whyStopped: string): readonly [group: string, why?: string] {
    if (event === undefined) return ["skipped", whyStopped]
    if (event._tag === "Started") return ["stopped", whyStopped]
    if (event._tag === "Failed") return ["failed", event.error.reason]
    if (event._tag === "Skipped") {
      return ["skipped", event.because.length === 0 ? whyStopped : `needs ${event.because.join(" and ")}`]
    }
    return event.value === undefined ? ["passed over", `no ${this.script} script`] : ["done"]
  }
}
