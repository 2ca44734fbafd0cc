/** Runs a graph and a reduction on a cluster: its own of two runners, or one that is given. */

import { Decode, Validation } from "@traversa/effect4"
import { InvalidArgumentError } from "commander"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readFile } from "node:fs/promises"
import { asTyped, command, parse, positiveInteger, Refusal, runMain, say } from "../shared/cli.js"
import { type Database, openDatabase } from "./database.js"
import { RunGraph, Task } from "./graph.js"
import { client, runner } from "./layers.js"
import { localCluster } from "./local.js"
import { ReduceAll } from "./totals.js"

interface Options {
  readonly runner?: readonly [host: string, port: number]
  readonly database?: string
  readonly run: string
  readonly tasks?: string
  readonly activities?: true
  readonly parts: number
}

const sample: ReadonlyArray<Task> = [
  ...["utils", "icons", "types", "locale"].map((name) => ({ name, needs: [], millis: 200 })),
  { name: "ui", needs: ["utils", "icons", "locale"], millis: 200 },
  { name: "api", needs: ["utils", "types"], millis: 200 },
  { name: "docs", needs: ["ui"], millis: 200 },
  { name: "app", needs: ["ui", "api"], millis: 200 }
]

const toAddress = (text: string): Options["runner"] => {
  const [, host, port] = /^(.+):(\d{1,5})$/.exec(text) ?? []
  if (host !== undefined && Number(port) > 0 && Number(port) < 65_536) return [host, Number(port)]
  throw new InvalidArgumentError("Write it as host:port, such as 127.0.0.1:34431.")
}

const readTasks = (name: string): Effect.Effect<ReadonlyArray<Task>, Refusal> =>
  Effect.tryPromise({ try: () => readFile(asTyped(name), "utf8"), catch: (error) => (error as Error).message }).pipe(
    Effect.map((text) => Decode.value(Schema.fromJsonString(Schema.Array(Task)))(text.trim())),
    Effect.flatMap((result) => Effect.mapError(Validation.toEffect(result), Decode.report())),
    Effect.mapError((report) => new Refusal({ lines: report.split("\n").map((line) => `${name}: ${line}`) }))
  )

const serve = (database: Database, [host, port]: NonNullable<Options["runner"]>): Effect.Effect<never, unknown> =>
  Effect.gen(function* () {
    say(`listening at ${host}:${port}`)
    // A runner that another process has started ends with it, however that ends.
    process.on("disconnect", () => process.exit(1)).channel?.unref()
    return yield* Effect.never
  }).pipe(Effect.provide(runner(database, host, port)))

const submit = (
  database: Database,
  tasks: ReadonlyArray<Task>,
  { activities, parts, run }: Options
): Effect.Effect<boolean, unknown> =>
  Effect.gen(function* () {
    const graph = Effect.mapError(
      RunGraph.execute({ run, tasks, asActivities: activities === true }),
      (line) => new Refusal({ lines: [line] })
    )
    const start = performance.now()
    const nodes = yield* graph
    for (const { line } of nodes) say(line)
    say(`${nodes.length} nodes in ${((performance.now() - start) / 1000).toFixed(1)} s`)
    for (const line of yield* ReduceAll.execute({ run, parts, size: 2_000_000 })) say(line)
    return nodes.every(({ isDone }) => isDone)
  }).pipe(Effect.provide(client(database)))

const options = parse(
  command(
    "pnpm start:cluster",
    "Runs a graph of tasks and a large reduction on two runners, which it starts and stops."
  )
    .option(
      "--runner <host:port>",
      "runs as one runner at this address, until it is stopped; needs --database",
      toAddress
    )
    .option(
      "--database <file or URL>",
      "the SQLite file or postgres:// URL of a cluster; without --runner, the work is sent to its runners"
    )
    .option(
      "--run <id>",
      "names the run; the same id takes up an unfinished run, or gives a finished one's result",
      "sample"
    )
    .option("--tasks <file>", "a JSON array of { name, needs, millis, waits, fails }, in place of the sample")
    .option("--activities", "runs the nodes as activities, which cost less and stay on one runner")
    .option("--parts <n>", "how many parts of two million readings to reduce", positiveInteger, 10)
).opts<Options>()

runMain(
  Effect.gen(function* () {
    const database = options.database === undefined ? undefined : yield* openDatabase(options.database)
    if (options.runner !== undefined) {
      return yield* database === undefined
        ? new Refusal({ lines: ["--runner needs --database"] })
        : serve(database, options.runner)
    }
    const tasks = options.tasks === undefined ? sample : yield* readTasks(options.tasks)
    if (database !== undefined) return yield* submit(database, tasks, options)
    return yield* localCluster.pipe(
      Effect.flatMap(openDatabase),
      Effect.flatMap((own) => submit(own, tasks, options)),
      Effect.timeout("10 minutes"),
      Effect.scoped
    )
  })
)
