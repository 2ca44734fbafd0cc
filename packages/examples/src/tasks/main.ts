/** Runs a script of every package of a workspace, in dependency order. */

import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect4"
import { Option } from "commander"
import * as Effect from "effect/Effect"
import * as Graph from "effect/Graph"
import * as Stream from "effect/Stream"
import { existsSync } from "node:fs"
import { availableParallelism } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import {
  asTyped,
  command,
  firstCtrlC,
  parse,
  positiveInteger,
  printable,
  Refusal,
  runMain,
  say
} from "../shared/cli.js"
import type { Manager } from "./managers/manager.js"
import { type Plan, planLines, toPlan } from "./plan.js"
import { Progress } from "./progress.js"
import { type Failure, runScript } from "./script.js"
import { type Package, readWorkspace } from "./workspace.js"

interface Options {
  readonly concurrency: number
  readonly affected?: ReadonlyArray<string>
  readonly plan?: true
  readonly continue?: true
  readonly drain?: true
  readonly mermaid?: true
}

const runAll = (manager: Manager, plan: Plan, script: string, options: Options): Effect.Effect<boolean> => {
  const progress = new Progress([...plan], script)
  const task = (one: Package): Effect.Effect<string | undefined, Failure> =>
    one.scripts.includes(script) ? runScript(manager, one, script) : Effect.succeed(undefined)
  const stopAfter = options.continue ? undefined : 1
  // Ending the stream interrupts the scripts that are running.
  const interruptsAtFailure = !options.continue && !options.drain
  const stopWhen = Effect.map(firstCtrlC, () => progress.showStop())
  return IO.streamDag(plan, task, { concurrency: options.concurrency, stopAfter, stopWhen }).pipe(
    Stream.takeUntil((event) => event._tag === "Failed" && interruptsAtFailure && !progress.isStopping),
    Stream.runForEach((event) => Effect.sync(() => progress.show(event))),
    Effect.ensuring(Effect.sync(() => progress.summarise())),
    Effect.map(() => progress.isAllWell)
  )
}

const program = parse(
  command("pnpm start:tasks", "Runs a script of every package of a pnpm, npm or Yarn workspace, in dependency order.")
    .argument("[script]", "the script to run; without one, the plan is shown")
    .argument("[folder]", "the root of the workspace; by default this repository")
    .option("--concurrency <n>", "how many scripts may run at once", positiveInteger, availableParallelism())
    .option(
      "--affected <package>",
      "only this package and what depends on it; may be repeated",
      (name, names: Array<string> = []) => [...names, name]
    )
    .option("--plan", "shows the layers in which the packages can run, and runs nothing")
    .option("--continue", "after a failure, goes on with all that does not depend on it")
    .addOption(
      new Option("--drain", "after a failure, starts nothing more, but lets the running scripts finish").conflicts(
        "continue"
      )
    )
    .option("--mermaid", "prints the graph as a Mermaid diagram, and runs nothing")
)
const options = program.opts<Options>()
const [first, second] = program.args
// Where nothing is run, the script may be left out before a folder.
const isFolder =
  (options.plan ?? options.mermaid) &&
  first !== undefined &&
  second === undefined &&
  ["package.json", "pnpm-workspace.yaml"].some((file) => existsSync(join(asTyped(first), file)))
const [script, folder] = isFolder ? [undefined, first] : [first, second]
const root = folder === undefined ? fileURLToPath(new URL("../../../..", import.meta.url)) : asTyped(folder)

runMain(
  Effect.gen(function* () {
    const workspace = yield* readWorkspace(root)
    const plan = yield* toPlan(workspace, options.affected ?? [])
    if (options.mermaid) {
      console.log(Graph.toMermaid(Dag.toGraph(plan), { nodeLabel: ({ name }) => printable(name) }))
    } else if (options.plan || script === undefined) {
      planLines(plan, script).forEach(say)
    } else if (workspace.packages.some(({ scripts }) => scripts.includes(script))) {
      return yield* runAll(workspace.manager, plan, script, options)
    } else {
      return yield* new Refusal({
        lines: [`no package has a script called ${script}; the folder comes after the script`]
      })
    }
    return true
  })
)
